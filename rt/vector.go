package rt

import "iter"

// A Vector is a sequence of integers of fixed dimension, in one of three forms:
//
//   - a multiple of a unit vector, which needs no storage;
//   - flat, with every element in a slice;
//   - patched: a few changes on top of zeros, or of a flat vector that others hold.
type Vector struct {
	store         *store // noStore for a multiple of a unit vector
	dim           int32
	index, factor int32 // of a multiple of a unit vector
}

// Unit returns the vector [index;dim], which is 1 at index and 0 elsewhere.
func Unit(index, dim int32) Vector {
	switch {
	case dim < 0:
		panic(negativeDimension(dim))
	case dim > MaxElements:
		panic(TooManyElements)
	case uint32(index) >= uint32(dim):
		panic(BadIndex{Index: int64(index), Length: int64(dim)})
	}
	return Vector{noStore, dim, index, 1}
}

// Len returns the dimension.
func (v Vector) Len() int32 { return v.dim }

// Share marks v as having another holder, and returns it.
func (v Vector) Share() Vector {
	if !v.store.shared {
		v.store.shared = true
	}
	return v
}

// At returns v * [index;dim], the element at index.
func (v Vector) At(index, dim int32) int32 { return readFlat(v, index, dim, dotUnit) }

// AddAt returns v + amount * [index;dim]. It consumes v.
func (v Vector) AddAt(amount, index, dim int32) Vector {
	v.store = addFlat(v, amount, index, dim, addUnit)
	return v
}

// readFlat and addFlat take their general case as a parameter, because Go
// inlines a function that calls a parameter more readily than one that calls
// by name. Inlined, a loop over a vector costs what a loop over a slice does.

func readFlat(v Vector, index, dim int32, otherwise func(Vector, int32, int32) int32) int32 {
	if cells := v.store.cells; int(dim) == len(cells) && uint(index) < uint(len(cells)) {
		return cells[uint(index)]
	}
	return otherwise(v, index, dim)
}

func addFlat(v Vector, amount, index, dim int32, otherwise func(Vector, int32, int32, int32) *store) *store {
	if s := v.store; int(dim) == len(s.cells) && uint(index) < uint(len(s.cells)) && !s.shared {
		s.cells[uint(index)] += amount
		return s
	}
	return otherwise(v, amount, index, dim)
}

func dotUnit(v Vector, index, dim int32) int32 { return v.Dot(Unit(index, dim)) }

// addUnit returns only a store, so that the rest of a vector is constant in a loop.
func addUnit(v Vector, amount, index, dim int32) *store {
	sum := v.Add(Unit(index, dim).Scale(amount))
	if sum.store == noStore {
		return sum.asPatch()
	}
	return sum.store
}

// Add returns v + w. It consumes both.
func (v Vector) Add(w Vector) Vector {
	v, w = denserFirst(v, w)
	if w.store == noStore {
		return v.add(w.index, w.factor)
	}
	if w.isSparse() {
		for entry := range w.store.changes.All() {
			v = v.add(entry.Fst, entry.Snd)
		}
		return v
	}
	a, b := v.flat(), w.flat()
	sum := eitherOverwritable(v, w)
	addCells(sum.store.cells, a, b)
	return sum
}

// AddScaled returns v + factor*w, in one pass if both are flat. It consumes both.
func (v Vector) AddScaled(factor int32, w Vector) Vector {
	a, b := v.store.cells, w.store.cells
	if a == nil || len(a) != len(b) || factor == 0 {
		return v.Add(w.Scale(factor))
	}
	sum := eitherOverwritable(v, w)
	addScaledCells(sum.store.cells, a, b, factor)
	return sum
}

// Scale returns factor * v. It consumes v.
func (v Vector) Scale(factor int32) Vector {
	if v.store == noStore {
		v.factor *= factor
		return v
	}
	return v.scaleStored(factor)
}

// Scale is v.Scale(factor) for when factor must be evaluated before v.
func Scale(factor int32, v Vector) Vector { return v.Scale(factor) }

func (v Vector) scaleStored(factor int32) Vector {
	scaled := Vector{store: noStore, dim: v.dim}
	switch {
	case factor == 0:
	case factor == 1:
		scaled = v
	case v.isSparse():
		for entry := range v.store.changes.All() {
			scaled = scaled.add(entry.Fst, factor*entry.Snd)
		}
	default:
		cells := v.flat()
		scaled = v.overwritable()
		scaleCells(scaled.store.cells, cells, factor)
	}
	return scaled
}

// Dot returns the scalar product of v and w.
func (v Vector) Dot(w Vector) int32 {
	v, w = denserFirst(v, w)
	if w.store == noStore {
		return v.element(w.index) * w.factor
	}
	if !w.isSparse() {
		return dotCells(v.flat(), w.flat())
	}
	var sum int32
	for entry := range w.store.changes.All() {
		sum += v.element(entry.Fst) * entry.Snd
	}
	return sum
}

// denserFirst orders the operands of a commutative operation, so that it can
// go through the few elements of the second.
func denserFirst(v, w Vector) (Vector, Vector) {
	if v.dim != w.dim {
		panic(DimensionMismatch)
	}
	if v.stored() < w.stored() {
		return w, v
	}
	return v, w
}

// Equal compares by structure. Vectors of different dimensions are unequal.
func (v Vector) Equal(w Vector) bool {
	if v.dim != w.dim {
		return false
	}
	if v.store == w.store && v.store != noStore {
		return true
	}
	if v.isSparse() && w.isSparse() {
		return v.agreesWhereStored(w) && w.agreesWhereStored(v)
	}
	for i := range v.dim {
		if v.element(i) != w.element(i) {
			return false
		}
	}
	return true
}

func (v Vector) agreesWhereStored(w Vector) bool {
	if v.store == noStore {
		return w.element(v.index) == v.factor
	}
	if !v.isSparse() { // reading it has just made it flat
		return v.Equal(w)
	}
	for entry := range v.store.changes.All() {
		if w.element(entry.Fst) != entry.Snd {
			return false
		}
	}
	return true
}

// All yields the elements, from index 0 up.
func (v Vector) All() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := range v.dim {
			var element int32
			if cells := v.store.cells; int(i) < len(cells) {
				element = cells[i]
			} else if v.store != noStore {
				element = v.element(i)
			} else if i == v.index {
				element = v.factor
			}
			if !yield(element) {
				return
			}
		}
	}
}

// PrintTo writes v as [0;1].
func (v Vector) PrintTo(o *Output) {
	separator := "["
	for element := range v.All() {
		o.Text(separator)
		o.integer(int64(element))
		separator = ";"
	}
	o.Text("]")
}
