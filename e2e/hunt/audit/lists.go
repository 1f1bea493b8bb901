package audit

// This file does the operations of lists, some of which also serve for the other plain forms.

import (
	"slices"

	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

func (m *machine) listOperation(e *plan.Expr, x []value) value {
	switch e.Op {
	case plan.ListOf:
		if e.Type.Kind != lpo.ListKind {
			return m.build(e, vectorKind, slices.Clone(x))
		}
		return m.build(e, listKind, slices.Clone(x))
	case plan.Top, plan.Pop:
		last := len(x[0].items) - 1
		if last < 0 {
			panic(rt.EmptyListAccess)
		} else if e.Op == plan.Top {
			return x[0].items[last]
		}
		return compound(listKind, x[0].items[:last], x[0].handle)
	case plan.Push:
		return m.appended(e, x[1], x[:1])
	case plan.Append:
		return m.appended(e, x[0], x[1:])
	case plan.Prepend:
		return m.prepended(e, x[0], x[1])
	case plan.Copy:
		return m.build(e, x[0].kind, slices.Clone(x[0].items))
	case plan.Clip:
		return clipped(x[0])
	case plan.Room:
		n := max(0, int(x[0].n))
		m.cost += n
		if e.Type.Kind == lpo.DictKind {
			return compound(dictKind, nil, newHandle(plan.Table, n))
		}
		return compound(listKind, nil, newHandle(plan.Slice, n))
	case plan.Front:
		return compound(listKind, nil, handle{})
	}
	if !e.Shape.IsPlain() { // a Concat, which consumes both
		m.charge(min(len(x[0].items), len(x[1].items)))
		m.consume(x[1], everything, nil)
	}
	return m.appended(e, x[0], x[1].items)
}

func (m *machine) appended(e *plan.Expr, list value, added []value) value {
	if e.Shape.IsPlain() {
		return m.extend(list, added)
	}
	items := m.spliced(list.items, len(list.items), len(list.items), added...)
	// The first holder of a shared list still pushes in place, past what the others see.
	if end := list.end(); list.memory.shared && list.memory.frozen <= end && end < list.limit {
		return compound(listKind, items, m.written(list.handle, span{end, everything.to}))
	}
	return m.consume(list, everything, items)
}

func (m *machine) prepended(e *plan.Expr, element, list value) value {
	items := m.spliced(list.items, 0, 0, element)
	if !e.Shape.IsPlain() {
		return m.consume(list, everything, items)
	} else if e.Into == nil {
		m.reject("a slice has no front to grow into")
	}
	// An rt.Front serves only the list that starts where its free slots end. Any other moves.
	front, h := m.load(e.Into), list.handle
	if front.memory != h.memory || front.start != h.start {
		m.charge(len(list.items))
		h = newHandle(plan.Slice, len(list.items))
	}
	h.start--
	h = m.written(h, span{h.start, h.start + 1})
	m.store(e.Into, compound(listKind, nil, h))
	return compound(listKind, items, h)
}
