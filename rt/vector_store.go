package rt

// A store holds the elements of a flat or patched vector. It may turn from
// patched to flat at any time, even when shared, since its value stays the same.
type store struct {
	cells   []int32 // the elements, if flat
	shared  bool
	base    *base       // if patched
	changes Dict[int32] // if patched: the elements that replace those of base
}

// A base underlies a family of patched stores.
type base struct {
	cells []int32 // never written; nil stands for zeros
	// credit grows with each operation on the family. Flattening a member
	// spends it, so that the copying is a constant share of the work done.
	credit int32
}

// creditPerOperation is about how many elements can be copied in the time of
// one operation on a patched store.
const creditPerOperation = 64

// noStore is never written: Share leaves alone what is already shared.
var noStore = &store{shared: true}

// isSparse reports whether v stores only its elements that may not be zero.
func (v Vector) isSparse() bool {
	s := v.store
	return s.cells == nil && (s.base == nil || s.base.cells == nil)
}

// stored returns how many elements an operation on v has to visit.
func (v Vector) stored() int32 {
	if v.isSparse() {
		return v.store.changes.Len()
	}
	return MaxElements + 1
}

// flat makes the store of v flat, and returns its elements.
func (v Vector) flat() []int32 {
	s := v.store
	if s.cells == nil {
		s.cells = zeros[int32](int(v.dim))
		copy(s.cells, s.base.cells)
		for entry := range s.changes.All() {
			s.cells[entry.Fst] = entry.Snd
		}
		s.base, s.changes = nil, Dict[int32]{}
	}
	return s.cells
}

// overwritable returns the flat vector v if it has no other holder, and a new one otherwise.
func (v Vector) overwritable() Vector {
	if v.store.shared {
		v.store = &store{cells: zeros[int32](int(v.dim))}
	}
	return v
}

func eitherOverwritable(v, w Vector) Vector {
	if v.store.shared {
		return w.overwritable()
	}
	return v
}

// charge counts an operation on a patched store, and flattens it once that is paid for.
func (v Vector) charge() {
	if family := v.store.base; family != nil {
		if family.credit += creditPerOperation; family.credit >= v.dim {
			family.credit = 0
			v.flat()
		}
	}
}

func (v Vector) element(index int32) int32 {
	s := v.store
	if s == noStore {
		if index == v.index {
			return v.factor
		}
		return 0
	}
	v.charge()
	if s.cells != nil {
		return s.cells[index]
	}
	if leaf, i, found, _ := s.changes.find(index); found {
		return leaf.entries[i].Snd
	}
	if s.base.cells != nil {
		return s.base.cells[index]
	}
	return 0
}

// asPatch returns a store for a multiple of a unit vector.
func (v Vector) asPatch() *store { return &store{base: &base{}, changes: DictOf(v.index, v.factor)} }

// add returns v with amount added at index. It consumes v.
func (v Vector) add(index, amount int32) Vector {
	if amount == 0 {
		return v
	}
	sum := v.element(index) + amount
	switch s := v.store; {
	case s == noStore && (v.factor == 0 || v.index == index):
		v.index, v.factor = index, sum
		return v
	case s == noStore:
		v.store = v.asPatch()
	case !s.shared:
	case s.cells == nil:
		v.store = &store{base: s.base, changes: s.changes.Share()}
	case v.dim <= creditPerOperation:
		v.store = &store{cells: append([]int32(nil), s.cells...)}
	default:
		v.store = &store{base: &base{cells: s.cells}}
	}
	if s := v.store; s.cells != nil {
		s.cells[index] = sum
	} else {
		s.changes = s.changes.Set(index, sum)
	}
	return v
}
