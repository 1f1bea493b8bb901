package tester

import (
	"context"
	"math"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/feature"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/scan"
)

// A candidate is a program that a suite could have.
type candidate struct {
	text     string
	features []string
	tokens   int
	folder   string
}

func candidates(ctx context.Context, rules course.Rules, count int, seed uint64, parallel int) (pool []candidate, err error) {
	const longest = 220 // tokens
	seen := map[string]bool{}
	err = inOrder(ctx, count, parallel, func(_ context.Context, i int) (c candidate, err error) {
		c.text = generate.Generator{Rules: rules, Defined: true, Short: i%2 == 0}.Program(seed<<20 + uint64(i))
		if c.tokens = len(scan.Tokens(rules.Language.Tokens, c.text)); c.tokens <= longest {
			c.folder = folderOf(rules.Language, c.text)
			c.features = testedBy(c, rules.Language)
		}
		return c, nil
	}, func(_ int, c candidate) bool {
		if c.features != nil && !seen[c.text] {
			pool, seen[c.text] = append(pool, c), true
		}
		return true
	})
	return pool, err
}

// testedBy returns the features that a program puts to the test. One that fails tests only its errors.
func testedBy(c candidate, language *frontend.Language) (features []string) {
	for f := range feature.Of(c.text, language, frontend.Checked) {
		if c.folder == "success" || strings.Contains(f, " error") || strings.Contains(f, "fails by") {
			features = append(features, f)
		}
	}
	if c.folder == "failure/static-semantics" && course.HasUnchecked(language) {
		for f := range feature.Of(c.text, language, frontend.Unchecked) {
			if strings.Contains(f, " error at ") {
				features = append(features, "with -ntc, "+f)
			}
		}
	}
	slices.Sort(features)
	return features
}

// choose returns so many of the candidates. Each folder has its share of them, as far as it has programs.
func choose(pool []candidate, count int) (chosen []candidate) {
	folders := []struct {
		name         string
		share, taken int
		pool         []candidate
	}{
		{name: "success", share: 65}, {name: "failure/syntax", share: 15}, {name: "failure/static-semantics", share: 12},
		{name: staticOnlyFolder, share: 2}, {name: "failure/dynamic-semantics", share: 6},
	}
	for i := range folders {
		folders[i].pool = slices.DeleteFunc(slices.Clone(pool), func(c candidate) bool { return c.folder != folders[i].name })
	}
	for range count {
		neediest := -1
		for i, f := range folders {
			if f.taken < len(f.pool) && (neediest < 0 || (2*f.taken+1)*folders[neediest].share < (2*folders[neediest].taken+1)*f.share) {
				neediest = i
			}
		}
		folders[neediest].taken++
	}
	for _, f := range folders {
		chosen = append(chosen, cover(f.pool, f.taken)...)
	}
	return chosen
}

// cover picks programs one by one, each time the one that adds most for its length.
func cover(pool []candidate, count int) (chosen []candidate) {
	covered := map[string]int{}
	for range count {
		best, bestGain := 0, -1
		for i, c := range pool {
			gain := 0
			for _, f := range c.features {
				gain += feature.Weight(f) * 1024 >> min(2*covered[f], 20)
			}
			if gain = gain * 64 / int(math.Sqrt(float64(c.tokens+200))); gain > bestGain {
				best, bestGain = i, gain
			}
		}
		for _, f := range pool[best].features {
			covered[f]++
		}
		chosen, pool = append(chosen, pool[best]), slices.Delete(pool, best, best+1)
	}
	return chosen
}
