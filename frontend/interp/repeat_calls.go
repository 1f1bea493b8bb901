package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

func (c *repeatCompiler) call(call *repeat.Call) command {
	if web := call.Name.Web; web.Kinds == repeat.Procedure && !web.Mixed() {
		return c.callOf(call, call.Targets[0])
	}
	calls := map[string]command{}
	for _, target := range call.Targets {
		calls[target.Decl.Name] = c.callOf(call, target)
	}
	m, name, binding := c.machine, call.Name, c.binding(call.Name)
	return func() bool {
		m.at = name.Span
		return calls[binding.get().Proc(name.Text)]()
	}
}

// callOf has a closure for each way of holding the parameter. Each spells out
// the call itself: Go would not inline a shared one, and recursion would pay for it.
func (c *repeatCompiler) callOf(call *repeat.Call, proc *repeat.Proc) command {
	m, at, body, param := c.machine, &call.Span, c.bodies[proc], c.slotOf(proc.Param.Web)
	if isDirect(proc.Param.Web) {
		arg := sumOf(c.integer(call.Arg))
		if isPlain(proc.Param.Web) && arg.isOffset() {
			variable, x, offset := &param.variable.Value, arg.x, arg.constant
			return func() bool {
				outer := *variable
				*variable = *x + offset
				m.enter(at)
				m.turn()
				broke := (*body)()
				m.depth--
				*variable = outer
				return broke
			}
		}
		return func() bool {
			outer := param.variable
			param.variable = rt.VarOf(arg.get())
			m.enter(at)
			m.turn()
			broke := (*body)()
			m.depth--
			param.variable = outer
			return broke
		}
	}
	arg := c.argument(call.Arg, proc.Param.Form)
	return func() bool {
		outer := param.binding
		param.binding = arg()
		m.enter(at)
		m.turn()
		broke := (*body)()
		m.depth--
		param.binding = outer
		return broke
	}
}

// argument compiles what a parameter is bound to.
func (c *repeatCompiler) argument(arg repeat.Expr, param repeat.Form) func() rt.Binding {
	m := c.machine
	if param == repeat.ValParam {
		passed := c.integer(arg)
		return func() rt.Binding { return rt.NewRef(rt.VarOf(passed.get())).Bind() }
	}
	switch e := arg.(type) {
	case *repeat.Name:
		binding := c.binding(e)
		return func() rt.Binding {
			m.at = e.Span
			return binding.get().Declared(e.Text)
		}
	case *repeat.Element:
		array, index := c.array(e.Array), c.integer(e.Index)
		return func() rt.Binding {
			a, i := array(), index.get()
			m.at = e.Span
			return a.Ref(i).Bind()
		}
	}
	return fail[rt.Binding](m, arg.Place(), rt.NotAReference)
}
