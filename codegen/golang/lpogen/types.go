package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// isBoxed reports whether a type is too large for the Go compiler: see rt.Box.
// A vector of matrices is not, since it is one slice however deep; its cells may be.
func isBoxed(t *lpo.Type) bool { return t.Parts > plan.MaxUnboxedParts && t.Kind != lpo.RowKind }

func goType(t *lpo.Type, s *plan.Shape) *jen.Statement {
	if isBoxed(t) {
		return gocode.RT("Box")
	}
	return unboxedType(t, s)
}

// heldType is goType for a value inside another. There a slice that is printed or compared needs a name.
func heldType(t *lpo.Type, s *plan.Shape) *jen.Statement {
	switch {
	case !s.IsNamed():
		return goType(t, s)
	case t == lpo.Vector:
		return gocode.RT("Ints")
	}
	return gocode.RT("Slice").Types(elementType(t, s))
}

// held translates a value that goes inside another, or that is printed or compared.
func (g *generator) held(e *plan.Expr) gocode.Expr {
	switch x := g.expression(e); {
	case !e.Shape.IsNamed():
		return x
	case e.Type == lpo.Vector:
		return gocode.Convert(gocode.RT("Ints"), x)
	default:
		return gocode.Harmless(gocode.RT("SliceOf"), x)
	}
}

func elementType(t *lpo.Type, s *plan.Shape) *jen.Statement {
	switch t.Kind {
	case lpo.VectorKind:
		return jen.Int32()
	case lpo.RowKind:
		return heldType(plan.CellType(t), s.Part(0))
	}
	return heldType(t.Elem, s.Part(0))
}

func unboxedType(t *lpo.Type, s *plan.Shape) *jen.Statement {
	switch {
	case t == plan.SizeType:
		return gocode.RT("Size")
	case t.Kind == lpo.IntKind:
		return jen.Int32()
	case t.Kind == lpo.BoolKind:
		return jen.Bool()
	case t.Kind == lpo.PairKind:
		return gocode.RT("Pair").Types(heldType(t.Fst, s.Part(0)), heldType(t.Snd, s.Part(1)))
	case plan.IsFront(t):
		return gocode.RT("Front").Types(elementType(t, s))
	case s.Form() == plan.Array && t.Kind == lpo.DictKind:
		return jen.Index(jen.Lit(int(s.Keys().High - s.Keys().Low + 1))).Add(elementType(t, s))
	case isIntSet(t, s):
		return gocode.RT("IntSet")
	case s.Form() == plan.Table:
		return gocode.RT(map[lpo.Kind]string{lpo.SetKind: "Set", lpo.DictKind: "Table"}[t.Kind]).Types(elementType(t, s))
	case s.Form() == plan.Array:
		return jen.Index(jen.Lit(int(s.Length()))).Int32()
	case s.Form() == plan.Slice:
		return jen.Index().Add(elementType(t, s))
	case t == lpo.Vector:
		return gocode.RT("Vector")
	}
	return gocode.RT(map[lpo.Kind]string{lpo.ListKind: "List", lpo.SetKind: "PersistentSet", lpo.DictKind: "Dict"}[t.Kind]).Types(elementType(t, s))
}

func isIntSet(t *lpo.Type, s *plan.Shape) bool {
	return t.Kind == lpo.SetKind && t.Elem == lpo.Int && s.IsPlain()
}

// opened translates a pair or a collection whose inside is needed.
func (g *generator) opened(e *plan.Expr) gocode.Expr {
	if isBoxed(e.Type) {
		return gocode.Call(gocode.RT("Unbox").Types(unboxedType(e.Type, e.Shape)), g.expression(e))
	}
	return g.expression(e)
}

// arguments translates those of e, and opens the ones that it looks into.
func (g *generator) arguments(e *plan.Expr) []gocode.Expr {
	translated := make([]gocode.Expr, len(e.Args))
	for i, arg := range e.Args {
		if i == 0 && e.Op.Projects() || e.Op == plan.Len || arg.Type == e.Type {
			translated[i] = g.opened(arg)
		} else if e.Op == plan.PairOf || e.Op == plan.Equal && i == 0 || e.Op == plan.ListOf || e.Op == plan.Push && i == 0 && !e.Shape.IsPlain() {
			translated[i] = g.held(arg)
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

// mostBytes returns how many a value of a type takes at most, inside a list.
func mostBytes(t *lpo.Type) int {
	switch {
	case t.Flat:
		return 4 * (t.Parts + 1) / 2
	case t.Kind == lpo.PairKind:
		return mostBytes(t.Fst) + mostBytes(t.Snd) + 4
	}
	return 32
}
