// Package interp runs programs at once, with no Go toolchain.
//
// It is a typed register machine. A compiler for each language turns the tree
// into instructions, and settles all that the front end has worked out: an
// operand is a pointer to its register, and an instruction knows the types in
// its registers. The commonest shapes, such as add, compare and branch, are one
// instruction each. Values and operations are those of rt, so the interpreter
// and compiled programs agree by construction.
//
// No instruction calls the machine again, so a program's recursion takes none of Go's stack.
package interp

import (
	"context"
	"errors"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// ErrOutOfTurns ends a run that has used the turns allowed to it.
var ErrOutOfTurns = errors.New("the program ran for too long")

// Run runs a loaded program until it ends or ctx is done, and flushes out. A
// fault of the program is a *frontend.Error.
func Run(ctx context.Context, program *frontend.Program, options pass.Options, out *rt.Output) error {
	return RunFor(ctx, program, options, out, 0)
}

// RunFor is Run with a limit on turns, which are calls and jumps. It
// is a timeout that gives the same answer on every machine. 0 means no limit.
func RunFor(ctx context.Context, program *frontend.Program, options pass.Options, out *rt.Output, turns int) (err error) {
	m := &machine{ctx: ctx, out: out, turnsAllowed: turns}
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case rt.Fault:
			err = program.Fault(failure, m.places[m.at])
		case stopped:
			err = failure.cause
		case rt.WriteError:
			err = failure
		default:
			panic(failure)
		}
		if unwritten := out.Flush(); unwritten != nil {
			err = rt.WriteError{Err: unwritten}
		}
	}()
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		m.execute(compileLPO(m, plan.Make(tree, plan.Interpreter, options)))
	case *repeat.Program:
		m.execute(compileRepeat(m, repeatplan.Make(tree, options)))
	case *funjava.Program:
		m.evaluate(compileFunJava(m, tree))
	}
	return nil
}

// A machine is the state of one run, but for its registers.
type machine struct {
	program []instruction // The code that execute is running.
	places  []source.Span // of the instructions
	at      int32         // the index of the place: set before each operation that can fail
	fuel    int           // turns until the next poll
	depth   rt.Depth
	words   []int64  // Repeat's stack of return addresses and hidden integers
	top     int      // The number of words in use.
	values  []value  // and of all else that its declarations hide
	frames  []object // FUNJAVA's stack of registers
	callers []caller
	out     *rt.Output

	ctx                      context.Context
	turnsTaken, turnsAllowed int
}

type stopped struct{ cause error }

// turn is called by everything that can repeat, so that a run can be stopped.
func (m *machine) turn() {
	if m.fuel--; m.fuel < 0 {
		m.poll()
	}
}

//go:noinline
func (m *machine) poll() {
	const turnsPerPoll = 512
	if err := m.ctx.Err(); err != nil {
		panic(stopped{err})
	}
	rt.CheckMemory()
	if m.turnsAllowed > 0 && m.turnsTaken > m.turnsAllowed {
		panic(stopped{ErrOutOfTurns})
	}
	m.fuel = turnsPerPoll
	m.turnsTaken += turnsPerPoll
}
