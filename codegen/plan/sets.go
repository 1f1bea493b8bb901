package plan

import "lpgo/frontend/lpo"

// These rules make no set that would only be added, removed or searched.
func setRules() map[*lpo.Op]rule {
	const set = lpo.SetKind
	return map[*lpo.Op]rule{
		lpo.MakeSet: as(SetOf), lpo.Comprehension: as(Image, set), lpo.In: lowerMembership, lpo.Size: as(Len, set),
		lpo.Difference: func(l *lowerer, e *Expr) *Expr {
			e = as(Without, set, set)(l, e)
			return byElement(e, Remove, RemoveImage)
		},
		lpo.Union: func(l *lowerer, e *Expr) *Expr {
			e = as(Union, set, set)(l, e)
			if s, t := e.Args[0], e.Args[1]; t.Op != SetOf && (s.Op == SetOf || t.Is(l.target)) && (pure(s) || pure(t)) {
				e.Args = []*Expr{t, s}
			}
			return byElement(e, Insert, AddImage)
		},
	}
}

// byElement has a union or a difference take the elements of its second operand as they are made.
func byElement(e *Expr, ofOne, ofImage Op) *Expr {
	switch s, t := e.Args[0], e.Args[1]; t.Op {
	case SetOf:
		e.Op, e.Args[1] = ofOne, t.Args[0]
	case Image:
		e.Op, e.Var, e.Args = ofImage, t.Var, append([]*Expr{s}, t.Args...)
	}
	return e
}

func lowerMembership(l *lowerer, e *Expr) *Expr {
	e = as(Has, lpo.AnyKind, lpo.SetKind)(l, e)
	x, s := e.Args[0], e.Args[1]
	repeatable := IsPlace(x) || !x.Contains(func(part *Expr) bool { return !part.Type.Flat })
	if repeatable && !isOpen(s.Type) && x.Type == s.Type.Elem {
		if test := searchParts(e, x, s); pure(test) {
			return test
		}
	}
	return e
}

// searchParts returns `x in s` as a search of the sets that s is made from.
func searchParts(e, x, s *Expr) *Expr {
	logic := func(op Op, args ...*Expr) *Expr { return apply(e.Span, op, lpo.Bool, args...) }
	switch s.Op {
	case SetOf:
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
