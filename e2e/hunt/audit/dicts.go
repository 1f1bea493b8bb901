package audit

// This file does the operations of dictionaries. An update writes the whole dictionary, since its entries may move.

import (
	"cmp"
	"fmt"
	"slices"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

func (m *machine) dictOperation(e *plan.Expr, x []value) value {
	if e.Op == plan.DictOf {
		entries := m.tabulate(len(x)/2, func(i int) value { return pair(x[2*i], x[2*i+1]) })
		if !slices.IsSortedFunc(entries, func(a, b value) int { return cmp.Compare(a.fst().n, b.fst().n) }) {
			m.reject("the keys of a literal are not in order")
		}
		return m.withItsKeys(e, m.build(e, dictKind, entries))
	}
	dict := x[0]
	if e.Op == plan.Set {
		i, found := searchKey(dict, x[1].n)
		end := i
		if found {
			end++
		}
		return m.withItsKeys(e, m.consume(dict, everything, m.spliced(dict.items, i, end, pair(x[1], x[2]))))
	}
	i := indexOfKey(dict, x[1].n)
	if e.Op == plan.Delete {
		return m.withItsKeys(e, m.consume(dict, everything, m.spliced(dict.items, i, i+1)))
	}
	return dict.items[i].snd()
}

// withItsKeys rejects an array that has other keys than its class says.
func (m *machine) withItsKeys(e *plan.Expr, dict value) value {
	if e.Shape.Form() == plan.Array {
		keys, n := e.Shape.Keys(), len(dict.items)
		if int64(n) != keys.High-keys.Low+1 || int64(dict.items[0].fst().n) != keys.Low || int64(dict.items[n-1].fst().n) != keys.High {
			m.reject("`%v` does not have the keys of its array", e)
		}
	}
	return dict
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
