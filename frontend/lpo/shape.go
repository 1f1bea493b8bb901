package lpo

// A shape is a type that is still being inferred. A value fits in a place of
// its own kind, or of AnyKind. But the parts of the two must be laid out alike,
// since a collection is never converted, and so they are unified. The parts of
// a value that may end up as Any are all Any.
type shape struct {
	kind   Kind
	parts  []*shape
	size   int
	round  int    // the earliest in which it, or one merged with it, was made
	merged *shape // its parent in the union-find forest
	typ    *Type
}

func (s *shape) root() *shape {
	for s.merged != nil {
		if s.merged.merged != nil {
			s.merged = s.merged.merged
		}
		s = s.merged
	}
	return s
}

// shape returns that of a new value, which holds the given ones.
func (in *inferrer) shape(kind Kind, held ...*shape) *shape {
	s := &shape{kind: kind, size: 1, round: in.round}
	for _, value := range held {
		s.parts = append(s.parts, in.place(value))
		s.size += value.root().size
	}
	if s.size > MaxTypeParts {
		in.widenParts(s)
	}
	return s
}

// place returns the shape of a new place for a value.
func (in *inferrer) place(value *shape) *shape {
	value = value.root()
	return &shape{kind: value.kind, parts: value.parts, size: value.size, round: in.round}
}

// as returns the shape of a value once the run has checked that it is of a kind with parts.
func (in *inferrer) as(kind Kind, value *shape) *shape {
	if value = value.root(); value.kind == kind {
		return in.place(value)
	}
	unknown := in.shape(AnyKind)
	if kind == PairKind {
		return in.shape(kind, unknown, unknown)
	}
	return in.shape(kind, unknown)
}

// flow accounts for a value that is put in a place.
func (in *inferrer) flow(value, place *shape) {
	if value, place = value.root(), place.root(); value.kind != place.kind {
		in.widenParts(value)
		in.widen(place)
		return
	}
	in.unifyParts(value.parts, place.parts)
}

// compare accounts for two values that are tested for equality.
func (in *inferrer) compare(a, b *shape) {
	if a, b = a.root(), b.root(); a.kind == b.kind || a.kind == AnyKind || b.kind == AnyKind {
		in.flow(a, in.place(b))
	}
}

func (in *inferrer) unifyParts(as, bs []*shape) {
	for i := range as {
		a, b := as[i].root(), bs[i].root()
		if a == b {
			continue
		}
		if a.kind != b.kind {
			in.widen(a)
			in.widen(b)
		}
		a.merged, b.round = b, min(a.round, b.round)
		in.unifyParts(a.parts, b.parts)
	}
}

func (in *inferrer) widen(s *shape) {
	if s = s.root(); s.kind != AnyKind {
		was := *s
		s.kind, s.parts, s.size = AnyKind, nil, 1
		in.changed = in.changed || s.round < in.round
		in.widenParts(&was)
	}
}

func (in *inferrer) widenParts(s *shape) {
	s.size = 1 + len(s.parts)
	for _, part := range s.parts {
		in.widen(part)
	}
}

func (in *inferrer) typeOf(s *shape) *Type {
	switch s = s.root(); {
	case s.typ != nil:
	case len(s.parts) == 0:
		s.typ = in.Types.Dynamic(s.kind)
	case s.kind == PairKind:
		s.typ = in.Types.Pair(in.typeOf(s.parts[0]), in.typeOf(s.parts[1]))
	default:
		s.typ = in.Types.Collection(s.kind, in.typeOf(s.parts[0]))
	}
	return s.typ
}
