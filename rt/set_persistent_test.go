package rt

import (
	"maps"
	"testing"

	"pgregory.net/rapid"
)

// A clasher has few hashes, so that elements collide.
type clasher struct{ n int32 }

func (*clasher) ShareOf(c clasher) clasher  { return c }
func (*clasher) AreEqual(a, b clasher) bool { return a == b }
func (*clasher) HashOf(c clasher) uint32    { return uint32(c.n/3*2) * (1<<32 + probeStep) }

func TestPersistentSetsMatchACopyingModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[PersistentSet[clasher], map[int32]bool]
		vs := newVariables(func() entry { return entry{model: map[int32]bool{}} })
		onSeveral := func(change func(PersistentSet[clasher], clasher) PersistentSet[clasher], present bool) func(*rapid.T) {
			return func(t *rapid.T) {
				s, model := vs.operand(t)
				model = maps.Clone(model)
				n, stride := rapid.Int32Range(0, 100).Draw(t, "first"), rapid.Int32Range(1, 7).Draw(t, "stride")
				for range min(80, counts.Draw(t, "count")) {
					s, model[n], n = change(s, clasher{n}), present, n+stride
				}
				maps.DeleteFunc(model, func(_ int32, in bool) bool { return !in })
				vs.store(t, s, model)
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"add":    onSeveral(func(s PersistentSet[clasher], c clasher) PersistentSet[clasher] { return s.With(c) }, true),
			"remove": onSeveral(func(s PersistentSet[clasher], c clasher) PersistentSet[clasher] { return s.Without(c) }, false),
			"union": func(t *rapid.T) {
				s, model := vs.operand(t)
				other, model := vs.any(t), maps.Clone(model)
				maps.Copy(model, other.model)
				vs.store(t, s.Union(other.value), model)
			},
			"without": func(t *rapid.T) {
				s, model := vs.operand(t)
				other, model := vs.any(t), maps.Clone(model)
				maps.DeleteFunc(model, func(n int32, _ bool) bool { return other.model[n] })
				vs.store(t, s.Minus(other.value), model)
			},
			"equal": func(t *rapid.T) {
				a, b := vs.any(t), vs.any(t)
				rebuilt := PersistentSetOf(a.value.Items()...).Share()
				if a.value.Equal(b.value) != maps.Equal(a.model, b.model) || !rebuilt.Equal(a.value) {
					t.Fatalf("wrong equality of %v and %v", a.model, b.model)
				}
			},
			"": func(t *rapid.T) {
				for _, v := range vs.all {
					if len(v.value.Items()) != len(v.model) || int(v.value.Len()) != len(v.model) {
						t.Fatalf("got %v, want %v", v.value.Items(), v.model)
					}
					for n := range v.model {
						if !v.value.Has(clasher{n}) || v.value.Has(clasher{n + 1}) != v.model[n+1] {
							t.Fatalf("wrong membership near %d in %v", n, v.model)
						}
					}
				}
			},
		})
	})
}

func TestEqualSetsAreWalkedOnce(t *testing.T) {
	build := func() PersistentSet[int32] { return PersistentSetOf[int32](1, 2, 3).Share() }
	a, b, compared := build(), build(), 0
	for range 3 {
		if !a.EqualFunc(b, func(x, y int32) bool { compared++; return x == y }) {
			t.Fatal("the sets differ")
		}
	}
	if compared != 3 {
		t.Errorf("%d comparisons of elements, want 3", compared)
	}
}
