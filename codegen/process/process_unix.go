//go:build unix

package process

import (
	"os"
	"syscall"
)

// A group is a process group, if the process leads one.
//
//lint:ignore U1000 Only Windows keeps something here.
type group struct{}

func (p *Process) prepare([]string) {}
func (p *Process) lead()            { p.SysProcAttr.Setpgid = true }
func (p *Process) adopt() error     { return nil }

func (p *Process) kill() error {
	err := syscall.Kill(-p.Process.Pid, syscall.SIGKILL)
	if err == syscall.ESRCH {
		return os.ErrProcessDone
	}
	return err
}

func (p *Process) release() {
	if p.SysProcAttr.Setpgid {
		_ = p.kill() // it may have left nothing
	}
}

// Crashed reports whether a signal ended the process, or the last command of a shell script.
func (p *Process) Crashed() bool {
	switch syscall.Signal(p.ProcessState.ExitCode() - 128) {
	case syscall.SIGSEGV, syscall.SIGABRT, syscall.SIGBUS, syscall.SIGILL, syscall.SIGFPE, syscall.SIGKILL:
		return true
	}
	return !p.ProcessState.Exited()
}
