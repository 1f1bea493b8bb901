//go:build linux

package e2e

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// processesOf returns the command lines of the running processes that mention a text.
func processesOf(text string) (found []string) {
	for _, path := range must(filepath.Glob("/proc/[0-9]*/cmdline")) {
		if line, _ := os.ReadFile(path); strings.Contains(string(line), text) {
			found = append(found, string(line))
		}
	}
	return found
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("gave up waiting until " + what)
		}
	}
}

// A rig is a folder for one run of lpgo, with its own temporary folder and cache.
type rig struct {
	t   *testing.T
	dir string
}

func newRig(t *testing.T) rig {
	r := rig{t, t.TempDir()}
	if err := os.Mkdir(r.path("tmp"), 0o777); err != nil {
		t.Fatal(err)
	}
	return r
}

func (r rig) path(name string) string { return filepath.Join(r.dir, name) }

// wrapGo puts a script before every `go build`.
func (r rig) wrapGo(script string) {
	write(r.t, r.dir, "bin/go.sh", fmt.Sprintf("#!/bin/sh\nif [ $1 = build ]; then %s; fi\nexec %s \"$@\"\n", script, must(exec.LookPath("go"))))
	// A copy made by another process cannot be held open by one that this test forks.
	succeed(r.t, r.dir, nil, "cp", "bin/go.sh", "bin/go")
}

func (r rig) lpgo(args ...string) *exec.Cmd {
	cmd := exec.Command("lpgo", args...)
	cmd.Env = append(os.Environ(), "TMPDIR="+r.path("tmp"), "XDG_CACHE_HOME="+r.path("cache"), "PATH="+r.path("bin")+":"+os.Getenv("PATH"))
	return cmd
}

func (r rig) start(cmd *exec.Cmd) *bufio.Reader {
	stdout := must(cmd.StdoutPipe())
	if err := cmd.Start(); err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(func() { cmd.Process.Kill() })
	return bufio.NewReader(stdout)
}

func (r rig) binaryRuns() bool {
	return strings.Contains(strings.Join(processesOf(r.dir+"/"), ""), "\x00-skip\x00")
}

func (r rig) checkNothingIsLeft() {
	r.t.Helper()
	eventually(r.t, "no process is left", func() bool { return len(processesOf(r.dir+"/")) == 0 })
	if left := must(os.ReadDir(r.path("tmp"))); len(left) > 0 {
		r.t.Errorf("temporary files are left: %v", left)
	}
}

// counting prints the numbers below a limit, with a pause before each tenth, and then fails.
func counting(limit, pause int) (program, output string) {
	return fmt.Sprintf(`var i = 0;
while (i < %d) {
  var j = 0;
  if (i / %d * %d == i) { while (j < %d) { j = j + 1 } } else { j = j };
  print i;
  i = i + 1
};
print i / 0`, limit, limit/10, limit/10, pause), numbered(limit, "%\n")
}

// The test decides where the hand-over falls: it reads so much, lets the build
// start, and reads on a trickle at a time until the binary runs.
func TestHandOverKeepsOutputErrorAndStatus(t *testing.T) {
	t.Parallel()
	program, want := counting(500_000, 1)
	for _, readFirst := range []int{0, 1, 1_000_003} {
		r := newRig(t)
		r.wrapGo("while [ ! -e " + r.path("build") + " ]; do sleep 0.01; done")
		cmd, stderr := r.lpgo(write(t, r.dir, "count.lists", program)), new(strings.Builder)
		cmd.Stderr = stderr
		stdout := r.start(cmd)
		var got strings.Builder
		must(io.CopyN(&got, stdout, int64(readFirst)))
		write(t, r.dir, "build", "")
		eventually(t, "the binary is cached", func() bool { return len(must(filepath.Glob(r.path("cache/lpgo/[^.]*")))) > 0 })
		eventually(t, "the binary runs", func() bool {
			must(io.CopyN(&got, stdout, 1000))
			return r.binaryRuns()
		})
		must(io.Copy(&got, stdout))
		cmd.Wait()
		if got.String() != want || cmd.ProcessState.ExitCode() != 1 || strings.Count(stderr.String(), "Division by zero") != 1 {
			t.Errorf("after %d bytes: got %d bytes of %d, status %d, error %s", readFirst, got.Len(), len(want), cmd.ProcessState.ExitCode(), stderr)
		}
		r.checkNothingIsLeft()
	}
}

func TestHandOverKeepsO0(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	// The program waits on the full pipe until the binary is built.
	path := write(t, r.dir, "stack.lists", "var s = [0]; while (length s < 500000) { s = push(1, s); print top s }")
	binaries := func() int { return len(must(filepath.Glob(r.path("cache/lpgo/[^.]*")))) }
	cmd := r.lpgo("-O0", path)
	stdout := r.start(cmd)
	eventually(t, "the binary is cached", func() bool { return binaries() == 1 })
	must(io.Copy(io.Discard, stdout))
	cmd.Wait()
	for i, flag := range []string{"-O0", "-O0=false"} {
		if got := finish(t, r.lpgo("run", flag, path)); got.status != 0 || binaries() != i+1 {
			t.Errorf("run %s: status %d, and the cache has %d binaries, want %d", flag, got.status, binaries(), i+1)
		}
	}
}

// The wrapper makes one build print 42 for 41: the first, which is optimised, or the second.
func TestTheBinaryThatDiffersIsNamed(t *testing.T) {
	for condition, want := range map[string]string{"! -e": "the compiled program", "-e": "the compiled program at -O0"} {
		t.Run(want, func(t *testing.T) {
			r := newRig(t)
			r.wrapGo(fmt.Sprintf("if [ %s %[2]s ]; then sed -i s/41/42/ main.go; fi; touch %[2]s", condition, r.path("built")))
			t.Setenv("PATH", r.path("bin")+":"+os.Getenv("PATH"))
			engines := tester.Engines{Toolchain: must(gobuild.FindToolchain(t.Context())), Timeout: time.Minute, O0Every: 1}
			_, got := engines.CrossCheck(t.Context(), &source.File{Text: "print 41"}, frontend.Dicts)
			if got == nil || got.Other.Engine != want || got.Reference.Engine != "the interpreter at -O0" {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestHandOverToAFile(t *testing.T) {
	t.Parallel()
	// The interpreter needs many seconds for this, so the binary is ready part-way.
	program, want := counting(200_000, 100_000_000)
	r := newRig(t)
	path := write(t, r.dir, "count.lists", program)
	for _, build := range []string{"fresh", "cached"} {
		got := finish(t, r.lpgo("-o", r.path("out"), path))
		if got.status != 1 || got.stdout != "" || got.firstError() != "Dynamic error: Division by zero" || read(r.path("out")) != want {
			t.Errorf("%s build: got %+v and %d bytes", build, got, len(read(r.path("out"))))
		}
	}
	r.checkNothingIsLeft()
}

func TestInterpreterCarriesOnWhenTheBuildFails(t *testing.T) {
	t.Parallel()
	program, want := counting(500_000, 1)
	r := newRig(t)
	r.wrapGo("touch " + r.path("tried") + "; exit 1")
	cmd := r.lpgo(write(t, r.dir, "count.lists", program))
	stdout := r.start(cmd)
	eventually(t, "the build has failed", func() bool {
		_, err := os.Stat(r.path("tried"))
		return err == nil
	})
	if got := string(must(io.ReadAll(stdout))); got != want {
		t.Errorf("got %d bytes of %d", len(got), len(want))
	}
	cmd.Wait()
	r.checkNothingIsLeft()
}

func TestInterruptsLeaveNothing(t *testing.T) {
	t.Parallel()
	const endless = "while (true) { var x = 0 }"
	for _, command := range []string{"run", "-ntc=false"} {
		for signal, during := range map[syscall.Signal]string{syscall.SIGINT: "build", syscall.SIGTERM: "run"} {
			r := newRig(t)
			isDue := r.binaryRuns
			if during == "build" {
				r.wrapGo("tail -f " + r.path("endless.lists"))
				isDue = func() bool { return len(processesOf("tail\x00-f\x00"+r.dir)) > 0 }
			}
			cmd := r.lpgo(command, write(t, r.dir, "endless.lists", endless))
			r.start(cmd)
			eventually(t, "the "+during+" has begun", isDue)
			cmd.Process.Signal(signal)
			if cmd.Wait(); cmd.ProcessState.ExitCode() != 128+int(signal) {
				t.Errorf("lpgo %s, %v during the %s: status %d", command, signal, during, cmd.ProcessState.ExitCode())
			}
			r.checkNothingIsLeft()
		}
	}
}

func TestAClosedPipeEndsTheProgramQuietly(t *testing.T) {
	t.Parallel()
	for _, command := range []string{"run", "interp", "-ntc=false"} {
		r := newRig(t)
		path := write(t, r.dir, "yes.lists", "while (true) { print 1 }")
		pipeline := r.lpgo()
		pipeline.Path, pipeline.Args = must(exec.LookPath("sh")), []string{"sh", "-c", `(lpgo "$0" "$1"; echo $? >&2) | head -n 1`, command, path}
		if got := finish(t, pipeline); got != (result{"1\n", "0\n", 0}) {
			t.Errorf("lpgo %s: got %+v", command, got)
		}
		r.checkNothingIsLeft()
	}
}

func TestARunawayCommandIsStoppedWithItsChildren(t *testing.T) {
	t.Parallel()
	for script, want := range map[string]string{`tail -f "$0" >/dev/null & wait`: "did not end in time", `yes "$0"`: "printed without end",
		`timeout 60 tail -f "$0" >/dev/null; true`: "did not end in time"} {
		r := newRig(t)
		write(t, r.dir, "suite/success/two.txt", "print 2")
		wrapper := write(t, r.dir, "student.sh", `if grep -q "print 1"; then echo 1; else `+script+"; fi")
		timeout := map[string]string{"did not end in time": "2s", "printed without end": "60s"}[want]
		got := finish(t, r.lpgo("test", "-timeout", timeout, "-against", "sh "+wrapper, r.path("suite")))
		if got.status != 1 || !strings.Contains(got.stdout, "two.txt: your command "+want) {
			t.Errorf("%s: got %.300s", script, got.stdout+got.stderr)
		}
		r.checkNothingIsLeft()
	}
}

func TestAQuitStopsTheCommandToo(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	wrapper := write(t, r.dir, "student.sh", `timeout 60 tail -f "$0"; true`)
	cmd := r.lpgo("test", "-lang", "dicts", "-against", "sh "+wrapper)
	r.start(cmd)
	eventually(t, "the command starts", func() bool { return len(processesOf("tail\x00-f\x00"+wrapper)) > 1 })
	cmd.Process.Signal(syscall.SIGQUIT)
	if cmd.Wait(); cmd.ProcessState.ExitCode() != 128+int(syscall.SIGQUIT) {
		t.Errorf("it ends with %v", cmd.ProcessState)
	}
	r.checkNothingIsLeft()
}

func TestAPauseOfTheMachineIsNoTimeOut(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	write(t, r.dir, "suite/success/two.txt", "print 2")
	// The command suspends lpgo for longer than the limit, and answers soon after that.
	wrapper := write(t, r.dir, "student.sh", `if grep -q "print 1"; then echo 1; else kill -STOP $PPID; sleep 4; kill -CONT $PPID; sleep 0.2; echo 2; fi`)
	if got := finish(t, r.lpgo("test", "-lang", "lists", "-timeout", "3s", "-against", "sh "+wrapper, r.path("suite"))); got.status != 0 {
		t.Errorf("got %+v", got)
	}
}
