package tester

import (
	"context"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"time"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/e2e/tester/grammar"
	"lpgo/e2e/tester/shrink"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// Options are what both kinds of testing take.
type Options struct {
	Engines
	Against  *Subject // nil compares lpgo's engines with one another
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
	specimens []specimen // of the rules, in a fixed shuffled order; only with Against
}

// A Finding is a shrunk program, with the difference that it shows.
type Finding struct {
	Mismatch
	Program string
	Seed    uint64   // of the program before shrinking
	Open    string   // a point in it that the course leaves open, if any
	Similar []string // other programs that seem to show the same bug
	Also    []uint64 // the seeds of the other failures that it seems to explain
	Flaky   bool

	breach *breach // of the rule that it breaks, if one was found
}

// Run passes each finding to report.
func (f *Fuzzer) Run(ctx context.Context, report func(*Finding)) (err error) {
	f.generator = generate.Generator{Rules: course.Rules{Language: f.Language}, Defined: f.Against != nil && !f.Pedantic}
	if f.Against != nil {
		if f.generator.Rules, err = f.Against.Probe(ctx, f.Language, f.Unchecked, f.Timeout); err != nil {
			return err
		}
		f.specimens = slices.DeleteFunc(specimensOf(f.generator.Rules), func(s specimen) bool {
			return s.rule.Unchecked() != f.Unchecked && (!f.Unchecked || s.rule.Group() == "static" || s.rule.Group() == "scope")
		})
		rand.New(rand.NewPCG(0, 0)).Shuffle(len(f.specimens), reflect.Swapper(f.specimens))
	} else if misread := f.misread(); misread != nil {
		report(misread) // the generator needs a sound parser, so the search ends here
		return nil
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
		return f.try(ctx, f.program(seed), seed, i%f.CompileEvery == 0)
	}, func(i int, finding *Finding) bool {
		f.Progress(fmt.Sprintf("%d of %d programs", i+1, f.Programs))
		found = finding
		return found == nil
	})
	if err == nil && found != nil {
		if found, err = f.shrunk(ctx, found, func(string) bool { return true }); err == nil {
			f.name(ctx, found)
			report(found)
		}
	}
	return err
}

// misread checks the parser. All the engines share it, so comparing them cannot show its faults.
func (f *Fuzzer) misread() *Finding {
	found := grammar.Check(f.Language)
	if found == nil {
		return nil
	}
	reading := func(engine string, trees []string) Result {
		if trees == nil {
			return Result{Engine: engine, Failed: true, Error: "a syntax error", Kind: source.Syntax}
		}
		return Result{Engine: engine, Output: strings.Join(trees, "\n")}
	}
	mismatch := Mismatch{WrongTree, reading("the grammar", found.Grammar), reading("lpgo's parser", found.Parser)}
	return &Finding{Mismatch: mismatch, Program: found.Program, Seed: f.Seed}
}

// program returns that of a seed. Every other one takes the next rule's, where there are rules.
func (f *Fuzzer) program(seed uint64) string {
	if seed%2 == 0 || f.specimens == nil {
		return f.generator.Program(seed)
	}
	return f.specimens[seed/2%uint64(len(f.specimens))].spelt(seed)
}

func typingOf(unchecked bool) frontend.Typing {
	if unchecked {
		return frontend.Unchecked
	}
	return frontend.Checked
}

// try returns the finding that a program is, or nil.
func (f *Fuzzer) try(ctx context.Context, text string, seed uint64, compile bool) (*Finding, error) {
	options := f.Options
	if !compile {
		options.Toolchain = nil
	}
	mismatch, err := options.try(ctx, text, f.Language, f.Unchecked)
	if mismatch == nil || err != nil {
		return nil, err
	}
	return &Finding{Mismatch: *mismatch, Program: text, Seed: seed}, nil
}

// stillShows reports whether a program seems to show a difference. It confirms nothing, so that shrinking is quick.
func (f *Fuzzer) stillShows(ctx context.Context, text string, difference Difference, compile bool) bool {
	if f.Against == nil {
		again, _ := f.try(ctx, text, 0, compile)
		return again != nil && again.Difference == difference
	}
	theirs, err := f.Against.Glance(ctx, f.job(text, f.Language, f.Unchecked))
	return err == nil && theirs.against(f.Expected(ctx, &source.File{Text: text}, f.Language, typingOf(f.Unchecked))) == difference
}

// shrunk keeps the kind of difference, and the way in which the reference ends.
// It tries only the programs that are wanted.
func (f *Fuzzer) shrunk(ctx context.Context, found *Finding, wanted func(text string) bool) (*Finding, error) {
	if found.Flaky = f.isFlaky(ctx, found); found.Flaky {
		return found, ctx.Err()
	}
	compile := found.Other.Engine == compiledEngine || found.Other.Engine == compiledO0Engine
	f = new(*f)
	if f.O0Every = 0; found.Other.Engine == compiledO0Engine {
		f.O0Every = 1
	}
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
		Holds: func(text string) bool { return hurried.stillShows(ctx, text, found.Difference, compile) },
	}
	if defined || f.generator.ClassFirst {
		search.Spell = f.generator.Spell
	}
	smallest, err := f.try(ctx, search.Shrink(ctx, found.Program), found.Seed, compile)
	if smallest != nil {
		found = smallest
	} else if f.Against != nil && f.Against.Warm == nil {
		found.Flaky = true // it failed on that program a moment ago
	}
	if f.Against != nil {
		found.Open = f.generator.Open(found.Program)
	}
	return found, err
}

func (f *Fuzzer) isFlaky(ctx context.Context, found *Finding) bool {
	return f.Against != nil && f.Against.isFlaky(ctx, f.job(found.Program, f.Language, f.Unchecked), &found.Mismatch, 2)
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
	if f.breach != nil {
		report += "it breaks the rule " + f.breach.rule.Name + ": " + f.breach.rule.Sentence + "\n"
	}
	if f.Flaky {
		report += flakyNote
	}
	if f.Open != "" {
		report += "note: the course leaves this point open: " + f.Open + "\n"
	}
	for _, program := range f.Similar {
		report += "note: this seems to show the same bug:\n" + Quoted(program)
	}
	if f.Also != nil {
		report += "note: the programs of these seeds seem to fail for the same reason:\n" + wrapped(strings.Fields(strings.Trim(fmt.Sprint(f.Also), "[]")))
	}
	return report
}
