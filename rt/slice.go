package rt

import "unsafe"

// A list or a vector in the plain form is a Go slice. This file has the little
// that such a slice needs besides append, len, indexing and range. A function
// with a parameter called into builds its result in that memory, if it is large enough.

// A Slice is a plain list that is printed or compared.
type Slice[T any] []T

// SliceOf names the type of a plain list.
func SliceOf[T any](elements []T) Slice[T] { return elements }

// Equal compares by structure.
func (s Slice[T]) Equal(t []T) bool { return s.EqualFunc(t, equal[T]) }

// EqualFunc is Equal with a way to compare two elements.
func (s Slice[T]) EqualFunc(t []T, same func(a, b T) bool) bool {
	if len(s) != len(t) {
		return false
	}
	for i := len(s) - 1; i >= 0 && &s[0] != &t[0]; i-- {
		if !same(s[i], t[i]) {
			return false
		}
	}
	return true
}

func (*Slice[T]) AreEqual(s, t Slice[T]) bool { return s.Equal(t) }

// PrintTo writes s as [1, 2].
func (s Slice[T]) PrintTo(o *Output) { writeAll(o, s, ", ", Write[T]) }

func writeAll[T any](o *Output, elements []T, separator string, write func(*Output, T)) {
	o.Text("[")
	for i, element := range elements {
		if i > 0 {
			o.Text(separator)
		}
		write(o, element)
	}
	o.Text("]")
}

// Int32 converts a length. append knows nothing of the limit on elements, so this is where a list meets it.
func Int32(length int) int32 {
	if length > MaxElements {
		panic(TooManyElements)
	}
	return int32(length)
}

// Top is l[len(l)-1], for a list that has no name.
func Top[T any](l []T) T { return l[len(Pop(l))] }

// Pop is l[:len(l)-1], likewise.
func Pop[T any](l []T) []T {
	if len(l) == 0 {
		panic(EmptyListAccess)
	}
	return l[:len(l)-1]
}

// Onto is append(l, element), for when element must be evaluated before l.
func Onto[T any](element T, l []T) []T { return append(l, element) }

// sized returns n elements of any value, in the memory of into if they fit.
func sized[T any](into []T, n int) []T {
	if n <= cap(into) {
		return into[:n]
	}
	return allocate[T](n + min(cap(into), n)/4)[:n] // what has grown may grow again
}

// zeroed returns n zero elements, in the memory of into if they fit.
func zeroed[T any](into []T, n int) []T {
	if n > cap(into) {
		return allocate[T](n)
	}
	clear(into[:n])
	return into[:n]
}

// withRoom returns the same elements with room for one more, within the limits on elements and on memory.
func withRoom[T any](l []T) []T {
	if len(l) < cap(l) {
		return l
	}
	return doubled(l)
}

//go:noinline
func doubled[T any](l []T) []T {
	const least = 4
	return append(allocate[T](max(least, Int32(len(l)+1), int32(min(2*len(l), MaxElements))))[:0], l...)
}

// Copy returns the same elements in other memory.
func Copy[T any](into, from []T) []T {
	into = sized(into, len(from))
	copy(into, from)
	return into
}

// Concat is append(a, b...), within the limits on elements and on memory.
func Concat[T any](a, b []T) []T {
	n := int(Int32(len(a) + len(b)))
	if n > cap(a) {
		a = append(allocate[T](max(n, min(2*len(a), MaxElements)))[:0], a...)
	}
	return append(a, b...)
}

// A Front is the free slots before the list of one variable, so that it grows there as cheaply as append does at its end.
type Front[T any] struct{ free []T }

// Prepend returns l with an element added at the front. It writes only where no list can see.
func (f *Front[T]) Prepend(l []T, element T) []T {
	return inlined(func() []T {
		free := f.free
		if len(free) == 0 || &free[:len(free)+1][len(free)] != unsafe.SliceData(l) {
			free, l = roomInFront(l)
		}
		last := len(free) - 1
		f.free, free[last] = free[:last], element
		return free[last:][: 1+len(l) : 1+cap(l)]
	})
}

// roomInFront moves l to an array with free slots before it, and keeps some of those after it.
func roomInFront[T any](l []T) (free, moved []T) {
	front := max(int(Int32(len(l)+1)), 32)
	array := allocate[T](front + len(l) + min(cap(l)-len(l), front/8) + 1)
	return array[:front], append(array[front:front], l...)
}

// InOrder returns its argument. Go promises an order of evaluation only among
// calls, so this keeps a failing index or division ahead of a later one.
func InOrder[T any](value T) T { return value }

// Addr returns a pointer to a value that has no name, so that its methods can be called.
func Addr[T any](value T) *T { return &value }
