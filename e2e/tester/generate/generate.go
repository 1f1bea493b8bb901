// Package generate makes random programs that end, for differential testing.
//
// A generator writes typed, fully bracketed text. The interpreter then vets it,
// one statement at a time, so most programs run to the end and print what they
// computed. The formatter removes the brackets that are not needed, since that
// is where parsers go wrong. About one program in three gets a near miss: an
// error that a slightly wrong parser or checker would let through.
//
// Each program leaves out a random share of the constructs (swarm testing), so
// that a bug in a common one hides no other.
package generate

import (
	"math/rand/v2"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A Generator writes the programs of one language.
type Generator struct {
	course.Rules
	Defined bool // keep to what the course defines
	Short   bool // write only a few statements
}

// Program returns the program of a seed, which is the same on every machine.
func (g Generator) Program(seed uint64) string {
	d := &dice{Rand: rand.New(rand.NewPCG(seed, 0x6c70676f)), Generator: g}
	plant := course.Succeeds
	if d.chance(36) {
		plant = pick(d, source.Syntax, source.Syntax, source.Static, source.Static, source.Static, source.Dynamic)
	}
	for {
		d.swarm, d.variety = map[string]bool{}, pick(d, 35, 50, 70, 100)
		// A syntax error is planted in a short program, since no tree can guide its shrinking.
		size := 1 + d.IntN(pick(d, 3, 6, 18))
		if plant == source.Syntax {
			size = 1
		} else if g.Short {
			size = 1 + d.IntN(4)
		}
		text := d.write(size, plant)
		program, err := frontend.Parse(&source.File{Text: text}, g.Language)
		if err != nil {
			panic("the generator wrote a syntax error: " + err.Report())
		}
		switch {
		case g.Defined:
			text = g.Spell(program.Tree)
		case !d.chance(5):
			text = program.Tree.Format()
		}
		if plant == source.Syntax {
			text = d.damage(text)
		}
		if d.chance(30) && !g.Short && (!g.Defined || g.Language.Dialect != nil) {
			text = d.restyle(text)
		}
		if course.Outcome(text, g.Language, frontend.Dynamic) != course.Endless && (!g.Defined || g.Open(text) == "") {
			return text
		}
	}
}

// Showing returns the smallest program that shows the value of an integer expression.
func Showing(language *frontend.Language, expression string) string {
	switch language {
	case frontend.Repeat:
		return "int x; x := " + expression
	case frontend.FunJava:
		return "class P {\n  public static void main(String[] args) {\n    int w = 0;\n    System.out.println(" + expression + ");\n  }\n}\n"
	}
	return "print " + expression + "\n"
}

// Simplest returns the smallest expressions of a language's commonest types.
func Simplest(language *frontend.Language) []string {
	return append([]string{"0", "1", "2", "true", "false"}, dialects[language].simplest...)
}

// Telltales returns a few programs that tell a dialect from the others. Any other language has none.
func Telltales(language *frontend.Language) []string { return dialects[language].telltales }

func (d *dice) write(size int, plant source.Kind) string {
	switch d.Language {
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
	Generator
	swarm   map[string]bool // whether the program may use each construct that has come up
	variety int             // the chance, in percent, that it may use one
}

func (d *dice) chance(percent int) bool { return d.IntN(100) < percent }

func pick[T any](d *dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// uses reports whether this program may use a construct.
func (d *dice) uses(construct string) bool {
	if _, decided := d.swarm[construct]; !decided {
		d.swarm[construct] = d.chance(d.variety)
	}
	return d.swarm[construct]
}

// form picks one of the forms that this program may use, or else the first.
func (d *dice) form(forms ...string) string {
	for range 2 * len(forms) {
		if form := pick(d, forms...); d.uses(form) {
			return form
		}
	}
	return forms[0]
}

// oneOf calls one of the writers.
func (d *dice) oneOf(writers ...func() string) string { return pick(d, writers...)() }

// several joins from 1 to most results of write.
func (d *dice) several(most int, separator string, write func() string) string {
	if d.Short {
		most = min(most, 2)
	}
	parts := make([]string, 1+d.IntN(most))
	for i := range parts {
		parts[i] = write()
	}
	return strings.Join(parts, separator)
}

// attempt calls write until the program that it returns has the wanted
// outcome, a few times at most, and reports whether the last one has.
func (d *dice) attempt(wanted source.Kind, write func() string) bool {
	tries := 4
	if wanted != course.Succeeds {
		tries = 30
	}
	for range tries {
		if text := write(); course.Outcome(text, d.Language, frontend.Checked) == wanted && d.allows(text) {
			return true
		}
	}
	return false
}

// allows reports whether a text, once it is spelt as the course does, is within the rules.
func (d *dice) allows(text string) bool {
	if !d.Defined {
		return true
	}
	program, err := frontend.Parse(&source.File{Text: text}, d.Language)
	return err == nil && d.Open(d.Spell(program.Tree)) == ""
}
