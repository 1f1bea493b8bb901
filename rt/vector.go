package rt

// A Vector is a sequence of integers of fixed dimension, in one of four forms:
//
//   - small, with up to four elements in the value itself;
//   - a multiple of a unit vector, which needs no storage either;
//   - flat, with every element in a slice;
//   - patched: a few changes on top of zeros, or of a flat vector that others hold.
type Vector struct {
	store *store // of the last two forms
	dim   int32
	lanes lanes
}

// lanes are the elements of a small vector, then zeros. Of a multiple of a
// unit vector, a is the index and b the factor.
type lanes struct{ a, b, c, d int32 }

// SmallVector is the largest dimension of a vector that is a plain value.
const SmallVector = 4

func (l lanes) plus(factor int32, m lanes) lanes {
	return lanes{l.a + factor*m.a, l.b + factor*m.b, l.c + factor*m.c, l.d + factor*m.d}
}

func (l lanes) dot(m lanes) int32 { return l.a*m.a + l.b*m.b + l.c*m.c + l.d*m.d }

func unitLanes(index int32) lanes {
	return lanes{bit(index == 0), bit(index == 1), bit(index == 2), bit(index == 3)}
}

func bit(set bool) int32 {
	if set {
		return 1
	}
	return 0
}

// Dimension returns that of [index;dim], for a loop that only counts its elements.
func Dimension(index, dim int32) int32 {
	if uint32(index) >= uint32(dim) || uint32(dim) > MaxElements {
		panic(badUnit{index, dim})
	}
	return dim
}

// badUnit is the fault of reaching an element through [index;dim]. If that
// vector exists, the other has a different dimension.
type badUnit struct{ index, dim int32 }

func (f badUnit) Message() string {
	switch {
	case f.dim < 0:
		return "Negative vector dimension " + decimal(int64(f.dim))
	case f.dim > MaxElements:
		return TooManyElements.Message()
	case uint32(f.index) >= uint32(f.dim):
		return BadIndex{Index: int64(f.index), Length: int64(f.dim)}.Message()
	}
	return DimensionMismatch.Message()
}

// Unit returns the vector [index;dim], which is 1 at index and 0 elsewhere.
func Unit(index, dim int32) Vector {
	return inlined(func() Vector {
		if Dimension(index, dim) <= SmallVector {
			return Vector{dim: dim, lanes: unitLanes(index)}
		}
		return Vector{dim: dim, lanes: lanes{a: index, b: 1}}
	})
}

// Zeros returns 0 * [0;dim], for a dimension that has been checked.
func Zeros(dim int32) Vector { return Vector{dim: dim} }

// Len returns the dimension.
func (v Vector) Len() int32 { return v.dim }

// Share marks v as having another holder, and returns it.
func (v Vector) Share() Vector {
	if v.store != nil {
		v.store.shared = true
	}
	return v
}

// At returns v * [index;dim], the element at index.
func (v Vector) At(index, dim int32) int32 {
	return inlined(func() int32 {
		if dim != v.dim || uint32(index) >= uint32(dim) {
			panic(badUnit{index, dim})
		}
		if dim <= SmallVector {
			return v.lanes.dot(unitLanes(index))
		}
		if s := v.store; s != nil && uint(index) < uint(len(s.cells)) {
			return s.cells[index]
		}
		return v.element(index)
	})
}

// AddAt returns v + amount * [index;dim]. It consumes v.
func (v Vector) AddAt(amount, index, dim int32) Vector {
	return inlined(func() Vector {
		if dim != v.dim || uint32(index) >= uint32(dim) {
			panic(badUnit{index, dim})
		}
		if dim <= SmallVector {
			return Vector{dim: dim, lanes: v.lanes.plus(amount, unitLanes(index))}
		}
		if s := v.store; s != nil && !s.shared && uint(index) < uint(len(s.cells)) {
			s.cells[index] += amount
			return v
		}
		return v.add(index, amount)
	})
}

// Which operand of v + factor*w is consumed, and so may be overwritten.
type consumed uint8

const (
	neither consumed = iota
	addend
	scaled
)

func sum(v Vector, factor int32, w Vector, gone consumed) Vector {
	return inlined(func() Vector {
		if v.dim != w.dim {
			panic(DimensionMismatch)
		}
		if v.dim <= SmallVector {
			return Vector{dim: v.dim, lanes: v.lanes.plus(factor, w.lanes)}
		}
		s, l := largeSum(v.store, v.lanes.a, v.lanes.b, factor, w.store, w.lanes.a, w.lanes.b, v.dim, gone)
		return Vector{s, v.dim, l}
	})
}

// Add returns v + w. It consumes v.
func (v Vector) Add(w Vector) Vector { return sum(v, 1, w, addend) }

// Plus returns v + w, and consumes neither.
func (v Vector) Plus(w Vector) Vector { return sum(v, 1, w, neither) }

// AddScaled returns v + factor*w, in one pass. It consumes v.
func (v Vector) AddScaled(factor int32, w Vector) Vector { return sum(v, factor, w, addend) }

// PlusScaled returns v + factor*w, and consumes neither.
func (v Vector) PlusScaled(factor int32, w Vector) Vector { return sum(v, factor, w, neither) }

// ScaleAdd returns factor*v + w, in one pass. It consumes v.
func (v Vector) ScaleAdd(factor int32, w Vector) Vector { return sum(w, factor, v, scaled) }

// AddInto is w.ScaleAdd(factor, v) for when w must be evaluated last.
func AddInto(v Vector, factor int32, w Vector) Vector { return w.ScaleAdd(factor, v) }

// Scale returns factor * v. It consumes v.
func (v Vector) Scale(factor int32) Vector { return sum(Vector{dim: v.dim}, factor, v, scaled) }

// Times returns factor * v, and does not consume v.
func (v Vector) Times(factor int32) Vector { return sum(Vector{dim: v.dim}, factor, v, neither) }

// Scale is v.Scale(factor) for when factor must be evaluated before v.
func Scale(factor int32, v Vector) Vector { return v.Scale(factor) }

// Dot returns the scalar product of v and w.
func (v Vector) Dot(w Vector) int32 {
	return inlined(func() int32 {
		if v.dim != w.dim {
			panic(DimensionMismatch)
		}
		if v.dim <= SmallVector {
			return v.lanes.dot(w.lanes)
		}
		return largeDot(v.store, v.lanes.a, v.lanes.b, w.store, w.lanes.a, w.lanes.b, v.dim)
	})
}

// Equal compares by structure. Vectors of different dimensions are unequal.
func (v Vector) Equal(w Vector) bool {
	if v.dim != w.dim || v.dim <= SmallVector {
		return v == w
	}
	return v.equalLarge(w)
}

func (*Vector) ShareOf(v Vector) Vector   { return v.Share() }
func (*Vector) AreEqual(v, w Vector) bool { return v.Equal(w) }

// Elements returns them from index 0 up. They must not be changed.
func (v Vector) Elements() []int32 {
	return inlined(func() []int32 {
		if v.dim <= SmallVector {
			return []int32{v.lanes.a, v.lanes.b, v.lanes.c, v.lanes.d}[:v.dim]
		}
		return v.elements()
	})
}

// PrintTo writes v as [0;1].
func (v Vector) PrintTo(o *Output) {
	separator := "["
	for _, element := range v.Elements() {
		o.Text(separator)
		o.integer(int64(element))
		separator = ";"
	}
	o.Text("]")
}

// Matching returns v, if it can be added to w. It lets a program read one
// element of a sum without making the others.
func (v Vector) Matching(w Vector) Vector {
	if v.dim != w.dim {
		panic(DimensionMismatch)
	}
	return v
}
