// Package search hunts for programs on which the optimiser gives a wrong answer, or a worse order of cost, than -O0.
//
// A hunt is a function of a language and a seed, so a finding can be had again from those alone.
package search

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/e2e/hunt/programs"
	"lpgo/frontend"
)

// A Language is one that the hunts can write. Only one of Genoa's is audited.
type Language struct {
	*frontend.Language
	Optional []string // the passes that may be skipped
	Small    func(seed uint64) string
	// Each of these may be nil, and then what needs it is left out.
	Scaled   func(seed uint64, size int) string
	IllTyped func(text string, seed uint64) string
	Join     func(texts []string, separator int) string // without it, a compiled file holds one program
}

// Languages lists them.
var Languages = []*Language{
	ofGenoa(frontend.Lists, programs.Lists),
	ofGenoa(frontend.Vectors, programs.Vectors),
	ofGenoa(frontend.Dicts, programs.Dicts),
	ofGenoa(frontend.Sets, programs.Sets),
	ofGenoa(frontend.Matrices, programs.Matrices),
	{Language: frontend.Repeat, Optional: optional(repeatplan.Passes), Small: programs.Repeat, Join: programs.JoinRepeat},
}

func ofGenoa(language *frontend.Language, d *programs.Dialect) *Language {
	return &Language{language, optional(plan.Passes), d.Small, d.Scaled, programs.IllTyped, programs.Join}
}

func optional[P pass.Plan](passes []pass.Pass[P]) (names []string) {
	for _, each := range passes {
		if !each.Required {
			names = append(names, each.Name)
		}
	}
	return names
}

// An Outcome is what a hunt makes of one seed.
type Outcome struct {
	Programs int
	Failed   int // of those, the ones that end in a dynamic error
	Skipped  int // and the ones that run for too long
	Finding  *Finding
}

// A Finding is a program that shows a flaw.
type Finding struct {
	Language *Language
	Seed     uint64
	Options  string
	Kind     Kind
	Detail   string
	Program  string

	shrink func(*Finding) *Finding // nil if that would be too slow
}

// A Kind is a sort of flaw.
type Kind string

// The kinds.
const (
	WrongAnswer Kind = "wrong answer"
	FailedAudit Kind = "failed audit"
	BrokenPlan  Kind = "broken plan"
	FailedBuild Kind = "failed build"
	Crash       Kind = "crash"
	BadProgram  Kind = "bad program" // which is the generator's flaw
	Cliff       Kind = "cliff"
)

func (f *Finding) String() string {
	return fmt.Sprintf("%s: %s, seed %d (%s)\n%s\n\n%s\n", f.Language.Name, f.Kind, f.Seed, f.Options, f.Detail, f.Program)
}

// A Hunt is a way to try a seed.
type Hunt struct {
	Name  string
	Try   func(l *Language, seed uint64) Outcome
	batch func(l *Language) int // how many programs a seed stands for
}

func one(*Language) int { return 1 }

// Answers tries small programs in process.
var Answers = Hunt{"answers", tryAnswer, one}

// Large does the same with programs whose collections and loops are large.
var Large = Hunt{"large", tryLarge, one}

// GCPercent suits a hunt. Almost nothing stays alive, so at the usual setting Go would collect all the time.
const GCPercent = 800

// A Tally adds up outcomes.
type Tally struct {
	Programs, Failed, Skipped int
	Findings                  []*Finding // in no order
}

// Run tries seeds from the first on, on all cores, until it has tried so many programs or has enough findings.
func (hunt Hunt) Run(l *Language, first uint64, programs, enough int) (tally Tally) {
	var (
		workers  sync.WaitGroup
		tallying sync.Mutex
		tried    atomic.Uint64
	)
	batch := hunt.batch(l)
	seeds := uint64((programs + batch - 1) / batch)
	add := func(outcome Outcome) (more bool) {
		tallying.Lock()
		defer tallying.Unlock()
		tally.Programs, tally.Failed, tally.Skipped = tally.Programs+outcome.Programs, tally.Failed+outcome.Failed, tally.Skipped+outcome.Skipped
		if outcome.Finding != nil {
			tally.Findings = append(tally.Findings, outcome.Finding)
		}
		return len(tally.Findings) < enough
	}
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for more := true; more; {
				n := tried.Add(1)
				more = n <= seeds && add(hunt.Try(l, first+n-1))
			}
		})
	}
	workers.Wait()
	return tally
}
