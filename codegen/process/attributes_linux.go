package process

import "syscall"

// attributes has Linux kill the child even if lpgo is killed outright.
func attributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL} }
