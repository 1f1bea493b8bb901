package blame

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/tester/feature"
)

func features(letters string) feature.Set {
	set := feature.Set{}
	for _, letter := range strings.Split(letters, "") {
		set[letter] = true
	}
	return set
}

// trialsOf runs random programs on an interpreter that fails on those with all the features of one of its bugs.
func trialsOf(bugs ...string) (trials []Trial) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		has := feature.Set{}
		for _, letter := range strings.Split("abcdefghij", "") {
			if random.IntN(4) == 0 {
				has[letter] = true
			}
		}
		failed := slices.ContainsFunc(bugs, func(bug string) bool { return has.HasAll(strings.Split(bug, "")) })
		trials = append(trials, Trial{has, failed})
	}
	return trials
}

func TestWitnessesAreGroupedByTheirBug(t *testing.T) {
	for name, c := range map[string]struct {
		bugs, witnesses []string
		want            map[string][]int // the witnesses of each signature
	}{
		"one bug in three forms":   {[]string{"a"}, []string{"ab", "ac", "ade"}, map[string][]int{"a": {0, 1, 2}}},
		"two bugs":                 {[]string{"a", "b"}, []string{"ac", "bc", "ad"}, map[string][]int{"a": {0, 2}, "b": {1}}},
		"a bug of two features":    {[]string{"ab"}, []string{"abc", "abd"}, map[string][]int{"ab": {0, 1}}},
		"two that share a feature": {[]string{"ab", "ac"}, []string{"abd", "acd"}, map[string][]int{"ab": {0}, "ac": {1}}},
	} {
		var witnesses []feature.Set
		for _, letters := range c.witnesses {
			witnesses = append(witnesses, features(letters))
		}
		got := map[string][]int{}
		for _, cause := range Explain(witnesses, trialsOf(c.bugs...)) {
			got[strings.Join(cause.Signature, "")] = cause.Witnesses
		}
		if !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
