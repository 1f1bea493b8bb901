package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// isZeros reports whether e is the zero value of an array.
func isZeros(e *plan.Expr) bool {
	elements := e.Args
	if e.Op == plan.DictOf {
		elements = e.Values()
	}
	isZero := func(x *plan.Expr) bool { return x.Op == plan.Constant && x.Number == 0 || isZeros(x) }
	return (e.Op == plan.ListOf || e.Op == plan.DictOf || e.Op == plan.Blank) && e.Shape.Form() == plan.Array && !slices.ContainsFunc(elements, func(x *plan.Expr) bool { return !isZero(x) })
}

func (g *generator) plainLiteral(e *plan.Expr) gocode.Expr {
	if isZeros(e) {
		return gocode.Literal(goType(e.Type, e.Shape), nil)
	} else if e.Into == nil {
		return g.inPieces(e, g.items(e.Args), func(piece []gocode.Expr) gocode.Expr { return gocode.Literal(goType(e.Type, e.Shape), piece) })
	}
	emptied := g.read(e.Into).Upto(nil, jen.Lit(0))
	if len(e.Args) == 0 {
		return emptied
	}
	return gocode.Call(jen.Id("append"), append([]gocode.Expr{emptied}, g.expressions(e.Args)...)...)
}

// items translates those of a composite literal, where a short inner one that cannot fail needs no type.
func (g *generator) items(list []*plan.Expr) []gocode.Expr {
	items := make([]gocode.Expr, len(list))
	for i, e := range list {
		switch {
		case e.Shared || g.mayMove || isBoxed(e.Type) || len(list) > literalPiece || len(e.Args) > literalPiece || e.Contains((*plan.Expr).MayFail):
			items[i] = g.expression(e)
		case e.Op == plan.PairOf:
			items[i] = gocode.Literal(nil, g.expressions(e.Args), jen.Id("Fst"), jen.Id("Snd"))
		case e.Op == plan.ListOf && e.Shape.IsPlain():
			items[i] = gocode.Literal(nil, g.items(e.Args))
		case e.Op == plan.DictOf && e.HasFrame():
			items[i] = gocode.Literal(nil, g.items(e.Values()))
		default:
			items[i] = g.expression(e)
		}
	}
	return items
}

// literalPiece is the most elements that one literal or call lists.
const literalPiece = 200

// inPieces builds a very long list from a first piece, and appends the others.
func (g *generator) inPieces(e *plan.Expr, elements []gocode.Expr, first func([]gocode.Expr) gocode.Expr) gocode.Expr {
	if len(elements) <= literalPiece {
		return first(elements)
	}
	pieces := slices.Collect(slices.Chunk(elements, literalPiece))
	return g.Chain(len(pieces), func(i int, soFar gocode.Expr) (list gocode.Expr, _ func() jen.Code) {
		switch {
		case i == 0:
			list = first(pieces[0])
		case e.Shape.IsPlain():
			list = gocode.Call(jen.Id("append"), append([]gocode.Expr{soFar}, pieces[i]...)...)
		default:
			list = soFar.Method("Append", pieces[i]...)
		}
		return list, func() jen.Code { return unboxedType(e.Type, e.Shape) }
	})
}
