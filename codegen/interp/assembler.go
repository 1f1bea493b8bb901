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

// open returns the last instruction, unless it jumps or a label stands after it.
func (a *assembler) open() *instruction {
	if last := len(a.code) - 1; last >= a.lastLabel && a.targets[last] == nil {
		return &a.code[last]
	}
	return new(instruction)
}

func (a *assembler) jump(to *label) {
	if !a.fuse(anyOrder, a.open().to, a.number(0), to) {
		a.emitJump(nowhere, instruction{op: jump}, to)
	}
}

// The opcodes that jump on an order: of two registers, and of a sum and a register.
var (
	jumps    = [...]opcode{below: jumpLess, below | level: jumpAtMost, level: jumpEqual, below | above: jumpUnequal}
	addJumps = [...]opcode{
		below: addJumpLess, below | level: addJumpAtMost, above: addJumpGreater, above | level: addJumpAtLeast,
		level: addJumpEqual, below | above: addJumpUnequal, anyOrder: addJump,
	}
)

// compare jumps if x stands in an order to y, or with wanted false, if it does not.
func (a *assembler) compare(when order, x, y *value, wanted bool, to *label) {
	if !wanted {
		when ^= anyOrder
	}
	if a.fuse(when, x, y, to) || a.fuse(when.mirrored(), y, x, to) {
		return
	}
	if when&below == 0 {
		when, x, y = when.mirrored(), y, x
	}
	a.emitJump(nowhere, instruction{op: jumps[when], a: x, b: y}, to)
}

// fuse has the last instruction take a jump too, if it computes x and is able to.
func (a *assembler) fuse(when order, x, y *value, to *label) bool {
	switch in := a.open(); {
	case in.to != x || x == y:
		return false
	case in.op == moveWord:
		in.op, in.b, in.d = addJumps[when], a.number(0), y
	case in.op == add:
		in.op, in.d = addJumps[when], y
	case in.op.canTest():
		in.when, in.d = when, y
	default:
		return false
	}
	a.targets[len(a.code)-1] = to
	return true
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
	a.emit(nowhere, instruction{op: moveWord, to: to, a: a.number(0)})
	a.jump(done)
	a.mark(holds)
	a.emit(nowhere, instruction{op: moveWord, to: to, a: a.number(truth)})
	a.mark(done)
	return to
}

// link returns the finished code. A jump to a jump goes straight on.
func (a *assembler) link() []instruction {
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
	return a.code
}

// nowhere is the place of an instruction that cannot fail.
var nowhere source.Span
