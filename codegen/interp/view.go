package interp

import (
	"unsafe"

	"lpgo/rt"
)

// The views of a value. They hold all of this package's unsafe code but for
// stepping to the next instruction. Each type must lie with its pointers on
// the value's pointers and its numbers on the value's numbers, which a test checks.

// A plain list is also a List with no base, so it can be read as either.

// twoPointers views v as a type that has two pointers, then only numbers.
func twoPointers[T any](v *value) *T { return (*T)(unsafe.Pointer(&v.first)) }

// onePointer views v as a type that has one pointer, then only numbers.
func onePointer[T any](v *value) *T { return (*T)(unsafe.Pointer(&v.second)) }

func listIn[T any](v *value) *rt.List[T]   { return (*rt.List[T])(unsafe.Pointer(&v.first)) }
func dictIn[T any](v *value) *rt.Dict[T]   { return (*rt.Dict[T])(unsafe.Pointer(&v.second)) }
func tableIn[T any](v *value) *rt.Table[T] { return (*rt.Table[T])(unsafe.Pointer(&v.first)) }
func setIn[T any](v *value) *rt.PersistentSet[T] {
	return (*rt.PersistentSet[T])(unsafe.Pointer(&v.second))
}
func sliceIn[T any](v *value) *[]T         { return (*[]T)(unsafe.Pointer(&v.second)) }
func vectorIn(v *value) *rt.Vector         { return onePointer[rt.Vector](v) }
func frontIn[T any](v *value) *rt.Front[T] { return (*rt.Front[T])(unsafe.Pointer(&v.second)) }
func boxIn(v *value) **box                 { return onePointer[*box](v) }
func arrayIn(v *value) *rt.Array           { return twoPointers[rt.Array](v) }
func refIn(v *value) *rt.Ref               { return twoPointers[rt.Ref](v) }
func bindingIn(v *value) **rt.Binding      { return onePointer[*rt.Binding](v) }
func varIn(v *value) *rt.Var               { return (*rt.Var)(unsafe.Pointer(&v.word)) }

// plainSetIn views a plain set, which is too large for a value, and so is held by a pointer.
func plainSetIn[S any](v *value) **S { return onePointer[*S](v) }

// A cursor is the progress of a loop through a slice.
type cursor[T any] struct {
	items []T
	next  int
}

func cursorIn[T any](v *value) *cursor[T] { return (*cursor[T])(unsafe.Pointer(&v.second)) }

// An element is what a collection holds.
type element interface{ word | value }

// elementIn returns the part of a register that a collection of T holds.
func elementIn[T element](v *value) *T {
	if whole, ok := any(v).(*T); ok {
		return whole
	}
	return any(&v.word).(*T)
}

// following returns the instruction after in. No code ends with one that steps on.
func following[T instruction | step](in *T) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(in), unsafe.Sizeof(*in)))
}
