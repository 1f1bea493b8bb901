package interp

import (
	"slices"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

// memoryFor returns the slice in whose memory the plan wants e built, or an empty one.
func memoryFor[T any](c *lpoCompiler, e *plan.Expr) *[]T {
	if e.Into == nil {
		return new([]T)
	}
	return sliceIn[T](c.variables[e.Into].register)
}

// sliceAction returns what does a Copy, a Clip or a Concat, which are the same for any elements.
func sliceAction[T any](e *plan.Expr, result, into *[]T, x []*value) func() {
	first, last := sliceIn[T](x[0]), sliceIn[T](x[len(x)-1])
	switch e.Op {
	case plan.Copy:
		return func() { *result = rt.Copy(*into, *first) }
	case plan.Clip:
		return func() { *result = slices.Clip(*first) }
	case plan.Concat, plan.Joined:
		return func() { *result = rt.Concat(*first, *last) }
	}
	panic(unknown(e))
}

// appendTo writes no pointer unless the list must move, and then it keeps to the limits.
func appendTo[T any](list *[]T, element T) {
	if n := len(*list); n < cap(*list) {
		*list = (*list)[:n+1]
		(*list)[n] = element
	} else {
		*list = rt.Concat(*list, []T{element})
	}
}

func plainListOperation[T element](c *lpoCompiler, e *plan.Expr, to *value) {
	if e.Op == plan.Len || e.Op == plan.Top {
		listOperation[T](c, e, to)
		return
	}
	x, result := c.values(e.Args), sliceIn[T](to)
	// inPlace has the list in the register of the result, which no operand is read from after that.
	inPlace := func(list *value) {
		if list != to {
			c.emit(nowhere, instruction{op: move, to: to, a: list})
		}
	}
	switch e.Op {
	case plan.Front:
	case plan.Room:
		c.perform(e.Span, func() { *result = rt.Room[T](x[0].integer()) })
	case plan.Pop:
		inPlace(x[0])
		c.emit(e.Span, instruction{op: shorten, a: to})
	case plan.Push, plan.Append:
		if e.Op == plan.Push {
			slices.Reverse(x)
		}
		inPlace(x[0])
		for _, pushed := range x[1:] {
			element := elementIn[T](pushed)
			c.emit(e.Span, instruction{op: pick[T](appendWord, perform), a: to, b: pushed, do: func() { appendTo(result, *element) }})
		}
	case plan.ListOf:
		into, elements := memoryFor[T](c, e), gather[T](x)
		c.perform(e.Span, func() { *result = elements(slices.Grow((*into)[:0], len(x))[:len(x)]) })
	case plan.Prepend:
		front, list, element := frontIn[T](c.variables[e.Into].register), sliceIn[T](x[1]), elementIn[T](x[0])
		c.perform(e.Span, func() { *result = front.Prepend(*list, *element) })
	default:
		c.perform(e.Span, sliceAction(e, result, memoryFor[T](c, e), x))
	}
}

// plainVectorOperation also serves for the vectors of integers of matrices.
func plainVectorOperation(c *lpoCompiler, e *plan.Expr, to *value) {
	if e.Op == plan.Item || e.Op == plan.At && e.Fits {
		in := instruction{op: cellAt, to: to, a: c.value(e.Args[0])}
		in.b, in.c = c.terms(e.Args[1])
		c.emit(e.Span, in)
		return
	}
	if e.Op == plan.AddAt && e.Fits && e.Shape.Form() == plan.Slice {
		in := instruction{op: cellAddAt, a: c.value(e.Args[0]), d: c.value(e.Args[1])}
		in.b, in.c = c.terms(e.Args[2])
		if c.emit(e.Span, in); in.a != to {
			c.emit(nowhere, instruction{op: move, to: to, a: in.a})
		}
		return
	}
	if e.Op == plan.ListOf {
		c.perform(e.Span, integerCells.operation(c, e, to, c.values(e.Args)))
		return
	}
	c.perform(e.Span, plainVectorAction(e, to, memoryFor[int32](c, e), c.values(e.Args)))
}

func plainVectorAction(e *plan.Expr, to *value, into *[]int32, x []*value) func() {
	result := sliceIn[int32](to)
	first, second, last := x[0], x[min(1, len(x)-1)], x[len(x)-1]
	v, w := sliceIn[int32](first), sliceIn[int32](last)
	switch e.Op {
	case plan.Len:
		return func() { to.word = wordOf(int32(len(*v))) }
	case plan.Zeros:
		return func() { *result = rt.Zeros(*into, first.integer()) }
	case plan.Unit:
		return func() { *result = rt.Unit(*into, first.integer(), last.integer()) }
	case plan.At:
		return func() { to.word = wordOf(rt.At(*v, second.integer(), last.integer())) }
	case plan.AddAt:
		if e.Shape.Form() == plan.Array { // which is a slice that never changes
			return func() { *result = rt.AddAt(rt.Copy(nil, *v), second.integer(), x[2].integer(), last.integer()) }
		}
		return func() { *result = rt.AddAt(*v, second.integer(), x[2].integer(), last.integer()) }
	case plan.Dot:
		return func() { to.word = wordOf(rt.Dot(*v, *w)) }
	case plan.Outer:
		return func() { *result = rt.Outer(*into, *v, *w) }
	case plan.AddOuter:
		return func() { *result = rt.AddOuter(*into, *v, *sliceIn[int32](second), *w) }
	case plan.Sum:
		terms := make([]rt.Term, len(x)/2)
		return func() {
			for i := range terms {
				terms[i] = rt.Times(x[2*i].integer(), *sliceIn[int32](x[2*i+1]))
			}
			*result = rt.Sum(*into, terms...)
			clear(terms) // Or they would keep dead vectors alive.
		}
	}
	return sliceAction(e, result, into, x)
}
