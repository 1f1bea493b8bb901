package rt

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// A plainSet is a pointer to S, which is an IntSet or a Set.
type plainSet[T, S any] interface {
	*S
	Len() int32
	Items() []T
	Has(T) bool
	Add(T)
	Remove(T)
	AddAll(*S)
	RemoveAll(*S)
	Clear()
	CopyFrom(*S)
	Equal(*S) bool
}

func TestIntSetsMatchAModel(t *testing.T) {
	matchModel[int32, IntSet](t, func(n int32) int32 { return n })
}

func TestSetsMatchAModel(t *testing.T) {
	matchModel[clasher, Set[clasher]](t, func(n int32) clasher { return clasher{n} })
}

func matchModel[T comparable, S any, P plainSet[T, S]](t *testing.T, element func(int32) T) {
	rapid.Check(t, func(t *rapid.T) {
		var sets [2]S
		models := [2]map[int32]bool{{}, {}}
		onOne := func(change func(t *rapid.T, s P, other *S, model, ofOther map[int32]bool)) func(*rapid.T) {
			return func(t *rapid.T) {
				i := rapid.IntRange(0, 1).Draw(t, "set")
				change(t, &sets[i], &sets[1-i], models[i], models[1-i])
			}
		}
		add := onOne(func(t *rapid.T, s P, _ *S, model, _ map[int32]bool) {
			for _, n := range someKeys(t, slices.Sorted(maps.Keys(model))) {
				s.Add(element(n))
				model[n] = true
			}
		})
		t.Repeat(map[string]func(*rapid.T){
			"add": add, "add more": add,
			"remove": onOne(func(t *rapid.T, s P, _ *S, model, _ map[int32]bool) {
				for _, n := range someKeys(t, slices.Sorted(maps.Keys(model))) {
					s.Remove(element(n))
					delete(model, n)
				}
			}),
			"add all": onOne(func(_ *rapid.T, s P, other *S, model, ofOther map[int32]bool) {
				s.AddAll(other)
				maps.Copy(model, ofOther)
			}),
			"remove all": onOne(func(_ *rapid.T, s P, other *S, model, ofOther map[int32]bool) {
				s.RemoveAll(other)
				maps.DeleteFunc(model, func(n int32, _ bool) bool { return ofOther[n] })
			}),
			"clear": onOne(func(_ *rapid.T, s P, _ *S, model, _ map[int32]bool) {
				s.Clear()
				clear(model)
			}),
			"copy": onOne(func(_ *rapid.T, s P, other *S, model, ofOther map[int32]bool) {
				s.CopyFrom(other)
				clear(model)
				maps.Copy(model, ofOther)
			}),
			"walk": onOne(func(t *rapid.T, s P, _ *S, model, _ map[int32]bool) {
				if rapid.Bool().Draw(t, "through a second header") {
					s = Addr(*s)
				}
				got := map[T]bool{}
				for _, item := range s.Items() {
					got[item] = true
				}
				for n := range model {
					if !got[element(n)] || len(s.Items()) != len(model) {
						t.Fatalf("got %v, want %v", s.Items(), model)
					}
				}
			}),
			"": func(t *rapid.T) {
				for i, model := range models {
					s := P(&sets[i])
					for n := range model {
						if !s.Has(element(n)) || s.Has(element(n+1)) != model[n+1] {
							t.Fatalf("wrong membership near %d in %v", n, model)
						}
					}
					if int(s.Len()) != len(model) || s.Equal(&sets[1-i]) != maps.Equal(models[0], models[1]) {
						t.Fatalf("wrong size or equality of %v", models)
					}
				}
			},
		})
	})
}

func TestIntSetsAreBitsWhileTheyLieClose(t *testing.T) {
	var s IntSet
	isBits := func(want bool, when string) {
		t.Helper()
		if (len(s.words) > 0) != want {
			t.Errorf("%s, the set has %d words", when, len(s.words))
		}
	}
	s = s.With(-500, 500)
	isBits(true, "at first")
	s.Add(1_000_000)
	isBits(false, "with one far away")
	for n := range int32(100_000) {
		s.Add(n)
	}
	isBits(true, "with many between")
	for n := range int32(100_000) {
		s.Remove(n)
	}
	isBits(false, "without those")
}
