// Package rt is the runtime that compiled programs and the interpreter share:
// collections, printing and run-time errors.
//
// # Ownership
//
// Values never change for the user, yet most updates happen in place. One rule
// makes that safe: an operation that says so consumes an operand, and only
// borrows the others. A caller that still needs a consumed operand passes
// x.Share() instead, and so does a caller that keeps a collection read out of
// another. lpgo's last-use analysis places those calls. Updating a shared
// collection copies it if it is small, or if the work done on it has paid for
// that, and otherwise copies only the part that changes.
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
