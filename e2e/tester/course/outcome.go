package course

import (
	"context"
	"errors"
	"io"

	"lpgo/codegen/interp"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// The outcomes of a run, besides the kinds of error.
const (
	Succeeds source.Kind = ""
	Endless  source.Kind = "endless" // or too long for a slow interpreter
)

// Outcome returns the kind of error with which a small program ends, Succeeds
// or Endless. It allows a fixed amount of work, not of time.
func Outcome(text string, language *frontend.Language, typing frontend.Typing) source.Kind {
	switch fault, ended := run(text, language, typing); {
	case fault != nil:
		return fault.Kind
	case !ended:
		return Endless
	}
	return Succeeds
}

func run(text string, language *frontend.Language, typing frontend.Typing) (fault *frontend.Error, ended bool) {
	turns := 8000
	if language == frontend.FunJava {
		turns = 2 * rt.MaxDepth // its only dynamic error is a stack overflow
	}
	program, invalid := frontend.Load(&source.File{Text: text}, language, typing)
	if invalid != nil {
		return invalid, true
	}
	err := interp.RunFor(context.Background(), program, rt.NewOutput(&budget{left: 8 << 10}, false), turns)
	fault, _ = errors.AsType[*frontend.Error](err)
	return fault, err == nil || fault != nil
}

// A budget discards output, and fails when there is too much.
type budget struct{ left int }

func (b *budget) Write(data []byte) (int, error) {
	if b.left -= len(data); b.left < 0 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}
