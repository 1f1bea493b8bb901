package interp

import (
	"lpgo/frontend/lpo/optimise"
	"lpgo/rt"
)

func dictOperation[T element](c *lpoCompiler, e *optimise.Expr, to *value) {
	result := dictIn[T](to)
	if e.Op == optimise.DictOf {
		key, stored := c.value(e.Args[0]), elementIn[T](c.value(e.Args[1]))
		c.perform(e.Span, func() { *result = rt.DictOf(key.integer(), *stored) })
		return
	}
	in := &instruction{op: perform, to: to, a: c.value(e.Args[0])}
	dict := dictIn[T](in.a)
	if e.Op != optimise.Len {
		in.b, in.c = c.terms(e.Args[1])
	}
	switch e.Op {
	case optimise.Len:
		in.do = func() { to.word = wordOf(dict.Len()) }
	case optimise.Get:
		in.op = pick[T](dictGetWord, dictGetValue)
	case optimise.Take:
		taken := elementIn[T](to)
		in.do = func() { *taken = dict.Take(in.key()) }
	case optimise.Delete:
		in.do = func() { *result = dict.Delete(in.key()) }
	case optimise.Set:
		in.op, in.d = pick[T](dictSetWord, perform), c.value(e.Args[2])
		stored := elementIn[T](in.d)
		in.do = func() { *result = dict.Set(in.key(), *stored) }
	}
	c.emit(e.Span, *in)
}
