package repeatgen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
)

// counter returns that of a loop, unless its step would leave the body empty by moving into the header.
func (g *generator) counter(loop *repeat.Repeat) *repeatplan.Counter {
	counter := g.program.Counter(loop)
	if counter == nil || !slices.ContainsFunc(counter.Body, func(cmd repeat.Cmd) bool { return !g.isIdle(cmd) }) {
		return nil
	}
	return counter
}

// maxPassed bounds the assignments that the start of a counter moves past, on the way to its loop.
const maxPassed = 8

// loopStartedBy returns the loop among the next commands whose header can take a command, as the start of its counter; or nil.
// A number can move past assignments that cannot see the counter, as in `i := 0; sum := 0; repeat …`.
func (g *generator) loopStartedBy(cmd repeat.Cmd, next []repeat.Cmd) *repeat.Repeat {
	start, ok := cmd.(*repeat.Assign)
	if !ok {
		return nil
	}
	name, ok := start.Target.(*repeat.Name)
	if !ok {
		return nil
	}
	_, isNumber := start.Value.(*repeat.IntLit)
	canMove := isNumber && name.Web.Kinds == repeat.Variable && !name.Web.Passed && !name.Web.Has(repeat.RefParam)
	for i, later := range next[:min(len(next), maxPassed+1)] {
		switch c := later.(type) {
		case *repeat.Repeat:
			if counter := g.counter(c); counter != nil && counter.Web == name.Web && (i == 0 || !g.HasComment(start.End, next[0].Place().Start)) {
				return c
			}
			return nil
		case *repeat.Assign:
			repeatplan.EachName(c, func(other *repeat.Name) { canMove = canMove && other.Web != name.Web })
		default:
			return nil
		}
		if !canMove {
			break
		}
	}
	return nil
}

// loop translates a repeat. One that opens by testing whether to break has that test in its header.
func (g *generator) loop(c *repeat.Repeat) code {
	var first []jen.Code
	if start := g.starts[c]; start != nil {
		first = g.assignment(start)
	}
	e, header, counter := &enclosure{kind: loop}, []jen.Code{jen.Null()}, g.counter(c)
	test, goesOn, body := c.AsWhile()
	if test != nil {
		cond := g.loopTest(test, counter)
		if !goesOn {
			cond = gocode.Unary(token.NOT, cond)
		}
		header, e.left = []jen.Code{cond.Code}, true
	}
	if counter != nil {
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

// loopTest translates the test of a loop. A comparison with its counter, if it has one, starts with that.
func (g *generator) loopTest(test repeat.Expr, counter *repeatplan.Counter) gocode.Expr {
	e, ok := test.(*repeat.Operation)
	if !ok || counter == nil || g.variableOf(counter.Web).tracked || counter.Web.Kinds != repeat.Variable ||
		e.Op != repeat.Equal && e.Op != repeat.AtMost || !isAlike(e.Operands[1], counter.Step.Target) {
		return g.boolean(test)
	}
	return gocode.Mirrored(g.integer(e.Operands[0]), operators[e.Op], g.integer(e.Operands[1]))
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
