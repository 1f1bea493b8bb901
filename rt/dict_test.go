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
					d, model[key], key = d.With(key, next), next, key+stride
				}
				vs.store(t, d, model)
			},
			"delete": func(t *rapid.T) {
				d, model := vs.operand(t)
				model = maps.Clone(model)
				doomed := entriesOf(model)
				doomed = doomed[rapid.IntRange(0, len(doomed)).Draw(t, "from"):]
				for _, e := range doomed[:min(len(doomed), counts.Draw(t, "count"))] {
					if d = d.Without(e.Fst); d.Has(e.Fst) {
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
						d, model[newest] = d.Without(oldest).With(newest, next), next
						delete(model, oldest)
					}
				}
				vs.store(t, d, model)
			},
			"equal": func(t *rapid.T) {
				a, b := vs.any(t), vs.any(t)
				var rebuilt Dict[int32]
				for _, e := range entriesOf(a.model) {
					rebuilt = rebuilt.With(e.Fst, e.Snd)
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

func TestUpdateOfAnUnsharedDictAllocatesNothing(t *testing.T) {
	var d Dict[int32]
	for key := range int32(1000) {
		d = d.With(key, 0)
	}
	if allocations := testing.AllocsPerRun(100, func() { d = d.With(7, 1) }); allocations != 0 {
		t.Errorf("%v allocations for each update", allocations)
	}
}

func TestDictFaults(t *testing.T) {
	wantFault(t, "Missing key -2", func() { DictOf(1, true).Get(-2) })
	wantFault(t, "Missing key 1", func() { DictOf(1, true).Without(1).Without(1) })

	almostFull := DictOf(1, true)
	almostFull.size = MaxElements - 1
	full := almostFull.With(2, true).With(2, false)
	wantFault(t, TooManyElements.Message(), func() { full.With(3, true) })
}
