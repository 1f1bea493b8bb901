package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/pass"
	"lpgo/codegen/process"
	"lpgo/frontend"
	"lpgo/rt"
)

// withBinary builds a program, or finds it in the cache, and calls use while the binary exists.
func withBinary(ctx context.Context, program *frontend.Program, options pass.Options, target gobuild.Target, use func(*gobuild.Binary) error) error {
	module, err := golang.Generate(program, options, gocode.ForBuilding)
	if err != nil {
		return err
	}
	defer needCleanUp()()
	toolchain, err := gobuild.FindToolchain(ctx)
	if err != nil {
		return err
	}
	binary, err := gobuild.UserCache().Build(ctx, toolchain, module, target)
	if err != nil {
		return err
	}
	defer binary.Release()
	return use(binary)
}

// withAwaitedBinary is withBinary for a user who is waiting, and is told why if it takes long.
func withAwaitedBinary(ctx context.Context, program *frontend.Program, options pass.Options, target gobuild.Target, use func(*gobuild.Binary) error) error {
	notice := time.AfterFunc(time.Second, func() {
		tell("compiling with Go; the first time takes several seconds (`lpgo interp` starts at once)")
	})
	defer notice.Stop()
	return withBinary(ctx, program, options, target, func(binary *gobuild.Binary) error {
		notice.Stop()
		return use(binary)
	})
}

func natively(ctx context.Context, program *frontend.Program, options pass.Options, out *output) error {
	return withAwaitedBinary(ctx, program, options, gobuild.Host, func(binary *gobuild.Binary) error {
		if err := binary.MakeRunnable(); err != nil {
			return err
		}
		if err := out.open(); err != nil {
			return err
		}
		return execute(ctx, binary, out.file, 0)
	})
}

// errUnstarted is the failure of a binary before it could print anything.
var errUnstarted = errors.New("cannot start the compiled program")

// execute runs a binary, which drops the first bytes of its output.
func execute(ctx context.Context, binary *gobuild.Binary, out *os.File, skip int64) error {
	var said bytes.Buffer
	cmd := process.Child(ctx, binary.Path, "-skip", strconv.FormatInt(skip, 10))
	cmd.Stdout, cmd.Stderr = out, &said
	cmd.AskToStop()
	if err := cmd.Start(); err != nil {
		return fmt.Errorf("%w: %w", errUnstarted, err)
	}
	err := cmd.Wait()
	exit, failed := errors.AsType[*exec.ExitError](err)
	switch report := said.String(); {
	case !failed:
		return err
	case strings.HasPrefix(report, rt.DynamicError):
		complain(report)
		return exitStatus(failure)
	case exit.ExitCode() == failure:
		return errors.New(strings.TrimSpace(report))
	case report != "": // Go's runtime has given up
		first, _, _ := strings.Cut(report, "\n")
		return errors.New("the program crashed: " + first)
	}
	// A signal ended it. If that was Ctrl-C, lpgo is about to get it too.
	select {
	case <-ctx.Done():
	case <-time.After(100 * time.Millisecond):
	}
	return fmt.Errorf("the program was stopped: %w", err)
}
