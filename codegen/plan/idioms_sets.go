package plan

import "lpgo/frontend/lpo"

// These idioms make no set that would only be added, removed or searched.

// unionIdiom puts first the set that is likely to be the larger, and can grow in place.
func (r *recogniser) unionIdiom(e *Expr) *Expr {
	if s, t := e.Args[0], e.Args[1]; t.Op != SetOf && (s.Op == SetOf || r.stmt.Verb == Assign && t.Is(r.stmt.Var)) && (pure(s) || pure(t)) {
		e.Args = []*Expr{t, s}
	}
	return byElement(e, Insert, AddImage)
}

// differenceIdiom recognises {0} \ {0}, which is how sets writes an empty one.
func differenceIdiom(e *Expr) *Expr {
	if s, t := e.Args[0], e.Args[1]; pure(e) && same(s, t) {
		return like(e, SetOf)
	}
	return byElement(e, Remove, RemoveImage)
}

// byElement has a union or a difference take the elements of its second operand as they are made.
func byElement(e *Expr, ofOne, ofImage *Op) *Expr {
	switch s, t := e.Args[0], e.Args[1]; t.Op {
	case SetOf:
		if len(t.Args) == 0 {
			return s
		}
		e.Op, e.Args[1] = ofOne, t.Args[0]
	case Image:
		e.Op, e.Var, e.Args = ofImage, t.Var, append([]*Expr{s}, t.Args...)
	}
	return e
}

// maxRepeated is the most nodes of an element that is written out again for each part of a set. A pair of two sums has seven.
const maxRepeated = 9

// membershipIdiom turns x in s ++ {y} into x in s || x == y. That writes x once for each part,
// so x must be small, or a row of searches would double the plan at each step.
func membershipIdiom(e *Expr) *Expr {
	x, s, nodes := e.Args[0], e.Args[1], 0
	isRepeatable := IsPlace(x) || !x.Contains(func(part *Expr) bool {
		nodes++
		return nodes > maxRepeated || !part.Type.Flat
	})
	if isRepeatable && !isOpen(s.Type) && x.Type == s.Type.Elem {
		if test := searchParts(e, x, s); pure(test) {
			return test
		}
	}
	return e
}

// searchParts returns `x in s` as a search of the sets that s is made from.
func searchParts(e, x, s *Expr) *Expr {
	logic := func(op *Op, args ...*Expr) *Expr { return apply(e.Span, op, lpo.Bool, args...) }
	switch s.Op {
	case SetOf:
		if len(s.Args) == 0 {
			break
		}
		return logic(Equal, x.clone(), s.Args[0])
	case Insert:
		return logic(Or, searchParts(e, x, s.Args[0]), logic(Equal, x.clone(), s.Args[1]))
	case Remove:
		return logic(And, searchParts(e, x, s.Args[0]), logic(Not, logic(Equal, x.clone(), s.Args[1])))
	case Union:
		return logic(Or, searchParts(e, x, s.Args[0]), searchParts(e, x, s.Args[1]))
	case Without:
		return logic(And, searchParts(e, x, s.Args[0]), logic(Not, searchParts(e, x, s.Args[1])))
	}
	return logic(Has, x.clone(), s)
}
