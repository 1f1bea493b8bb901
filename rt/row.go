package rt

// A Row is a vector of the language matrices, whose size is in its type. A
// vector of vectors is one Row too, with all their elements in order: T is the
// innermost type of element. So nesting and flattening only change the size.
type Row[T any] struct {
	*cellStore[T]
	size int32 // of the outermost vector
}

// A cellStore is apart from its Row, so that even a pair of those fits in registers.
type cellStore[T any] struct {
	cells  []T
	shared bool
}

// RowOf returns the vector of the given elements.
func RowOf[T any](elements ...T) Row[T] {
	return Row[T]{&cellStore[T]{cells: elements}, int32(len(elements))}
}

// Tabulate returns the vector of element(0), element(1), and so on.
func Tabulate[T any](size int32, element func(i int32) T) Row[T] {
	cells := allocate[T](size)
	for i := range size {
		cells[i] = element(i)
	}
	return RowOf(cells...)
}

// Len returns the size.
func (r Row[T]) Len() int32 { return r.size }

// Items returns the innermost elements. They must not be changed.
func (r Row[T]) Items() []T { return r.cells }

// At returns an element of a vector that does not hold vectors.
func (r Row[T]) At(i int32) T { return r.cells[i] }

// Part returns an element of a vector of vectors, given its size and how many innermost elements it has.
func (r Row[T]) Part(i, size, cells int32) Row[T] {
	r.shared = true
	return Row[T]{&cellStore[T]{r.cells[i*cells:][:cells], true}, size}
}

// Share marks r as having another holder, and returns it.
func (r Row[T]) Share() Row[T] {
	r.shared = true
	return r
}

// Copy returns a vector like r with no other holder. cells is how many innermost
// elements it has: as a constant, that lets Go keep a short-lived copy on the stack.
func (r Row[T]) Copy(cells int) Row[T] {
	copied := make([]T, cells)
	copy(copied, r.cells)
	return Row[T]{&cellStore[T]{cells: copied}, r.size}
}

// Reshape returns the same innermost elements as a vector of another size: [r] for 1, and otherwise !!r.
func (r Row[T]) Reshape(size int32) Row[T] { return Row[T]{r.cellStore, size} }

// Concat returns r @ s. It consumes r.
func (r Row[T]) Concat(s Row[T]) Row[T] {
	cells := r.cells
	if n := len(cells) + len(s.cells); r.shared || n > cap(cells) {
		cells = append(allocate[T](max(n, 2*len(cells)))[:0], cells...)
	}
	return RowOf(append(cells, s.cells...)...).Reshape(r.size + s.size)
}

// Split returns a vector of vectors with each as an element of its own.
func Split[T any](r Row[T], innerSize int32) Row[Row[T]] {
	width := int32(len(r.cells)) / r.size
	return Tabulate(r.size, func(i int32) Row[T] { return r.Part(i, innerSize, width) })
}

// Join undoes Split.
func Join[T any](rows Row[Row[T]]) Row[T] {
	cells := allocate[T](len(rows.cells) * len(rows.cells[0].cells))[:0]
	for _, row := range rows.cells {
		cells = append(cells, row.cells...)
	}
	return RowOf(cells...).Reshape(rows.size)
}

// Zip returns a ++ b, where neither is a vector of vectors unless it is split.
func Zip[A, B any](a Row[A], b Row[B]) Row[Pair[A, B]] {
	return Tabulate(a.size, func(i int32) Pair[A, B] { return Pair[A, B]{a.cells[i], b.cells[i]} })
}

// Firsts returns the first part of each pair.
func Firsts[A, B any](pairs Row[Pair[A, B]]) Row[A] {
	return Tabulate(pairs.size, func(i int32) A { return pairs.cells[i].Fst })
}

// Seconds returns the second part of each pair.
func Seconds[A, B any](pairs Row[Pair[A, B]]) Row[B] {
	return Tabulate(pairs.size, func(i int32) B { return pairs.cells[i].Snd })
}

// Equal compares two vectors of one type.
func (r Row[T]) Equal(s Row[T]) bool {
	for i := 0; i < len(r.cells) && &r.cells[0] != &s.cells[0]; i++ {
		if !equal(r.cells[i], s.cells[i]) {
			return false
		}
	}
	return true
}

func (*Row[T]) ShareOf(r Row[T]) Row[T]   { return r.Share() }
func (*Row[T]) AreEqual(r, s Row[T]) bool { return r.Equal(s) }

// PrintTo writes r as VectorValue[3].
func (r Row[T]) PrintTo(o *Output) { WriteRowSize(o, r.size) }

// WriteRowSize writes a vector of matrices, which shows only its size.
func WriteRowSize(o *Output, size int32) { o.Text("VectorValue[" + decimal(int64(size)) + "]") }
