package repeatgen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
)

// stepOf returns the last command of a loop, if it changes a variable that the opening test reads; and the commands before it.
func stepOf(c *repeat.Repeat) (step *repeat.Assign, others []repeat.Cmd) {
	test, _, body := c.AsWhile()
	if others = repeatplan.Flattened(body); test == nil || len(others) == 0 {
		return nil, nil
	}
	last := len(others) - 1
	if counter, _ := repeatplan.StepOf(others[last]); counter != nil && reads(test, counter) && reads(others[last].(*repeat.Assign).Value, counter) {
		return others[last].(*repeat.Assign), others[:last]
	}
	return nil, nil
}

func reads(e repeat.Expr, web *repeat.Web) bool {
	name, ok := e.(*repeat.Name)
	return ok && name.Web == web || slices.ContainsFunc(repeat.Parts(e), func(part repeat.Expr) bool { return reads(part, web) })
}

// startsCounter reports whether a command gives its first value to the counter of a loop.
func startsCounter(cmd, next repeat.Cmd) bool {
	loop, isLoop := next.(*repeat.Repeat)
	if started, _ := repeatplan.StepOf(cmd); isLoop && started != nil {
		step, _ := stepOf(loop)
		return step != nil && step.Target.(*repeat.Name).Web == started
	}
	return false
}

// countedLoop translates a loop, with the command before it in its header.
func (g *generator) countedLoop(first repeat.Cmd, c *repeat.Repeat) (translated code) {
	translated.lines = g.Statement(first.Place().To(c.Span), func() []jen.Code {
		translated = g.withLocals(c, func() code {
			return g.inBraces(func() code { return g.loop(c, g.assignment(first.(*repeat.Assign))) })
		})
		return translated.lines
	})
	return translated
}

// loop translates a repeat. One that opens by testing whether to break has that test in its header.
func (g *generator) loop(c *repeat.Repeat, first []jen.Code) code {
	e, header := &enclosure{kind: loop}, []jen.Code{jen.Null()}
	test, goesOn, body := c.AsWhile()
	if test != nil {
		cond := g.boolean(test)
		if !goesOn {
			cond = gocode.Unary(token.NOT, cond)
		}
		header, e.left = []jen.Code{cond.Code}, true
	}
	if step, others := stepOf(c); step != nil {
		header = []jen.Code{jen.Empty().Add(first...), header[0], jen.Empty().Add(g.assignment(step)...)}
		if body = (&repeat.Seq{Span: body.Place(), Cmds: others}); len(others) == 1 {
			body = others[0]
		}
	}
	g.loops++
	translate := func() code { return g.body(body) }
	translated := g.within(e, func() code {
		if g.loops%gocode.Nesting == 0 {
			return g.apart(translate)
		}
		return translate()
	})
	g.loops--
	return code{[]jen.Code{jen.For(header...).Block(translated.lines...)}, !e.left}
}

// armsPerFunction bounds a chain of else-if, which Go parses as nested statements.
const armsPerFunction = 200

// conditional translates arms as a chain of else-if. After room more of them, it starts a function literal.
func (g *generator) conditional(arms []repeat.Arm, otherwise repeat.Cmd, room int) code {
	cond, then := g.boolean(arms[0].Cond), g.body(arms[0].Then)
	// Go programmers write no else after a break or a return. A block keeps it, for its scope.
	if _, isBlock := otherwise.(*repeat.Block); then.stops && room == armsPerFunction && len(arms) == 1 && !isBlock {
		rest := g.command(otherwise)
		return code{append([]jen.Code{gocode.If(cond, then.lines, nil)}, rest.lines...), rest.stops}
	}
	var rest code
	switch {
	case len(arms) == 1:
		rest = g.body(otherwise)
	case room == 0:
		rest = g.apart(func() code { return g.conditional(arms[1:], otherwise, armsPerFunction) })
	default:
		rest = g.conditional(arms[1:], otherwise, room-1)
		return code{[]jen.Code{jen.If(cond.Code).Block(then.lines...).Else().Add(rest.lines[0])}, then.stops && rest.stops}
	}
	return code{[]jen.Code{gocode.If(cond, then.lines, rest.lines)}, then.stops && rest.stops}
}
