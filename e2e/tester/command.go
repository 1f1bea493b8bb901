package tester

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"
	"time"

	"lpgo/codegen/process"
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

func (c Command) takesFile() bool {
	return slices.ContainsFunc(c, func(word string) bool { return strings.Contains(word, "{}") })
}

// spawn runs a process, and stops it with all that it started if it runs away.
func spawn(ctx context.Context, words []string, dir string, input []byte, timeout time.Duration) (Result, error) {
	w := watch(ctx, timeout)
	defer w.stop()
	stdout, stderr := w.capture(), w.capture()
	cmd := process.Tree(w.ctx, words[0], words[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, bytes.NewReader(input), stdout, stderr
	if err := cmd.Start(); err != nil && w.runaway() == "" {
		return Result{}, err
	} else if err != nil {
		return Result{Runaway: w.runaway()}, nil
	}
	_ = cmd.Wait() // the state of the process tells all
	result := Judged(stdout.String(), stderr.String(), cmd.ProcessState.Success(), cmd.Crashed(), cmd.ProcessState.String())
	if result.Runaway = w.runaway(); result.Runaway != "" {
		result.Crashed = false // lpgo killed it
	}
	return result, ctx.Err()
}
