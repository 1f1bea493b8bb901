package audit

// This file does the operations that only matrices has, and those between arrays and slices.

import (
	"slices"

	"lpgo/codegen/plan"
)

func (m *machine) matrixOperation(e *plan.Expr, x []value) value {
	if e.Op == plan.Size {
		return value{kind: sizeKind, n: e.Number}
	}
	first, last := x[0], x[len(x)-1]
	made := func(n int, item func(i int) value) value { return m.build(e, vectorKind, m.tabulate(n, item)) }
	switch e.Op {
	case plan.Item:
		return first.items[last.n]
	case plan.Part:
		return part(first, int(last.n), int(e.Type.Cells))
	case plan.Split:
		width := int(e.Type.Elem.Cells)
		return made(len(first.items)/width, func(i int) value { return part(first, i, width) })
	case plan.Join:
		for _, row := range first.items {
			m.use(row, e.Args[0])
		}
		width := len(first.items[0].items)
		return made(len(first.items)*width, func(i int) value { return first.items[i/width].items[i%width] })
	case plan.Zip:
		return made(len(first.items), func(i int) value { return pair(first.items[i], last.items[i]) })
	case plan.Firsts:
		return made(len(first.items), func(i int) value { return first.items[i].fst() })
	case plan.Seconds:
		return made(len(first.items), func(i int) value { return first.items[i].snd() })
	case plan.Outer, plan.AddOuter:
		a, b := x[len(x)-2].items, last.items
		for _, operand := range x {
			m.readsWhileBuilding(e, operand, len(a)*len(b))
		}
		return made(len(a)*len(b), func(i int) value {
			product := a[i%len(a)].n * b[i/len(a)].n
			if e.Op == plan.AddOuter {
				product += first.items[i].n
			}
			return integer(product)
		})
	case plan.Sliced:
		return m.sliced(first, e.Args[0])
	case plan.Arrayed:
		if m.engine == plan.Compiler { // the interpreter's array is the slice itself
			return compound(vectorKind, slices.Clone(first.items), handle{})
		}
	}
	return first
}

// part returns an element of a vector of vectors, which lies in its memory.
func part(whole value, index, width int) value {
	h := whole.handle
	h.start += index * width
	return clipped(compound(vectorKind, whole.items[index*width:][:width:width], h))
}

// sliced returns a slice of an array. Go's lies in the variable that holds the array, until that is assigned.
func (m *machine) sliced(array value, source *plan.Expr) value {
	if array.memory != nil {
		return array
	}
	h := newHandle(plan.Slice, len(array.items))
	for source.Op == plan.Fst || source.Op == plan.Snd {
		source = source.Args[0]
	}
	if h.memory.ofArray = source.Op == plan.Read; h.memory.ofArray && m.engine == plan.Compiler {
		holder := m.variable(source.Var)
		if holder.storage == nil {
			holder.storage = h.memory
		}
		h.memory, h.seen = holder.storage, len(holder.storage.writes)
	}
	return clipped(compound(vectorKind, array.items, h))
}
