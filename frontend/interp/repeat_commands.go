package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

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

// isPlain reports whether, besides, nothing ever asks if the variable has been written.
func isPlain(web *repeat.Web) bool { return isDirect(web) && !web.Tracked && !web.Passed }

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
			case isPlain(d.Web):
				rt.WriteGlobal(m.out, d.Name, s.variable.Value)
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
	return c.sequence(cmd).joined()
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
	if isPlain(name.Web) {
		return assignInteger(&s.variable.Value, assigned)
	}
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

func (c *repeatCompiler) sequence(cmd repeat.Cmd) (steps sequence) {
	switch cmd := cmd.(type) {
	case *repeat.Skip:
	case *repeat.Seq:
		for _, each := range cmd.Cmds {
			steps = append(steps, c.sequence(each)...)
		}
	default:
		steps = sequence{c.command(cmd)}
	}
	return steps
}

func (c *repeatCompiler) conditional(cmd *repeat.If) command {
	if only := cmd.Arms[0]; len(cmd.Arms) == 1 {
		return conditional[int64](c.boolean(only.Cond), c.command(only.Then), c.command(cmd.Else))
	}
	type arm struct {
		cond *comparison[int64]
		then command
	}
	arms := make([]arm, len(cmd.Arms))
	for i, a := range cmd.Arms {
		arms[i] = arm{comparisonOf[int64](c.boolean(a.Cond)), c.command(a.Then)}
	}
	otherwise := c.command(cmd.Else)
	return func() bool {
		for _, a := range arms {
			if a.cond.holds(a.cond.left.get(), a.cond.right.get()) {
				return a.then()
			}
		}
		return otherwise()
	}
}

func (c *repeatCompiler) block(b *repeat.Block) command {
	if len(b.Decls) == 0 {
		return c.command(b.Body)
	}
	body := c.command(b.Body)
	if only := b.Decls[0].Web; len(b.Decls) == 1 && isPlain(only) {
		variable := &c.slotOf(only).variable.Value
		return func() bool {
			outer := *variable
			broke := body()
			*variable = outer
			return broke
		}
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
