// Command lpgo compiles and interprets seven languages from Italian university
// courses. Run `lpgo help` for its commands.
//
// lpgo is a command: its packages are not a library, and may change at any time.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"lpgo/frontend"
	"lpgo/rt"
)

// The exit statuses.
const (
	success  = 0
	failure  = 1
	misusage = 2
	// signalled is added to the number of the signal that stopped lpgo, as shells do.
	signalled = 128
)

func main() {
	if runsAProgram(os.Args[1:]) {
		rt.Supervise()
	}
	rt.CollectLessOften(16 << 20)
	ctx := watchSignals()
	exit(report(ctx, guarded(func() error {
		if err := rt.WatchMemory(rt.FailNextCheck); err != nil {
			return usageError(err.Error())
		}
		return dispatch(ctx, os.Args[1:])
	})))
}

// guarded keeps a bug in lpgo from reaching the user as a Go stack trace.
func guarded(work func() error) (err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case rt.WriteError:
			err = problem
		default:
			err = fmt.Errorf("internal error: %v; please report it, with the program", problem)
		}
	}()
	return work()
}

// A usageError is a mistake on the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

// An exitStatus is the error of a command that has already said all there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// report tells the user of an error, and returns the exit status.
func report(ctx context.Context, err error) int {
	if err == nil || rt.IsClosedPipe(err) || ctx.Err() != nil {
		return success
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	if inProgram, ok := errors.AsType[*frontend.Error](err); ok {
		complain(inProgram.Explained(frontend.ByFlag).Report())
		return failure
	}
	complain("lpgo: " + printableLines(err.Error()) + "\n")
	if _, ok := errors.AsType[usageError](err); ok {
		return misusage
	}
	return failure
}
