//go:build unix

package process

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// A group is a session, if the process leads one.
//
//lint:ignore U1000 Only Windows keeps something here.
type group struct{}

func (p *Process) prepare([]string) {}
func (p *Process) lead()            { p.SysProcAttr.Setsid = true }
func (p *Process) adopt() error     { return nil }

// kill stops the whole session, since a command such as `timeout` starts a process group of its own.
func (p *Process) kill() error {
	defer killSession(p.Process.Pid)
	err := syscall.Kill(-p.Process.Pid, syscall.SIGKILL)
	if err == syscall.ESRCH {
		return os.ErrProcessDone
	}
	return err
}

// killSession goes round again while it finds a process that it has not seen, since one may start another.
func killSession(session int) {
	killed := map[int]bool{}
	for before := -1; before < len(killed); {
		before = len(killed)
		for _, pid := range allProcesses() {
			if found, err := unix.Getsid(pid); err == nil && found == session {
				_, killed[pid] = syscall.Kill(pid, syscall.SIGKILL), true
			}
		}
	}
}

func (p *Process) release() {
	if p.SysProcAttr.Setsid {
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
