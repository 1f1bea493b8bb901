// Package passtest runs a package's cases of source beside the expected plan.
//
// The file testdata/PASS.txtar has the cases of one pass. Each is a program, NAME.EXTENSION, followed by
// NAME.plan: the text of its plan just after that pass. In a file of any other name, it is the finished plan.
// A program whose first line is a comment such as `// Without: forms ranges` is planned without those passes.
// `go test -update` rewrites the plans.
package passtest

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"golang.org/x/tools/txtar"

	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

var update = flag.Bool("update", false, "rewrite the expected plans")

// Run runs the cases of every pass. It checks each plan after every pass, also with
// the thresholds turned down, at -O0, and with each pass left out.
func Run(t *testing.T, passes []string, plan func(frontend.Tree, pass.Options)) {
	variants := []pass.Options{pass.O0, {LowThresholds: true}}
	for _, name := range passes {
		variants = append(variants, pass.Options{Skip: []string{name}})
	}
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, name := range passes {
		if path := filepath.Join("testdata", name+".txtar"); !slices.Contains(paths, path) {
			t.Errorf("%s is missing", path)
		}
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		name := strings.TrimSuffix(filepath.Base(path), ".txtar")
		after := name
		if !slices.Contains(passes, name) {
			after = passes[len(passes)-1]
		}
		for i := 0; i < len(archive.Files); i += 2 {
			program, want := archive.Files[i], &archive.Files[i+1]
			t.Run(name+"/"+program.Name, func(t *testing.T) {
				if got := textAfter(t, after, program, optionsOf(program), plan); *update {
					want.Data = got
				} else if difference := diff.Diff("want", want.Data, "got", got); difference != nil {
					t.Fatalf("%s", difference)
				}
				for _, options := range variants {
					textAfter(t, after, program, options, plan)
				}
			})
		}
		if *update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func optionsOf(program txtar.File) (options pass.Options) {
	line, _, _ := strings.Cut(string(program.Data), "\n")
	if passes, found := strings.CutPrefix(line, "// Without:"); found {
		options.Skip = strings.Fields(passes)
	}
	return options
}

// textAfter plans a program, and returns the plan as it is after one pass.
func textAfter(t *testing.T, wanted string, file txtar.File, options pass.Options, plan func(frontend.Tree, pass.Options)) (text []byte) {
	program, err := frontend.Load(&source.File{Name: file.Name, Text: string(file.Data)}, frontend.OfFile(file.Name), frontend.Checked)
	if err != nil {
		t.Fatal(err.Report())
	}
	options.After = func(name string, p pass.Plan) {
		if err := p.Check(); err != nil {
			t.Errorf("after %s: %v", name, err)
		}
		if name == wanted {
			text = []byte(p.Text(program.File))
		}
	}
	plan(program.Tree, options)
	return text
}
