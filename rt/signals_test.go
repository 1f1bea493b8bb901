//go:build unix

package rt

import (
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"testing"
	"time"
)

// The child has no timer to send its lines, so only the signal can.
func TestASignalSendsTheLinesAtOnce(t *testing.T) {
	const variable = "LPGO_TEST_CHILD"
	if os.Getenv(variable) != "" {
		out := NewOutput(os.Stdout, false)
		WriteLine(out, true)
		out.Text("half a line")
		// Until the signal is listened for, this channel keeps it from killing the process.
		signal.Notify(make(chan os.Signal, 1), syscall.SIGTERM)
		go sendLinesWhenStopped(out)
		for range 1000 {
			syscall.Kill(os.Getpid(), syscall.SIGTERM)
			time.Sleep(10 * time.Millisecond)
		}
	}
	child := exec.Command(os.Args[0], "-test.run="+t.Name())
	child.Env = append(os.Environ(), variable+"=1")
	if printed, err := child.Output(); string(printed) != "true\n" || child.ProcessState.ExitCode() != 130 {
		t.Errorf("it printed %q, and ended with %v", printed, err)
	}
}
