package tester

import (
	"cmp"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/scan"
)

// drawRules returns at most count programs that between them test as many rules as they can. A run stops
// at its first error, so a rule that must fail needs a program to itself; those that succeed can share one.
func drawRules(c course.Rules, count int, seed uint64) (chosen []candidate) {
	const tokensPerPack = 300
	specimens := specimensOf(c)
	rand.New(rand.NewPCG(seed, 0)).Shuffle(len(specimens), reflect.Swapper(specimens))
	slices.SortStableFunc(specimens, func(a, b specimen) int { return cmp.Compare(a.nth, b.nth) })
	var packs, singles []candidate
	seen, open := map[string]bool{}, map[string]int{}
	for _, s := range specimens {
		if seen[s.program] {
			continue
		}
		seen[s.program] = true
		one := candidate{text: s.spelt(seed), folder: folderOf(c.Language, s.program), tokens: len(scan.Tokens(c.Language.Tokens, s.program))}
		// A static error hides another, so only the rules of -ntc itself can share a program that has one.
		shares := one.folder == "success" || one.folder == staticOnlyFolder && s.rule.Unchecked()
		if !shares || c.Language.Dialect == nil || strings.Contains(one.text, "//") {
			singles = append(singles, one)
			continue
		}
		if strings.Contains(one.text, "var ") {
			one.text = "if (true) { " + one.text + " } else { print 0 }"
		}
		if at, has := open[one.folder]; has && packs[at].tokens+one.tokens <= tokensPerPack {
			packs[at].text, packs[at].tokens = packs[at].text+";\n"+one.text, packs[at].tokens+one.tokens
		} else {
			open[one.folder], packs = len(packs), append(packs, one)
		}
	}
	first := min(len(packs), (count+3)/4)
	chosen = slices.Concat(packs[:first], singles, packs[first:])
	return chosen[:min(count, len(chosen))]
}

// extensionOf returns that of a test in a course's own layout.
func extensionOf(language *frontend.Language) string {
	if language.Dialect == nil {
		return language.Extension
	}
	return ".txt"
}
