// Package plan turns a typed program of package lpo into a plan that both engines follow.
// A plan speaks of operations on Go's slices and on rt's types, not of the language's,
// and says what is updated in place. Nothing here changes what a program prints, or which error it meets first.
//
// Start with plan.go for the tree, operations.go for what each operation does, and passes.go for
// the order of the passes. Each pass has a file, and a file of cases in testdata. They draw on five analyses:
//
//	versions.go   which value each read sees, with integers.go and counters.go for what is known of numbers
//	classes.go    which collections flow into each other, and so need one form
//	keys.go       which keys each dictionary and set may have, and is sure to have
//	ownership.go  which writes in place another holder would see
//	cost.go       whether a copy is paid for, with sparse.go for vectors of mostly zeros
//
// check.go has the rules that every pass must keep. The packages below this one plan Repeat and FUNJAVA.
package plan
