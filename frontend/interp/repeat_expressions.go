package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// binding compiles a name to what it stands for.
func (c *repeatCompiler) binding(name *repeat.Name) operand[rt.Binding] {
	s := c.slotOf(name.Web)
	if isDirect(name.Web) {
		return constant(s.variable.Ref().Bind())
	}
	return operand[rt.Binding]{slot: &s.binding}
}

func (c *repeatCompiler) array(name *repeat.Name) func() rt.Array {
	m, binding := c.machine, c.binding(name).slot
	return func() rt.Array {
		m.at = name.Span
		return binding.Array(name.Text)
	}
}

// mistyped evaluates an operand of the wrong type, and then fails.
func mistyped[Found, Wanted any](m *machine, e repeat.Expr, found operand[Found], reject func(Found) Wanted) operand[Wanted] {
	return computed(func() Wanted {
		v := found.get()
		m.at = e.Place()
		return reject(v)
	})
}

func (c *repeatCompiler) integer(expr repeat.Expr) operand[int64] {
	m := c.machine
	if repeat.IsBool(expr) {
		return mistyped(m, expr, c.boolean(expr), rt.NotAnInteger)
	}
	switch e := expr.(type) {
	case *repeat.IntLit:
		return number(e.Value)
	case *repeat.Name:
		return c.read(e)
	case *repeat.Element:
		array, index := c.array(e.Array), c.integer(e.Index)
		return computed(func() int64 {
			a, i := array(), index.get()
			m.at = e.Span
			return a.Get(i)
		})
	case *repeat.Operation:
		if e.Op == repeat.Neg {
			return negation(c.integer(e.Operands[0]))
		}
		return arithmetic(string(e.Op.Token), c.integer(e.Operands[0]), c.integer(e.Operands[1]))
	case *repeat.Chain:
		return chainOf(e.Segments, &c.intSoFar, c.integer)
	}
	return operand[int64]{slot: c.intSoFar}
}

func (c *repeatCompiler) read(name *repeat.Name) operand[int64] {
	if isDirect(name.Web) && !name.Unsure {
		return operand[int64]{slot: &c.slotOf(name.Web).variable.Value}
	}
	m, binding := c.machine, c.binding(name).slot
	return computed(func() int64 {
		m.at = name.Span
		return binding.Var(name.Text).Get(name.Text)
	})
}

func (c *repeatCompiler) boolean(expr repeat.Expr) operand[bool] {
	if !repeat.IsBool(expr) {
		return mistyped(c.machine, expr, c.integer(expr), rt.NotABoolean)
	}
	switch e := expr.(type) {
	case *repeat.BoolLit:
		return constant(e.Value)
	case *repeat.Operation:
		switch first, last := e.Operands[0], e.Operands[len(e.Operands)-1]; e.Op {
		case repeat.Not:
			return not(c.boolean(first))
		case repeat.Or:
			return or(c.boolean(first), c.boolean(last))
		case repeat.And:
			return and(c.boolean(first), c.boolean(last))
		default:
			return compare(string(e.Op.Token), c.integer(first), c.integer(last))
		}
	case *repeat.Chain:
		return chainOf(e.Segments, &c.boolSoFar, c.boolean)
	}
	return operand[bool]{slot: c.boolSoFar}
}
