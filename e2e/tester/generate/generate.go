// Package generate makes random programs that end, for differential testing.
//
// A generator writes typed, fully bracketed text. The interpreter then vets it,
// one statement at a time, so most programs run to the end and print what they
// computed. The formatter removes the brackets that are not needed, since that
// is where parsers go wrong. About one program in five gets a planted error.
package generate

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/interp"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// Program returns the program of a seed, which is the same on every machine.
func Program(language *frontend.Language, seed uint64) string {
	d := &dice{rand.New(rand.NewPCG(seed, 0x6c70676f)), language}
	for {
		plant := pick(d, source.Syntax, source.Syntax, source.Static, source.Static, source.Dynamic)
		if !d.chance(20) {
			plant = ""
		}
		// A syntax error is planted in a short program, since no tree can guide its shrinking.
		size := 2 + d.IntN(18)
		if plant == source.Syntax {
			size = 1
		}
		text := d.write(size, plant)
		program, err := frontend.Parse(&source.File{Text: text}, language)
		if err != nil {
			panic("the generator wrote a syntax error: " + err.Report())
		}
		if !d.chance(5) {
			text = program.Tree.Format()
		}
		if plant == source.Syntax {
			text = d.damage(text)
		}
		if d.chance(30) {
			text = d.restyle(text)
		}
		if Outcome(text, d.language, frontend.Dynamic) != endless {
			return text
		}
	}
}

// Showing returns the smallest program that shows the value of an integer expression.
func Showing(language *frontend.Language, expression string) string {
	switch language {
	case frontend.Repeat:
		return "int x; x := " + expression + "\n"
	case frontend.FunJava:
		return "class P {\n  public static void main(String[] args) {\n    System.out.println(" + expression + ");\n  }\n}\n"
	}
	return "print " + expression + "\n"
}

func (d *dice) write(size int, plant source.Kind) string {
	switch d.language {
	case frontend.Repeat:
		return writeRepeat(d, size, plant)
	case frontend.FunJava:
		return writeFunJava(d, size, plant)
	}
	return writeLPO(d, size, plant)
}

// dice is the source of every choice.
type dice struct {
	*rand.Rand
	language *frontend.Language
}

func (d *dice) chance(percent int) bool { return d.IntN(100) < percent }

func pick[T any](d *dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// oneOf calls one of the writers.
func (d *dice) oneOf(writers ...func() string) string { return pick(d, writers...)() }

// several joins from 1 to most results of write.
func (d *dice) several(most int, separator string, write func() string) string {
	parts := make([]string, 1+d.IntN(most))
	for i := range parts {
		parts[i] = write()
	}
	return strings.Join(parts, separator)
}

// The outcomes of a run, besides the kinds of error.
const (
	succeeds source.Kind = ""
	endless  source.Kind = "endless" // or too long for a slow interpreter
)

// Outcome returns the kind of error with which a small program ends, "" if it
// has none, or "endless". It allows a fixed amount of work, not of time.
func Outcome(text string, language *frontend.Language, typing frontend.Typing) source.Kind {
	turns := 5000
	if language == frontend.FunJava {
		turns = 2 * rt.MaxDepth // its only dynamic error is a stack overflow
	}
	program, invalid := frontend.Load(&source.File{Text: text}, language, typing)
	if invalid != nil {
		return invalid.Kind
	}
	err := interp.RunFor(context.Background(), program, rt.NewOutput(&budget{left: 8 << 10}, false), turns)
	if fault, ok := errors.AsType[*frontend.Error](err); ok {
		return fault.Kind
	}
	if err != nil {
		return endless
	}
	return succeeds
}

// A budget discards output, and fails when there is too much.
type budget struct{ left int }

func (b *budget) Write(data []byte) (int, error) {
	if b.left -= len(data); b.left < 0 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}

// attempt calls write until the program that it returns has the wanted
// outcome, a few times at most, and reports whether the last one has.
func (d *dice) attempt(wanted source.Kind, write func() string) bool {
	tries := 4
	if wanted != succeeds {
		tries = 30
	}
	for range tries {
		if Outcome(write(), d.language, frontend.Checked) == wanted {
			return true
		}
	}
	return false
}
