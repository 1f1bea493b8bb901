package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// Each closure here evaluates its operands, notes its place, and calls rt.

func listOperation[T any](c *lpoCompiler, e *lpo.Operation) code {
	m, at := c.machine, e.Span
	switch e.Op {
	case lpo.MakeList:
		elements := make([]operand[T], len(e.Operands))
		for i, element := range e.Operands {
			elements[i] = as[T](c, element)
		}
		return computed(func() (list rt.List[T]) {
			for _, element := range elements {
				list = list.Push(element.get())
			}
			return list
		})
	case lpo.Push:
		element, list := as[T](c, e.Operands[0]), as[rt.List[T]](c, e.Operands[1])
		return computed(func() rt.List[T] {
			x, l := element.get(), list.get()
			m.at = at
			return l.Push(x)
		})
	}

	list := as[rt.List[T]](c, e.Operands[0])
	switch e.Op {
	case lpo.Length:
		return computed(func() int32 { return list.get().Len() })
	case lpo.Top:
		return computed(func() T {
			l := list.get()
			m.at = at
			return l.Top()
		})
	case lpo.Pop:
		return computed(func() rt.List[T] {
			l := list.get()
			m.at = at
			return l.Pop()
		})
	}
	return binary(m, e, list, as[rt.List[T]](c, e.Operands[1]), rt.List[T].Concat)
}

func dictOperation[T any](c *lpoCompiler, e *lpo.Operation) code {
	m, at := c.machine, e.Span
	if e.Op == lpo.MakeDict {
		return binary(m, e, as[int32](c, e.Operands[0]), as[T](c, e.Operands[1]), rt.DictOf[T])
	}
	dict, key := as[rt.Dict[T]](c, e.Operands[0]), as[int32](c, e.Operands[1])
	switch {
	case e.Op == lpo.Delete:
		return binary(m, e, dict, key, rt.Dict[T].Delete)
	case e.Op == lpo.Get && e.Taken:
		return binary(m, e, dict, key, rt.Dict[T].Take)
	case e.Op == lpo.Get:
		return computed(func() T {
			d, k := dict.get(), key.get()
			m.at = at
			return d.Get(k)
		})
	}
	element := as[T](c, e.Operands[2])
	return computed(func() rt.Dict[T] {
		d, k, x := dict.get(), key.get(), element.get()
		m.at = at
		return d.Set(k, x)
	})
}

// binary is the general case. The commonest operations above have closures of
// their own, which call rt directly.
func binary[A, B, Result any](m *machine, e *lpo.Operation, a operand[A], b operand[B], apply func(A, B) Result) code {
	at := e.Span
	return computed(func() Result {
		x, y := a.get(), b.get()
		m.at = at
		return apply(x, y)
	})
}
