package rt

// Sum returns a + b, by element. It consumes a.
func Sum(a, b Row[int32]) Row[int32] {
	out := a
	if *a.shared {
		out = RowOf(allocate[int32](len(a.cells))...)
	}
	addCells(out.cells, a.cells, b.cells)
	return out
}

// Outer returns a * b, whose element j is a times element j of b.
func Outer(a, b Row[int32]) Row[int32] {
	return AddOuter(RowOf(zeros[int32](len(a.cells)*len(b.cells))...), a, b).Reshape(b.size)
}

// AddOuter returns to + !!(a * b), without making the product. It consumes to.
func AddOuter(to, a, b Row[int32]) Row[int32] {
	if *to.shared {
		to = to.Copy(len(to.cells))
	}
	if len(a.cells) == 1 { // the same elements, in fewer and longer runs
		a, b = b, a
	}
	for j, factor := range b.cells {
		run := to.cells[j*len(a.cells):][:len(a.cells)]
		addScaledCells(run, run, a.cells, factor)
	}
	return to
}
