package course

import (
	"context"
	"errors"
	"io"

	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// The outcomes of a run, besides the kinds of error.
const (
	Succeeds source.Kind = ""
	Endless  source.Kind = "endless" // or too long for a slow interpreter
)

// Outcome returns the kind of error with which a small program ends at -O0, Succeeds
// or Endless. It allows a fixed amount of work, not of time.
func Outcome(text string, language *frontend.Language, typing frontend.Typing) source.Kind {
	outcome, _ := Behaviour(text, language, typing)
	return outcome
}

// Behaviour returns the outcome of a small program, and what it prints.
func Behaviour(text string, language *frontend.Language, typing frontend.Typing) (source.Kind, string) {
	var output budget
	switch fault, ended := run(text, language, typing, &output); {
	case fault != nil:
		return fault.Kind, string(output)
	case !ended:
		return Endless, string(output)
	}
	return Succeeds, string(output)
}

// DynamicError returns the message of the dynamic error that ends a small program, or "".
func DynamicError(text string, language *frontend.Language, typing frontend.Typing) string {
	if fault, _ := run(text, language, typing, &budget{}); fault != nil && fault.Kind == source.Dynamic {
		return fault.Message
	}
	return ""
}

// HasUnchecked reports whether a language's course has -ntc.
func HasUnchecked(language *frontend.Language) bool {
	return language.Dialect != nil && language != frontend.Lists
}

func run(text string, language *frontend.Language, typing frontend.Typing, output *budget) (fault *frontend.Error, ended bool) {
	turns := 8000
	if language == frontend.FunJava {
		turns = 2 * rt.MaxDepth // its only dynamic error is a stack overflow
	}
	program, invalid := frontend.Load(&source.File{Text: text}, language, typing)
	if invalid != nil {
		return invalid, true
	}
	err := interp.RunFor(context.Background(), program, pass.O0, rt.NewOutput(output, false), turns)
	fault, _ = errors.AsType[*frontend.Error](err)
	return fault, err == nil || fault != nil
}

// A budget keeps output, and fails when there is too much.
type budget []byte

func (b *budget) Write(data []byte) (int, error) {
	if *b = append(*b, data...); len(*b) > 8<<10 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}
