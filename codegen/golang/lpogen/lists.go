package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// literalPiece is the most elements that one call lists.
const literalPiece = 200

// listLiteral builds a very long list from pieces.
func (g *generator) listLiteral(e *plan.Expr, elements []gocode.Expr) gocode.Expr {
	if len(elements) == 0 {
		return gocode.Call(gocode.RT("ListOf").Types(goType(e.Type.Elem)))
	}
	pieces := slices.Collect(slices.Chunk(elements, literalPiece))
	return g.Chain(len(pieces), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
		list := gocode.Call(constructor("ListOf", pieces[i]...), pieces[i]...)
		if i > 0 {
			list = soFar.Method("Append", pieces[i]...)
		}
		return list, func() jen.Code { return unboxedType(e.Type) }
	})
}
