package e2e

import (
	"bytes"
	"flag"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// bin holds lpgo and standin, and is first on the PATH.
var bin string

func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "lpgo-e2e-"); err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(bin)
	if said, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", bin, "../cmd/lpgo", "./standin").CombinedOutput(); err != nil {
		log.Panicf("%v\n%s", err, said)
	}
	goCache, err := exec.Command("go", "env", "GOCACHE").Output()
	if err != nil {
		log.Panic(err)
	}
	// lpgo gets a cache of its own, and Go keeps its warm one.
	os.Setenv("GOCACHE", strings.TrimSpace(string(goCache)))
	os.Setenv("XDG_CACHE_HOME", filepath.Join(bin, "cache"))
	os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	os.Unsetenv("LPGO_LANG")
	m.Run()
}

type result struct {
	stdout, stderr string
	status         int
}

func (r result) firstError() string {
	first, _, _ := strings.Cut(r.stderr, "\n")
	return first
}

func finish(t *testing.T, cmd *exec.Cmd) result {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return result{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

func lpgo(t *testing.T, args ...string) result {
	t.Helper()
	return finish(t, exec.Command("lpgo", args...))
}

// succeed runs a command in a folder, and returns its output.
func succeed(t *testing.T, dir string, env []string, command ...string) string {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	r := finish(t, cmd)
	if r.status != 0 {
		t.Fatalf("%s: status %d\n%s%s", strings.Join(command, " "), r.status, r.stdout, r.stderr)
	}
	return r.stdout
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(path string) string { return string(must(os.ReadFile(path))) }

func write(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o777); err != nil {
		t.Fatal(err)
	}
	return path
}

func need(t *testing.T, commands ...string) {
	t.Helper()
	for _, command := range commands {
		if _, err := exec.LookPath(command); err != nil {
			t.Skip(command, "is not installed")
		}
	}
}

// withPath returns an lpgo command that has its own PATH.
func withPath(path string, args ...string) *exec.Cmd {
	cmd := exec.Command("lpgo", args...)
	cmd.Env = append(os.Environ(), "PATH="+path)
	return cmd
}

func matches(pattern, text string) bool { return regexp.MustCompile(pattern).MatchString(text) }
