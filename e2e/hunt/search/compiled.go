package search

// This file hunts for wrong answers in compiled programs. A build is slow, so a file holds many.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"sync"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
)

// Compiled builds and runs a file of small programs for each seed.
var Compiled = Hunt{"compiled", tryCompiled, programsPerFile}

// programsPerFile makes some files fit one function of Go, and has others cut into parts.
func programsPerFile(l *Language) int {
	if l.Join == nil {
		return 1
	}
	return 30
}

const separator = 987654321

func tryCompiled(l *Language, seed uint64) (outcome Outcome) {
	options := pass.Options{Unoptimised: seed%8 == 0, LowThresholds: seed%4 == 2}
	texts, failing := l.batch(seed)
	if outcome.Programs = len(texts); failing {
		outcome.Failed++
	}
	outcome.Finding = l.compare(texts, seed, options)
	// It takes a few more builds to tell which of the programs is to blame.
	for found := outcome.Finding; found != nil && len(texts) > 1; {
		half := len(texts) / 2
		if found = l.compare(texts[:half], seed, options); found != nil {
			outcome.Finding, texts = found, texts[:half]
		} else if found = l.compare(texts[half:], seed, options); found != nil {
			outcome.Finding, texts = found, texts[half:]
		}
	}
	return outcome
}

// batch returns the programs of a file. Only the last may fail, since that ends the run.
func (l *Language) batch(seed uint64) (texts []string, failing bool) {
	const seedsPerFile = 1000
	var last []string
	for next := seed * seedsPerFile; len(texts)+len(last) < programsPerFile(l); next++ {
		switch text := l.Small(next); l.ending(text) {
		case Outcome{}:
			texts = append(texts, text)
		case Outcome{Failed: 1}:
			last = []string{text}
		}
	}
	return append(texts, last...), last != nil
}

// ending says whether a program fails or is skipped at -O0. One that shows a flaw there passes, for the build to report.
func (l *Language) ending(text string) (outcome Outcome) {
	defer func() { outcome.Finding = nil }()
	defer conclude(&outcome, func() *Finding { return new(Finding) })
	if (trial{Language: l}).reference(l.load(text, frontend.Checked)).failure != "" {
		outcome.Failed++
	}
	return outcome
}

// compare compiles programs as one, and returns a finding unless that answers as the interpreter does at -O0.
func (l *Language) compare(texts []string, seed uint64, options pass.Options) *Finding {
	text := texts[0]
	if len(texts) > 1 {
		text = l.Join(texts, separator)
	}
	var outcome Outcome
	func() {
		defer conclude(&outcome, func() *Finding { return &Finding{Language: l, Seed: seed, Options: describe(options), Program: text} })
		program := l.load(text, frontend.Checked)
		reference := interpret(program, pass.O0, 0)
		got, err := buildAndRun(program, options, len(reference.output)+1)
		if err != nil {
			panic(flaw{FailedBuild, err.Error()})
		}
		expect(reference, got, "the binary")
	}()
	return outcome.Finding
}

var toolchain = sync.OnceValues(func() (*gobuild.Toolchain, error) { return gobuild.FindToolchain(context.Background()) })

// buildAndRun stops a binary that prints more than so many bytes, or that seems endless.
func buildAndRun(program *frontend.Program, options pass.Options, mostOutput int) (answer, error) {
	builder, noBuilder := toolchain()
	module, noModule := golang.Generate(program, options, gocode.ForBuilding)
	if err := errors.Join(noBuilder, noModule); err != nil {
		return answer{}, err
	}
	binary, err := builder.Build(context.Background(), module, gobuild.Host)
	if err != nil {
		return answer{}, err
	}
	defer binary.Release()
	if err := binary.MakeRunnable(); err != nil {
		return answer{}, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	output, report := &limited{room: mostOutput}, new(strings.Builder)
	run := exec.CommandContext(ctx, binary.Path)
	run.Stdout, run.Stderr = output, report
	if err := run.Run(); err != nil {
		fmt.Fprintln(report, err) // which is the first line only if the binary wrote none
	}
	failure, _, _ := strings.Cut(report.String(), "\n")
	return answer{string(output.text), failure}, nil
}

// A limited writer fails once it has taken more than it has room for.
type limited struct {
	text []byte
	room int
}

func (w *limited) Write(more []byte) (int, error) {
	if w.text = append(w.text, more...); len(w.text) > w.room {
		return 0, io.ErrShortWrite
	}
	return len(more), nil
}
