package repeatplan

import (
	"testing"

	"pgregory.net/rapid"
)

func tableOf[V any](model map[int]V) (t *table[V]) {
	for key, value := range model {
		t = t.put(key, leaf(key, value))
	}
	return t
}

func TestTablesAgreeWithMaps(t *testing.T) {
	const keys = 40
	rapid.Check(t, func(t *rapid.T) {
		models := rapid.MapOf(rapid.IntRange(0, keys-1), rapid.IntRange(1, 3))
		a, b, set := models.Draw(t, "a"), models.Draw(t, "b"), map[int]struct{}{}
		for key := range b {
			set[key] = struct{}{}
		}
		greatest := merger[int]{steps: new(int), combine: func(x, y int) (int, bool) { return max(x, y), x >= y }}
		common := greatest.merge(tableOf(a), tableOf(b))
		greatest.keepLone = true
		union := greatest.merge(tableOf(a), tableOf(b))
		inside, outside := partOf(tableOf(a), tableOf(set), true), partOf(tableOf(a), tableOf(set), false)
		for key := range keys {
			inA, inB, value := min(a[key], 1), min(b[key], 1), max(a[key], b[key])
			got := [...]int{union.get(key, 0), common.get(key, 0), inside.get(key, 0), outside.get(key, 0), union.put(key, nil).get(key, 0)}
			if want := [...]int{value, value * inA * inB, a[key] * inB, a[key] * (1 - inB), 0}; got != want {
				t.Fatalf("at %d, got %v, want %v", key, got, want)
			}
		}
		if greatest.merge(union, tableOf(b)) != union {
			t.Fatal("a merge that adds nothing makes a new table")
		}
	})
}
