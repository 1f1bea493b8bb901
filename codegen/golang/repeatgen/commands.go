package repeatgen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// command translates a command that stands among others.
func (g *generator) command(cmd repeat.Cmd) (translated code) {
	if seq, ok := cmd.(*repeat.Seq); ok {
		return g.sequence(seq)
	}
	translated.lines = g.Statement(cmd.Place(), func() []jen.Code {
		translated = g.single(cmd)
		return translated.lines
	})
	return translated
}

// body translates a command that has a Go block to itself.
func (g *generator) body(cmd repeat.Cmd) code {
	return g.inBraces(func() code {
		if block, ok := cmd.(*repeat.Block); ok {
			return g.block(block)
		}
		return g.command(cmd)
	})
}

func (g *generator) single(cmd repeat.Cmd) code {
	switch c := cmd.(type) {
	case *repeat.Break:
		return code{g.breakOut(), true}
	case *repeat.Assign:
		return plain(g.assignment(c)...)
	case *repeat.Call:
		return plain(g.call(c)...)
	case *repeat.If:
		return g.conditional(c.Arms, c.Else, armsPerFunction)
	case *repeat.Repeat:
		return g.inBraces(func() code { return g.loop(c) })
	case *repeat.Block:
		return g.innerBlock(c)
	}
	return code{}
}

func (g *generator) sequence(seq *repeat.Seq) (all code) {
	inOrder := func(cmds []repeat.Cmd) (part code) {
		for i := 0; i < len(cmds) && !part.stops; i++ {
			var next code
			if loop := g.loopStartedBy(cmds[i], cmds[i+1:]); loop != nil {
				// The assignment leaves its comments and its blank line here.
				g.starts[loop] = cmds[i].(*repeat.Assign)
				next.lines = g.Statement(cmds[i].Place(), func() []jen.Code { return nil })
			} else {
				next = g.command(cmds[i])
			}
			part = code{append(part.lines, next.lines...), next.stops}
		}
		return part
	}
	if !gocode.TooLarge(seq.Span) {
		return inOrder(seq.Cmds)
	}
	for _, part := range gocode.Parts(seq.Cmds) {
		all.add(g.apart(func() code { return inOrder(part) }).lines...)
	}
	return all
}

func (g *generator) block(b *repeat.Block) code {
	translated := g.scope(func(scope *enclosure) (lines []jen.Code) {
		for _, d := range b.Decls {
			lines = append(lines, g.Statement(d.Span, func() []jen.Code { return g.declare(d, scope) })...)
		}
		return lines
	}, func() code { return g.command(b.Body) })
	translated.add(g.CommentsBefore(b.End)...)
	return translated
}

// isIdle reports whether a command needs no Go.
func (g *generator) isIdle(cmd repeat.Cmd) bool {
	c, ok := cmd.(*repeat.Assign)
	if !ok {
		return false
	}
	name, ok := c.Target.(*repeat.Name)
	return ok && !g.variableOf(name.Web).tracked && (isAlike(c.Value, name) || g.variableOf(name.Web).constant != nil)
}

// abort returns a statement that fails.
func (g *generator) abort(at source.Span, fault rt.Fault) []jen.Code {
	return []jen.Code{gocode.RT(g.Failing("Abort", at)).Call(jen.Lit(fault.Message()))}
}

func (g *generator) assignment(c *repeat.Assign) []jen.Code {
	if element, ok := c.Target.(*repeat.Element); ok {
		if fault := element.Array.Web.Misuse(repeat.Array); fault != nil {
			return g.abort(element.Array.Span, fault)
		}
		return []jen.Code{g.elementAssignment(element, c.Value)}
	}

	name := c.Target.(*repeat.Name)
	v := g.variableOf(name.Web)
	switch fault := v.Misuse(repeat.Variable); {
	case fault != nil:
		return g.abort(name.Span, fault)
	case v.tracked && v.storage == byValue:
		return []jen.Code{gocode.Assign(v.expr(), gocode.Call(gocode.RT("VarOf"), g.integer(c.Value)))}
	case v.tracked:
		return []jen.Code{g.location(name).Method("Set", g.integer(c.Value)).Code}
	case g.isIdle(c):
		return nil
	}
	if e, ok := c.Value.(*repeat.Operation); ok && isArithmetic(e.Op) && isAlike(e.Operands[0], name) {
		return []jen.Code{gocode.Update(g.location(name), operators[e.Op], g.integer(e.Operands[1]))}
	}
	if v.storage == byValue {
		return []jen.Code{g.assign(v, g.integer(c.Value))}
	}
	return []jen.Code{gocode.Assign(g.location(name), g.integer(c.Value))}
}
