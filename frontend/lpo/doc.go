// Package lpo is the front end of Genoa's languages: one language with a
// dialect for each year. A dialect is a [Dialect] table and its own operators,
// which stand together in one file, such as lists.go. core.go has the
// operators that all years share.
//
// [Parse] builds the tree and ties each name to its declaration.
// [Program.Check] gives every expression a type, or finds the first static
// error. For a program that runs unchecked, [Program.Infer] gives instead the
// types that hold whatever the run does.
//
// That is the whole language. What only makes it faster is in package plan.
package lpo
