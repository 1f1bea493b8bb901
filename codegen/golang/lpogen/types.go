package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// isBoxed reports whether a type is too large for the Go compiler: see rt.Box.
// A vector of matrices is not, since it is one Row however deep; its cells may be.
func isBoxed(t *lpo.Type) bool { return t.Parts > 40 && t.Kind != lpo.RowKind }

func goType(t *lpo.Type) *jen.Statement {
	if isBoxed(t) {
		return gocode.RT("Box")
	}
	return unboxedType(t)
}

func unboxedType(t *lpo.Type) *jen.Statement {
	switch t.Kind {
	case lpo.IntKind:
		return jen.Int32()
	case lpo.BoolKind:
		return jen.Bool()
	case lpo.PairKind:
		return gocode.RT("Pair").Types(goType(t.Fst), goType(t.Snd))
	case lpo.ListKind:
		return gocode.RT("List").Types(goType(t.Elem))
	case lpo.SetKind:
		return gocode.RT("Set").Types(goType(t.Elem))
	case lpo.RowKind:
		return gocode.RT("Row").Types(goType(plan.CellType(t)))
	case lpo.DictKind:
		return gocode.RT("Dict").Types(goType(t.Elem))
	}
	if t == plan.CellsType {
		return gocode.RT("Cells")
	}
	return gocode.RT("Vector")
}

// opened translates a pair or a collection whose inside is needed.
func (g *generator) opened(e *plan.Expr) gocode.Expr {
	if isBoxed(e.Type) {
		return gocode.Call(gocode.RT("Unbox").Types(unboxedType(e.Type)), g.expression(e))
	}
	return g.expression(e)
}

// arguments translates those of e, and opens the ones that it looks into.
func (g *generator) arguments(e *plan.Expr) []gocode.Expr {
	translated := make([]gocode.Expr, len(e.Args))
	for i, arg := range e.Args {
		if i == 0 && e.Op.Projects() || e.Op == plan.Len || e.Op == plan.Has && i == 1 || arg.Type == e.Type {
			translated[i] = g.opened(arg)
		} else {
			translated[i] = g.expression(arg)
		}
	}
	return translated
}

// closed boxes the result of e, if it is a new value of a boxed type.
func closed(e *plan.Expr, result gocode.Expr) gocode.Expr {
	if isBoxed(e.Type) && (!e.Op.Projects() || e.Op == plan.Pop) {
		return gocode.Call(gocode.RT("BoxOf"), result)
	}
	return result
}
