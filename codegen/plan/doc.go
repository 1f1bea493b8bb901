// Package plan turns a typed program of package lpo into a plan that both
// engines follow. A plan speaks of operations on Go's slices and on rt's types,
// not of the language's, and says what is updated in place. Nothing here
// changes what a program prints, or which error it meets first.
//
// Lowering (lower.go, and a file for each dialect) picks an operation for each
// operator. It recognises how a dialect spells what it lacks, such as indexing,
// and adds the checks that dynamic types need. Then [Make] runs the passes.
// Four of them find facts, which the others ask for:
//
//	versions.go  what each statement writes, and which value each read sees
//	classes.go   which collections flow into each other, and their dimensions
//	holders.go   which variables may hold the same memory
//	liveness.go  which of those will be read again
//
// From these, forms.go gives each class of lists or vectors a [Form]: a Go slice,
// unless that would cost more than the manual promises, by the measure in cost.go.
//
// The packages below this one do the like for Repeat and FUNJAVA.
package plan
