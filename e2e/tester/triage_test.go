package tester

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"lpgo/e2e/tester/blame"
	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
)

func TestAKnownBugExplainsAFailureOnlyIfItsSignatureSurvivesShrinking(t *testing.T) {
	const program = "print 1 * 2"
	failsAlways := &Subject{Command: Command{os.Args[0], "-no-such-flag"}}
	f := &Fuzzer{
		Options:   Options{Engines: Engines{Timeout: time.Minute}, Against: failsAlways, Parallel: 1, Progress: func(string) {}},
		Language:  frontend.Dicts,
		generator: generate.Generator{Rules: course.Rules{Language: frontend.Dicts}},
	}
	failure, err := f.try(t.Context(), program, 0, false)
	if failure == nil {
		t.Fatal("no failure:", err)
	}
	for name, isEssential := range map[string]bool{"an essential signature": true, "an incidental signature": false} {
		tr := &triage{Fuzzer: f}
		features, essentials := tr.featuresOf(program), tr.featuresOf("print 0")
		signature := slices.DeleteFunc(slices.Collect(maps.Keys(features)), func(feature string) bool {
			return essentials.HasAll([]string{feature}) != isEssential
		})
		tr.symptoms = []*symptom{{name: failure.symptom(), causes: []blame.Cause{{Signature: signature, Witnesses: []int{0, 1, 2}}}}}
		if err := tr.examine(t.Context(), trial{features, failure}); err != nil {
			t.Fatal(err)
		}
		if isNew := len(tr.symptoms[0].witnesses) == 1; isNew == isEssential {
			t.Errorf("%s: taken for a new bug: %v", name, isNew)
		} else if isNew && strings.Contains(tr.symptoms[0].witnesses[0].failure.Program, "*") {
			t.Errorf("%s: the witness is not shrunk", name)
		}
	}
}
