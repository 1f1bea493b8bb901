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
	"lpgo/frontend/source"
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

// complexity is a program's size, and more for a rule that is less likely to be the cause: one that rests
// on simpler rules, or one about a pass that the interpreter has got past.
func (b *breach) complexity() int {
	named := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(b.rule.Name, part) })
	}
	isOfParsing := b.rule.Group() == "syntax" || b.rule.Group() == "precedence"
	isRefused, isParsed := b.Other.Kind == source.Syntax, b.Other.Kind == source.Static || b.Other.Kind == source.Dynamic || b.Other.Crashed
	return b.longest + 4*len(b.kinds) +
		count(named("precedence/") && !isRefused, 40) +
		count(named("/whole-expression", "wrap", "/no-alias", "scope/for/"), 20) +
		count(!b.Reference.Failed && (isOfParsing && isParsed || b.rule.Group() == "static" && b.Other.Kind != source.Static), 30) +
		count(b.rule.Group() == "scope" && !isParsed, 8) +
		count(b.Reference.Failed && b.Other.Failed, 20) +
		count(b.rule.Unchecked(), 30)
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
