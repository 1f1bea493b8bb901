package tester

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"lpgo/codegen/process"
	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A Command is the words that run someone's interpreter. {} stands for the
// program's file; without one, the program goes to standard input.
type Command []string

// ParseCommand splits a line into words as a shell would, but expands nothing.
// On Windows a backslash is part of a path, not an escape.
func ParseCommand(line string) (Command, error) {
	var words Command
	var word []rune // nil between words
	var quote rune
	escaped := false
	for _, r := range line {
		switch {
		case escaped:
			if quote != 0 && r != quote && r != '\\' {
				word = append(word, '\\')
			}
			word, escaped = append(word, r), false
		case r == '\\' && quote != '\'' && runtime.GOOS != "windows":
			escaped = true
		case r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote, word = r, append([]rune{}, word...)
		case quote != 0 || !strings.ContainsRune(" \t\n", r):
			word = append(word, r)
		case word != nil:
			words, word = append(words, string(word)), nil
		}
	}
	if word != nil {
		words = append(words, string(word))
	}
	switch {
	case quote == '\'' && strings.HasPrefix(line, "'"):
		return nil, errors.New(`a quote is not closed: cmd.exe does not group words with single quotes, so write -against "java Main -i {}"`)
	case quote != 0 || escaped:
		return nil, errors.New("a quote is not closed")
	case len(words) == 0:
		return nil, errors.New("the command is empty")
	}
	return words, nil
}

// A BrokenCommand is a command that is not worth testing: it cannot start, or run the simplest program.
type BrokenCommand string

func (e BrokenCommand) Error() string { return string(e) }

func (c Command) takesFile() bool {
	return slices.ContainsFunc(c, func(word string) bool { return strings.Contains(word, "{}") })
}

// probe makes sure that the command runs the simplest program of a language, and returns the rules that it follows.
func (c Command) probe(ctx context.Context, language *frontend.Language, unchecked bool, timeout time.Duration) (rules course.Rules, err error) {
	rules.Language = language
	text := generate.Showing(language, "1")
	want := Engines{Timeout: time.Minute}.Interpret(ctx, &source.File{Text: text}, language, frontend.Checked)
	try := func(text string) (got Result, agrees bool) {
		got, err = c.runText(ctx, text, language, unchecked, timeout)
		return got, err == nil && got.against(want) == Agreement
	}
	if language == frontend.FunJava { // the spec has interfaces first, and `java FILE` runs the first type
		const anInterface = "interface I { int m(int x); }\n"
		if _, agrees := try(anInterface + text); agrees {
			return rules, nil
		}
		rules.ClassFirst, text = true, text+anInterface
	}
	if got, agrees := try(text); !agrees && err == nil {
		err = BrokenCommand(fmt.Sprintf("the command fails on the simplest program, so nothing was tested:\n%s%s%s%s",
			quoted(text), want, got, c.likelyCause(got, want.Output)))
	}
	return rules, err
}

// runText runs the command on a program that is in no file yet.
func (c Command) runText(ctx context.Context, text string, language *frontend.Language, unchecked bool, timeout time.Duration) (Result, error) {
	dir, err := os.MkdirTemp("", "lpgo-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "P"+language.Extension) // Java wants the name of the class
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		return Result{}, err
	}
	return c.run(ctx, path, unchecked, timeout)
}

func (c Command) run(ctx context.Context, path string, unchecked bool, timeout time.Duration) (Result, error) {
	words := slices.Clone(c)
	for i, word := range c {
		words[i] = strings.ReplaceAll(word, "{}", path)
	}
	var input []byte
	if !c.takesFile() {
		var err error
		if input, err = os.ReadFile(path); err != nil {
			return Result{}, source.Unreadable(path, err)
		}
	}
	if unchecked {
		words = append(words, "-ntc")
	}
	result, err := spawn(ctx, words, input, timeout)
	if err != nil && ctx.Err() == nil {
		err = BrokenCommand("cannot start the command: " + err.Error())
	}
	result.Engine = "your command"
	return result, err
}

// spawn runs a process, and stops it with all that it started if it runs away.
func spawn(ctx context.Context, words []string, input []byte, timeout time.Duration) (Result, error) {
	w := watch(ctx, timeout)
	defer w.stop()
	stdout, stderr := w.capture(), w.capture()
	cmd := process.Tree(w.ctx, words[0], words[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(input), stdout, stderr
	if err := cmd.Start(); err != nil && w.runaway() == "" {
		return Result{}, err
	} else if err != nil {
		return Result{Runaway: w.runaway()}, nil
	}
	_ = cmd.Wait() // the state of the process tells all
	result := judged(stdout.String(), stderr.String(), cmd.ProcessState.Success(), cmd.Crashed(), cmd.ProcessState.String())
	if result.Runaway = w.runaway(); result.Runaway != "" {
		result.Crashed = false // lpgo killed it
	}
	return result, ctx.Err()
}
