package process

import (
	"os"
	"os/exec"
	"strconv"
)

func leadGroup(*exec.Cmd) {}

// KillTree kills what is left of a started [Tree].
func KillTree(cmd *exec.Cmd) error {
	if cmd.ProcessState != nil {
		return os.ErrProcessDone // its number may already be another's
	}
	if exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run() != nil {
		return cmd.Process.Kill()
	}
	return nil
}
