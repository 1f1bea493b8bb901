package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A command runs, and reports whether a break came out of it.
type command = func() (broke bool)

// A repeatCompiler makes the closures of a Repeat program. Each web has one
// slot, which a block or a call saves and restores: shallow binding.
type repeatCompiler struct {
	*machine
	slots   []slot // by the index of the web
	bodies  map[*repeat.Proc]*command
	nesting gauge
	hidden  []slot // the stack of what running blocks have saved

	intSoFar  *int64 // the previous segment of the innermost chain
	boolSoFar *bool
}

// A slot holds what a name stands for: in variable if that is all it can be and
// no reference to it can outlast its turn in the slot, and in binding otherwise.
type slot struct {
	variable rt.Var
	binding  rt.Binding
}

func isDirect(web *repeat.Web) bool {
	return web.Kinds == repeat.Variable && !web.Has(repeat.RefParam) && (!web.Passed || web.Static())
}

func (c *repeatCompiler) slotOf(web *repeat.Web) *slot { return &c.slots[web.Index] }

func compileRepeat(m *machine, program *repeat.Program) func() {
	c := &repeatCompiler{machine: m, slots: make([]slot, len(program.Webs)), bodies: map[*repeat.Proc]*command{}}
	for _, proc := range program.Procs {
		c.bodies[proc] = new(command)
	}
	for _, proc := range program.Procs {
		c.nesting = gauge{}
		body := c.command(proc.Body)
		*c.bodies[proc] = roomy(c.nesting, body)
	}
	main := c.command(program.Body)
	return func() {
		for _, d := range program.Globals {
			c.create(d)
		}
		for _, proc := range program.Procs {
			c.create(proc.Decl)
		}
		main()
		for _, d := range program.Printed {
			switch s := c.slotOf(d.Web); {
			case isDirect(d.Web):
				rt.WriteGlobal(m.out, d.Name, s.variable)
			case d.Form == repeat.ArrayDecl:
				rt.WriteGlobal(m.out, d.Name, s.binding.Array(d.Name))
			default:
				rt.WriteGlobal(m.out, d.Name, s.binding.Var(d.Name))
			}
		}
	}
}

// create binds a declared name to something new.
func (c *repeatCompiler) create(d *repeat.Decl) {
	switch s := c.slotOf(d.Web); {
	case isDirect(d.Web):
		s.variable = rt.Var{}
	case d.Form == repeat.ArrayDecl:
		c.at = d.Span
		s.binding = rt.NewArray(d.Name, d.Size).Bind()
	case d.Form == repeat.ProcDecl:
		s.binding = rt.BindProc(d.Name)
	default:
		s.binding = rt.NewRef(rt.Var{}).Bind()
	}
}

func (c *repeatCompiler) command(cmd repeat.Cmd) command {
	defer c.nesting.descend()()
	switch cmd := cmd.(type) {
	case *repeat.Break:
		return func() bool { return true }
	case *repeat.Assign:
		return c.assignment(cmd)
	case *repeat.Call:
		return c.call(cmd)
	case *repeat.Seq:
		return c.sequence(cmd)
	case *repeat.If:
		return c.conditional(cmd)
	case *repeat.Block:
		return c.block(cmd)
	case *repeat.Repeat:
		m, body := c.machine, c.command(cmd.Body)
		return func() bool {
			for !body() {
				m.turn()
			}
			return false
		}
	}
	return func() bool { return false }
}

func (c *repeatCompiler) assignment(cmd *repeat.Assign) command {
	m, assigned := c.machine, c.integer(cmd.Value)
	if element, ok := cmd.Target.(*repeat.Element); ok {
		array, index := c.array(element.Array), c.integer(element.Index)
		return func() bool {
			a, i, v := array(), index.get(), assigned.get()
			m.at = element.Span
			a.Set(i, v)
			return false
		}
	}
	name := cmd.Target.(*repeat.Name)
	s := c.slotOf(name.Web)
	if isDirect(name.Web) {
		return func() bool {
			s.variable.Set(assigned.get())
			return false
		}
	}
	return func() bool {
		m.at = name.Span
		s.binding.Var(name.Text).Set(assigned.get())
		return false
	}
}

func (c *repeatCompiler) sequence(seq *repeat.Seq) command {
	steps := make([]command, len(seq.Cmds))
	for i, cmd := range seq.Cmds {
		steps[i] = c.command(cmd)
	}
	return func() bool {
		for _, step := range steps {
			if step() {
				return true
			}
		}
		return false
	}
}

func (c *repeatCompiler) conditional(cmd *repeat.If) command {
	type arm struct {
		cond func() bool
		then command
	}
	arms := make([]arm, len(cmd.Arms))
	for i, a := range cmd.Arms {
		arms[i] = arm{c.boolean(a.Cond).closure(), c.command(a.Then)}
	}
	otherwise := c.command(cmd.Else)
	if only := arms[0]; len(arms) == 1 {
		return func() bool {
			if only.cond() {
				return only.then()
			}
			return otherwise()
		}
	}
	return func() bool {
		for _, a := range arms {
			if a.cond() {
				return a.then()
			}
		}
		return otherwise()
	}
}

func (c *repeatCompiler) block(b *repeat.Block) command {
	body := c.command(b.Body)
	if len(b.Decls) == 0 {
		return body
	}
	if only := b.Decls[0].Web; len(b.Decls) == 1 && isDirect(only) {
		return withVariable(&c.slotOf(only).variable, body)
	}
	return func() bool {
		base := len(c.hidden)
		for _, d := range b.Decls {
			c.hidden = append(c.hidden, *c.slotOf(d.Web))
			c.create(d)
		}
		broke := body()
		for i := len(b.Decls) - 1; i >= 0; i-- {
			*c.slotOf(b.Decls[i].Web) = c.hidden[base+i]
		}
		c.hidden = c.hidden[:base]
		return broke
	}
}

func withVariable(variable *rt.Var, body command) command {
	return func() bool {
		outer := *variable
		*variable = rt.Var{}
		broke := body()
		*variable = outer
		return broke
	}
}
