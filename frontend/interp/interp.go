// Package interp runs programs at once, with no Go toolchain.
//
// It turns a tree into Go closures, one for each node, and calls the outermost.
// Everything that the front end has worked out is settled while the closures
// are made: a variable is a pointer to its slot, and an expression of a known
// type is a func() of that type. Values and operations are those of rt, so the
// interpreter and compiled programs agree by construction.
package interp

import (
	"context"
	"errors"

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
func Run(ctx context.Context, program *frontend.Program, out *rt.Output) error {
	return RunFor(ctx, program, out, 0)
}

// RunFor is Run with a limit on turns, which are calls and turns of loops. It
// is a timeout that gives the same answer on every machine. 0 means no limit.
func RunFor(ctx context.Context, program *frontend.Program, out *rt.Output, turns int) (err error) {
	m := &machine{ctx: ctx, out: out, turnsAllowed: turns}
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case rt.Fault:
			err = program.Fault(failure, m.at)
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
		compileLPO(m, tree)()
	case *repeat.Program:
		compileRepeat(m, tree)()
	case *funjava.Program:
		compileFunJava(m, tree)()
	}
	return nil
}

// A machine is what all the closures of one run share.
type machine struct {
	at    source.Span // set before each operation that can fail
	fuel  int         // turns until the next poll
	depth rt.Depth
	out   *rt.Output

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

func (m *machine) poll() {
	const turnsPerPoll = 512
	if err := m.ctx.Err(); err != nil {
		panic(stopped{err})
	}
	if m.turnsAllowed > 0 && m.turnsTaken > m.turnsAllowed {
		panic(stopped{ErrOutOfTurns})
	}
	m.fuel = turnsPerPoll
	m.turnsTaken += turnsPerPoll
}

// enter counts the start of a call. The caller also counts a turn, and
// decrements depth at the end: apart, the steps are small enough to inline.
func (m *machine) enter(call *source.Span) {
	m.at = *call
	m.depth = m.depth.Next()
}

// fail returns a closure that raises a fault.
func fail[T any](m *machine, at source.Span, fault rt.Fault) func() T {
	return func() T {
		m.at = at
		panic(fault)
	}
}
