package tester

import (
	"context"
	"fmt"
	"strings"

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

// A Fuzzer looks for a small program on which two engines differ.
type Fuzzer struct {
	Options
	Language     *frontend.Language
	Seed         uint64 // of the first program; each later one has the next
	Programs     int
	CompileEvery int // without Against, one program in so many is compiled too
	Unchecked    bool
}

// A Finding is a shrunk program, with the difference that it shows.
type Finding struct {
	Mismatch
	Program string
	Seed    uint64 // of the program before shrinking
}

// Run returns the first finding, or nil.
func (f *Fuzzer) Run(ctx context.Context) (*Finding, error) {
	if f.Against != nil {
		if err := f.Against.probe(ctx, f.Language, f.Unchecked, f.Timeout); err != nil {
			return nil, err
		}
	}
	var found *Finding
	err := inOrder(ctx, f.Programs, f.Parallel, func(ctx context.Context, i int) (*Finding, error) {
		seed := f.Seed + uint64(i)
		text := generate.Program(f.Language, seed)
		mismatch, err := f.compare(ctx, text, i%f.CompileEvery == 0)
		if mismatch == nil {
			return nil, err
		}
		return &Finding{*mismatch, text, seed}, nil
	}, func(i int, finding *Finding) bool {
		f.Progress(fmt.Sprintf("%d of %d programs", i+1, f.Programs))
		found = finding
		return found == nil
	})
	if err != nil || found == nil {
		return nil, err
	}
	return f.shrunk(ctx, found)
}

func typingOf(unchecked bool) frontend.Typing {
	if unchecked {
		return frontend.Unchecked
	}
	return frontend.Checked
}

func (f *Fuzzer) compare(ctx context.Context, text string, compile bool) (*Mismatch, error) {
	if f.Against == nil {
		engines := f.Engines
		if !compile {
			engines.Toolchain = nil
		}
		_, mismatch := engines.CrossCheck(ctx, &source.File{Name: "fuzzed", Text: text}, f.Language)
		return mismatch, nil
	}
	theirs, err := f.Against.runText(ctx, text, f.Language, f.Unchecked, f.Timeout)
	if err != nil {
		return nil, err
	}
	return firstMismatch(f.Interpret(ctx, &source.File{Text: text}, f.Language, typingOf(f.Unchecked)), theirs), nil
}

// shrunk keeps the kind of difference, and the way in which the reference ends.
func (f *Fuzzer) shrunk(ctx context.Context, found *Finding) (*Finding, error) {
	compile := found.Other.Engine == compiledEngine
	ending := f.ending(found.Program)
	search := shrink.Search{
		Language: f.Language, Parallel: f.Parallel,
		Progress:  func(tokens int) { f.Progress(fmt.Sprintf("found a difference; shrinking it, now %d tokens", tokens)) },
		Plausible: func(text string) bool { return f.ending(text) == ending },
		Holds: func(text string) bool {
			mismatch, _ := f.compare(ctx, text, compile)
			return mismatch != nil && mismatch.Difference == found.Difference
		},
	}
	smallest := search.Shrink(ctx, found.Program)
	mismatch, err := f.compare(ctx, smallest, compile)
	if mismatch != nil { // otherwise the command does not always behave the same
		found = &Finding{*mismatch, strings.TrimRight(smallest, "\n") + "\n", found.Seed}
	}
	return found, err
}

// ending says how lpgo ends on a program: well, or with which kind of error. For a
// syntax error it includes the message, so that shrinking keeps that one mistake.
func (f *Fuzzer) ending(text string) string {
	if _, err := frontend.Parse(&source.File{Text: text}, f.Language); err != nil {
		return err.Message
	}
	return string(generate.Outcome(text, f.Language, typingOf(f.Unchecked)))
}

// Report describes a finding, but for its program.
func (f *Finding) Report() string {
	return fmt.Sprintf("%s %s (seed %d):\n%s%s", f.Other.Engine, f.Difference, f.Seed, f.Reference, f.Other)
}
