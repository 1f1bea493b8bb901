package rt

import (
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// someKeys draws keys that are evenly spaced, and often start next to one that is there.
func someKeys(t *rapid.T, held []int32) (drawn []int32) {
	key, stride := keys.Draw(t, "key"), rapid.SampledFrom([]int32{1, 1, 1, -1, -1, 2, 3, 70, -70, 4097, 1103515245}).Draw(t, "stride")
	if len(held) > 0 && rapid.IntRange(0, 3).Draw(t, "near") > 0 {
		key = rapid.SampledFrom([]int32{held[0], held[len(held)/2], held[len(held)-1]}).Draw(t, "from") + rapid.Int32Range(-2, 2).Draw(t, "apart")
	}
	for range counts.Draw(t, "count") {
		drawn, key = append(drawn, key), key+stride
	}
	return drawn
}

func formOf[V any](t Table[V]) string {
	switch {
	case t.other == nil:
		return "run"
	case len(t.other.filled) > 0:
		return "window"
	}
	return "hashed"
}

func TestTablesMatchAModel(t *testing.T) {
	changes := map[[2]string]bool{}
	rapid.Check(t, func(t *rapid.T) {
		tables := [2]Table[int32]{{}, NewTable[int32](rapid.Int32Range(0, 60).Draw(t, "room"))}
		models := [2]map[int32]int32{{}, {}}
		var next int32
		onOne := func(change func(t *rapid.T, table, other *Table[int32], model, ofOther map[int32]int32)) func(*rapid.T) {
			return func(t *rapid.T) {
				i := rapid.IntRange(0, 1).Draw(t, "table")
				before := formOf(tables[i])
				change(t, &tables[i], &tables[1-i], models[i], models[1-i])
				changes[[2]string{before, formOf(tables[i])}] = true
			}
		}
		set := onOne(func(t *rapid.T, table, _ *Table[int32], model, _ map[int32]int32) {
			for _, key := range someKeys(t, slices.Sorted(maps.Keys(model))) {
				next++
				table.Set(key, next)
				model[key] = next
			}
		})
		t.Repeat(map[string]func(*rapid.T){
			"set": set, "set more": set,
			"delete": onOne(func(t *rapid.T, table, _ *Table[int32], model, _ map[int32]int32) {
				for _, key := range someKeys(t, slices.Sorted(maps.Keys(model))) {
					if _, isThere := model[key]; isThere {
						table.Delete(key)
						delete(model, key)
					}
				}
			}),
			"clear": onOne(func(_ *rapid.T, table, _ *Table[int32], model, _ map[int32]int32) {
				table.Clear()
				clear(model)
			}),
			"copy": onOne(func(_ *rapid.T, table, other *Table[int32], model, ofOther map[int32]int32) {
				table.CopyFrom(*other)
				clear(model)
				maps.Copy(model, ofOther)
			}),
			"walk": onOne(func(t *rapid.T, table, _ *Table[int32], model, _ map[int32]int32) {
				if rapid.Bool().Draw(t, "through a second header") {
					table = Addr(*table)
				}
				var got []Pair[int32, int32]
				for i, value := range table.Values() {
					got = append(got, PairOf(table.Key(i), value))
				}
				if !slices.Equal(got, entriesOf(model)) {
					t.Fatalf("got %v, want %v", got, model)
				}
			}),
			"": func(t *rapid.T) {
				for i, model := range models {
					for key, want := range model {
						if _, hasNext := model[key+1]; tables[i].Get(key) != want || *tables[i].At(key) != want || (tables[i].find(key+1) != nil) != hasNext {
							t.Fatalf("wrong entries near %d in %v", key, model)
						}
					}
					if int(tables[i].Len()) != len(model) || tables[i].Equal(tables[1-i]) != maps.Equal(models[0], models[1]) {
						t.Fatalf("wrong size or equality of %v", models)
					}
				}
			},
		})
	})
	if len(changes) < 9 {
		t.Errorf("only these changes of form were met: %v", changes)
	}
}

// Each pattern would take a new array at every step, if a change of form were not paid for.
func TestTablesSeldomChangeForm(t *testing.T) {
	const size = 2000
	for name, step := range map[string]func(table *Table[int32], i int32){
		"a gap that closes":       func(table *Table[int32], _ int32) { table.Delete(9); table.Set(9, 0) },
		"a queue":                 func(table *Table[int32], i int32) { table.Delete(i); table.Set(i+size, 0) },
		"in and out at the front": func(table *Table[int32], _ int32) { table.Set(-1, 0); table.Delete(-1) },
		"towards the front":       func(table *Table[int32], i int32) { table.Set(-1-i, 0) },
		"pairs out of order":      func(table *Table[int32], i int32) { table.Set(size+2*i+1, 0); table.Set(size+2*i, 0) },
		"from side to side": func(table *Table[int32], i int32) {
			key := (3*size + i) * (1 - 2*(i%2))
			table.Set(key, 0)
			table.Delete(key)
		},
	} {
		allocations := testing.AllocsPerRun(1, func() {
			table := TableFrom(0, make([]int32, size))
			for i := range int32(size) {
				step(&table, i)
			}
		})
		if allocations > size/20 {
			t.Errorf("%s: %v allocations", name, allocations)
		}
	}
}

func TestTableFaults(t *testing.T) {
	for _, keys := range [][]int32{nil, {1, 2}, {1, 900}, {0, 1, 2, 3, 4, 6, 7, 8, 9, 10, 11}, {math.MaxInt32, math.MinInt32}} {
		table := TableOf(keys, keys)
		wantFault(t, "Missing key 5", func() { table.Get(5) })
		wantFault(t, "Missing key 5", func() { table.At(5) })
		wantFault(t, "Missing key 5", func() { table.Delete(5) })
	}
	wantFault(t, "Missing key 0", func() { Slot(0, 1, 6) })

	full := TableOf([]int32{1, 900}, []bool{true, true})
	full.other.count = MaxElements
	full.Set(1, false)
	wantFault(t, TooManyElements.Message(), func() { full.Set(3, true) })
}
