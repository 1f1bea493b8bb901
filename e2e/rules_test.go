package e2e

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/tester"
	"lpgo/frontend"
)

func TestARightInterpreterKeepsEveryRule(t *testing.T) {
	t.Parallel()
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			inSample(t, language == frontend.Repeat || language == frontend.Dicts)
			// Neither trait is a fault: each refuses only what its course leaves open.
			traits := map[*frontend.Language]string{frontend.Repeat: "course-syntax", frontend.Dicts: "keyword-prefix"}
			all := records(t, "test", "-lang", language.Name, "-against", standin(language.Name, traits[language]))
			for _, r := range all {
				if !r.Passed || r.Rule == "" || r.Sentence == "" {
					t.Errorf("%+v", r)
				}
			}
			if len(all) < 30 {
				t.Errorf("only %d rules", len(all))
			}
		})
	}
}

func TestJavaKeepsTheRulesOfFunJava(t *testing.T) {
	t.Parallel()
	inSample(t, false)
	need(t, "java")
	if got := lpgo(t, "test", "-lang", "funjava", "-timeout", "60s", "-against", "java {}"); got.status != 0 {
		t.Errorf("%+v", got)
	}
}

func TestTheFirstRuleReportedIsTheBrokenOne(t *testing.T) {
	t.Parallel()
	for i, c := range []struct{ language, fault, rule string }{
		{"dicts", "update-in-place", "eval/(delete|update)/no-alias"}, {"lists", "no-condition-check", "static/if/operand"},
		{"dicts", "minus-fst", "precedence/neg/takes-prefix"}, {"dicts", "fst-fst", "precedence/fst/takes-prefix"},
		{"dicts", "final-semicolon", "syntax/sequence/last"}, {"dicts", "keys-as-text", "eval/(for|print)/order"},
		{"dicts", "missing-key-crash", "error/(get|delete)"}, {"dicts", "pair-dict-type", "eval/eq/nested"},
		{"dicts", "loop-redeclares", "scope/for/variable"}, {"vectors", "spaced-pairs", "eval/pair"},
		{"vectors", "scale-skips-first", "eval/mul/.*"}, {"lists", "optional-else", "syntax/if/.*else"},
		{"lists", "floor-division", "eval/div/.*"}, {"lists", "while-keeps-scope", "scope/while/body"},
		{"sets", "assert-ignored", "error/assert"}, {"sets", "union-in-place", "eval/union/no-alias"},
		{"sets", "difference-backwards", "eval/diff.*"}, {"sets", "image-keeps-repeats", "eval/setof/.*"},
		{"matrices", "flatten-backwards", "eval/flatten.*"}, {"matrices", "zip-any-size", "(static|dynamic)/zip.*"},
		{"repeat", "natural-subtraction", "eval/sub/negative"}, {"repeat", "static-scope", "scope/dynamic.*"},
		{"repeat", "break-stays-in-call", "(eval|scope)/break/call"}, {"repeat", "break-stays-in-block", "(eval|scope)/break/block"},
		{"repeat", "negative-index", "error/element/.*negative"}, {"repeat", "ref-by-value", "eval/call/ref.*"},
		{"funjava", "wide-integers", "eval/add/wraps"}, {"funjava", "dynamic-scope", "scope/(static|closure)"},
	} {
		t.Run(c.fault, func(t *testing.T) {
			t.Parallel()
			inSample(t, i < 2)
			got := lpgo(t, "test", "-lang", c.language, "-timeout", "3s", "-against", standin(c.language, c.fault))
			_, first, _ := strings.Cut(got.stdout, "\nFAIL ")
			if got.status != 1 || !matches("^"+c.rule+": ", first) || strings.Count(got.stdout, "\nFAIL ") > 4 {
				t.Errorf("want %s first, and little else:\n%s%s", c.rule, got.stdout, got.stderr)
			}
		})
	}
}

func TestEachRuleIsAFileOfTheSuite(t *testing.T) {
	t.Parallel()
	suite := t.TempDir()
	succeed(t, ".", nil, "lpgo", "suite", "-lang", "vectors", "-rules", "-o", suite)
	failed := slices.DeleteFunc(records(t, "test", "-against", standin("vectors", "final-semicolon"), suite), func(r tester.Record) bool { return r.Passed })
	if len(failed) != 1 || failed[0].Name != filepath.Join(suite, "failure", "syntax", "syntax_sequence_last.txt") {
		t.Errorf("got %+v", failed)
	}
}

func TestOneBugIsOneFindingWithItsRule(t *testing.T) {
	t.Parallel()
	found := records(t, "fuzz", "-all", "-lang", "dicts", "-seed", "1", "-n", sampleSize(250, 1000), "-against", standin("dicts", "update-in-place"))
	if len(found) != 1 || !strings.HasSuffix(found[0].Rule, "/no-alias") || len(found[0].Also) == 0 {
		t.Errorf("got %+v", found)
	}
}

func TestWhatCannotBeSeenIsShown(t *testing.T) {
	t.Parallel()
	suite := t.TempDir()
	write(t, suite, "success/pair.dicts", "print 1, 2")
	if got := lpgo(t, "test", "-against", standin("dicts", "space-after-pair"), suite); !strings.Contains(got.stdout, "-(1,2)\n    +\"(1,2) \"\n") {
		t.Errorf("got %+v", got)
	}
}

func TestAFlakyInterpreterIsCalledThat(t *testing.T) {
	t.Parallel()
	found := records(t, "fuzz", "-all", "-lang", "dicts", "-seed", "1", "-n", "125", "-against", standin("dicts", "flaky-minus"))
	if !slices.ContainsFunc(found, func(r tester.Record) bool { return r.Flaky && strings.Contains(r.Report, "it is flaky") }) {
		t.Errorf("got %+v", found)
	}
}
