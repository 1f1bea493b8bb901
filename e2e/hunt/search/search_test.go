package search

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
)

func TestHunts(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(GCPercent))
	for _, c := range []struct {
		Hunt
		usually, whenThorough int
	}{{Answers, 1200, 200_000}, {Large, 60, 5_000}, {Cliffs, 200, 10_000}, {Compiled, 1, 300}} {
		programs := c.usually
		if os.Getenv("LPGO_THOROUGH") != "" {
			programs = c.whenThorough
		}
		for _, l := range Languages {
			t.Run(c.Name+"/"+l.Name, func(t *testing.T) {
				tally := c.Run(l, 1, programs, 1)
				for _, f := range tally.Findings {
					t.Error(f.Shrunk())
				}
				if tally.Programs >= 100 && 2*(tally.Failed+tally.Skipped) > tally.Programs {
					t.Errorf("of %d programs, %d fail and %d are skipped", tally.Programs, tally.Failed, tally.Skipped)
				}
			})
		}
	}
}

// The planner's cases say what its plans are. This says that those plans are right.
func TestPlannersCasesGiveTheAnswersOfO0(t *testing.T) {
	paths, _ := filepath.Glob("../../../codegen/plan/testdata/*.txtar")
	tried := 0
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			for _, l := range Languages {
				for seed := uint64(0); seed < 8 && filepath.Ext(file.Name) == l.Extension; seed++ {
					outcome := newTrial(l, seed).try(string(file.Data))
					if tried += 1 - outcome.Skipped; outcome.Finding != nil {
						t.Errorf("%s: %v", file.Name, outcome.Finding)
					}
				}
			}
		}
	}
	if tried == 0 {
		t.Error("no case was tried")
	}
}

func TestProgramsDependOnlyOnSeeds(t *testing.T) {
	for _, l := range Languages {
		for seed := range uint64(50) {
			if first, second := l.Small(seed), l.Small(seed); first != second {
				t.Fatalf("%s, seed %d:\n%s\n\n%s", l.Name, seed, first, second)
			}
			if l.Scaled != nil && strings.Count(l.Scaled(seed, 16), "\n") != strings.Count(l.Scaled(seed, 64), "\n") {
				t.Fatalf("%s, seed %d: the statements depend on the size", l.Name, seed)
			}
		}
	}
}

// copying returns a trial of lists whose optimised plans copy a slice so many times whenever they print its length.
func copying(copies int) trial {
	var visit func(*plan.Block)
	visit = func(b *plan.Block) {
		for i := 0; b != nil && i < len(b.Stmts); i++ {
			s := b.Stmts[i]
			for n := 0; s.Verb == plan.Print && s.Value.Op == plan.Len && n < copies; n++ {
				list := s.Value.Args[0]
				s.Value.Args[0] = &plan.Expr{Op: plan.Copy, Type: list.Type, Shape: list.Shape, Args: []*plan.Expr{list}}
			}
			visit(s.Body)
		}
	}
	t := trial{Language: Languages[0], engine: plan.Compiler}
	t.options = t.watching(pass.Options{}, func(p *plan.Plan) { visit(p.Body) })
	return t
}

func filledThen(rest string) family {
	return func(size int) string {
		return fmt.Sprintf("var l = [0];\nvar unused = 0;\nwhile (length l < %d) {\nl = push(1, l)\n};\n%s", size, rest)
	}
}

func TestCopyInEachTurnIsACliff(t *testing.T) {
	found := copying(1).scale(filledThen("for x in l {\nprint length l\n}")).Finding
	if found == nil || found.Kind != Cliff {
		t.Fatalf("got %v", found)
	}
	if shrunk := found.Shrunk(); strings.Contains(shrunk.Program, "unused") {
		t.Errorf("it is not shrunk:\n%v", shrunk)
	}
}

// The fixed costs make the ratio grow steeply at first.
func TestLargeConstantFactorIsNoCliff(t *testing.T) {
	if found := copying(200).scale(filledThen("var i = 0; while (i < 100) { i = i + 1 }; print length l")).Finding; found != nil {
		t.Error(found)
	}
}
