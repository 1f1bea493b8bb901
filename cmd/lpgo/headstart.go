package main

import (
	"context"
	"errors"
	"io"
	"runtime/debug"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
)

// headStart is how long the interpreter runs before a build is worth starting.
const headStart = 30 * time.Millisecond

// withHeadStart interprets a program, and builds it meanwhile if it runs for
// long. Programs read no input and are deterministic, so the binary can start
// from the top and drop the bytes that the interpreter has already written.
func withHeadStart(ctx context.Context, program *frontend.Program, options pass.Options, out *output) error {
	if err := out.open(); err != nil {
		return err
	}
	ctx, stopBuild := context.WithCancel(ctx)
	defer stopBuild()
	interpreting, stopInterpreter := context.WithCancel(ctx)
	defer stopInterpreter()

	gate := newGate(out.file)
	outcome := make(chan error, 1) // from whichever engine shuts the gate
	interpreted := make(chan struct{})
	go func() {
		defer close(interpreted)
		err := guarded(func() error { return interp.Run(interpreting, program, options, out.buffered(gate)) })
		if _, first := gate.shut(context.Background()); first {
			outcome <- err
		}
	}()
	handOver := func(binary *gobuild.Binary) error {
		if err := binary.MakeRunnable(); err != nil {
			return err
		}
		if written, first := gate.shut(ctx); first {
			// The binary may use all the memory that the limit allows, so the interpreter first gives its own back.
			stopInterpreter()
			select {
			case <-interpreted:
				debug.FreeOSMemory()
			case <-ctx.Done():
			}
			err := execute(ctx, binary, out.file, written)
			if errors.Is(err, errUnstarted) {
				err = interp.Run(ctx, program, options, out.buffered(out.file).Skip(written))
			}
			outcome <- err
		}
		return nil
	}
	// If there is no toolchain, or no binary that can run, the interpreter carries on.
	builder := time.AfterFunc(headStart, func() {
		_ = guarded(func() error { return withBinary(ctx, program, options, gobuild.Host, handOver) })
	})
	defer builder.Stop()
	return <-outcome
}

// A gate counts the bytes that pass through it, until it is shut.
type gate struct {
	to io.Writer
	// written holds the count while no write is in progress, and is closed
	// when the gate is shut. Unlike a mutex, it lets an interrupt end the wait
	// for a write that is stuck on a full pipe.
	written chan int64
}

func newGate(to io.Writer) *gate {
	g := &gate{to, make(chan int64, 1)}
	g.written <- 0
	return g
}

func (g *gate) Write(data []byte) (int, error) {
	written, open := <-g.written
	if !open {
		return 0, context.Canceled
	}
	n, err := g.to.Write(data)
	g.written <- written + int64(n)
	return n, err
}

// shut returns how many bytes have passed, and whether this call was the one that shut the gate.
func (g *gate) shut(ctx context.Context) (written int64, first bool) {
	select {
	case written, first = <-g.written:
		if first {
			close(g.written)
		}
	case <-ctx.Done():
	}
	return written, first
}
