package rt

// shortRow is the size below which a call costs more than the AVX2 loops save.
const shortRow = 32

// Sum returns a + b, by element. It consumes a.
func Sum(a, b Row[int32]) Row[int32] {
	return inlined(func() Row[int32] {
		if a.shared || len(b.cells) >= shortRow {
			return longSum(a, b.cells)
		}
		addPortable(a.cells[:len(b.cells)], a.cells, b.cells)
		return a
	})
}

func longSum(a Row[int32], b []int32) Row[int32] {
	out := a
	if a.shared {
		out = RowOf(allocate[int32](len(b))...)
	}
	addCells(out.cells, a.cells, b)
	return out
}

// Outer returns a * b, whose element j is a times element j of b.
func Outer(a, b Row[int32]) Row[int32] {
	return AddOuter(RowOf(allocate[int32](len(a.cells)*len(b.cells))...), a, b).Reshape(b.size)
}

// AddOuter returns to + !!(a * b), without making the product. It consumes to.
func AddOuter(to, a, b Row[int32]) Row[int32] {
	if to.shared {
		to = to.Copy(len(to.cells))
	}
	terms, factors := a.cells, b.cells
	if len(terms) == 1 { // the same elements, in fewer and longer runs
		terms, factors = factors, terms
	}
	for j, factor := range factors {
		if run := to.cells[j*len(terms):][:len(terms)]; len(run) < shortRow {
			addScaledPortable(run, run, terms, factor)
		} else {
			addScaledCells(run, run, terms, factor)
		}
	}
	return to
}
