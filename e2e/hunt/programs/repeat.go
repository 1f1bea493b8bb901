package programs

// This file writes small programs of Repeat, whose plan decides which reads may find no value.
// They fill tiny arrays in loops that often miss by one, and pass variables, arrays and cells by reference:
//
//	int x; int i; array a[2];
//	proc q(ref r) { r := 101 }
//	i := 1; repeat if i = 2 then break else (a[i] := 102; i := i + 1) forever; q(a[0]); x := 103 + a[i - 1]
//
// Each program prints all its globals, so a location that is wrongly taken as written shows even if nothing reads it.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A repeatProc is a procedure that a program may have.
type repeatProc struct {
	name, form, param string
}

// Two parameters are called like globals, which they hide from all that they call.
var repeatProcs = []repeatProc{
	{"p", "val", "k"}, {"v", "val", "n"}, {"q", "ref", "r"}, {"w", "ref", "x"}, {"m", "ref", "h"}, {"s", "ref", "t"}, {"u", "ref", "a"},
}

func (p repeatProc) takesArray() bool { return p.param == "t" || p.param == "a" }

func (p repeatProc) takesIndex() bool { return p.form == "val" || p.param == "h" }

// A repeatScope is the names that a command may use.
type repeatScope struct {
	data     []string // They hold any number.
	indices  []string // They hold a small one.
	arrays   []string
	busy     []string     // The counters of the loops around the command.
	counters []string     // Those of them that stay inside the arrays.
	callable []repeatProc // A call of one of these starts no recursion.
	mayBreak bool
	depth    int
}

type repeatWriter struct {
	*rand.Rand
	size   int // That of the global arrays.
	procs  []repeatProc
	number int // The latest fresh one.
	// Each program has its own share of reads and of slips, so that some get far and others fail early.
	readOdds, slipOdds int
}

// Repeat returns the small Repeat program of a seed. Blank lines part its globals, its procedures and its commands.
func Repeat(seed uint64) string {
	w := &repeatWriter{Rand: rand.New(rand.NewPCG(seed, 0)), number: 100}
	w.size, w.readOdds, w.slipOdds = 1+w.IntN(4), 2<<w.IntN(4), 8<<w.IntN(4)
	for _, i := range w.Perm(len(repeatProcs))[:w.IntN(4)] {
		w.procs = append(w.procs, repeatProcs[i])
	}
	scope := repeatScope{data: []string{"x", "y"}, indices: []string{"n", "i"}, arrays: []string{"a", "b"}[:1+w.IntN(2)]}
	globals := "int x; int y; int n; int i; int j; int fuel; array c[1];"
	for _, array := range scope.arrays {
		globals += fmt.Sprintf(" array %s[%d];", array, w.size)
	}
	procs := "nullproc;"
	for i, proc := range w.procs {
		if i == 0 {
			procs = ""
		}
		procs += "\n" + w.procedure(proc, scope)
		scope.callable = w.procs[:i+1]
	}
	commands := w.prologue(scope)
	for range 1 + w.IntN(4) {
		commands = append(commands, w.command(scope))
	}
	return globals + "\n\n" + strings.TrimSpace(procs) + "\n\n" + strings.Join(commands, ";\n")
}

var repeatName = regexp.MustCompile(`\b([a-z]|fuel)\b`)

// JoinRepeat returns a program that runs others of [Repeat] in turn, each with names of its own. It prints a separator after each one's globals.
func JoinRepeat(texts []string, separator int) string {
	var globals, procs, commands []string
	for i, text := range texts {
		parts := strings.Split(repeatName.ReplaceAllString(text, "${1}"+strconv.Itoa(i)), "\n\n")
		globals = append(globals, fmt.Sprintf("%s int end%d;", parts[0], i))
		if parts[1] != "nullproc;" {
			procs = append(procs, parts[1])
		}
		// The loop takes a break that would end the program.
		commands = append(commands, fmt.Sprintf("repeat\n%s;\nbreak forever; end%d := %d", parts[2], i, separator))
	}
	return strings.Join(slices.Concat(globals, procs), "\n") + "\n" + strings.Join(commands, ";\n")
}

func (w *repeatWriter) oneIn(n int) bool { return w.IntN(n) == 0 }

func (w *repeatWriter) slips() bool { return w.oneIn(w.slipOdds) }

func (w *repeatWriter) pick(all ...string) string { return all[w.IntN(len(all))] }

// near returns a number, or after a slip one of its neighbours.
func (w *repeatWriter) near(n int) int {
	if w.slips() {
		return n + 2*w.IntN(2) - 1
	}
	return n
}

func (w *repeatWriter) fresh() string {
	w.number++
	return strconv.Itoa(w.number)
}

func (w *repeatWriter) cell() string { return strconv.Itoa(w.IntN(w.size)) }

// setIndex gives a variable a value of which the plan knows all, the range, or nothing, since it follows no element's value.
func (w *repeatWriter) setIndex(name string) string {
	switch w.IntN(8) {
	case 0:
		return name + " := c[0]"
	case 1, 2:
		return fmt.Sprintf("if c[0] = 0 then %s := %s else %[1]s := %[3]s", name, w.cell(), w.cell())
	}
	return name + " := " + w.cell()
}

// prologue writes most locations, or all of an array but for one cell.
func (w *repeatWriter) prologue(scope repeatScope) []string {
	first := []string{"fuel := 2", "c[0] := " + w.cell(), w.setIndex("n"), w.setIndex("i")}
	for _, name := range scope.data {
		if !w.oneIn(4) {
			first = append(first, name+" := "+w.fresh())
		}
	}
	var loops []string
	for _, array := range scope.arrays {
		switch missing := w.IntN(2 * w.size); w.IntN(5) {
		case 0:
			first = append(first, fmt.Sprintf("%s[%s] := %s", array, w.pick("0", strconv.Itoa(w.size-1)), w.fresh()))
		case 1:
			loops = append(loops, w.loop(repeatScope{data: scope.data, indices: scope.indices, arrays: []string{array}, depth: 3}))
		default:
			for cell := range w.size {
				if cell != missing {
					first = append(first, fmt.Sprintf("%s[%d] := %s", array, cell, w.fresh()))
				}
			}
		}
	}
	return append([]string{strings.Join(first, "; ")}, loops...)
}

func (w *repeatWriter) procedure(proc repeatProc, scope repeatScope) string {
	switch {
	case proc.takesIndex():
		scope.indices = []string{proc.param, proc.param, "n", "i"}
	case proc.takesArray():
		scope.arrays = append([]string{proc.param, proc.param}, scope.arrays...)
	default:
		scope.data = append([]string{proc.param, proc.param}, scope.data...)
	}
	scope.depth, scope.mayBreak = 1, w.oneIn(3)
	if !w.slips() { // The caller may be counting with i.
		scope.busy = []string{"i"}
	}
	return fmt.Sprintf("proc %s(%s %s) { %s%s };", proc.name, proc.form, proc.param, w.pick("", "int j; ", "int j; ", "int j; "), w.sequence(scope, 2))
}

func (w *repeatWriter) sequence(scope repeatScope, most int) string {
	commands := make([]string, 1+w.IntN(most))
	for i := range commands {
		commands[i] = w.command(scope)
	}
	return strings.Join(commands, "; ")
}

func (w *repeatWriter) command(scope repeatScope) string {
	const simpleKinds, allKinds = 10, 20
	scope.depth++
	kind := w.IntN(allKinds)
	if w.IntN(3) < scope.depth-1 { // The deeper it stands, the likelier a command is to be simple.
		kind %= simpleKinds
	}
	switch {
	case kind < 2:
		return w.pick(scope.data...) + " := " + w.value(scope)
	case kind < 3:
		return w.element(scope) + " := " + w.value(scope)
	case kind < 4: // The command in between may change what the element stands for.
		element := w.element(scope)
		return fmt.Sprintf("(%s := %s; %s; %s := %[1]s)", element, w.value(scope), w.command(scope), w.pick(scope.data...))
	case kind < 6:
		name := w.pick(scope.indices...)
		if slices.Contains(scope.counters, name) && !w.slips() {
			name = "n"
		}
		return w.pick(w.setIndex(name), name+" := "+w.index(scope))
	case kind < 7 && (scope.mayBreak || w.slips()):
		return w.pick("break", "if "+w.condition(scope)+" then break else skip", "if "+w.condition(scope)+" then skip else break")
	case kind < simpleKinds:
		return w.call(scope)
	case kind < 11 && len(scope.busy) == 0:
		return w.grid(scope)
	case kind < 13 && len(scope.busy) < 2:
		return w.loop(scope)
	case kind < 15:
		scope.mayBreak = true
		return "repeat " + w.pick(w.sequence(scope, 2), w.block(scope)) + "; " + w.pick("break", "if fuel <= 0 then break else fuel := fuel - 1") + " forever"
	case kind < 18:
		return fmt.Sprintf("if %s then %s else (%s)", w.condition(scope), w.sequence(scope, 2), w.pick("skip", w.command(scope)))
	}
	return w.block(scope)
}

// block hides a name, and more often than not writes the new location.
func (w *repeatWriter) block(scope repeatScope) string {
	name := w.pick(slices.Concat(scope.data, scope.indices, scope.arrays)...)
	declaration, first := "int "+name, name+" := "+w.fresh()
	if slices.Contains(scope.arrays, name) != w.oneIn(40) {
		filler := scope
		filler.arrays, filler.depth = []string{name}, 4
		declaration, first = fmt.Sprintf("array %s[%d]", name, max(1, w.near(w.size))), w.loop(filler)
	} else if slices.Contains(scope.indices, name) {
		first = w.setIndex(name)
	}
	if w.oneIn(6) {
		first = "skip"
	}
	rest := w.sequence(scope, 2)
	if scope.mayBreak && w.oneIn(3) {
		rest += "; break"
	}
	return fmt.Sprintf("{ %s; %s; %s }", declaration, first, rest)
}

// call spends fuel if it may start a recursion.
func (w *repeatWriter) call(scope repeatScope) string {
	switch {
	case len(scope.callable) > 0 && !w.oneIn(6):
		return w.callOf(scope.callable[w.IntN(len(scope.callable))], scope)
	case len(w.procs) > 0 && w.oneIn(2):
		call := w.callOf(w.procs[w.IntN(len(w.procs))], scope)
		return fmt.Sprintf("if fuel <= 0 then %s else (fuel := fuel - 1; %s)", w.pick("skip", w.pick(scope.data...)+" := "+w.fresh()), call)
	}
	return w.element(scope) + " := " + w.value(scope)
}

func (w *repeatWriter) callOf(proc repeatProc, scope repeatScope) string {
	var arg string
	switch {
	case proc.form == "val":
		arg = w.index(scope)
	case proc.takesArray() != w.oneIn(40):
		arg = w.pick(scope.arrays...)
	case proc.takesIndex() || w.slips():
		arg = w.pick(scope.indices...)
	default:
		arg = w.pick(w.pick(scope.data...), w.element(scope))
	}
	return proc.name + "(" + arg + ")"
}

func (w *repeatWriter) element(scope repeatScope) string {
	return w.pick(scope.arrays...) + "[" + w.index(scope) + "]"
}

// index is nearly always inside an array.
func (w *repeatWriter) index(scope repeatScope) string {
	if len(scope.counters) == 0 && w.oneIn(2) || w.oneIn(6) {
		return w.cell()
	}
	name := w.pick(scope.indices...)
	if len(scope.counters) > 0 && !w.oneIn(4) {
		name = w.pick(scope.counters...)
	}
	switch {
	case w.slips() && w.oneIn(2):
		return w.pick(name+" + 1", name+" - 1", "2 * "+name, "-"+name, name+" * "+w.pick(scope.indices...))
	case w.oneIn(8):
		return fmt.Sprintf("%d - %s", w.size-1, name)
	}
	return name
}

func (w *repeatWriter) value(scope repeatScope) string {
	if !w.oneIn(w.readOdds) {
		return w.fresh()
	}
	return w.fresh() + " + " + w.pick(w.pick(scope.data...), w.element(scope))
}

func (w *repeatWriter) condition(scope repeatScope) string {
	left, right := w.index(scope), w.index(scope)
	if w.oneIn(2 * w.readOdds) {
		left, right = w.pick(w.pick(scope.data...), w.element(scope)), w.fresh()
	}
	test := w.pick("", "", "not ") + left + w.pick(" = ", " <= ", " <= ") + right
	if w.oneIn(4) {
		return test + w.pick(" and ", " or ") + w.condition(scope)
	}
	return test
}
