package tester

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lpgo/e2e/tester/feature"
	"lpgo/e2e/tester/rule"
	"lpgo/frontend"
	"lpgo/frontend/scan"
)

// A sample is a small program, with what it uses.
type sample struct {
	text     string
	longest  int         // of its statements, in tokens
	kinds    feature.Set // of its tokens, but for those that nearly every program has
	features feature.Set
}

func sampleOf(text string, language *frontend.Language, unchecked bool) *sample {
	s := &sample{text: text, kinds: feature.Set{}, features: feature.Of(text, language, typingOf(unchecked))}
	length := 0
	for _, token := range scan.Tokens(language.Tokens, text) {
		if length++; token.Kind == ";" {
			length = 0
		}
		if s.longest = max(s.longest, length); !slices.Contains([]scan.Kind{"print", ";", scan.Num, scan.Bool}, token.Kind) {
			s.kinds[string(token.Kind)] = true
		}
	}
	return s
}

// A breach is a rule's program that has failed.
type breach struct {
	*sample
	*Mismatch
	rule  rule.Rule
	under *breach
}

// fold sorts broken rules from the simplest up, and puts each under the first that may be its cause:
// one that fails alike, and uses either no other token, or a feature that no program which passed has.
func fold(broken []*breach, passed []*sample) {
	cleared := feature.Set{}
	for _, s := range passed {
		maps.Copy(cleared, s.features)
	}
	slices.SortStableFunc(broken, func(a, b *breach) int { return cmp.Compare(a.complexity(), b.complexity()) })
	for i, b := range broken {
		sharesSuspect := func(cause *breach) bool {
			return slices.ContainsFunc(slices.Collect(maps.Keys(cause.features)), func(f string) bool { return !cleared[f] && b.features[f] })
		}
		at := slices.IndexFunc(broken[:i], func(cause *breach) bool {
			within := b.kinds.HasAll(slices.Collect(maps.Keys(cause.kinds)))
			return cause.isRuleOf(b) || cause.symptom() == b.symptom() && (within || cause.Other.Error == b.Other.Error && cause.Difference != WrongSuccess && cause.subject() == b.subject()) ||
				cause.Other.Kind == b.Other.Kind && cause.Other.Crashed == b.Other.Crashed && sharesSuspect(cause)
		})
		if at >= 0 {
			b.under = cmp.Or(broken[at].under, broken[at])
		}
	}
}

// complexity is a program's size, and more for a rule that rests on others: on each form's own rules,
// on those that must succeed, or on those without -ntc.
func (b *breach) complexity() int {
	combinesForms := b.rule.Group() == "precedence" || strings.HasSuffix(b.rule.Name, "/whole-expression") || strings.Contains(b.rule.Name, "wrap")
	return b.longest + 4*len(b.kinds) + count(combinesForms, 20) + count(b.rule.Group() == "scope", 8) + count(b.Reference.Failed && b.Other.Failed, 20) + count(b.rule.Unchecked(), 20)
}

// subject returns the form that a rule is about.
func (b *breach) subject() string { return strings.Split(b.rule.Name, "/")[1] }

// isRuleOf reports whether two rules are one, with and without -ntc.
func (b *breach) isRuleOf(other *breach) bool {
	return other.rule.Name == "dynamic/"+strings.TrimPrefix(b.rule.Name, "static/")
}

func count(condition bool, n int) int {
	if condition {
		return n
	}
	return 0
}

// likeness is the share of two programs' features that both have.
func (s *sample) likeness(other *sample) float64 {
	shared := 0
	for f := range s.features {
		shared += count(other.features[f], 1)
	}
	return float64(shared) / float64(len(s.features)+len(other.features)-shared)
}

// lacks counts the kinds of token that another program has, and this one has not.
func (s *sample) lacks(other *sample) (n int) {
	for kind := range other.kinds {
		n += count(!s.kinds[kind], 1)
	}
	return n
}
