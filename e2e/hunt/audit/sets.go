package audit

// This file does the operations of sets. An update writes the whole set, since an element may go anywhere in it.

import (
	"slices"

	"lpgo/codegen/plan"
)

func (m *machine) setOperation(e *plan.Expr, x []value) value {
	if e.Op == plan.SetOf {
		var items []value
		for i, element := range x {
			m.useWhole(element, e.Args[i])
			items = m.with(items, element)
		}
		return m.build(e, setKind, items)
	}
	first, last := x[0], x[len(x)-1]
	switch e.Op {
	case plan.Has:
		m.useWhole(first, e.Args[0])
		_, found := m.search(last.items, first)
		return boolean(found)
	case plan.Insert:
		m.useWhole(last, e.Args[1])
		return m.consume(first, everything, m.with(first.items, last))
	case plan.Remove:
		m.useWhole(last, e.Args[1])
		return m.consume(first, everything, m.without(first.items, last))
	}
	if e.Op == plan.Union && e.Shape.IsPlain() {
		m.charge(len(last.items))
	} else {
		m.charge(min(len(first.items), len(last.items)))
	}
	// A plain set is read while the other is written.
	if e.Shape.IsPlain() && first.memory == last.memory {
		m.reject("both operands of `%v` are one plain set", e)
	}
	items := first.items
	for _, element := range last.items {
		if e.Op == plan.Union {
			items = m.with(items, element)
		} else {
			items = m.without(items, element)
		}
	}
	return m.consume(first, everything, items)
}

// search costs an engine nothing more than its operation, as a set keeps its hash.
func (m *machine) search(items []value, element value) (index int, found bool) {
	m.spend(1)
	var visited int
	return slices.BinarySearchFunc(items, element, func(a, b value) int { return m.compare(a, b, &visited) })
}

// with shares the element, as rt does. So nothing inside a set is ever written.
func (m *machine) with(items []value, element value) []value {
	if i, found := m.search(items, element); !found {
		return m.spliced(items, i, i, share(element))
	}
	return items
}

func (m *machine) without(items []value, element value) []value {
	if i, found := m.search(items, element); found {
		return m.spliced(items, i, i+1)
	}
	return items
}

// image runs a comprehension, which updates the set that it gathers in after each turn.
func (m *machine) image(e *plan.Expr) value {
	last := len(e.Args) - 1
	x := m.operands(nil, e.Args[:last])
	gathered := x[0]
	if e.Op == plan.Image {
		gathered = m.build(e, setKind, nil)
	}
	m.each(nil, e.Var, x[last-1], e.Args[last-1], func() {
		element := m.evaluate(e.Args[last])
		m.useWhole(element, e.Args[last])
		if m.use(gathered, e.Args[0]); e.Op == plan.RemoveImage {
			gathered = m.consume(gathered, everything, m.without(gathered.items, element))
		} else {
			gathered = m.consume(gathered, everything, m.with(gathered.items, element))
		}
	})
	return gathered
}
