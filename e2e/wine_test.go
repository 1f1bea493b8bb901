//go:build linux

package e2e

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"lpgo/e2e/internal/coursework"
)

// underWine runs a line of cmd.exe in a folder. Its output goes to files, since Wine's own services would hold a pipe open.
func underWine(t *testing.T, dir, line string) result {
	t.Helper()
	write(t, dir, "line.cmd", "@"+line+"\r\n")
	streams := t.TempDir()
	cmd := exec.Command(os.Getenv("LPGO_WINE"), "cmd", "/c", "line.cmd")
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, must(os.Create(streams+"/out")), must(os.Create(streams+"/err"))
	cmd.Env = slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "GO") })
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return result{read(streams + "/out"), read(streams + "/err"), cmd.ProcessState.ExitCode()}
}

func TestUnderWine(t *testing.T) {
	if os.Getenv("LPGO_WINE") == "" {
		t.Skip("`make test-windows` runs it")
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir+"/examples", os.DirFS("../examples")); err != nil {
		t.Fatal(err)
	}
	write(t, dir, "R&D tests/success/a b.txt", "print -fst (1,2)")
	write(t, dir, "R&D tests/success/c&d.txt", "print [1:2]")
	write(t, dir, "run.bat", "@standin -lang dicts -i %1 %2\r\n")
	write(t, dir, "wrong.bat", "@standin -lang dicts -fault keys-as-text -i %1\r\n")
	write(t, dir, "slow/success/two.txt", "print 2")
	write(t, dir, "endless-child.lists", "while (true) { var x = 0 }")
	write(t, dir, "runaway.bat", "@lpgo %1 > said.txt\r\n@set /p said=<said.txt\r\n@if %said%==1 (echo 1) else lpgo interp endless-child.lists\r\n")

	// Wine has no JDK, so a project gets as far as being read.
	write(t, dir, "my project.zip", coursework.Of(t, "testdata", "lists").Zipped())
	write(t, dir, "class/escaping.zip", coursework.Project{`..\Main.java`: ""}.Zipped())
	write(t, dir, "untidy.dicts", "print  1\r\n")

	for _, c := range []struct {
		line, want string
		status     int
	}{
		{`lpgo run examples\gcd.repeat`, read("../examples/gcd.out"), 0},
		{`lpgo test -timeout 60s examples`, "16 passed, 0 failed", 0},
		{`lpgo build examples\queens.lists && lpgo build examples\queens.lists && queens`, "92\n", 0},
		{`lpgo check -json examples\*.dicts`, `ledger.dicts"`, 0},
		{`lpgo test -against "run.bat {}" "R&D tests"`, "2 passed, 0 failed", 0},
		{`lpgo test -lang repeat -against "standin -lang repeat -fault negative-index"`, "FAIL error/element/", 1},
		{`set "JAVA_HOME=" && lpgo test -project "my project.zip"`, "needs a JDK", 1},
		{`lpgo grade -lang lists -o grades class && type grades\grades.csv`, "escaping,does not compile,0", 0},
		{`lpgo fmt -w untidy.dicts && type untidy.dicts`, "print 1\r\n", 0},
		{`lpgo test -against 'run.bat {}' slow`, "single quotes", 2},
		{`lpgo fuzz -lang dicts -seed 1 -n 20 -against "run.bat {}"`, "no difference", 0},
		{`lpgo fuzz -lang dicts -seed 1 -against "wrong.bat {}"`, "prints something else", 1},
		{`lpgo test -j 1 -timeout 4s -against "runaway.bat {}" slow`, "did not end in time", 1},
	} {
		if got := underWine(t, dir, c.line); got.status != c.status || !strings.Contains(got.stdout+got.stderr, c.want) {
			t.Errorf("%s: got %+v", c.line, got)
		}
	}
	eventually(t, "the runaway's child has gone", func() bool { return len(processesOf("endless-child")) == 0 })
}
