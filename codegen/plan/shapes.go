package plan

import (
	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Shape is the type of a value that holds collections, with a class for
// each of them. Values that flow into each other have one shape, and so one
// form: nothing is ever converted. Any other value has the nil Shape.
type Shape struct {
	merged *Shape // its parent in the union-find forest
	kind   lpo.Kind
	parts  []*Shape // of a pair; or the element, which for a vector of matrices is what CellType says

	form   Form
	forced *reason  // why it is persistent
	linked []*Shape // those that are joined to it, and so need the same form
	dim    *Expr    // of all its vectors; nil if none is known yet, or if they may differ
	length int32    // The dimension, if that is a constant; otherwise 0.
	varies bool     // Its vectors may differ in dimension.
	named  bool     // It is printed or compared.
	isCell bool     // rt.Split makes its values.

	keys        numeric.Interval // The frame of its dictionaries, if they have one: see frames.go.
	framed      Form             // The form that its frame allows: Slice or Array. It is Persistent if there is none.
	isPrintedIn bool             // It is printed as a part of another value.
}

// A Form is a way to hold a collection.
type Form uint8

// The forms.
const (
	Persistent Form = iota // A type of rt, whose versions share memory.
	Slice                  // A list, a vector, or a dictionary with a frame.
	Table                  // Any other dictionary or a set, in a type of rt that is updated in place as a slice is.
	Array                  // A short vector, or a dictionary with a small frame.
)

type reason struct {
	source.Span
	why string
}

func (s *Shape) root() *Shape {
	for s != nil && s.merged != nil {
		if s.merged.merged != nil {
			s.merged = s.merged.merged
		}
		s = s.merged
	}
	return s
}

// Form returns that of the outermost collection.
func (s *Shape) Form() Form {
	if s == nil {
		return Persistent
	}
	return s.root().form
}

// IsPlain reports whether the outermost collection has any form but the persistent one.
func (s *Shape) IsPlain() bool { return s.Form() != Persistent }

// isBuffer reports whether it is plain, and all its holders see the same memory. So it is not for an array, which Go copies.
func (s *Shape) isBuffer() bool { return s.Form() == Slice || s.Form() == Table }

// Keys returns the frame of a dictionary that has one.
func (s *Shape) Keys() numeric.Interval { return s.root().keys }

// isKeyed reports whether t is that of a dictionary or a set. The keys of a set are its elements.
func isKeyed(t *lpo.Type) bool { return t.Kind == lpo.DictKind || t.Kind == lpo.SetKind }

// IsNamed reports whether a slice needs the methods of rt.Slice or rt.Ints.
func (s *Shape) IsNamed() bool { return s.Form() == Slice && s.root().named }

// Length returns the dimension of the class's vectors, or 0 if that is no constant.
func (s *Shape) Length() int32 { return s.root().length }

// dimension returns that of all the vectors of a class, or nil.
func (s *Shape) dimension() *Expr {
	if s == nil {
		return nil
	}
	return s.root().dim
}

func (s *Shape) isShort() bool { return s.IsPlain() && 0 < s.Length() && s.Length() < rt.ShortVector }

// Part returns the shape of a pair's component, or for 0 of an element.
func (s *Shape) Part(i int) *Shape {
	if s == nil || i >= len(s.root().parts) {
		return nil
	}
	return s.root().parts[i]
}

// each calls visit for s and the shapes inside it.
func (s *Shape) each(visit func(*Shape)) {
	if s = s.root(); s != nil {
		visit(s)
		for _, part := range s.parts {
			part.each(visit)
		}
	}
}

// force makes the outermost collection persistent. The vectors of matrices never are.
func (s *Shape) force(at source.Span, why string) {
	if s = s.root(); s != nil && s.forced == nil && s.kind != lpo.RowKind && s.kind != lpo.PairKind {
		s.forced, s.form = &reason{at, why}, Persistent
		for _, other := range s.linked {
			other.force(at, why)
		}
	}
}

func (s *Shape) isKeyed() bool { return s.kind == lpo.DictKind || s.kind == lpo.SetKind }

// holdsNoMemory reports whether a copy of a plain collection has nothing in common with it.
func (s *Shape) holdsNoMemory() bool { return s.Part(0) == nil || s.Part(0).Form() == Array }
