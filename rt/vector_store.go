package rt

// This file has the operations on vectors that are not small.

// A store holds the elements of a flat or patched vector. It may turn from
// patched to flat at any time, even when shared, since its value stays the same.
type store struct {
	cells   []int32 // the elements, if flat
	shared  bool
	batch   *batch      // for short vectors that derive from it; may be nil
	family  *family     // if patched
	changes Dict[int32] // if patched: the elements that replace those of the family
}

// A family is what the versions of a patched vector have in common.
type family struct {
	cells  []int32 // never written; nil stands for zeros
	credit int32
}

// shortVector is the largest dimension for which calls and allocation cost more than the arithmetic.
const shortVector = 20

type shortStore struct {
	store
	array [shortVector]int32
}

// A batch is short stores that were allocated together, for the vectors that derive from one another.
type batch struct{ unused []shortStore }

// newFlat returns a store of zeros, for a vector that derives from one with the given store, if any.
func newFlat(dim int32, from *store) *store {
	if dim > shortVector {
		return &store{cells: allocate[int32](dim)}
	}
	if from == nil {
		s := new(shortStore)
		s.cells = s.array[:dim]
		return &s.store
	}
	if from.batch == nil {
		from.batch = new(batch)
	}
	b := from.batch
	if len(b.unused) == 0 {
		b.unused = make([]shortStore, 16)
	}
	s := &b.unused[0]
	b.unused, s.cells, s.batch = b.unused[1:], s.array[:dim], b
	return &s.store
}

func (s *store) isFlat() bool { return s != nil && s.cells != nil }

// isSparse reports whether v stores only its elements that may not be zero.
func (v Vector) isSparse() bool {
	s := v.store
	return s == nil || s.cells == nil && s.family.cells == nil
}

// terms returns the index and value of each element that a sparse vector stores.
func (v Vector) terms(room *[1]Pair[int32, int32]) []Pair[int32, int32] {
	if v.store != nil {
		return v.store.changes.Entries()
	}
	room[0] = PairOf(v.lanes.a, v.lanes.b)
	return room[:bit(v.lanes.b != 0)]
}

// weight returns how many elements an operation on v has to visit.
func (v Vector) weight() int32 {
	switch {
	case v.store == nil:
		return bit(v.lanes.b != 0)
	case v.isSparse():
		return v.store.changes.Len()
	}
	return MaxElements + 1
}

// flat makes the store of v flat, and returns its elements.
func (v Vector) flat() []int32 {
	s := v.store
	if s.cells == nil {
		s.cells = allocate[int32](v.dim)
		copy(s.cells, s.family.cells)
		for _, change := range s.changes.Entries() {
			s.cells[change.Fst] = change.Snd
		}
		s.family, s.changes = nil, Dict[int32]{}
	}
	return s.cells
}

// pulse holds every short unit vector, as a slice around its middle.
var pulse = [2 * creditPerOperation]int32{creditPerOperation: 1}

func (v Vector) elements() []int32 {
	if v.store != nil {
		return v.flat()
	}
	if v.dim <= creditPerOperation && v.lanes.b == 1 {
		return pulse[creditPerOperation-v.lanes.a:][:v.dim]
	}
	cells := allocate[int32](v.dim)
	cells[v.lanes.a] = v.lanes.b
	return cells
}

// addTo adds factor*v to cells.
func (v Vector) addTo(cells []int32, factor int32) {
	if !v.isSparse() {
		addScaledCells(cells, cells, v.flat(), factor)
		return
	}
	for _, term := range v.terms(new([1]Pair[int32, int32])) {
		cells[term.Fst] += factor * term.Snd
	}
}

func (v Vector) element(index int32) int32 {
	s := v.store
	if s == nil {
		return v.lanes.b * bit(index == v.lanes.a)
	}
	if f := s.family; f != nil {
		if f.credit += creditPerOperation; f.credit >= v.dim {
			f.credit = 0
			v.flat()
		}
	}
	if s.cells != nil {
		return s.cells[index]
	}
	if changed := s.changes.lookUp(index); changed != nil {
		return *changed
	}
	if s.family.cells != nil {
		return s.family.cells[index]
	}
	return 0
}

// add returns v with amount added at index. It consumes v.
func (v Vector) add(index, amount int32) Vector {
	if amount == 0 {
		return v
	}
	total := v.element(index) + amount
	switch s := v.store; {
	case s == nil && (v.lanes.b == 0 || v.lanes.a == index):
		return Vector{dim: v.dim, lanes: lanes{a: index, b: total}}
	case s != nil && !s.shared:
	case v.dim <= creditPerOperation:
		v = v.Editable(v.dim)
	case s == nil:
		v = Vector{store: &store{family: &family{}, changes: DictOf(v.lanes.a, v.lanes.b)}, dim: v.dim}
	case s.cells == nil:
		v.store = &store{family: s.family, changes: s.changes.Share()}
	default:
		v.store = &store{family: &family{cells: s.cells}}
	}
	if s := v.store; s.cells != nil {
		s.cells[index] = total
	} else {
		s.changes = s.changes.Set(index, total)
	}
	return v
}

// largeSum returns the parts of v + factor*w. It and largeDot take their
// operands in parts too, which then fit in the registers of a call.
func largeSum(vStore *store, vA, vB, factor int32, wStore *store, wA, wB, dim int32, gone consumed) (*store, lanes) {
	if vStore == nil && vB == 0 && wStore == nil {
		return nil, lanes{a: wA, b: factor * wB}
	}
	scaleOnly := vStore == nil && vB == 0 && wStore.isFlat() && factor != 0 && factor != 1
	if !scaleOnly && !(vStore.isFlat() && wStore.isFlat()) {
		v, w := Vector{vStore, dim, lanes{a: vA, b: vB}}, Vector{wStore, dim, lanes{a: wA, b: wB}}
		if factor == 0 {
			w = Vector{dim: dim}
		}
		if v.isSparse() || w.isSparse() {
			v = sparseSum(v, factor, w, gone)
			return v.store, v.lanes
		}
		v.flat()
		w.flat()
	}
	out := vStore
	if gone == scaled {
		out = wStore
	}
	if gone == neither || out == nil || out.shared {
		out = newFlat(dim, wStore)
	}
	switch b := wStore.cells; {
	case scaleOnly && dim <= shortVector:
		scalePortable(out.cells, b, factor)
	case scaleOnly:
		scaleCells(out.cells, b, factor)
	case dim <= shortVector:
		addScaledPortable(out.cells, vStore.cells, b, factor)
	case factor == 1:
		addCells(out.cells, vStore.cells, b)
	default:
		addScaledCells(out.cells, vStore.cells, b, factor)
	}
	return out, lanes{}
}

// sparseSum adds the few terms of one operand to the other.
func sparseSum(v Vector, factor int32, w Vector, gone consumed) Vector {
	if v.weight() < w.weight() {
		v, w, factor = w.times(factor, gone == scaled), v, 1
	} else if gone != addend || v.store == w.store {
		v.Share()
	}
	for _, term := range w.terms(new([1]Pair[int32, int32])) {
		v = v.add(term.Fst, factor*term.Snd)
	}
	return v
}

// times returns factor*v, which the caller may consume.
func (v Vector) times(factor int32, consume bool) Vector {
	switch {
	case factor == 1 && consume:
		return v
	case factor == 1:
		return v.Share()
	case v.isSparse():
		product := Vector{dim: v.dim}
		for _, term := range v.terms(new([1]Pair[int32, int32])) {
			product = product.add(term.Fst, factor*term.Snd)
		}
		return product
	}
	cells := v.flat()
	if !consume || v.store.shared {
		v.store = newFlat(v.dim, v.store)
	}
	scaleCells(v.store.cells, cells, factor)
	return v
}

func largeDot(vStore *store, vA, vB int32, wStore *store, wA, wB, dim int32) (product int32) {
	if dim <= shortVector && vStore.isFlat() && wStore.isFlat() {
		return dotPortable(vStore.cells, wStore.cells)
	}
	v, w := Vector{vStore, dim, lanes{a: vA, b: vB}}, Vector{wStore, dim, lanes{a: wA, b: wB}}
	if v.weight() < w.weight() {
		v, w = w, v
	}
	if !w.isSparse() {
		return dotCells(v.flat(), w.flat())
	}
	for _, term := range w.terms(new([1]Pair[int32, int32])) {
		product += v.element(term.Fst) * term.Snd
	}
	return product
}

func (v Vector) equalLarge(w Vector) bool {
	if v.store == w.store && v.store != nil {
		return true
	}
	if v.isSparse() && w.isSparse() {
		a, b := v.terms(new([1]Pair[int32, int32])), w.terms(new([1]Pair[int32, int32]))
		return w.has(a) && v.has(b)
	}
	for i := range v.dim {
		if v.At(i, v.dim) != w.At(i, v.dim) {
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
