package e2e

import (
	"fmt"
	"go/format"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/analysis/passes/asmdecl"
	"golang.org/x/tools/go/analysis/passes/assign"
	"golang.org/x/tools/go/analysis/passes/buildtag"
	"golang.org/x/tools/go/analysis/passes/composite"
	"golang.org/x/tools/go/analysis/passes/directive"
	"golang.org/x/tools/go/analysis/passes/printf"
	"golang.org/x/tools/go/analysis/passes/stdversion"
	"golang.org/x/tools/go/analysis/passes/unreachable"
	"golang.org/x/tools/go/analysis/passes/unusedresult"
	"golang.org/x/tools/go/packages"

	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

func TestGoldenGo(t *testing.T) {
	t.Parallel()
	for _, s := range samples() {
		golden := filepath.Join("testdata/golden", s.name+".golden")
		want, err := os.ReadFile(golden)
		if err != nil {
			continue // only some samples have one
		}
		got := lpgo(t, "emit", write(t, t.TempDir(), s.name, s.text)).stdout
		if *update {
			write(t, ".", golden, got)
		} else if got != string(want) {
			t.Errorf("%s\nRun `go test ./e2e -run Golden -update` if this is better.", diff.Diff(golden, want, "emitted", []byte(got)))
		}
	}
}

// TestEmittedGoIsClean puts many programs in one module, each in a folder of
// its own, where they must be formatted, type-check and pass vet. stdversion
// holds them and rt to the library of the oldest Go that the manual names.
func TestEmittedGoIsClean(t *testing.T) {
	t.Parallel()
	programs := samples()
	for _, language := range frontend.Languages {
		for seed := range uint64(40) {
			programs = append(programs, sample{name: fmt.Sprint("seed", seed, language.Extension), text: generate.Generator{Rules: course.Rules{Language: language}}.Program(seed)})
		}
	}
	dir := t.TempDir()
	for i, s := range programs {
		program, invalid := frontend.Load(&source.File{Name: s.name, Text: s.text}, frontend.OfFile(s.name), frontend.Checked)
		if invalid != nil {
			continue
		}
		module := must(golang.Generate(program, pass.Options{}, gocode.ForReading))
		again := must(golang.Generate(program, pass.Options{}, gocode.ForReading))
		if formatted := must(format.Source(module.Main())); string(formatted) != string(again.Main()) {
			t.Errorf("%s is not formatted, or not the same twice:\n%s", s.name, diff.Diff("gofmt", formatted, "emitted", again.Main()))
		}
		for _, file := range module {
			if file.Name == "main.go" || file.Name == "source.go" {
				write(t, filepath.Join(dir, strings.ReplaceAll(s.name, ".", "_")), file.Name, string(file.Data))
			} else if i == 0 {
				write(t, dir, file.Name, string(file.Data))
			}
		}
	}

	config := &packages.Config{Mode: packages.LoadAllSyntax | packages.NeedModule, Dir: dir, Env: append(os.Environ(), "GOWORK=off", "GOPROXY=off")}
	loaded := must(packages.Load(config, "./..."))
	if packages.PrintErrors(loaded) > 0 || len(loaded) < len(programs)/2 {
		t.Fatalf("%d packages were loaded for %d programs, or some have errors", len(loaded), len(programs))
	}
	for _, p := range loaded {
		if p.Imports["fmt"] != nil || p.Imports["reflect"] != nil {
			t.Errorf("%s imports fmt or reflect", p.PkgPath)
		}
	}
	analyzers := []*analysis.Analyzer{
		asmdecl.Analyzer, assign.Analyzer, buildtag.Analyzer, composite.Analyzer, directive.Analyzer,
		printf.Analyzer, stdversion.Analyzer, unreachable.Analyzer, unusedresult.Analyzer,
	}
	for _, action := range must(checker.Analyze(analyzers, loaded, nil)).Roots {
		if action.Err != nil {
			t.Errorf("%v: %v", action, action.Err)
		}
		for _, d := range action.Diagnostics {
			t.Errorf("%s: %s", action.Package.Fset.Position(d.Pos), d.Message)
		}
	}
}

func TestEmittedLinesAreShort(t *testing.T) {
	t.Parallel()
	for _, path := range slices.Concat(must(filepath.Glob("../examples/*")), must(filepath.Glob("bench/testdata/*.*"))) {
		language, widest := frontend.OfFile(path), 120
		if language == nil {
			continue
		} else if language == frontend.FunJava {
			widest = 160
		}
		for line := range strings.SplitSeq(lpgo(t, "emit", path).stdout, "\n") {
			if code, _, _ := strings.Cut(line, "//"); len(strings.ReplaceAll(code, "\t", "    ")) > widest {
				t.Errorf("%s has a line of over %d columns:\n%s", path, widest, line)
			}
		}
	}
}

func TestRepeatProgramsNeedNoChecksOrBareBlocks(t *testing.T) {
	t.Parallel()
	clutter := regexp.MustCompile(`rt\.(NewVar|VarOf|NewArray|Ref)\b|\n\t+\{\n`)
	for _, path := range slices.Concat(must(filepath.Glob("../examples/*.repeat")), must(filepath.Glob("bench/testdata/*.repeat"))) {
		if found := clutter.FindString(succeed(t, ".", nil, "lpgo", "emit", path)); found != "" {
			t.Errorf("the Go of %s has %q", path, found)
		}
	}
}

func TestOnlyOldVersionsThatAreReadNeedPersistentForms(t *testing.T) {
	t.Parallel()
	persistent := regexp.MustCompile(`\.(Push|Pop|Top|Share|Entries|Expose|Grow|Cells)\(|rt\.(List|Dict|PersistentSet)`)
	for _, pattern := range []string{"*.lists", "*.vectors", "*.dicts", "*.sets", "*.matrices", "*.repeat"} {
		for _, path := range slices.Concat(must(filepath.Glob("../examples/"+pattern)), must(filepath.Glob("bench/testdata/"+pattern))) {
			readsOldVersions := slices.Contains([]string{"branches.lists", "subsets.lists", "versions.dicts", "powerset.sets", "subsets.sets", "determinise.sets", "fenwick.dicts"}, filepath.Base(path))
			if call := persistent.FindString(succeed(t, ".", nil, "lpgo", "emit", path)); (call != "") != readsOldVersions {
				t.Errorf("%s: the call of a persistent form is %q", path, call)
			}
		}
	}
	if strings.Contains(succeed(t, ".", nil, "lpgo", "emit", "../examples/compose.java"), "depth") {
		t.Error("compose.java counts the depth of calls that cannot recur")
	}
}
