package tester

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A Subject is someone's interpreter.
type Subject struct {
	Name    string // in reports, such as "your command"
	Command Command
	// Confine returns the words that run a command with nothing in view but a folder, in which it then runs.
	// If it is nil, the command runs in the current folder.
	Confine func(words []string, dir string) []string
	// Warm runs a job more quickly than Command, or returns false. Only Command's failures count. It may be nil.
	Warm func(context.Context, Job) (Result, bool)
}

// A Job is one run of an interpreter.
type Job struct {
	Program   []byte
	Extension string
	Unchecked bool
	Timeout   time.Duration
}

// FileName is all that an interpreter learns of where a program is from. Java wants the name of the class.
func (j Job) FileName() string { return "P" + j.Extension }

// Arguments returns the words of a command for the job, with its program at a path, and the standard input.
func (j Job) Arguments(c Command, path string) (words []string, input []byte) {
	for _, word := range c {
		words = append(words, strings.ReplaceAll(word, "{}", path))
	}
	if j.Unchecked {
		words = append(words, "-ntc")
	}
	if !c.takesFile() {
		input = j.Program
	}
	return words, input
}

func (e Engines) job(text string, language *frontend.Language, unchecked bool) Job {
	return Job{[]byte(text), language.Extension, unchecked, e.Timeout}
}

// A BrokenCommand is a command that is not worth testing: it cannot start, or run the simplest program.
type BrokenCommand string

func (e BrokenCommand) Error() string { return string(e) }

// Run does a job in a process of its own, on a copy of the program that is deleted afterwards.
func (s *Subject) Run(ctx context.Context, job Job) (Result, error) {
	dir, err := os.MkdirTemp("", "lpgo-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, job.FileName())
	if err := os.WriteFile(path, job.Program, 0o600); err != nil {
		return Result{}, err
	}
	words, input := job.Arguments(s.Command, path)
	var workingDir string
	if s.Confine != nil {
		words, workingDir = s.Confine(words, dir), dir
	}
	result, err := spawn(ctx, words, workingDir, input, job.Timeout)
	if err != nil && ctx.Err() == nil {
		err = BrokenCommand("cannot start the command: " + err.Error())
	}
	return s.named(result, job), err
}

// Glance does a job in the quickest way, whose result may not be the last word.
func (s *Subject) Glance(ctx context.Context, job Job) (Result, error) {
	if s.Warm != nil {
		if result, ran := s.Warm(ctx, job); ran {
			return s.named(result, job), ctx.Err()
		}
	}
	return s.Run(ctx, job)
}

func (s *Subject) named(r Result, job Job) Result {
	if r.Engine = s.Name; job.Unchecked {
		r.Engine += " with -ntc"
	}
	return r
}

// check returns the result of a job: one that is acceptable, or else one from a process of its own.
func (s *Subject) check(ctx context.Context, job Job, acceptable func(Result) bool) (Result, error) {
	if s.Warm != nil {
		hurried := job
		hurried.Timeout = min(job.Timeout, 2*time.Second)
		if result, ran := s.Warm(ctx, hurried); ran && acceptable(result) {
			return s.named(result, job), ctx.Err()
		}
	}
	return s.Run(ctx, job)
}

// compare returns how the subject departs from the reference on a job, or nil.
func (s *Subject) compare(ctx context.Context, job Job, reference Result) (*Mismatch, error) {
	theirs, err := s.check(ctx, job, func(r Result) bool { return r.Agrees(reference) })
	return firstMismatch(reference, theirs), err
}

// isFlaky reports whether a job that has failed passes in one of a few more runs.
func (s *Subject) isFlaky(ctx context.Context, job Job, failure *Mismatch, runs int) bool {
	for i := 0; i < runs && failure.Other.Runaway == ""; i++ {
		if again, err := s.Run(ctx, job); err == nil && again.Agrees(failure.Reference) {
			return true
		}
	}
	return false
}

// Probe makes sure that the subject runs the simplest program of a language, and returns the rules that it follows.
func (s *Subject) Probe(ctx context.Context, language *frontend.Language, unchecked bool, timeout time.Duration) (course.Rules, error) {
	simplest := generate.Showing(language, "1")
	want := Engines{Timeout: time.Minute}.Expected(ctx, &source.File{Text: simplest}, language, frontend.Checked)
	texts := []string{simplest}
	if language == frontend.FunJava { // the spec has interfaces first, and `java FILE` runs the first type
		const anInterface = "interface I { int m(int x); }\n"
		texts = []string{anInterface + simplest, simplest + anInterface}
	}
	var got Result
	for _, text := range slices.Repeat(texts, 2) { // once more, for one that is flaky
		mismatch, err := s.compare(ctx, Engines{Timeout: timeout}.job(text, language, unchecked), want)
		if mismatch == nil || err != nil {
			return course.Rules{Language: language, ClassFirst: text != texts[0]}, err
		}
		if got = mismatch.Other; got.Runaway != "" {
			break
		}
	}
	return course.Rules{}, BrokenCommand(fmt.Sprintf("the command fails on the simplest program, so nothing was tested:\n%s%s%s%s",
		Quoted(texts[len(texts)-1]), want, got, s.Command.likelyCause(got, want.Output)))
}
