package interp

import (
	"lpgo/frontend/source"
	"lpgo/rt"
)

// An assembler collects instructions, and fuses those that often go together.
type assembler struct {
	*machine
	code      []instruction
	targets   map[int]*label // by the index of the instruction that jumps
	numbers   map[word]*value
	lastLabel int // the index at which the latest label stands
}

// A label is a place in the code to jump to.
type label struct{ index int }

func newAssembler(m *machine) *assembler {
	a := &assembler{machine: m, targets: map[int]*label{}, numbers: map[word]*value{}}
	a.emit(nowhere, instruction{}) // what the first instruction follows
	return a
}

// emit adds an instruction, with the place of any error in it, and returns its result register.
func (a *assembler) emit(at source.Span, in instruction) *value {
	in.index = int32(len(a.code))
	a.code, a.places = append(a.code, in), append(a.places, at)
	return in.to
}

func (a *assembler) perform(at source.Span, do func()) { a.emit(at, instruction{op: perform, do: do}) }

func (a *assembler) fail(at source.Span, fault rt.Fault) { a.perform(at, func() { panic(fault) }) }

// number returns a register that holds a constant.
func (a *assembler) number(n word) *value {
	if a.numbers[n] == nil {
		a.numbers[n] = &value{word: n}
	}
	return a.numbers[n]
}

// mark puts a label before the next instruction.
func (a *assembler) mark(l *label) *label {
	l.index, a.lastLabel = len(a.code), len(a.code)
	return l
}

// emitJump adds an instruction that has a target.
func (a *assembler) emitJump(at source.Span, in instruction, to *label) {
	a.targets[len(a.code)] = to
	a.emit(at, in)
}

func (a *assembler) jump(to *label) { a.emitJump(nowhere, instruction{op: jump}, to) }

// fusions gives, for each comparison, the opcodes that first add: with the sum on the left, and on the right.
var fusions = map[opcode][2]opcode{
	jumpLess: {addJumpLess, addJumpGreater}, jumpAtMost: {addJumpAtMost, addJumpAtLeast},
	jumpEqual: {addJumpEqual, addJumpEqual}, jumpUnequal: {addJumpUnequal, addJumpUnequal},
}

// compare jumps if the comparison of x and y has the wanted outcome.
func (a *assembler) compare(op opcode, x, y *value, wanted bool, to *label) {
	if !wanted {
		op, x, y = map[opcode]opcode{jumpLess: jumpAtMost, jumpAtMost: jumpLess, jumpEqual: jumpUnequal}[op], y, x
	}
	if last := len(a.code) - 1; last >= a.lastLabel && a.code[last].op == add {
		if in := &a.code[last]; in.to == x && x != y {
			in.op, in.c, a.targets[last] = fusions[op][0], y, to
			return
		} else if in.to == y && x != y {
			in.op, in.c, a.targets[last] = fusions[op][1], x, to
			return
		}
	}
	a.emitJump(nowhere, instruction{op: op, a: x, b: y}, to)
}

// either compiles `or`, or `and`, whose operands jump by test. decisive is the
// value of the first that decides: true for `or`.
func (a *assembler) either(decisive, wanted bool, to *label, test func(operand int, wanted bool, to *label)) {
	if decisive == wanted {
		test(0, wanted, to)
		test(1, wanted, to)
		return
	}
	decided := new(label)
	test(0, decisive, decided)
	test(1, wanted, to)
	a.mark(decided)
}

// truthInto puts in a register whether a test jumps.
func (a *assembler) truthInto(to *value, test func(wanted bool, to *label)) *value {
	holds, done := new(label), new(label)
	test(true, holds)
	a.emitJump(nowhere, instruction{op: addJumpEqual, to: to, a: a.number(0), b: a.number(0), c: a.number(0)}, done)
	a.mark(holds)
	a.emit(nowhere, instruction{op: moveWord, to: to, a: a.number(truth)})
	a.mark(done)
	return to
}

// link gives the machine the finished code, and returns its start. A jump to a jump goes straight on.
func (a *assembler) link() *instruction {
	a.emit(nowhere, instruction{op: halt})
	for i := range a.code {
		a.code[i].target = &a.code[i]
	}
	for from, to := range a.targets {
		index := to.index
		for hops := 0; a.code[index].op == jump && hops < 8; hops++ {
			index = a.targets[index].index
		}
		a.code[from].target = &a.code[index-1]
	}
	a.program = a.code
	return &a.code[1]
}

// nowhere is the place of an instruction that cannot fail.
var nowhere source.Span
