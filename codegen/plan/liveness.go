package plan

// A place is a variable, or a component of it that fst and snd reach. Telling
// components apart lets `p = (fst p + v, snd p)` update the vector in place.
type place struct {
	variable *Var
	extent   extent
}

// An extent is a set of 64 slices of a value. The first component of a pair
// has the lower half of the pair's slices, and the second the upper half.
// Components more than six pairs deep share a slice, which errs towards copying.
type extent uint64

const whole = ^extent(0)

// IsPlace reports whether e only reads a variable or a component of one.
func IsPlace(e *Expr) bool {
	_, ok := placeOf(e)
	return ok
}

// placeOf returns the place that e reads, if it is one.
func placeOf(e *Expr) (place, bool) {
	v, low, width := locate(e)
	return place{v, whole >> (64 - width) << low}, v != nil
}

func locate(e *Expr) (v *Var, low, width int) {
	switch e.Op {
	case Read:
		return e.Var, 0, 64
	case Expect:
		return locate(e.Args[0])
	case Fst, Snd:
		if v, low, width = locate(e.Args[0]); width == 1 {
			return v, low, width
		}
		if width /= 2; e.Op == Snd {
			low += width
		}
		return v, low, width
	}
	return nil, 0, 64
}

// A liveSet holds the places that will be read again. It records only its
// differences from the set outside it, so a branch costs what it changes.
type liveSet struct {
	outer   *liveSet
	extents map[*Var]extent
}

func (s *liveSet) branch() *liveSet { return &liveSet{s, map[*Var]extent{}} }

func (s *liveSet) of(v *Var) extent {
	for ; s != nil; s = s.outer {
		if live, ok := s.extents[v]; ok {
			return live
		}
	}
	return 0
}

func (s *liveSet) overlaps(p place) bool { return s.of(p.variable)&p.extent != 0 }

func (s *liveSet) add(p place) { s.extents[p.variable] = s.of(p.variable) | p.extent }

func (s *liveSet) remove(v *Var) { s.extents[v] = 0 }

// join makes s the union of two of its branches.
func (s *liveSet) join(a, b *liveSet) {
	union := map[*Var]extent{}
	for _, branch := range []*liveSet{a, b} {
		for v := range branch.extents {
			union[v] = a.of(v) | b.of(v)
		}
	}
	for v, live := range union {
		s.extents[v] = live
	}
}
