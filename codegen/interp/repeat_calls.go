package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A call of a procedure that a break can leave is followed by a jump, to which
// the procedure returns after a break. Otherwise it returns past that jump.
func (c *repeatCompiler) procedure(proc *repeat.Proc) {
	web := proc.Param.Web
	leaveBy := func(skipped word) {
		if c.storageOf(web) != plain && c.needsSaving(web) {
			c.restore(web)
		}
		c.emit(nowhere, instruction{op: leave, to: c.wordParameter(web), a: c.number(skipped)})
	}
	c.mark(c.entries[proc])
	c.exit = new(label)
	if c.command(proc.Body); c.plan.Proc(proc).MayBreak {
		leaveBy(1)
	}
	c.mark(c.exit)
	leaveBy(0)
}

// wordParameter returns the register that call and leave set and restore: a spare one, unless the parameter is plain.
func (c *repeatCompiler) wordParameter(web *repeat.Web) *value {
	if c.storageOf(web) == plain {
		return c.registerOf(web)
	}
	return new(value)
}

func (c *repeatCompiler) call(cmd *repeat.Call) {
	name := cmd.Name
	if c.misused(name, repeat.Procedure) {
		return
	}
	if !name.Web.Mixed() {
		c.callOf(cmd, cmd.Targets[0])
		return
	}
	// Only the run can tell which procedure the name stands for, if any.
	r, chosen, done := c.registerOf(name.Web), new(value), new(label)
	numbers := map[string]word{}
	c.perform(name.Span, func() { chosen.word = numbers[(*bindingIn(r)).Proc(name.Text)] })
	for i, target := range cmd.Targets {
		numbers[target.Decl.Name] = word(i)
		next := new(label)
		c.compare(level, chosen, c.number(word(i)), false, next)
		c.callOf(cmd, target)
		c.jump(done)
		c.mark(next)
	}
	c.mark(done)
}

func (c *repeatCompiler) callOf(cmd *repeat.Call, proc *repeat.Proc) {
	web := proc.Param.Web
	in := instruction{op: call, to: c.wordParameter(web), a: c.number(0), b: c.number(0)}
	if c.storageOf(web) == plain {
		in.a, in.b = c.terms(cmd.Arg)
	} else {
		r := c.registerOf(web)
		passed := r
		if c.needsSaving(web) {
			passed = new(value)
		}
		if passed = c.argument(cmd.Arg, proc.Param, passed); passed != r || c.needsSaving(web) {
			c.save(web)
			c.emit(nowhere, instruction{op: move, to: r, a: passed})
		}
	}
	if c.emitJump(cmd.Span, in, c.entries[proc]); c.plan.Proc(proc).MayBreak {
		broken, goOn := new(label), new(label)
		if len(c.restores) == 0 {
			c.jump(c.exit)
			return
		}
		c.jump(broken)
		c.jump(goOn)
		c.mark(broken)
		c.breakOut()
		c.mark(goOn)
	}
}

// argument returns a register that holds an argument as its parameter does: passed, which is written only last, or another.
func (c *repeatCompiler) argument(arg repeat.Expr, param *repeat.Decl, passed *value) *value {
	how := c.storageOf(param.Web)
	name, isName := arg.(*repeat.Name)
	var refer func() rt.Ref
	switch element, isElement := arg.(*repeat.Element); {
	case param.Form == repeat.ValParam:
		r := c.integer(arg, new(value))
		if refer = func() rt.Ref { return rt.NewRef(rt.VarOf(r.word)) }; how == tracked {
			c.perform(nowhere, func() { *varIn(passed) = rt.VarOf(r.word) })
			return passed
		}
	case isElement && how == reference:
		in := instruction{op: arrayRef, to: passed, a: c.array(element.Array)}
		in.b, in.c = c.terms(element.Index)
		c.emit(arg.Place(), in)
	case isElement:
		held, index := arrayIn(c.array(element.Array)), c.integer(element.Index, new(value))
		refer = func() rt.Ref { return held.Ref(index.word) }
	case !isName:
		c.fail(arg.Place(), rt.NotAReference)
	case c.misused(name, repeat.Variable|repeat.Array|repeat.Procedure):
	case how == array:
		return c.array(name)
	case how == reference:
		return c.reference(name)
	default:
		bound := c.binding(name)
		c.perform(name.Span, func() { *bindingIn(passed) = new(bound()) })
	}
	if refer != nil && how == binding {
		c.perform(arg.Place(), func() { *bindingIn(passed) = new(refer().Bind()) })
	} else if refer != nil {
		c.perform(arg.Place(), func() { *refIn(passed) = refer() })
	}
	return passed
}
