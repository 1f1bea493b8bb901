package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend/source"
)

const arraySize = 3

// A repeatWriter draws names from small pools, one for each kind of thing, so
// that declarations hide one another and dynamic scope shows.
type repeatWriter struct {
	*dice
	ints, arrays []string
	procs        []procedure // those that may be called here
	counters     int         // loop counters so far
	depth        int
	flaw         int // the chance, in percent, of an error at each place
}

type procedure struct {
	name  string
	takes parameter
}

type parameter uint8

const (
	byValue parameter = iota
	intByRef
	arrayByRef
	procByRef // one that takes a value
)

func writeRepeat(d *dice, size int, plant source.Kind) string {
	w := &repeatWriter{dice: d}
	var names []string
	for len(names) < 10 {
		if name := d.name(); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	w.ints, w.arrays = names[:min(size, 2+d.IntN(3))], names[4:5+d.IntN(2)]
	if size < 4 {
		w.arrays = w.arrays[:1]
	}
	if !d.uses("arrays") {
		w.arrays = nil
	}

	var text strings.Builder
	var commands []string
	for _, name := range slices.Concat(w.ints, w.arrays) {
		declaration, setup := w.declaration(name)
		text.WriteString(declaration)
		commands = append(commands, setup)
	}
	for _, name := range names[6 : 6+min(size, d.IntN(5))] {
		if d.uses("procedures") {
			text.WriteString(w.procedure(name) + pick(d, "\n", ";\n"))
		}
	}
	// add appends a command that gives the program the wanted outcome, if it finds one.
	add := func(wanted source.Kind, write func() string) bool {
		var next string
		found := d.attempt(wanted, func() string {
			next = write()
			return text.String() + strings.Join(append(commands, next), ";\n")
		})
		if found {
			commands = append(commands, next)
		}
		return found
	}
	for _, proc := range w.procs { // one that is never called tests only the parser
		add(course.Succeeds, func() string { return w.callOf(proc) })
	}
	planted := d.IntN(size)
	for i := range size {
		wanted := course.Succeeds
		if w.flaw = 0; i == planted && plant != course.Succeeds && plant != source.Syntax {
			wanted, w.flaw = source.Dynamic, 8
		}
		if add(wanted, w.command) && wanted != course.Succeeds {
			break
		}
	}
	return text.String() + strings.Join(commands, ";\n")
}

// declaration returns that of a name from the pools, and a command that mostly gives it a value.
func (w *repeatWriter) declaration(name string) (declaration, setup string) {
	setup = "skip"
	if !slices.Contains(w.arrays, name) {
		if w.chance(90) {
			setup = name + " := " + w.integer()
		}
		return fmt.Sprintf(pick(w.dice, "int %s; ", "var(%s); "), name), setup
	}
	if w.uses("filling loops") && w.chance(40) { // which may or may not reach every element
		return fmt.Sprintf("array %s[%d]; ", name, arraySize), strings.NewReplacer("#", name, "N", pick(w.dice, "3", "3", "3", "2")).Replace(pick(w.dice,
			"{ int q; q := 0; repeat if q = N then break else (#[q] := q + 5; q := q + 1) forever }",
			"{ int q; #[0] := 4; q := 1; repeat if q <= N - 1 then (#[q] := #[q - 1] * 2; q := q + 1) else break forever }",
			"{ int q; q := N - 1; repeat if 0 <= q then (#[q] := 7 - q; q := q - 1) else break forever }"))
	}
	for i := range arraySize {
		if w.chance(90) {
			setup = strings.TrimPrefix(fmt.Sprintf("%s; %s[%d] := %s", setup, name, i, w.integer()), "skip; ")
		}
	}
	return fmt.Sprintf(pick(w.dice, "array %s[%d]; ", "array(%s, %d); "), name, arraySize), setup
}

func (w *repeatWriter) procedure(name string) string {
	proc := procedure{name, pick(w.dice, byValue, byValue, byValue, intByRef, intByRef, intByRef, arrayByRef, procByRef)}
	if proc.takes > intByRef && !w.uses(fmt.Sprint("parameter ", proc.takes)) || proc.takes == procByRef && w.Defined || proc.takes == arrayByRef && w.arrays == nil {
		proc.takes = byValue
	}
	ints, procs := w.ints, w.procs
	defer func() { w.ints, w.procs = ints, append(procs, proc) }()

	var param, last string
	switch own := pick(w.dice, "k", pick(w.dice, w.ints...)); proc.takes {
	case byValue:
		param, w.ints = "val "+own, append(slices.Clip(ints), own, own)
		if w.chance(35) {
			return fmt.Sprintf("proc %s(val %s) { if 1 <= %s and %s <= 4 then %s else %s }", name, own, own, own,
				w.block(fmt.Sprintf("; %s(%s - 1)", name, own)), w.command())
		}
	case arrayByRef:
		param = "ref " + pick(w.dice, w.arrays...)
	case intByRef:
		param, w.ints = "ref "+own, append(slices.Clip(ints), own, own)
		if w.chance(70) { // or it might as well be by value
			last = "; " + own + " := " + own + " + " + w.integer()
		}
	case procByRef:
		callee := procedure{"g", byValue}
		if len(procs) > 0 && procs[0].takes == byValue && w.chance(40) {
			callee = procs[0]
		}
		param, w.procs = "ref "+callee.name, append(slices.Clip(procs), callee, callee)
	}
	return "proc " + name + "(" + param + ") " + w.block(last)
}

// of returns a name from a pool, or now and then a wrong one.
func (w *repeatWriter) of(pool []string) string {
	if w.chance(w.flaw) || pool == nil {
		pool = slices.Concat(w.ints, w.arrays, []string{"nowhere"})
		for _, proc := range w.procs {
			pool = append(pool, proc.name)
		}
	}
	return pick(w.dice, pool...)
}

func (w *repeatWriter) commands() string {
	w.depth++
	defer func() { w.depth-- }()
	return w.several(3, "; ", w.command)
}

// block writes one with some local declarations, and last at its end.
func (w *repeatWriter) block(last string) string {
	var declarations, setups string
	for range w.IntN(3) {
		name := w.of(pick(w.dice, w.ints, w.ints, w.ints, slices.Concat(w.ints[:1], w.arrays)))
		if w.chance(4) && len(w.procs) > 0 {
			name = pick(w.dice, w.procs...).name
		}
		declaration, setup := w.declaration(name)
		declarations, setups = declarations+declaration, setups+setup+"; "
	}
	return "{ " + declarations + setups + w.commands() + last + " }"
}

func (w *repeatWriter) command() string {
	assign := func() string { return w.location() + " := " + w.number(2) }
	accumulate := func() string {
		target := w.location()
		return target + " := " + target + w.form(" + ", " - ", " * 31 + ") + w.number(1)
	}
	writers := []func() string{assign, assign, accumulate, accumulate}
	if len(w.procs) > 0 {
		writers = append(writers, w.call, w.call, w.call)
	}
	if w.depth > 0 && w.chance(50) || w.chance(5) {
		writers = append(writers, func() string { return pick(w.dice, "skip", "break", "if "+w.truth(1)+" then break else skip") })
	}
	for i, compound := range []func() string{w.conditional, w.loop, func() string { return w.block("") }} {
		if w.depth < 3 && w.uses(fmt.Sprint("compound ", i)) {
			writers = append(writers, compound)
		}
	}
	return w.oneOf(writers...)
}

func (w *repeatWriter) conditional() string {
	if w.chance(15) { // errors that the run does not reach are no errors
		flaw := w.flaw
		w.flaw = 25
		defer func() { w.flaw = flaw }()
		return "if false then " + w.commands() + " else skip"
	}
	return "if " + w.truth(2) + " then " + w.commands() + " else (" + w.commands() + ")"
}

func (w *repeatWriter) loop() string {
	if w.chance(35) {
		return "repeat " + w.commands() + pick(w.dice, "; break", "; break", "; "+w.block("; break")) + " forever"
	}
	w.counters++
	return strings.NewReplacer("#", "j"+string(rune('a'+w.counters%26)), "N", strconv.Itoa(1+w.IntN(3)), "C", w.commands()).Replace(pick(w.dice,
		"{ int #; # := 0; repeat if # = N then break else # := # + 1; C forever }",
		"{ int #; # := 1; repeat if # <= N then C; # := # + 1 else break forever }",
		"{ int #; # := N; repeat C; # := # - 1; if # <= 0 then { break } else skip forever }"))
}

func (w *repeatWriter) call() string { return w.callOf(pick(w.dice, w.procs...)) }

func (w *repeatWriter) callOf(proc procedure) string {
	var arg string
	switch {
	case w.chance(w.flaw):
		return w.of([]string{proc.name}) + "(" + pick(w.dice, w.number(1), w.of(w.arrays), proc.name) + ")"
	case proc.takes == byValue:
		arg = w.number(1)
	case proc.takes == intByRef && w.arrays != nil && w.uses("elements by ref") && w.chance(75):
		arg = w.element()
	case proc.takes == intByRef:
		arg = w.of(w.ints)
	case proc.takes == arrayByRef:
		arg = w.of(w.arrays)
	default:
		arg = pick(w.dice, w.procs...).name
	}
	return proc.name + "(" + arg + ")"
}

func (w *repeatWriter) location() string {
	if w.chance(65) || w.arrays == nil {
		return w.of(w.ints)
	}
	return w.element()
}

func (w *repeatWriter) element() string {
	index := strconv.Itoa(w.IntN(arraySize))
	if w.chance(6 + 4*w.flaw) {
		index = pick(w.dice, w.number(1), w.number(1), "0 - 1", strconv.Itoa(arraySize))
	}
	return w.of(w.arrays) + "[" + index + "]"
}

func (w *repeatWriter) number(depth int) string {
	switch {
	case w.chance(w.flaw / 2):
		return w.truth(0)
	case depth <= 0 || w.chance(25):
		return w.oneOf(w.integer, w.location, w.location)
	case w.chance(10) && !w.Defined:
		return "(-" + w.number(depth-1) + ")"
	}
	return "(" + w.number(depth-1) + w.form(" + ", " - ", " * ") + w.number(depth-1) + ")"
}

func (w *repeatWriter) truth(depth int) string {
	switch {
	case w.chance(w.flaw / 2):
		return w.number(0)
	case w.chance(10):
		return pick(w.dice, "true", "false")
	case depth <= 0 || w.chance(50):
		return "(" + w.number(depth-1) + pick(w.dice, " = ", " <= ", " <= ") + w.number(depth-1) + ")"
	case w.chance(30):
		return "(not " + w.truth(depth-1) + ")"
	}
	return "(" + w.truth(depth-1) + pick(w.dice, " and ", " or ") + w.truth(depth-1) + ")"
}
