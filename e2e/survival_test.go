//go:build linux

package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"lpgo/rt"
)

// enginesFor returns a command line for each way to run a program.
func enginesFor(t *testing.T, path string) [][]string {
	succeed(t, ".", nil, "lpgo", "build", "-o", path+".bin", path)
	return [][]string{{"lpgo", "run", path}, {"lpgo", "interp", path}, {"lpgo", path}, {path + ".bin"}}
}

func TestAnEndlessProgramShowsItsOutputAndSurvivesAHangUp(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	for _, command := range enginesFor(t, write(t, r.dir, "endless.lists", "print 1; print 2; var i=0; while (true) { i=i+1 }")) {
		cmd := exec.Command("nohup", command...)
		cmd.Stdout = must(os.Create(r.path("out")))
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { cmd.Process.Kill() })
		eventually(t, "the output is there", func() bool { return read(r.path("out")) == "1\n2\n" })
		cmd.Process.Signal(syscall.SIGHUP)
		cmd.Process.Signal(syscall.SIGTERM)
		cmd.Wait()
		if ending := cmd.ProcessState.String(); ending != "exit status 143" && ending != "signal: terminated" {
			t.Errorf("%v: %s", command, ending)
		}
	}
}

func TestRunningOutOfMemoryIsAnError(t *testing.T) {
	t.Parallel()
	const million = "var m = [1]; var i = 0; while (i < 20) { m = m @ m; i = i + 1 }; print 1; "
	for name, c := range map[string]struct{ program, output string }{
		"large.lists":  {million + "var all = [m]; while (true) { var l = [0]; for x in m { l = push(x, l) }; all = push(l, all) }", "1\n"},
		"small.lists":  {"print 1; var l = [[1]]; while (true) { l = push([1, 2, 3], l) }", "1\n"},
		"array.repeat": {"proc p(val n) { array a[1000000]; a[n] := n; p(n + 1); a[0] := a[n] }; p(0)", ""},
		"nested.dicts": {"print 1; var n = [0:0][1:0]; var i = 0; " + strings.Repeat("for (var p of n) { n = n[i:0]; i = i + 1; n = n[i:0]; i = i + 1 }; ", 12) +
			"var all = [0:n]; for (var p of n) { for (var q of n) { var d = [0:0]; for (var r of n) { d = d[fst r:i] }; all = all[i:d]; i = i + 1 } }; print all", "1\n"},
		"nested.sets": {"print 1; var all = {{0}}; var i = 0; while (true) { var s = {i}; var n = 0; " +
			"while (!(n == 5000)) { i = i + 1; s = s ++ {i}; n = n + 1 }; all = all ++ {s} }", "1\n"},
	} {
		t.Run(name, func(t *testing.T) {
			settings := []string{"export LPGO_MEMORY_MB=64"}
			if thorough {
				settings = append(settings, "ulimit -d 500000", "ulimit -v 1000000", "ulimit -v 2097152", "ulimit -v 4194304")
			}
			for _, command := range enginesFor(t, write(t, t.TempDir(), name, c.program)) {
				for _, setting := range settings {
					got := finish(t, exec.Command("sh", append([]string{"-c", setting + `; exec "$0" "$@"`}, command...)...))
					if got.stdout != c.output || got.firstError() != "Dynamic error: Out of memory" || got.status != 1 {
						t.Errorf("%s; %v: status %d, %q, %.300s", setting, command, got.status, got.stdout, got.stderr)
					}
				}
			}
		})
	}
}

func TestAnEndlessAppendEndsInALimitsError(t *testing.T) {
	t.Parallel()
	inSample(t, false)
	for _, command := range enginesFor(t, write(t, t.TempDir(), "endless.lists", "var l = [true]; while (top l) { l = push(true, l) }")) {
		if got := finish(t, exec.Command(command[0], command[1:]...)); got.status != 1 || got.firstError() != rt.DynamicError+rt.TooManyElements.Message() {
			t.Errorf("%v: %+v", command, got)
		}
	}
}

func TestTheInterpreterGivesItsMemoryBackAtTheHandOver(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.wrapGo("while [ ! -e " + r.path("build") + " ]; do sleep 0.01; done")
	cmd := r.lpgo(write(t, r.dir, "full.lists",
		"var l = [[1]]; while (length l < 2000000) { l = push([1, 2, length l], l) }; print 1; var i = 0; while (0 < length l) { i = i + top top l }"))
	resident := func() (pages int) {
		fmt.Sscan(read(fmt.Sprint("/proc/", cmd.Process.Pid, "/statm")), &pages, &pages)
		return pages
	}
	must(r.start(cmd).ReadString('\n'))
	before := resident()
	write(t, r.dir, "build", "")
	if eventually(t, "the binary runs", r.binaryRuns); resident() > before/3 {
		t.Errorf("lpgo holds %d pages of its %d", resident(), before)
	}
}

func TestABinaryRunsFromAFolderThatAllowsIt(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	program := write(t, r.dir, "suite/success/one.lists", "print 1")
	// The mounts are in a namespace of the command's own.
	noexec := func(script string, folders ...string) result {
		for _, folder := range folders {
			script = fmt.Sprintf("mkdir -p %s && mount -t tmpfs -o noexec none %[1]s && %s", r.path(folder), script)
		}
		cmd := exec.Command("unshare", "-rm", "sh", "-c", script, program, r.path("suite"))
		cmd.Env = append(r.lpgo().Env, "XDG_RUNTIME_DIR=", "GOTMPDIR=")
		return finish(t, cmd)
	}
	if need(t, "unshare"); noexec("true", "cache").status != 0 {
		t.Skip("this machine allows no mount")
	}
	const twice = `lpgo run "$0" && lpgo run "$0" && lpgo test "$1"`
	for _, folder := range []string{"cache", "tmp"} {
		if got := noexec(twice, folder); got != (result{stdout: "1\n1\n1 passed, 0 failed\n"}) {
			t.Errorf("with %s: %+v", folder, got)
		}
	}
	if got := noexec(`lpgo test "$1" && lpgo run "$0"`, "cache", "tmp"); got.stdout != "1 passed, 0 failed\n" || !matches("noexec.*lpgo interp", got.stderr) {
		t.Errorf("with both: %+v", got)
	}
}

func TestWrongGoSettingsLeaveTheInstalledToolchain(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	run := func(settings ...string) result {
		cmd := r.lpgo("run", write(t, r.dir, "one.lists", "print 1 // "+settings[0]))
		cmd.Env = append(cmd.Env, settings...)
		return finish(t, cmd)
	}
	for _, settings := range [][]string{{"GOTOOLCHAIN=go1.24.0", "GOPROXY=off"}, {"GOROOT=/nowhere"}, {"GOROOT=" + r.dir}} {
		if got := run(settings...); got != (result{stdout: "1\n"}) {
			t.Errorf("with %v: %+v", settings, got)
		}
	}
	write(t, r.dir, "bin/go.sh", "#!/bin/sh\necho 'go: in words of its own' >&2; exit 1")
	succeed(t, r.dir, nil, "cp", "bin/go.sh", "bin/go")
	if got := run("GOTOOLCHAIN=local"); got.status != 1 || !strings.Contains(got.stderr, "go: in words of its own") {
		t.Errorf("with a broken go: %+v", got)
	}
}

func TestMemoryThatALoopWouldNeedHidesNoEarlierError(t *testing.T) {
	t.Parallel()
	var lists, pushes string
	for i := range 24 {
		lists += fmt.Sprintf("var l%d = [0]; ", i)
		pushes += fmt.Sprintf("l%d = push(i, l%[1]d); ", i)
	}
	for name, program := range map[string]string{
		"one.lists":  "var l = [0]; var i = 0; while (i < 90000000) { l = push(6 / (1 - i), l); print top l; i = i + 1 }",
		"many.lists": lists + "var i = 0; while (i < 1000000) { print 6 / (1 - i); " + pushes + "i = i + 1 }",
	} {
		for _, command := range enginesFor(t, write(t, t.TempDir(), name, program)) {
			cmd := exec.Command(command[0], command[1:]...)
			cmd.Env = append(os.Environ(), "LPGO_MEMORY_MB=64")
			if got := finish(t, cmd); got.stdout != "6\n" || got.firstError() != "Dynamic error: Division by zero" {
				t.Errorf("%v: %+v", command, got)
			}
		}
	}
}

func TestGoSettingsThatABuildHonours(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	// This go is too old, unless it is asked to switch.
	write(t, r.dir, "bin/go.sh", fmt.Sprintf(`#!/bin/sh
case "$1 $GOTOOLCHAIN" in
"env auto") echo '{"GOVERSION": "go1.21.0", "GOTOOLCHAIN": "auto"}'; exit;;
build*) echo "$PWD" > %s;;
esac
exec %s "$@"
`, r.path("built-in"), must(exec.LookPath("go"))))
	succeed(t, r.dir, nil, "cp", "bin/go.sh", "bin/go")
	run := func(settings ...string) result {
		cmd := r.lpgo("run", write(t, r.dir, "one.lists", "print 1 // "+settings[0]))
		cmd.Env = append(cmd.Env, settings...)
		return finish(t, cmd)
	}
	if got := run("GOTOOLCHAIN=auto"); got.stdout != "1\n" {
		t.Errorf("with a go that can switch: %+v", got)
	}
	if got := run("GOTMPDIR="+r.dir, "TMPDIR=/nowhere", "GOTOOLCHAIN=local"); got.stdout != "1\n" || !strings.HasPrefix(read(r.path("built-in")), r.dir) {
		t.Errorf("with GOTMPDIR: %+v", got)
	}
}
