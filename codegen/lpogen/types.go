package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
)

// isBoxed reports whether a type is too large for the Go compiler: see rt.Box.
func isBoxed(t *lpo.Type) bool { return t.Parts > 40 }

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
	case lpo.DictKind:
		return gocode.RT("Dict").Types(goType(t.Elem))
	}
	return gocode.RT("Vector")
}

// opened translates a pair or a collection whose inside is needed.
func (g *generator) opened(e lpo.Expr) gocode.Expr {
	if t := e.Facts().Type; isBoxed(t) {
		return gocode.Call(gocode.RT("Unbox").Types(unboxedType(t)), g.expression(e))
	}
	return g.expression(e)
}

// operands translates those of e, and opens the ones that it looks into.
func (g *generator) operands(e *lpo.Operation) []gocode.Expr {
	translated := make([]gocode.Expr, len(e.Operands))
	for i, operand := range e.Operands {
		if i == 0 && e.Op.Projects() || e.Op == lpo.Length || operand.Facts().Type == e.Type {
			translated[i] = g.opened(operand)
		} else {
			translated[i] = g.expression(operand)
		}
	}
	return translated
}

// closed boxes the result of e, if it is a new value of a boxed type.
func closed(e *lpo.Operation, result gocode.Expr) gocode.Expr {
	if isBoxed(e.Type) && !e.Op.Projects() {
		return gocode.Call(gocode.RT("BoxOf"), result)
	}
	return result
}
