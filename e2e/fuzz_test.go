package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lpgo/codegen/golang"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

func TestEnginesAgreeOnGeneratedPrograms(t *testing.T) {
	t.Parallel()
	for _, language := range frontend.Languages {
		standin := "standin -lang " + language.Name
		for name, args := range map[string][]string{
			"own engines":      {"-n", sampleSize(150, 500), "-compile", "50"},
			"a copying model":  {"-n", sampleSize(120, 600), "-pedantic", "-against", standin + " -i {}"},
			"the model's -ntc": {"-n", sampleSize(60, 200), "-pedantic", "-against", standin, "-ntc"},
		} {
			t.Run(language.Name+"/"+name, func(t *testing.T) {
				t.Parallel()
				got := lpgo(t, append([]string{"fuzz", "-lang", language.Name, "-seed", "1", "-timeout", "60s"}, args...)...)
				if got.status != 0 || got.stdout != "" || !strings.HasPrefix(got.stderr, "no difference") {
					t.Errorf("%s%s", got.stdout, got.stderr)
				}
			})
		}
	}
}

func TestFuzzFindsAndShrinksPlantedFaults(t *testing.T) {
	t.Parallel()
	// The smallest FUNJAVA program has 26 tokens. A fault of scope needs interfaces and lambdas besides.
	for i, c := range []struct {
		language   *frontend.Language
		fault      string
		difference string
		mostTokens int
	}{
		{frontend.Dicts, "minus-fst", "kind of error", 8},
		{frontend.Dicts, "fst-fst", "fails, but must succeed", 10},
		{frontend.Dicts, "pair-dict-type", "fails, but must succeed", 20},
		{frontend.Dicts, "update-in-place", "", 24},
		{frontend.Dicts, "keys-as-text", "prints something else", 13},
		{frontend.Dicts, "final-semicolon", "succeeds, but must fail", 5},
		{frontend.Dicts, "missing-key-crash", "crashes", 12},
		{frontend.Dicts, "always-static", "kind of error", 12},
		{frontend.Lists, "optional-else", "succeeds, but must fail", 16},
		{frontend.Lists, "while-keeps-scope", "", 36},
		{frontend.Lists, "no-condition-check,no-kinds", "", 20},
		{frontend.Sets, "union-in-place", "", 30},
		{frontend.Sets, "sets-by-identity", "", 20},
		{frontend.Matrices, "outer-transposed", "", 30},
		{frontend.Matrices, "zip-any-size", "", 20},
		{frontend.Vectors, "scale-skips-first", "prints something else", 16},
		{frontend.Lists, "floor-division", "prints something else", 6},
		{frontend.Lists, "concat-hangs", "did not end in time", 10},
		{frontend.Repeat, "natural-subtraction", "prints something else", 14},
		{frontend.Repeat, "static-scope", "", 24},
		{frontend.Repeat, "break-stays-in-call", "", 26},
		{frontend.FunJava, "wide-integers", "prints something else", 32},
		{frontend.FunJava, "dynamic-scope", "", 100},
	} {
		t.Run(c.language.Name+"/"+c.fault, func(t *testing.T) {
			t.Parallel()
			inSample(t, i%2 == 0)
			timeout := "60s"
			if c.fault == "concat-hangs" {
				timeout = "1s"
			}
			got := lpgo(t, "fuzz", "-lang", c.language.Name, "-seed", "1", "-timeout", timeout, "-j", "4", fmt.Sprint("-ntc=", c.fault == "zip-any-size"),
				"-against", "standin -lang "+c.language.Name+" -fault "+c.fault)
			tokens := len(scan.Tokens(c.language.Tokens, got.stdout))
			if got.status != 1 || tokens == 0 || tokens > c.mostTokens || !strings.Contains(got.stderr, c.difference+" (seed ") {
				t.Errorf("status %d, %d tokens:\n%s%s", got.status, tokens, got.stdout, got.stderr)
			}
			t.Logf("%d tokens:\n%s", tokens, got.stdout)
		})
	}
}

func TestTheGeneratorReachesEachFormAndEachPassageBetweenThem(t *testing.T) {
	t.Parallel()
	for language, signs := range map[*frontend.Language][]string{
		frontend.Lists:    {"// slice of int", "// slice of slice", "// slice of persistent", "// persistent list", "Copy(", "Clip(", "Room(", "Front(", "Prepend("},
		frontend.Vectors:  {"// slice", "// array of", "// persistent vector", "X = ", "Copy(", "Sum(", " into ", "Sliced(", "Arrayed("},
		frontend.Matrices: {"// slice", "Copy(", "Sum(", "Split(", "Join(", "AddOuter("},
		frontend.Dicts:    {"// plain dictionary", "// array from", "// slice from", "Copy(", "Blank(", " into "},
		frontend.Sets:     {"// plain set", "// persistent set", "Copy(", "Share(", " into "},
		frontend.Repeat:   {"plain array", "checked array", "checked integer", "counts the depth", "needs no depth"},
		frontend.FunJava:  {"counts the depth", "needs no depth"},
	} {
		for seed := uint64(1); len(signs) > 0 && seed <= 5000; seed++ {
			text := generate.Generator{Rules: course.Rules{Language: language}}.Program(seed)
			if program, err := frontend.Load(&source.File{Text: text}, language, frontend.Checked); err == nil {
				plan := golang.PlanText(program, pass.Options{})
				signs = slices.DeleteFunc(signs, func(sign string) bool { return strings.Contains(plan, sign) })
			}
		}
		if len(signs) > 0 {
			t.Errorf("no plan of %s has %q", language.Name, signs)
		}
	}
}
