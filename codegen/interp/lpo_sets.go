package interp

import (
	"lpgo/codegen/plan"
	"lpgo/rt"
)

func setOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	if e.Op == plan.Image || e.Op == plan.AddImage || e.Op == plan.RemoveImage {
		image[T](c, e, to)
		return
	}
	x := c.values(e.Args)
	first, last := x[0], x[len(x)-1]
	result, s, t, element := setIn[T](to), setIn[T](first), setIn[T](last), elementIn[T](last)
	var do func()
	switch e.Op {
	case plan.SetOf:
		do = func() { *result = rt.SetOf(*element) }
	case plan.Len:
		do = func() { to.word = wordOf(s.Len()) }
	case plan.Has:
		element = elementIn[T](first)
		do = func() { to.word = truthOf(t.Has(*element)) }
	case plan.Insert:
		do = func() { *result = s.Add(*element) }
	case plan.Remove:
		do = func() { *result = s.Remove(*element) }
	case plan.Union:
		do = func() { *result = s.Union(*t) }
	case plan.Without:
		do = func() { *result = s.Without(*t) }
	default:
		panic(unknown(e))
	}
	c.perform(e.Span, do)
}

// image compiles a comprehension as a loop.
func image[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	last, gathered := len(e.Args)-1, register(e.Type)
	start := register(e.Type)
	if e.Op != plan.Image {
		start = c.value(e.Args[0])
	}
	c.emit(nowhere, instruction{op: move, to: gathered, a: start})
	c.each(e.Var, e.Args[last-1], func() {
		set, element := setIn[T](gathered), elementIn[T](c.value(e.Args[last]))
		if e.Op == plan.RemoveImage {
			c.perform(e.Span, func() { *set = set.Remove(*element) })
		} else {
			c.perform(e.Span, func() { *set = set.Add(*element) })
		}
	})
	c.emit(nowhere, instruction{op: move, to: to, a: gathered})
}
