package rt

// A Vector is the persistent form of a vector. It is flat, with every element in
// a slice, or patched: a few changes on top of zeros, or of a flat vector that others hold.
// It may turn from patched to flat at any time, even when shared, since its value stays the same.
type Vector struct{ *store }

type store struct {
	cells   []int32     // the elements, if flat
	family  *family     // if patched
	changes Dict[int32] // if patched: the elements that replace those of the family
	dim     int32
	shared  bool
}

// A family is what the versions of a patched vector have in common.
type family struct {
	cells  []int32 // never written; nil stands for zeros
	credit int32
}

// ZeroVector returns 0 * [0;dim], for a dimension that has been checked.
func ZeroVector(dim int32) Vector {
	if dim <= creditPerOperation {
		return flatVector(make([]int32, dim))
	}
	return Vector{&store{family: new(family), dim: dim}}
}

// UnitVector returns [index;dim].
func UnitVector(index, dim int32) Vector { return ZeroVector(Dimension(index, dim)).add(index, 1) }

func flatVector(cells []int32) Vector { return Vector{&store{cells: cells, dim: int32(len(cells))}} }

// Len returns the dimension.
func (v Vector) Len() int32 { return v.dim }

// Share marks v as having another holder, and returns it.
func (v Vector) Share() Vector {
	v.shared = true
	return v
}

// Items makes v flat, and returns its elements. They must not be changed.
func (v Vector) Items() []int32 {
	if v.cells == nil {
		v.cells = allocate[int32](v.dim)
		copy(v.cells, v.family.cells)
		for _, change := range v.changes.Entries() {
			v.cells[change.Fst] = change.Snd
		}
		v.family, v.changes = nil, Dict[int32]{}
	}
	return v.cells
}

// isSparse reports whether v stores only its elements that may not be zero.
func (v Vector) isSparse() bool { return v.cells == nil && v.family.cells == nil }

// isLighter reports whether an operation on v has fewer elements to visit than one on w.
func (v Vector) isLighter(w Vector) bool {
	return v.isSparse() && (!w.isSparse() || v.changes.size < w.changes.size)
}

// At returns v * [index;dim], the element at index.
func (v Vector) At(index, dim int32) int32 {
	if dim != v.dim || uint32(index) >= uint32(dim) {
		panic(badUnit{index, dim})
	}
	return v.element(index)
}

func (v Vector) element(index int32) int32 {
	if f := v.family; f != nil {
		if f.credit += creditPerOperation; f.credit >= v.dim {
			f.credit = 0
		} else if changed := v.changes.root.find(index); changed != nil {
			return *changed
		} else if f.cells != nil {
			return f.cells[index]
		} else {
			return 0
		}
	}
	return v.Items()[index]
}

// AddAt returns v + amount * [index;dim]. It consumes v.
func (v Vector) AddAt(amount, index, dim int32) Vector {
	return v.set(index, v.At(index, dim)+amount)
}

func (v Vector) add(index, amount int32) Vector { return v.AddAt(amount, index, v.dim) }

func (v Vector) set(index, value int32) Vector {
	switch {
	case !v.shared:
	case v.dim <= creditPerOperation:
		v = flatVector(Copy(nil, v.cells))
	case v.cells == nil:
		v.store = &store{family: v.family, changes: v.changes.Share(), dim: v.dim}
	default:
		v.store = &store{family: &family{cells: v.cells}, dim: v.dim}
	}
	if v.cells != nil {
		v.cells[index] = value
	} else {
		v.changes = v.changes.With(index, value)
	}
	return v
}

// matching returns v, if it has the dimension of w.
func (v Vector) matching(w Vector) Vector {
	if v.dim != w.dim {
		panic(DimensionMismatch)
	}
	return v
}

// Add returns v + factor*w. It consumes v.
func (v Vector) Add(factor int32, w Vector) Vector {
	switch v.matching(w); {
	case factor == 0:
		return v
	case v.isLighter(w):
		return w.Share().Scale(factor).Add(1, v)
	case !w.isSparse():
		return v.replaced(Times(1, v.Items()), Times(factor, w.Items()))
	case v == w:
		v.Share()
	}
	for _, term := range w.changes.Entries() {
		v = v.add(term.Fst, factor*term.Snd)
	}
	return v
}

// Scale returns factor * v. It consumes v.
func (v Vector) Scale(factor int32) Vector {
	switch {
	case factor == 1:
		return v
	case factor == 0:
		return ZeroVector(v.dim)
	case !v.isSparse():
		return v.replaced(Times(factor, v.Items()))
	}
	product := ZeroVector(v.dim)
	for _, term := range v.changes.Entries() {
		product = product.add(term.Fst, factor*term.Snd)
	}
	return product
}

// Scale is v.Scale(factor) for when factor must be evaluated before v.
func Scale(factor int32, v Vector) Vector { return v.Scale(factor) }

// replaced returns a sum, in the memory of the flat vector v if nothing else holds that.
func (v Vector) replaced(terms ...Term) Vector {
	if v.shared {
		return flatVector(Sum(nil, terms...))
	}
	Sum(v.cells, terms...)
	return v
}

// Dot returns the scalar product of v and w.
func (v Vector) Dot(w Vector) (product int32) {
	if v.matching(w).isLighter(w) {
		v, w = w, v
	}
	if !w.isSparse() {
		return dot(v.Items(), w.Items())
	}
	for _, term := range w.changes.Entries() {
		product += v.element(term.Fst) * term.Snd
	}
	return product
}

// Equal compares by structure. Vectors of different dimensions are unequal.
func (v Vector) Equal(w Vector) bool {
	switch {
	case v == w || v.dim != w.dim:
		return v == w
	case v.isSparse() && w.isSparse():
		a, b := v.changes.Entries(), w.changes.Entries()
		return w.has(a) && v.has(b)
	}
	for i := range v.dim {
		if v.element(i) != w.element(i) {
			return false
		}
	}
	return true
}

func (v Vector) has(terms []Pair[int32, int32]) bool {
	for _, term := range terms {
		if v.element(term.Fst) != term.Snd {
			return false
		}
	}
	return true
}

func (*Vector) ShareOf(v Vector) Vector   { return v.Share() }
func (*Vector) AreEqual(v, w Vector) bool { return v.Equal(w) }

// PrintTo writes v as [0;1].
func (v Vector) PrintTo(o *Output) { Ints(v.Items()).PrintTo(o) }
