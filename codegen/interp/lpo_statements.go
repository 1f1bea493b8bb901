package interp

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// An lpoCompiler compiles the plan of a program in one of Genoa's languages.
type lpoCompiler struct {
	*assembler
	variables map[*plan.Var]operand
	constants map[value]*value
	soFar     operand // the previous segment of the innermost chain
}

func compileLPO(m *machine, program *plan.Plan) []instruction {
	c := &lpoCompiler{assembler: newAssembler(m), variables: map[*plan.Var]operand{}, constants: map[value]*value{}}
	for _, v := range program.Vars {
		c.variables[v] = storageFor(v.Type)
	}
	c.block(program.Body)
	return c.link()
}

func (c *lpoCompiler) block(b *plan.Block) {
	for _, s := range b.Stmts {
		c.statement(s)
	}
}

func (c *lpoCompiler) statement(s *plan.Stmt) {
	switch s.Verb {
	case plan.Declare, plan.Assign:
		variable := c.variables[s.Var]
		var into *value
		if variable.typ == s.Value.Type {
			into = variable.register
		}
		if s.Heir == nil {
			c.store(variable, c.expression(s.Value, into))
			return
		}
		old := c.emit(nowhere, instruction{op: move, to: new(value), a: into})
		c.store(variable, c.expression(s.Value, into))
		c.emit(nowhere, instruction{op: move, to: c.variables[s.Heir].register, a: old})
	case plan.Evaluate:
		c.expression(s.Value, nil)
	case plan.Print:
		out, printed := c.out, c.value(s.Value)
		if s.Value.Type == lpo.Int {
			c.perform(s.Span, func() { rt.WriteLine(out, printed.integer()) })
		} else {
			c.perform(s.Span, func() { rt.WriteLine(out, *printed) })
		}
	case plan.If:
		c.conditional(s)
	case plan.While: // the test stands at both ends, so that a turn takes one jump
		if s.First != nil {
			c.statement(s.First)
		}
		done := new(label)
		c.test(s.Value, false, done)
		again := c.mark(new(label))
		if c.block(s.Body); s.Step != nil {
			c.statement(s.Step)
		}
		c.test(s.Value, true, again)
		c.mark(done)
	case plan.Repeat:
		turns, turn := c.emit(s.Span, instruction{op: moveWord, to: new(value), a: c.value(s.Value)}), new(value)
		if s.Var != nil {
			turn = c.variables[s.Var].register
		}
		if s.From != 0 {
			c.emit(nowhere, instruction{op: add, to: turns, a: turns, b: c.number(wordOf(s.From))})
		}
		c.emit(nowhere, instruction{op: moveWord, to: turn, a: c.number(wordOf(s.From - 1))})
		c.loop(instruction{op: addJumpLess, to: turn, a: turn, b: c.number(wordOf(1)), d: turns}, func() { c.block(s.Body) })
	case plan.For:
		c.each(s.Key, s.Var, s.Value, func() { c.block(s.Body) })
	}
}

func (c *lpoCompiler) conditional(s *plan.Stmt) {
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
