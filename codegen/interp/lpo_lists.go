package interp

import (
	"lpgo/codegen/plan"
	"lpgo/rt"
)

func listOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	x, result := c.values(e.Args), listIn[T](to)
	switch e.Op {
	case plan.Len:
		c.emit(e.Span, instruction{op: listLen, to: to, a: x[0]})
	case plan.Top:
		c.emit(e.Span, instruction{op: pick[T](topWord, topValue), to: to, a: x[0]})
	case plan.Pop:
		list := listIn[T](x[0])
		c.emit(e.Span, instruction{op: pick[T](popWord, perform), to: to, a: x[0], do: func() { *result = list.Pop() }})
	case plan.ListOf:
		elements := gather[T](x)
		c.perform(e.Span, func() { *result = rt.ListOf(elements(make([]T, len(x)))...) })
	case plan.Push:
		push[T](c, e, to, x[1], x[0])
	case plan.Append:
		if len(x) == 2 {
			push[T](c, e, to, x[0], x[1])
			return
		}
		list, elements, buffer := listIn[T](x[0]), gather[T](x[1:]), make([]T, len(x)-1)
		c.perform(e.Span, func() { *result = list.Append(elements(buffer)...) })
	case plan.Prepend:
		list, element := listIn[T](x[1]), elementIn[T](x[0])
		c.perform(e.Span, func() { *result = list.Prepend(*element) })
	case plan.Concat:
		left, right := listIn[T](x[0]), listIn[T](x[1])
		c.perform(e.Span, func() { *result = left.Concat(*right) })
	default:
		panic(unknown(e))
	}
}

func push[T element](c *lpoCompiler, e *plan.Expr, to, onto, pushed *value) {
	result, list, element := listIn[T](to), listIn[T](onto), elementIn[T](pushed)
	c.emit(e.Span, instruction{op: pick[T](pushWord, perform), to: to, a: onto, b: pushed, do: func() { *result = list.Push(*element) }})
}

// gather returns a function that fills a slice with the elements in some registers.
func gather[T element](registers []*value) func([]T) []T {
	elements := make([]*T, len(registers))
	for i, r := range registers {
		elements[i] = elementIn[T](r)
	}
	return func(slice []T) []T {
		for i, element := range elements {
			slice[i] = *element
		}
		return slice
	}
}
