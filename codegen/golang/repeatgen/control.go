package repeatgen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// startsCounter reports whether a command gives its first value to the counter of the next, which is a loop.
func (g *generator) startsCounter(cmd, next repeat.Cmd) bool {
	loop, isLoop := next.(*repeat.Repeat)
	return isLoop && g.program.Counter(loop) != nil && g.program.Counter(loop).Start == cmd
}

// countedLoop translates a loop, with the start of its counter in its header.
func (g *generator) countedLoop(c *repeat.Repeat) (translated code) {
	start := g.program.Counter(c).Start
	translated.lines = g.Statement(start.Span.To(c.Span), func() []jen.Code {
		translated = g.inBraces(func() code { return g.loop(c, g.assignment(start)) })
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
	if counter := g.program.Counter(c); counter != nil {
		header = []jen.Code{jen.Empty().Add(first...), header[0], jen.Empty().Add(g.assignment(counter.Step)...)}
		if body = (&repeat.Seq{Span: body.Place(), Cmds: counter.Body}); len(counter.Body) == 1 {
			body = counter.Body[0]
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
