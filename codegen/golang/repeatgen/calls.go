package repeatgen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

func (g *generator) call(c *repeat.Call) []jen.Code {
	if fault := c.Name.Web.Misuse(repeat.Procedure); fault != nil {
		return g.abort(c.Name.Span, fault)
	}
	if !c.Name.Web.Mixed() {
		return g.callOf(c, c.Targets[0])
	}

	// Only the run can tell which procedure the name stands for, if any.
	callee := g.checked(c.Name, "Proc")
	switch len(c.Targets) {
	case 0:
		return []jen.Code{callee.Code}
	case 1:
		return append([]jen.Code{callee.Code}, g.callOf(c, c.Targets[0])...)
	}
	// This is no switch, because a break could not get out of one.
	name := g.temporary("callee")
	lines := []jen.Code{jen.Id(name).Op(":=").Add(callee.Code)}
	for _, target := range c.Targets {
		lines = append(lines, jen.If(jen.Id(name).Op("==").Lit(target.Decl.Name)).Block(g.inBraces(func() code { return plain(g.callOf(c, target)...) }).lines...))
	}
	return lines
}

func (g *generator) callOf(c *repeat.Call, proc *repeat.Proc) (lines []jen.Code) {
	args, callee, depth := []gocode.Expr{g.argument(c.Arg, proc.Param)}, g.program.Proc(proc), g.program.Proc(g.routine.proc).Depth
	switch {
	case callee.TakesDepth() && depth == repeatplan.Counted:
		args = append(args, g.Deeper(g.depth, c.Span))
	case callee.TakesDepth():
		args = append(args, gocode.DepthAfter(depth))
	case depth == repeatplan.Counted:
		if args[0].HasTurn() { // its error comes first
			name := gocode.Atom(jen.Id(g.temporary("argument")))
			lines, args[0] = []jen.Code{jen.Add(name.Code).Op(":=").Add(args[0].Code)}, name
		}
		lines = append(lines, jen.Id(g.depth).Dot(g.Failing("CheckRoom", c.Span)).Call())
	}
	return append(lines, g.passOn(gocode.Call(jen.Id(g.functions[proc]), args...).Code, callee.MayBreak))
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
		case g.variableOf(e.Web).length > 0:
			return g.array(e).Upto(nil, nil)
		case v.storage == asArray:
			return g.array(e)
		case g.variableOf(e.Web).tracked && !v.tracked:
			return g.location(e).Method("Pointer")
		}
		return g.pointer(e)
	case *repeat.Element:
		if fault := e.Array.Web.Misuse(repeat.Array); fault != nil {
			return g.fail(v.goType(), e.Array.Span, fault)
		}
		if !g.variableOf(e.Array.Web).tracked {
			return gocode.Unary(token.AND, g.element(e, e.Span))
		} else if !v.tracked {
			return g.array(e.Array).Method(g.Failing("Pointer", e.Span), g.integer(e.Index))
		}
		return v.bound(g.array(e.Array).Method(g.Failing("Ref", e.Span), g.integer(e.Index)))
	}
	return g.fail(v.goType(), arg.Place(), rt.NotAReference)
}
