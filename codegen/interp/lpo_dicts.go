package interp

import (
	"lpgo/codegen/plan"
	"lpgo/rt"
)

func dictOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	result := dictIn[T](to)
	if e.Op == plan.DictOf && len(e.Args) == 0 {
		c.perform(e.Span, func() { *result = rt.Dict[T]{} })
		return
	} else if e.Op == plan.DictOf {
		key, stored := c.value(e.Args[0]), elementIn[T](c.value(e.Args[1]))
		c.perform(e.Span, func() { *result = rt.DictOf(key.integer(), *stored) })
		return
	}
	in := &instruction{op: perform, to: to, a: c.value(e.Args[0])}
	dict := dictIn[T](in.a)
	if len(e.Args) > 1 {
		in.b, in.c = c.terms(e.Args[1])
	}
	switch e.Op {
	case plan.Len:
		in.do = func() { to.word = wordOf(dict.Len()) }
	case plan.Get:
		in.op = pick[T](dictGetWord, dictGetValue)
	case plan.Take:
		taken := elementIn[T](to)
		in.do = func() { *taken = dict.Take(in.key()) }
	case plan.Delete:
		in.do = func() { *result = dict.Delete(in.key()) }
	case plan.Set:
		in.op, in.d = pick[T](dictSetWord, perform), c.value(e.Args[2])
		stored := elementIn[T](in.d)
		in.do = func() { *result = dict.Set(in.key(), *stored) }
	default:
		panic(unknown(e))
	}
	c.emit(e.Span, *in)
}
