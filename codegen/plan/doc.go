// Package plan turns a typed program of package lpo into a plan that both
// engines follow. A plan speaks of rt's operations, not of the language's, and
// says what may be updated in place. Nothing here changes what a program
// prints, or which error it meets first.
//
// [Optimise] takes these steps:
//
//  1. Lowering (lower.go, and a file for each dialect) picks the operation of rt
//     for each operator. It recognises how a dialect spells what it lacks, such as
//     indexing, and adds the checks that dynamic types need.
//  2. A vector of matrices is not made only to be walked (walks.go).
//  3. Reads of a collection's old version move before its update (reorder.go).
//  4. A value that is taken out of a dictionary, changed and put back is changed
//     in place (take.go).
//  5. A new list gets room for what a loop will push onto it (room.go, turns.go).
//  6. A pair that is put together again and again becomes two variables (pairs.go).
//  7. An element that a turn of a loop looks up twice is kept in a variable (repeats.go).
//  8. A list that a loop pops (exposing.go), or a vector that it reaches element
//     by element (cells.go), is opened before it.
//  9. A collection that is the same in every turn is made before its loop (hoist.go).
//  10. The last-use analysis (ownership.go) finds what has a second holder.
package plan
