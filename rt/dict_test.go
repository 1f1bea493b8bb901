package rt

import (
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

var (
	keys    = rapid.OneOf(rapid.Int32Range(-40, 40), rapid.Int32(), rapid.SampledFrom([]int32{math.MinInt32, math.MaxInt32, 255, 256}))
	strides = rapid.SampledFrom([]int32{1, -1, 3, 16, 4097, 1103515245})
	counts  = rapid.SampledFrom([]int{1, 1, 2, 20, 32, 40, 300})
)

func entriesOf[V any](model map[int32]V) (entries []Pair[int32, V]) {
	for _, key := range slices.Sorted(maps.Keys(model)) {
		entries = append(entries, PairOf(key, model[key]))
	}
	return entries
}

func TestDictsMatchACopyingModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[Dict[int32], map[int32]int32]
		vs := newVariables(func() entry { return entry{model: map[int32]int32{}} })
		var next int32
		t.Repeat(map[string]func(*rapid.T){
			"set": func(t *rapid.T) {
				d, model := vs.operand(t)
				model = maps.Clone(model)
				key, stride := keys.Draw(t, "key"), strides.Draw(t, "stride")
				for range counts.Draw(t, "count") {
					next++
					d, model[key], key = d.Set(key, next), next, key+stride
				}
				vs.store(t, d, model)
			},
			"delete": func(t *rapid.T) {
				d, model := vs.operand(t)
				model = maps.Clone(model)
				doomed := entriesOf(model)
				doomed = doomed[rapid.IntRange(0, len(doomed)).Draw(t, "from"):]
				for _, e := range doomed[:min(len(doomed), counts.Draw(t, "count"))] {
					if d = d.Delete(e.Fst); d.lookUp(e.Fst) != nil {
						t.Fatalf("key %d is still there", e.Fst)
					}
					delete(model, e.Fst)
				}
				vs.store(t, d, model)
			},
			"slide": func(t *rapid.T) {
				d, model := vs.operand(t)
				model = maps.Clone(model)
				for range counts.Draw(t, "count") {
					if e := d.Entries(); len(e) > 1 && e[len(e)-1].Fst < math.MaxInt32-1 {
						oldest, newest := e[0].Fst, e[len(e)-1].Fst+1
						next++
						d, model[newest] = d.Delete(oldest).Set(newest, next), next
						delete(model, oldest)
					}
				}
				vs.store(t, d, model)
			},
			"equal": func(t *rapid.T) {
				a, b := vs.any(t), vs.any(t)
				var rebuilt Dict[int32]
				for _, e := range entriesOf(a.model) {
					rebuilt = rebuilt.Set(e.Fst, e.Snd)
				}
				if a.value.Equal(b.value) != maps.Equal(a.model, b.model) || !a.value.Equal(rebuilt) {
					t.Fatalf("wrong equality of %v and %v", a.model, b.model)
				}
			},
			"": func(t *rapid.T) {
				for _, v := range vs.all {
					got := v.value.Entries()
					if !slices.Equal(got, entriesOf(v.model)) || int(v.value.Len()) != len(got) {
						t.Fatalf("got %v of size %d, want %v", got, v.value.Len(), v.model)
					}
					for key, want := range v.model {
						if got := v.value.Get(key); got != want {
							t.Fatalf("key %d has %d, want %d", key, got, want)
						}
					}
				}
			},
		})
	})
}

// Each inner dictionary has the one key 0, so the model of the outer one maps keys to that value.
func TestTakeUpdatesInPlaceOnlyWhatNothingElseHolds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[Dict[Dict[int32]], map[int32]int32]
		vs := newVariables(func() entry { return entry{model: map[int32]int32{}} })
		var next int32
		onEach := func(change func(d Dict[Dict[int32]], model map[int32]int32, key int32) Dict[Dict[int32]]) func(*rapid.T) {
			return func(t *rapid.T) {
				d, model := vs.operand(t)
				model = maps.Clone(model)
				key, stride := rapid.Int32Range(0, 40).Draw(t, "key"), rapid.SampledFrom([]int32{1, 1, 16}).Draw(t, "stride")
				for range min(70, counts.Draw(t, "count")) {
					next++
					d, key = change(d, model, key), key+stride
				}
				vs.store(t, d, model)
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"update": onEach(func(d Dict[Dict[int32]], model map[int32]int32, key int32) Dict[Dict[int32]] {
				if model[key] = next; d.lookUp(key) == nil {
					return d.Set(key, DictOf(0, next))
				}
				return d.Set(key, d.Take(key).Set(0, next))
			}),
			"update in place": onEach(func(d Dict[Dict[int32]], model map[int32]int32, key int32) Dict[Dict[int32]] {
				if d.Has(key) {
					cell := d.At(key).At(0)
					for other := range model { // no read may move the place
						d.Get(other).Get(0)
					}
					*cell, model[key] = next, next
				}
				return d
			}),
			"alias": onEach(func(d Dict[Dict[int32]], model map[int32]int32, key int32) Dict[Dict[int32]] {
				if d.lookUp(key) == nil {
					return d
				}
				model[key+1] = model[key]
				return d.Set(key+1, d.Get(key).Share())
			}),
			"delete": onEach(func(d Dict[Dict[int32]], model map[int32]int32, key int32) Dict[Dict[int32]] {
				if delete(model, key); d.lookUp(key) != nil {
					return d.Delete(key)
				}
				return d
			}),
			"": func(t *rapid.T) {
				for _, v := range vs.all {
					for key, want := range v.model {
						if got := v.value.Get(key).Get(0); got != want {
							t.Fatalf("key %d has %d, want %d", key, got, want)
						}
					}
				}
			},
		})
	})
}

func TestNestedUpdateAllocatesNothing(t *testing.T) {
	var grid Dict[Dict[int32]]
	for y := range int32(100) {
		grid = grid.Set(y, DictOf[int32](0, 0))
	}
	if allocations := testing.AllocsPerRun(100, func() { grid = grid.Set(7, grid.Take(7).Set(0, 1)) }); allocations != 0 {
		t.Errorf("%v allocations for each update", allocations)
	}
}

func TestDictFaults(t *testing.T) {
	wantFault(t, "Missing key -2", func() { DictOf(1, true).Get(-2) })
	wantFault(t, "Missing key 1", func() { DictOf(1, true).Delete(1).Delete(1) })

	almostFull := DictOf(1, true)
	almostFull.table.leaveDense(almostFull.Entries())
	almostFull.table.added = MaxElements - 1
	full := almostFull.Set(2, true).Set(2, false)
	wantFault(t, TooManyElements.Message(), func() { full.Set(3, true) })
}
