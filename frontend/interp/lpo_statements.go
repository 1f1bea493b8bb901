package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/frontend/lpo/optimise"
	"lpgo/rt"
)

// An lpoCompiler compiles the plan of a program in one of Genoa's languages.
type lpoCompiler struct {
	*assembler
	variables map[*optimise.Var]operand
	constants map[value]*value
	soFar     operand // the previous segment of the innermost chain
}

func compileLPO(m *machine, plan *optimise.Plan) []instruction {
	c := &lpoCompiler{assembler: newAssembler(m), variables: map[*optimise.Var]operand{}, constants: map[value]*value{}}
	for _, v := range plan.Vars {
		c.variables[v] = storageFor(v.Type)
	}
	c.block(plan.Body)
	return c.link()
}

func (c *lpoCompiler) block(b *optimise.Block) {
	for _, s := range b.Stmts {
		c.statement(s)
	}
}

func (c *lpoCompiler) statement(s *optimise.Stmt) {
	switch s.Verb {
	case optimise.Declare, optimise.Assign:
		variable := c.variables[s.Var]
		var into *value
		if variable.typ == s.Value.Type {
			into = variable.register
		}
		c.store(variable, c.expression(s.Value, into))
	case optimise.Evaluate:
		c.expression(s.Value, nil)
	case optimise.Print:
		out, printed := c.out, c.value(s.Value)
		if s.Value.Type == lpo.Int {
			c.perform(s.Span, func() { rt.WriteLine(out, printed.integer()) })
		} else {
			c.perform(s.Span, func() { rt.WriteLine(out, *printed) })
		}
	case optimise.If:
		c.conditional(s)
	case optimise.While: // the test stands at both ends, so that a turn takes one jump
		done := new(label)
		c.test(s.Value, false, done)
		again := c.mark(new(label))
		c.block(s.Body)
		c.test(s.Value, true, again)
		c.mark(done)
	case optimise.Repeat:
		turns, turn := c.emit(s.Span, instruction{op: moveWord, to: new(value), a: c.value(s.Value)}), new(value)
		if s.Var != nil {
			turn = c.variables[s.Var].register
		}
		c.emit(nowhere, instruction{op: moveWord, to: turn, a: c.number(wordOf(-1))})
		c.loop(instruction{op: addJumpLess, to: turn, a: turn, b: c.number(wordOf(1)), c: turns}, func() { c.block(s.Body) })
	case optimise.For:
		c.each(s.Var, s.Value, func() { c.block(s.Body) })
	}
}

func (c *lpoCompiler) conditional(s *optimise.Stmt) {
	otherwise := new(label)
	c.test(s.Value, false, otherwise)
	c.block(s.Body)
	if s.Else != nil && len(s.Else.Stmts) > 0 {
		done := new(label)
		c.jump(done)
		c.mark(otherwise)
		c.block(s.Else)
		otherwise = done
	}
	c.mark(otherwise)
}
