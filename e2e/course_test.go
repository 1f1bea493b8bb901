package e2e

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCourses(t *testing.T) {
	t.Parallel()
	checkCourse(t, "LPGO_COURSE", "lists", "vectors", "dicts", "repeat/tests")
}

func TestRecentCourses(t *testing.T) {
	t.Parallel()
	checkCourse(t, "LPGO_COURSE_RECENT", "sets", "matrices")
}

// checkCourse runs the courses' own tests, from the folder that an environment variable names.
func checkCourse(t *testing.T, variable string, suites ...string) {
	course := os.Getenv(variable)
	if course == "" {
		t.Skip(variable, "is not set")
	}
	for line := range strings.Lines(read(filepath.Join(course, "expected.jsonl"))) {
		var want struct {
			File, Stdout, Error string
			NTC                 bool
		}
		if err := json.Unmarshal([]byte(line), &want); err != nil {
			t.Fatal(err)
		}
		language, _, _ := strings.Cut(want.File, "/")
		for _, command := range []string{"run", "interp"} {
			args := []string{command, "-lang", language, filepath.Join(course, want.File)}
			if want.NTC {
				args = append(args, "-ntc")
			}
			got := lpgo(t, args...)
			prefix, anyEnding := strings.CutSuffix(want.Error, "*")
			sameError := got.firstError() == want.Error || anyEnding && strings.HasPrefix(got.firstError(), prefix)
			if got.stdout != want.Stdout || !sameError || got.status != min(1, len(want.Error)) {
				t.Errorf("lpgo %v gives %+v, want %+v", args, got, want)
			}
		}
	}
	for _, suite := range suites {
		if got := lpgo(t, "test", filepath.Join(course, suite)); got.status != 0 {
			t.Errorf("lpgo test %s:\n%s%s", suite, got.stdout, got.stderr)
		}
	}
}
