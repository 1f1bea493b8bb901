// Package process starts other programs so that none outlives lpgo.
package process

import (
	"context"
	"os/exec"
	"time"
)

// Child returns a command that is killed when ctx is done. It stays in lpgo's
// process group, so it may use the terminal.
func Child(ctx context.Context, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.SysProcAttr = attributes()
	cmd.WaitDelay = time.Second // for pipes that something it started still holds
	return cmd
}

// Tree returns a command that is killed, with all that it started, when ctx is done.
func Tree(ctx context.Context, name string, args ...string) *exec.Cmd {
	cmd := Child(ctx, name, args...)
	leadGroup(cmd)
	cmd.Cancel = func() error { return KillTree(cmd) }
	return cmd
}
