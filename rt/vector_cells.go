package rt

// Cells are the elements of a vector, opened for a loop that reaches them one
// by one. The vector's form and dimension are settled once, before the loop.
type Cells struct {
	cells []int32 // none if the vector has another dimension, so that any access fails
	dim   int32
}

// Cells opens v for reading through unit vectors of a dimension.
func (v Vector) Cells(dim int32) Cells { return Cells{v.elementsIf(dim), dim} }

// After a call, Go keeps the rest of v out of the registers that the loop needs.
//
//go:noinline
func (v Vector) elementsIf(dim int32) []int32 {
	if dim != v.dim {
		return nil
	}
	if v.store == nil {
		return v.Elements()
	}
	return v.flat()
}

// Editable returns v in a form whose [Vector.Cells] may also be changed. It
// consumes v. If dim may be small, only [Vector.Edited] makes that a vector again.
func (v Vector) Editable(dim int32) Vector {
	if dim != v.dim || v.store.isFlat() && !v.store.shared {
		return v
	}
	own := newFlat(dim, v.store)
	if dim <= SmallVector {
		copy(own.cells, v.Elements())
	} else if v != Zeros(dim) {
		v.addTo(own.cells, 1)
	}
	return Vector{store: own, dim: dim}
}

// Edited returns the vector that an editable one has become.
func (v Vector) Edited() Vector {
	if v.dim > SmallVector || v.store == nil {
		return v
	}
	var c [SmallVector]int32
	copy(c[:], v.store.cells)
	return Vector{dim: v.dim, lanes: lanes{c[0], c[1], c[2], c[3]}}
}

// At returns the element at index.
func (c Cells) At(index int32) int32 {
	i := uint(uint32(index))
	if i >= uint(len(c.cells)) {
		panic(badUnit{index, c.dim})
	}
	return c.cells[i]
}

// AddAt adds amount to the element at index.
func (c Cells) AddAt(amount, index int32) {
	i := uint(uint32(index))
	if i >= uint(len(c.cells)) {
		panic(badUnit{index, c.dim})
	}
	c.cells[i] += amount
}
