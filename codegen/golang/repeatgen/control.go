package repeatgen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// loop translates a repeat. One that opens by testing whether to break becomes `for condition`.
func (g *generator) loop(c *repeat.Repeat) code {
	e, header := &enclosure{kind: loop}, jen.Null()
	test, goesOn, body := c.AsWhile()
	if test != nil {
		cond := g.boolean(test)
		if !goesOn {
			cond = gocode.Unary(token.NOT, cond)
		}
		header.Add(cond.Code)
		e.left = true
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
	return code{[]jen.Code{jen.For(header).Block(translated.lines...)}, !e.left}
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
