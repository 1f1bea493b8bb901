package audit

// This file does the operations of dictionaries, and the reads and writes through an entry.

import (
	"cmp"
	"fmt"
	"slices"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

func (m *machine) dictOperation(e *plan.Expr, x []value) value {
	switch {
	case len(x) == 0:
		return m.build(e, dictKind, nil)
	case e.Op == plan.DictOf:
		return m.build(e, dictKind, []value{pair(x[0], x[1])})
	case e.Op == plan.Set:
		i, found := searchKey(x[0], x[1].n)
		if found {
			return m.replaced(x[0], i, x[2])
		}
		return m.consume(m.writable(x[0]), everything, m.spliced(x[0].items, i, i, pair(x[1], x[2])))
	}
	dict, i := x[0], indexOfKey(x[0], x[1].n)
	switch {
	case e.Op == plan.Delete:
		return m.consume(m.writable(dict), everything, m.spliced(dict.items, i, i+1))
	case e.Op == plan.Take && dict.memory.shared:
		return share(dict.items[i].snd())
	}
	return dict.items[i].snd()
}

func searchKey(dict value, key int32) (index int, found bool) {
	return slices.BinarySearchFunc(dict.items, key, func(entry value, key int32) int { return cmp.Compare(entry.fst().n, key) })
}

func indexOfKey(dict value, key int32) int {
	i, found := searchKey(dict, key)
	if !found {
		panic(rt.Problem(fmt.Sprint("Missing key ", key)))
	}
	return i
}

// writable returns a dictionary that nothing shares. The values of a copy have a second holder.
func (m *machine) writable(dict value) value {
	if !dict.memory.shared {
		return dict
	}
	m.spend(len(dict.items))
	for _, entry := range dict.items {
		share(entry.snd())
	}
	return compound(dictKind, dict.items, newHandle(plan.Persistent, 0))
}

// replaced writes one entry.
func (m *machine) replaced(dict value, i int, stored value) value {
	return m.consume(m.writable(dict), span{i, i + 1}, m.spliced(dict.items, i, i+1, pair(dict.items[i].fst(), stored)))
}

// pointAtEntry is rt.Dict.At, which gives the dictionary's variable a table of its own.
func (m *machine) pointAtEntry(v *plan.Var, e *plan.Expr) {
	x := m.operands(nil, e.Args)
	m.applying = e
	index, dict := indexOfKey(x[0], x[1].n), m.writable(x[0])
	if dict != x[0] {
		m.exchange(e.Args[0].Var, dict)
	}
	*m.variable(v) = variable{value: dict, dict: e.Args[0].Var, index: index}
}

// exchange gives a variable a value that equals its own. No holder can tell, so for an entry that is no write.
func (m *machine) exchange(v *plan.Var, equal value) {
	if held := m.variable(v); v.IsEntry {
		dict, i := m.dictOfEntry(v), held.index
		held.value = compound(dictKind, m.spliced(dict.items, i, i+1, pair(dict.items[i].fst(), equal)), dict.handle)
		m.exchange(held.dict, held.value)
	} else {
		held.value = equal
	}
}

// dictOfEntry returns the dictionary that an entry points into. The place holds until that is shared or changed.
func (m *machine) dictOfEntry(v *plan.Var) value {
	entry := m.variable(v)
	if m.load(entry.dict) != entry.value || entry.memory.shared || entry.seen != len(entry.memory.writes) {
		m.reject("the entry %s is used after its dictionary was shared or changed", v.Name)
	}
	return entry.value
}

func (m *machine) storeEntry(v *plan.Var, stored value) {
	entry := m.variable(v)
	entry.value = m.replaced(m.dictOfEntry(v), entry.index, stored)
	m.store(entry.dict, entry.value)
}
