// Package process starts other programs so that none outlives lpgo.
package process

import (
	"bytes"
	"context"
	"os/exec"
	"syscall"
	"time"
)

// A Process is a command, with what it takes to stop it. Use only the methods here to run it.
type Process struct {
	*exec.Cmd
	//lint:ignore U1000 Only Windows keeps something here.
	group
}

// Child returns a process that is killed when ctx is done. It stays in lpgo's
// process group, so it may use the terminal.
func Child(ctx context.Context, name string, args ...string) *Process {
	p := &Process{Cmd: exec.CommandContext(ctx, name, args...)}
	p.SysProcAttr = attributes()
	p.WaitDelay = time.Second // for pipes that something it started still holds
	p.prepare(args)
	return p
}

// Tree returns a process that is killed, with all that it started, when ctx is done or when it ends.
func Tree(ctx context.Context, name string, args ...string) *Process {
	p := Child(ctx, name, args...)
	p.lead()
	p.Cancel = p.kill
	return p
}

// AskToStop lets a child write out its output before it is killed, where the system has a way to ask.
func (p *Process) AskToStop() {
	p.Cancel = func() error {
		if p.Process.Signal(syscall.SIGTERM) == nil {
			return nil
		}
		return p.Process.Kill()
	}
}

// Start starts the process.
func (p *Process) Start() error {
	if err := p.Cmd.Start(); err != nil {
		return err
	}
	return p.adopt()
}

// Wait waits for the process to end, and stops what is left of its tree.
func (p *Process) Wait() error {
	defer p.release()
	return p.Cmd.Wait()
}

// Said runs the process, and returns all that it wrote.
func (p *Process) Said() (string, error) {
	var said bytes.Buffer
	p.Stdout, p.Stderr = &said, &said
	err := p.Start()
	if err == nil {
		err = p.Wait()
	}
	return said.String(), err
}
