package audit

// This file does the operations of dictionaries. An update writes the whole dictionary, since its entries may move.

import (
	"cmp"
	"fmt"
	"slices"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/numeric"
	"lpgo/rt"
)

func (m *machine) dictOperation(e *plan.Expr, x []value) value {
	if e.Op == plan.DictOf || e.Op == plan.Blank {
		entries := m.tabulate(len(x)/2, func(i int) value { return pair(x[2*i], x[2*i+1]) })
		if !slices.IsSortedFunc(entries, func(a, b value) int { return cmp.Compare(a.fst().n, b.fst().n) }) {
			m.reject("the keys of a literal are not in order")
		}
		return m.withItsKeys(e, m.build(e, dictKind, entries))
	}
	dict := x[0]
	if e.Op == plan.Clone {
		m.useWhole(dict, e.Args[0])
		inner := &plan.Expr{Type: e.Type.Elem, Shape: e.Shape.Part(0)}
		return m.build(e, dictKind, m.tabulate(len(dict.items), func(i int) value {
			return pair(dict.items[i].fst(), m.build(inner, dictKind, slices.Clone(dict.items[i].snd().items)))
		}))
	}
	if e.Op == plan.Set {
		i, found := searchKey(dict, x[1].n)
		end := i
		if found {
			end++
		}
		return m.withItsKeys(e, m.consume(dict, everything, m.spliced(dict.items, i, end, pair(x[1], x[2]))))
	}
	if _, found := searchKey(dict, x[1].n); !found && e.Args[0].HasFrame() && isInFrame(e.Args[0], x[1].n) {
		m.reject("`%v` reads an element that is still blank", e)
	}
	i := indexOfKey(dict, x[1].n)
	if e.Op == plan.Delete {
		return m.withItsKeys(e, m.consume(dict, everything, m.spliced(dict.items, i, i+1)))
	}
	return dict.items[i].snd()
}

// withItsKeys rejects a dictionary that has a key outside its frame.
func (m *machine) withItsKeys(e *plan.Expr, dict value) value {
	if n := len(dict.items); e.HasFrame() && n > 0 && (!isInFrame(e, dict.items[0].fst().n) || !isInFrame(e, dict.items[n-1].fst().n)) {
		m.reject("`%v` has a key outside its frame", e)
	}
	return dict
}

func isInFrame(e *plan.Expr, key int32) bool {
	return e.Shape.Keys().Covers(numeric.Exactly(int64(key)))
}

func frameSize(e *plan.Expr) int { return int(e.Shape.Keys().High - e.Shape.Keys().Low + 1) }

// requireFull rejects a dictionary of which all the keys could show, if it lacks some of its frame.
func (m *machine) requireFull(e *plan.Expr, dict value) {
	if e.HasFrame() && len(dict.items) != frameSize(e) {
		m.reject("`%v` lacks some keys of its frame", e)
	}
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
