// Package lpo is the front end of lists, vectors and dicts: one language with
// three dialects, each described by a [Dialect] table.
//
// A program goes through four steps, which annotate its tree in place:
//
//  1. [Parse] builds the tree and ties each name to its declaration.
//  2. [Program.Check] gives every expression a type, or finds the first static
//     error. For a program that runs unchecked, [Program.Infer] gives instead
//     the types that hold whatever the run does.
//  3. The last-use analysis decides which uses of a collection may update it
//     in place, and marks the others as shared. On its way it regroups
//     products that would scale a whole vector to read one element.
//  4. An engine runs or translates the annotated tree.
package lpo
