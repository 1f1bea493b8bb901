//go:build unix

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func pages() []string { return append(must(filepath.Glob("../docs/*.md")), "../README.md") }

// TestConsoleBlocks runs each `$ command` in the manual's console blocks, and
// compares all that it prints with the lines below it.
func TestConsoleBlocks(t *testing.T) {
	t.Parallel()
	for _, page := range pages() {
		dir := t.TempDir()
		if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../examples")); err != nil {
			t.Fatal(err)
		}
		// The manual's `java Main` is a student's interpreter with one mistake.
		write(t, dir, "java.sh", "#!/bin/sh\nshift\nexec standin -lang dicts -fault minus-fst \"$@\"\n")
		succeed(t, dir, nil, "cp", "java.sh", "java")
		for _, block := range regexp.MustCompile("(?s)```console\n(.*?)```").FindAllStringSubmatch(read(page), -1) {
			for _, step := range strings.Split("\n"+block[1], "\n$ ")[1:] {
				command, want, _ := strings.Cut(step, "\n")
				cmd := exec.Command("sh", "-c", "exec 2>&1; "+command)
				if cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+dir+":"+os.Getenv("PATH")); strings.HasPrefix(command, "go run ./cmd") {
					cmd.Dir = ".."
				}
				if got := finish(t, cmd).stdout; strings.TrimSpace(got) != strings.TrimSpace(want) {
					t.Errorf("%s: $ %s\nprints\n%s\nnot\n%s", page, command, got, want)
				}
			}
		}
	}
}

func TestReadmeShowsARealTranslation(t *testing.T) {
	t.Parallel()
	const example = "../examples/squares.lists"
	_, function, _ := strings.Cut(lpgo(t, "emit", example).stdout, "func run()")
	for _, text := range []string{read(example), "func run()" + function} {
		if !strings.Contains(read("../README.md"), text) {
			t.Errorf("the README does not show\n%s", text)
		}
	}
}

func TestManualCoversEveryCommandAndFlag(t *testing.T) {
	t.Parallel()
	var manual string
	for _, page := range pages() {
		manual += read(page)
		for _, link := range regexp.MustCompile(`\]\(([^)# ]+\.\w+)`).FindAllStringSubmatch(read(page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s links to %s, which is missing", page, link[1])
			}
		}
	}
	_, commands, _ := strings.Cut(lpgo(t, "help").stdout, "Commands:")
	for _, command := range regexp.MustCompile(`(?m)^  (\w+)`).FindAllStringSubmatch(commands, -1) {
		mentions := append(regexp.MustCompile(`(?m)^  -\w+`).FindAllString(lpgo(t, "help", command[1]).stdout, -1), "lpgo "+command[1])
		for _, mention := range mentions {
			if !strings.Contains(manual, "`"+strings.TrimSpace(mention)) {
				t.Errorf("the manual does not mention %s, of lpgo %s", mention, command[1])
			}
		}
	}
}
