// Package rt is the runtime that compiled programs and the interpreter share:
// collections, printing and run-time errors.
//
// Most lists and vectors are plain Go slices, for which rt has only a few
// functions. So is a dictionary whose keys are known. [Table], [Set] and [IntSet] are the
// other plain forms, which are updated in place and know nothing of who holds them.
// [List], [Vector], [Dict] and [PersistentSet] are the persistent forms.
//
// # Ownership
//
// Values never change for the user, yet most updates of the persistent forms happen
// in place too. One rule makes that safe: an operation that says so consumes an operand,
// and only borrows the others. A caller that still needs a consumed operand passes
// x.Share() instead, and so does a caller that updates a collection read out of
// another. lpgo's ownership analysis places those calls.
//
// Updating a shared dictionary or set copies a path of its trie. Updating a shared list or
// vector copies it if it is small, and otherwise only the part that changes, through a slower
// structure than a slice. Each operation there earns credit, and the collection is copied
// back into a slice when the credit covers its size. So copying is a constant share of the work.
//
// # Errors
//
// An operation that fails panics with a [Fault]. The engine that recovers it
// knows the place in the source, and reports the two together.
//
// The package is copied into every emitted module. It therefore keeps to
// Go 1.23 and the standard library, and calls nothing in fmt or reflect, which
// would add a megabyte to each binary.
package rt

// creditPerOperation is about how many elements can be copied in the time of one operation that earns credit.
const creditPerOperation = 64
