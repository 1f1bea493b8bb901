package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

func listRules() map[*lpo.Op]rule {
	const list = lpo.ListKind
	return map[*lpo.Op]rule{
		lpo.MakeList: as(ListOf), lpo.Top: as(Top, list), lpo.Length: as(Len, list),
		lpo.Push: func(l *lowerer, e *Expr) *Expr {
			e = as(Push, lpo.AnyKind, list)(l, e)
			switch element, onto := e.Args[0], e.Args[1]; {
			case !pure(element):
			case onto.Op == Append:
				e.Op, e.Args = Append, append(onto.Args, element)
			case IsPlace(onto):
				e.Op, e.Args = Append, []*Expr{onto, element}
			}
			return e
		},
		lpo.Pop: func(l *lowerer, e *Expr) *Expr {
			// pop [0] is how the language writes an empty list.
			if from := e.Args[0]; from.Op == ListOf && len(from.Args) == 1 && pure(from) {
				return apply(e.Span, ListOf, e.Type)
			}
			return as(Pop, list)(l, e)
		},
		lpo.Concat: func(l *lowerer, e *Expr) *Expr {
			e = as(Concat, list, list)(l, e)
			switch left, right := e.Args[0], e.Args[1]; {
			case isShortLiteral(right):
				e.Op, e.Args = Append, append([]*Expr{left}, right.Args...)
			case isShortLiteral(left) && (pure(left) || len(left.Args) == 1 && IsPlace(right)): // Go evaluates the list first
				for _, element := range slices.Backward(left.Args) {
					right = like(e, Prepend, element, right)
				}
				return right
			}
			return e
		},
	}
}

func isShortLiteral(e *Expr) bool { return e.Op == ListOf && 0 < len(e.Args) && len(e.Args) <= 16 }
