package repeatgen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

func (g *generator) call(c *repeat.Call) []jen.Code {
	if fault := c.Name.Web.Misuse(repeat.Procedure); fault != nil {
		return g.abort(c.Name.Span, fault)
	}
	if !c.Name.Web.Mixed() {
		return []jen.Code{g.callOf(c, c.Targets[0])}
	}

	// Only the run can tell which procedure the name stands for, if any.
	callee := g.checked(c.Name, "Proc")
	switch len(c.Targets) {
	case 0:
		return []jen.Code{callee.Code}
	case 1:
		return []jen.Code{callee.Code, g.callOf(c, c.Targets[0])}
	}
	// This is no switch, because a break could not get out of one.
	name := g.Fresh("callee")
	lines := []jen.Code{jen.Id(name).Op(":=").Add(callee.Code)}
	for _, target := range c.Targets {
		lines = append(lines, jen.If(jen.Id(name).Op("==").Lit(target.Decl.Name)).Block(g.callOf(c, target)))
	}
	return lines
}

func (g *generator) callOf(c *repeat.Call, proc *repeat.Proc) jen.Code {
	args := []gocode.Expr{g.argument(c.Arg, proc.Param)}
	if g.program.MayOverflow {
		args = append(args, g.Depth(g.depth, g.inProcedure, c.Span))
	}
	return g.passOn(gocode.Call(jen.Id(g.functions[proc]), args...).Code, proc.MayBreak)
}

func (g *generator) argument(arg repeat.Expr, param *repeat.Decl) gocode.Expr {
	if param.Form == repeat.ValParam {
		return g.integer(arg)
	}
	v := g.variableOf(param.Web)
	switch e := arg.(type) {
	case *repeat.Name:
		switch fault := e.Web.Misuse(repeat.Variable | repeat.Array | repeat.Procedure); {
		case fault != nil:
			return g.fail(v.goType(), e.Span, fault)
		case v.storage == asBinding:
			return g.binding(e)
		case v.storage == asArray:
			return g.array(e)
		}
		return g.pointer(e)
	case *repeat.Element:
		if fault := e.Array.Web.Misuse(repeat.Array); fault != nil {
			return g.fail(v.goType(), e.Array.Span, fault)
		}
		return v.bound(g.array(e.Array).Method(g.Failing("Ref", e.Span), g.integer(e.Index)))
	}
	return g.fail(v.goType(), arg.Place(), rt.NotAReference)
}
