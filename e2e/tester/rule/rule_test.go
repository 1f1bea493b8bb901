package rule

import (
	"slices"
	"testing"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// outcomes are the ways in which a group's programs may end.
var outcomes = map[string][]source.Kind{
	"syntax":     {course.Succeeds, source.Syntax},
	"precedence": {course.Succeeds, source.Static},
	"static":     {course.Succeeds, source.Static},
	"scope":      {course.Succeeds, source.Static, source.Dynamic},
	"eval":       {course.Succeeds},
	"error":      {source.Dynamic},
	"dynamic":    {course.Succeeds, source.Dynamic},
}

func TestRulesAreFewDefinedAndTheSameUnderEverySeed(t *testing.T) {
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			c, count := course.Rules{Language: language}, 0
			all := Of(c)
			for _, r := range all {
				typing := frontend.Checked
				if r.Unchecked() {
					typing = frontend.Unchecked
				}
				for _, program := range r.Programs {
					count++
					want := course.Outcome(program, language, typing)
					for seed := range uint64(4) {
						text := Vary(program, seed)
						if got, open := course.Outcome(text, language, typing), c.Open(text); got != want || open != "" || !slices.Contains(outcomes[r.Group()], got) {
							t.Errorf("%s: %s: ends with %q, and leaves open %q", r.Name, text, got, open)
							break
						}
					}
				}
			}
			if t.Logf("%d rules, %d programs", len(all), count); count > 400 || len(all) < 30 {
				t.Error("a language has 30 rules at least, and 400 programs at most")
			}
		})
	}
}

func TestASeedChangesNamesAndNumbers(t *testing.T) {
	if a, b := Vary("var x = 11", 1), Vary("var x = 11", 2); a == b || a != Vary("var x = 11", 1) {
		t.Errorf("got %q and %q", a, b)
	}
}
