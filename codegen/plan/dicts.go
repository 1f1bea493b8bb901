package plan

import "lpgo/frontend/lpo"

func dictRules() map[*lpo.Op]rule {
	const dict, key = lpo.DictKind, lpo.IntKind
	return map[*lpo.Op]rule{
		lpo.MakeDict: as(DictOf, key), lpo.Get: as(Get, dict, key), lpo.Update: as(Set, dict, key),
		lpo.Delete: func(l *lowerer, e *Expr) *Expr {
			// [0:0][0:] is how the language writes an empty dictionary.
			if from := e.Args[0]; from.Op == DictOf && len(from.Args) > 0 && pure(from, e.Args[1]) && e.Args[1].Type == lpo.Int && agree(from.Args[0], e.Args[1]) {
				return apply(e.Span, DictOf, e.Type)
			}
			return as(Delete, dict, key)(l, e)
		},
	}
}
