package optimise

import "lpgo/frontend/lpo"

// These rules make no set for {x} where it only adds or removes an element.
func setRules() map[*lpo.Op]rule {
	const set = lpo.SetKind
	return map[*lpo.Op]rule{
		lpo.MakeSet: as(SetOf), lpo.Comprehension: as(Image, set), lpo.In: as(Has, lpo.AnyKind, set), lpo.Size: as(Len, set),
		lpo.Difference: func(l *lowerer, e *Expr) *Expr {
			if e = as(Without, set, set)(l, e); e.Args[1].Op == SetOf {
				e.Op, e.Args[1] = Remove, e.Args[1].Args[0]
			}
			return e
		},
		lpo.Union: func(l *lowerer, e *Expr) *Expr {
			e = as(Union, set, set)(l, e)
			s, t := e.Args[0], e.Args[1]
			if t.Op != SetOf && (s.Op == SetOf || t.Is(l.target)) && (pure(s) || pure(t)) {
				s, t = t, s
			}
			switch e.Args = []*Expr{s, t}; t.Op {
			case SetOf:
				e.Op, e.Args[1] = Insert, t.Args[0]
			case Image:
				e.Op, e.Var, e.Args = AddImage, t.Var, append([]*Expr{s}, t.Args...)
			}
			return e
		},
	}
}
