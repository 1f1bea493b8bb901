package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// image translates a comprehension, whose value becomes a function literal.
func (g *generator) image(e *plan.Expr) gocode.Expr {
	var args []gocode.Expr
	last := len(e.Args) - 1
	for _, set := range e.Args[:last] {
		args = append(args, g.opened(set))
	}
	g.introduce(e.Var)
	defer g.leave(e.Var)
	param := jen.Add(g.mention(e.Var).Code, goType(e.Var.Type, nil))
	args = append(args, gocode.Lambda([]jen.Code{param}, goType(e.Type.Elem, nil), g.expression(e.Args[last])))
	return gocode.Call(gocode.RT(g.name(e, e.Op.Persistent)), args...)
}
