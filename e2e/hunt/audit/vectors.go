package audit

// This file does the arithmetic of vectors. A persistent one costs only the places that were ever touched.
// Only a literal 0*v is free: rt also skips a factor that turns out to be 0, but the manual does not promise that.

import (
	"slices"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

func (m *machine) vectorOperation(e *plan.Expr, x []value) value {
	first, last := x[0], x[len(x)-1]
	switch e.Op {
	case plan.Dimension:
		return integer(rt.Dimension(first.n, last.n))
	case plan.Zeros:
		if first.n < 0 {
			m.reject("the dimension of zeros was not checked")
		}
		return m.build(e, vectorKind, m.zeros(e, int(first.n)))
	case plan.Unit:
		items := m.zeros(e, int(rt.Dimension(first.n, last.n)))
		items[first.n] = integer(1)
		return m.build(e, vectorKind, items)
	case plan.At:
		return integer(first.items[m.index(e, first, x[1].n, last.n)].n)
	case plan.AddAt:
		return m.addAt(e, first, x[1].n, m.index(e, first, x[2].n, last.n))
	case plan.Dot:
		m.match(e, first, len(last.items))
		m.charge(min(m.touched(first), m.touched(last)))
		var product int32
		for i, item := range first.items {
			product += item.n * last.items[i].n
		}
		return integer(product)
	case plan.Scale:
		if first.kind != intKind {
			first, last = last, first
		}
		if isZero := func(arg *plan.Expr) bool { return arg.Op == plan.Constant && arg.Number == 0 }; slices.ContainsFunc(e.Args, isZero) {
			return m.sum(e, []value{first, compound(vectorKind, m.zeros(e, len(last.items)), last.handle)})
		}
		m.charge(m.touched(last))
		return m.sum(e, []value{first, last})
	case plan.AddScaled:
		if e.Args[1].IsOne() {
			m.charge(min(m.touched(first), m.touched(last)))
		} else {
			m.charge(m.touched(last))
		}
		return m.sum(e, []value{integer(1), first, x[1], last})
	}
	return m.sum(e, x)
}

func (m *machine) zeros(e *plan.Expr, n int) []value {
	zero := value{kind: intKind, blank: !e.Shape.IsPlain()}
	return m.tabulate(n, func(int) value { return zero })
}

func (m *machine) touched(v value) (places int) {
	m.spend(len(v.items))
	for _, item := range v.items {
		if !item.blank {
			places++
		}
	}
	return places
}

// match fails unless a vector has a dimension. An engine does not look if the plan says that it fits.
func (m *machine) match(e *plan.Expr, v value, dim int) {
	if len(v.items) == dim {
		return
	} else if e.Fits {
		m.reject("the dimensions in `%v` are said to fit, but do not", e)
	}
	panic(rt.DimensionMismatch)
}

// index returns that of the element of v which [index;dim] reaches.
func (m *machine) index(e *plan.Expr, v value, index, dim int32) int {
	if !e.Fits {
		rt.Dimension(index, dim)
	}
	m.match(e, v, int(dim))
	rt.Dimension(index, dim)
	return int(index)
}

func (m *machine) addAt(e *plan.Expr, v value, amount int32, i int) value {
	items, slot := m.spliced(v.items, i, i+1, integer(v.items[i].n+amount)), span{v.start + i, v.start + i + 1}
	switch e.Shape.Form() {
	case plan.Array:
		return compound(vectorKind, items, handle{})
	case plan.Slice:
		return compound(vectorKind, items, m.written(v.handle, slot))
	}
	return m.consume(v, slot, items)
}

// sum adds up terms, each a factor and a vector. A persistent sum consumes the first vector.
func (m *machine) sum(e *plan.Expr, terms []value) value {
	items := m.zeros(e, len(terms[1].items))
	for term := range slices.Chunk(terms, 2) {
		m.match(e, term[1], len(items))
		m.readsWhileBuilding(e, term[1], len(items))
		for i, item := range term[1].items {
			if !item.blank {
				items[i] = integer(items[i].n + term[0].n*item.n)
			}
		}
	}
	if !e.Shape.IsPlain() {
		return m.consume(terms[1], everything, items)
	}
	return m.build(e, vectorKind, items)
}

// readsWhileBuilding rejects an operand in the memory of a result of n elements, unless each element is read just as it is written.
func (m *machine) readsWhileBuilding(e *plan.Expr, operand value, n int) {
	if e.Into == nil || operand.memory == nil {
		return
	}
	into := m.variable(e.Into)
	if into.object == nil || into.memory != operand.memory {
		return
	}
	// Two rows of one matrix lie in the same memory, but apart.
	if overlaps := into.start < operand.end() && operand.start < into.start+n; overlaps && (into.start != operand.start || len(operand.items) != n) {
		m.reject("`%v` writes over an operand that it has still to read", e)
	}
}
