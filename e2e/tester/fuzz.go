package tester

import (
	"context"
	"fmt"
	"strings"
	"time"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/e2e/tester/shrink"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// Options are what both kinds of testing take.
type Options struct {
	Engines
	Against  Command // nil compares lpgo's engines with one another
	Parallel int
	Progress func(line string)
}

// A Fuzzer looks for small programs on which two engines differ.
type Fuzzer struct {
	Options
	Language     *frontend.Language
	Seed         uint64 // of the first program; each later one has the next
	Programs     int
	CompileEvery int // without Against, one program in so many is compiled too
	Unchecked    bool
	Pedantic     bool // with Against, also try what the course leaves open
	All          bool // go on after a finding

	generator generate.Generator
}

// A Finding is a shrunk program, with the difference that it shows.
type Finding struct {
	Mismatch
	Program string
	Seed    uint64   // of the program before shrinking
	Open    string   // a point in it that the course leaves open, if any
	Similar []string // other programs that seem to show the same bug
}

// Run passes each finding to report.
func (f *Fuzzer) Run(ctx context.Context, report func(*Finding)) (err error) {
	f.generator = generate.Generator{Rules: course.Rules{Language: f.Language}, Defined: f.Against != nil && !f.Pedantic}
	if f.Against != nil {
		if f.generator.Rules, err = f.Against.probe(ctx, f.Language, f.Unchecked, f.Timeout); err != nil {
			return err
		}
	}
	if f.All {
		return f.findAll(ctx, report)
	}
	var found *Finding
	err = inOrder(ctx, f.Programs, f.Parallel, func(ctx context.Context, i int) (*Finding, error) {
		seed := f.Seed + uint64(i)
		defer func() {
			if problem := recover(); problem != nil {
				panic(fmt.Sprintf("%v (seed %d)", problem, seed))
			}
		}()
		return f.try(ctx, f.generator.Program(seed), seed, i%f.CompileEvery == 0)
	}, func(i int, finding *Finding) bool {
		f.Progress(fmt.Sprintf("%d of %d programs", i+1, f.Programs))
		found = finding
		return found == nil
	})
	if err == nil && found != nil {
		if found, err = f.shrunk(ctx, found, func(string) bool { return true }); err == nil {
			report(found)
		}
	}
	return err
}

func typingOf(unchecked bool) frontend.Typing {
	if unchecked {
		return frontend.Unchecked
	}
	return frontend.Checked
}

// try returns the finding that a program is, or nil.
func (f *Fuzzer) try(ctx context.Context, text string, seed uint64, compile bool) (*Finding, error) {
	var mismatch *Mismatch
	if file := (&source.File{Name: "fuzzed", Text: text}); f.Against != nil {
		theirs, err := f.Against.runText(ctx, text, f.Language, f.Unchecked, f.Timeout)
		if err != nil {
			return nil, err
		}
		mismatch = firstMismatch(f.Interpret(ctx, file, f.Language, typingOf(f.Unchecked)), theirs)
	} else {
		engines := f.Engines
		if !compile {
			engines.Toolchain = nil
		}
		_, mismatch = engines.CrossCheck(ctx, file, f.Language)
	}
	if mismatch == nil {
		return nil, nil
	}
	return &Finding{Mismatch: *mismatch, Program: text, Seed: seed}, nil
}

// shrunk keeps the kind of difference, and the way in which the reference ends.
// It tries only the programs that are wanted.
func (f *Fuzzer) shrunk(ctx context.Context, found *Finding, wanted func(text string) bool) (*Finding, error) {
	compile := found.Other.Engine == compiledEngine
	ending := f.ending(found.Program)
	// A difference on a program that the course defines is shrunk within what it defines.
	defined := f.Against != nil && f.generator.Open(found.Program) == ""
	hurried := f.hurried(ctx, found)
	search := shrink.Search{
		Language: f.Language, Parallel: f.Parallel, Spell: frontend.Tree.Format,
		Progress: func(tokens int) { f.Progress(fmt.Sprintf("found a difference; shrinking it, now %d tokens", tokens)) },
		Plausible: func(text string) bool {
			return f.ending(text) == ending && (!defined || f.generator.Open(text) == "") && wanted(text)
		},
		Holds: func(text string) bool {
			again, _ := hurried.try(ctx, text, 0, compile)
			return again != nil && again.Difference == found.Difference
		},
	}
	if defined || f.generator.ClassFirst {
		search.Spell = f.generator.Spell
	}
	smallest, err := f.try(ctx, search.Shrink(ctx, found.Program), found.Seed, compile)
	if smallest != nil { // otherwise the command does not always behave the same
		found = smallest
	}
	if f.Against != nil {
		found.Open = f.generator.Open(found.Program)
	}
	return found, err
}

// hurried returns a fuzzer that gives the command little more time than it needs for a finding.
// Shrinking cuts loops about, and a wrong interpreter may then never end.
func (f *Fuzzer) hurried(ctx context.Context, found *Finding) *Fuzzer {
	hurried, start := *f, time.Now()
	if f.Against != nil && found.Other.Runaway == "" {
		_, _ = f.try(ctx, found.Program, 0, false) // only to time it
		hurried.Timeout = min(f.Timeout, 300*time.Millisecond+5*time.Since(start))
	}
	return &hurried
}

// ending says how lpgo ends on a program: well, or with which kind of error. For a
// syntax error it includes the message, so that shrinking keeps that one mistake.
func (f *Fuzzer) ending(text string) string {
	if _, err := frontend.Parse(&source.File{Text: text}, f.Language); err != nil {
		return err.Message
	}
	ending := course.Outcome(text, f.Language, typingOf(f.Unchecked))
	if ending == source.Static && course.Outcome(text, f.Language, frontend.Unchecked) == course.Endless {
		ending = course.Endless // as it may for a command that misses the error
	}
	return string(ending)
}

// Text returns the program with one final line end.
func (f *Finding) Text() string { return strings.TrimRight(f.Program, "\n") + "\n" }

// Report describes a finding, but for its program.
func (f *Finding) Report() string {
	report := fmt.Sprintf("%s %s (seed %d):\n%s%s", f.Other.Engine, f.Difference, f.Seed, f.Reference, f.Other)
	if f.Open != "" {
		report += "note: the course leaves this point open: " + f.Open + "\n"
	}
	for _, program := range f.Similar {
		report += "note: this seems to show the same bug:\n" + quoted(program)
	}
	return report
}
