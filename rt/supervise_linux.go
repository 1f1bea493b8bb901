package rt

import (
	"bufio"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

const supervisedVariable = "LPGO_SUPERVISED"

// Supervise turns Go's own death for lack of memory into our error. Under ulimit -v or -d
// one append can outrun any watcher, so there the process runs again as its own child, and ends
// as that does. Supervise returns in the child, and wherever there is no such cap.
func Supervise() {
	if os.Getenv(supervisedVariable) != "" {
		mayDieAtOnce = os.Unsetenv(supervisedVariable) == nil
		return
	}
	if capOn(syscall.RLIMIT_AS) == noCap && capOn(syscall.RLIMIT_DATA) == noCap {
		return
	}
	said, stderr, err := os.Pipe()
	if err != nil {
		return
	}
	runtime.LockOSThread() // the child dies with the thread that starts it
	stops := make(chan os.Signal, 1)
	signal.Notify(stops, append(Stops(), syscall.SIGQUIT)...)
	child, err := os.StartProcess("/proc/self/exe", os.Args, &os.ProcAttr{
		Env: append(os.Environ(), supervisedVariable+"=1"), Files: []*os.File{os.Stdin, os.Stdout, stderr}, Sys: &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL},
	})
	if stderr.Close(); err != nil {
		signal.Stop(stops)
		return
	}
	go func() {
		for stop := range stops {
			_ = child.Signal(stop) // it may have just ended
		}
	}()
	crash := passOnUntilCrash(said)
	state, err := child.Wait()
	if err != nil || slices.ContainsFunc([]string{"out of memory", "cannot allocate memory", "new OS thread", "failed to reserve"}, func(sign string) bool { return strings.Contains(crash, sign) }) {
		exit(1, DynamicError+OutOfMemory.Message()+"\nhelp: `ulimit` caps the memory of this process\n")
	}
	if status := state.Sys().(syscall.WaitStatus); status.Signaled() {
		exit(128+int(status.Signal()), crash)
	}
	exit(state.ExitCode(), crash)
}

// passOnUntilCrash copies the child's errors, and returns what it says from the first word of Go's runtime on.
func passOnUntilCrash(said *os.File) string {
	var crash strings.Builder
	for lines := bufio.NewReader(said); ; {
		line, err := lines.ReadString('\n')
		if crash.Len() > 0 || strings.HasPrefix(line, "runtime: ") || strings.HasPrefix(line, "fatal error: ") {
			crash.WriteString(line)
		} else {
			os.Stderr.WriteString(line)
		}
		if err != nil {
			return crash.String()
		}
	}
}
