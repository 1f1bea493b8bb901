package e2e

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/tester"
	"lpgo/frontend"
)

func standin(language, faults string) string {
	return "standin -lang " + language + " -fault=" + faults
}

// records runs lpgo with -json.
func records(t *testing.T, args ...string) []tester.Record {
	t.Helper()
	return recordsWithin(t, "60s", args...)
}

func recordsWithin(t *testing.T, timeout string, args ...string) (all []tester.Record) {
	t.Helper()
	got := lpgo(t, append(args, "-json", "-timeout", timeout)...)
	if err := json.Unmarshal([]byte(got.stdout), &all); err != nil {
		t.Fatalf("%v: %+v", err, got)
	}
	return all
}

func TestWhatTheCourseLeavesOpenNeedsPedantic(t *testing.T) {
	t.Parallel()
	for language, trait := range map[string]string{"repeat": "course-syntax", "dicts": "keyword-prefix", "vectors": "keyword-prefix"} {
		fuzz := []string{"fuzz", "-lang", language, "-seed", "1", "-n", sampleSize(150, 300), "-against", standin(language, trait)}
		if found := records(t, fuzz...); len(found) > 0 {
			t.Errorf("%s is accused over\n%s", trait, found[0].Program)
		}
		if found := records(t, append(fuzz, "-pedantic")...); len(found) != 1 || !strings.Contains(found[0].Report, "the course leaves this point open") {
			t.Errorf("%s, with -pedantic: got %+v", trait, found)
		}
	}
}

func TestJavaIsNotAccused(t *testing.T) {
	t.Parallel()
	need(t, "java", "javac")
	if found := records(t, "fuzz", "-lang", "funjava", "-seed", "1", "-n", sampleSize(3, 20), "-against", "java {}"); len(found) > 0 {
		t.Errorf("%s%s", found[0].Program, found[0].Report)
	}
}

func TestFailuresAreJudged(t *testing.T) {
	t.Parallel()
	dicts, repeat := t.TempDir(), t.TempDir()
	write(t, dicts, "success/one.dicts", "print 1")
	write(t, dicts, "failure/dynamic-semantics/missing.dicts", "print [1:2][3]")
	write(t, repeat, "tests", "int x; x := y,5,x,Err\nint x; skip,5,x,Err\n")
	for _, c := range []struct{ suite, command, want string }{
		{dicts, standin("dicts", "jvm-banner"), "2 passed, 0 failed"},
		{dicts, standin("dicts", "missing-key-crash"), "missing.dicts: your command crashes"},
		{dicts, standin("dicts", "always-static"), "1 passed, 1 failed"},
		{repeat, standin("repeat", ""), "2 passed, 0 failed"},
	} {
		if got := lpgo(t, "test", "-against", c.command, c.suite); !strings.Contains(got.stdout, c.want) {
			t.Errorf("%s: got %+v, want %q", c.command, got, c.want)
		}
	}
}

func TestAllReportsEachOfTwoFaults(t *testing.T) {
	t.Parallel()
	for _, name := range []string{
		"dicts minus-fst keys-as-text", "lists spaced-pairs floor-division", "sets union-in-place difference-backwards",
		"repeat natural-subtraction ref-by-value", "repeat static-scope negative-index", "dicts loop-redeclares missing-key-crash",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			words := strings.Fields(name)
			language, faults := words[0], words[1:]
			inSample(t, faults[0] == "minus-fst")
			saved := t.TempDir()
			found := records(t, "fuzz", "-all", "-lang", language, "-seed", "1", "-o", saved, "-against", standin(language, strings.Join(faults, ",")))
			if len(found) < 2 || len(found) > 4 {
				t.Errorf("%d findings: %+v", len(found), found)
			}
			for _, fault := range append(faults, "") {
				if got := lpgo(t, "test", "-against", standin(language, fault), saved); got.status != min(1, len(fault)) {
					t.Errorf("the saved findings, with the fault %q: %+v", fault, got)
				}
			}
		})
	}
}

func TestASuiteCatchesPlantedFaults(t *testing.T) {
	t.Parallel()
	const core = "minus-fst fst-fst final-semicolon spaced-pairs no-scope-check always-static "
	faults := map[*frontend.Language]string{
		frontend.Lists:    core + "optional-else floor-division",
		frontend.Vectors:  core + "scale-skips-first",
		frontend.Dicts:    core + "pair-dict-type update-in-place keys-as-text missing-key-crash",
		frontend.Sets:     core + "assert-ignored image-keeps-repeats sets-by-identity union-in-place difference-backwards",
		frontend.Matrices: core + "assert-ignored flatten-backwards outer-transposed zip-any-size",
		frontend.Repeat:   "natural-subtraction static-scope break-stays-in-call break-stays-in-block scope-leak negative-index ref-by-value",
		frontend.FunJava:  "wide-integers dynamic-scope one-argument no-scope-check",
	}
	for _, language := range frontend.Languages {
		t.Run(language.Name, func(t *testing.T) {
			t.Parallel()
			inSample(t, language == frontend.Sets || language == frontend.Repeat)
			suite := t.TempDir()
			succeed(t, ".", nil, "lpgo", "suite", "-lang", language.Name, "-n", "100", "-seed", "1", "-o", suite)
			// Without Go on the PATH, lpgo test only interprets, which is far quicker.
			run := func(fault string) result {
				return finish(t, withPath(bin, "test", "-lang", language.Name, "-timeout", "5s", "-against", standin(language.Name, fault), suite))
			}
			if got := run(""); got.stdout != "100 passed, 0 failed\n" {
				t.Fatalf("got %+v", got)
			}
			planted := strings.Fields(faults[language])
			if !thorough {
				planted = planted[len(planted)-2:]
			}
			missed := slices.DeleteFunc(slices.Clone(planted), func(fault string) bool { return run(fault).status == 1 })
			if 10*len(missed) > len(planted) {
				t.Errorf("of %d faults, the suite misses %v", len(planted), missed)
			}
		})
	}
}

func TestASuiteIsRepeatableAndOverwritesNothing(t *testing.T) {
	t.Parallel()
	first, second := t.TempDir(), t.TempDir()
	suite := func(dir string) result {
		return lpgo(t, "suite", "-lang", "dicts", "-n", "20", "-seed", "5", "-o", dir)
	}
	suite(first)
	suite(second)
	if files := filesIn(first); len(files) < 20 || !maps.Equal(files, filesIn(second)) {
		t.Errorf("one seed gave two suites, or only %d files", len(files))
	}
	edited := write(t, first, "success/prog01.txt", "print 42")
	if got := suite(first); got.status != 1 || read(edited) != "print 42" {
		t.Errorf("over an edited test: %+v", got)
	}
}

// filesIn returns the text of each file under a folder, by its path there.
func filesIn(dir string) map[string]string {
	files := map[string]string{}
	filepath.WalkDir(dir, func(path string, entry os.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[strings.TrimPrefix(path, dir)] = read(path)
		}
		return err
	})
	return files
}
