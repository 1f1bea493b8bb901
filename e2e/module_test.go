//go:build unix

package e2e

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

func unpack(t *testing.T, archive string) (dir string) {
	dir = t.TempDir()
	for _, file := range txtar.Parse([]byte(archive)).Files {
		write(t, dir, file.Name, string(file.Data))
	}
	return dir
}

// format1.txtar is a folder as the first release wrote it.
func TestWhatTheFirstReleaseWroteIsReplaced(t *testing.T) {
	t.Parallel()
	const example = "../examples/gcd.repeat"
	old, fresh := unpack(t, read("testdata/format1.txtar")), t.TempDir()
	binary := filepath.Join(t.TempDir(), "old")
	succeed(t, old, nil, "go", "build", "-o", binary)
	succeed(t, ".", nil, "lpgo", "build", "-o", binary, example)

	for _, dir := range []string{old, fresh} {
		write(t, dir, "notes.txt", "mine")
		succeed(t, ".", nil, "lpgo", "emit", "-o", dir, example)
	}
	if !maps.Equal(filesIn(old), filesIn(fresh)) {
		t.Error("the upgraded folder differs from a new one")
	}
	if got := succeed(t, old, nil, "go", "run", ".") + succeed(t, old, nil, binary); got != strings.Repeat(read("../examples/gcd.out"), 2) {
		t.Errorf("the upgraded folder and binary print %q", got)
	}

	for name := range filesIn(unpack(t, read("testdata/format1.txtar"))) {
		if !strings.HasSuffix(name, ".go") {
			continue
		}
		edited := unpack(t, read("testdata/format1.txtar"))
		write(t, edited, name, "// my work\n")
		before := filesIn(edited)
		if got := lpgo(t, "emit", "-o", edited, example); got.status != 1 || !maps.Equal(before, filesIn(edited)) {
			t.Errorf("with %s edited: %+v", name, got)
		}
	}
}

func TestArchivesFitTheGoPlayground(t *testing.T) {
	t.Parallel()
	for i, s := range samples() {
		if s.err != "" {
			continue
		}
		archive := lpgo(t, "emit", "-txtar", write(t, t.TempDir(), s.name, s.text)).stdout
		_, err := os.Stat("../examples/" + s.name)
		if files := len(txtar.Parse([]byte(archive)).Files); err == nil && (files > 20 || len(archive) > 60<<10) {
			t.Errorf("%s: %d files, %d bytes", s.name, files, len(archive))
		}
		if i%12 == 0 || thorough && err == nil {
			if got := succeed(t, unpack(t, archive), nil, "go", "run", "."); got != s.out {
				t.Errorf("%s: the archive prints %q", s.name, got)
			}
		}
	}
}

func TestAModuleIsNamedAfterItsProgram(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{"my primes.lists": "my-primes", "lpgo.lists": "lpgo-program"} {
		module, installed := t.TempDir(), t.TempDir()
		program := write(t, t.TempDir(), file, "print 1")
		succeed(t, ".", nil, "lpgo", "emit", "-o", module, program)
		succeed(t, module, []string{"GOBIN=" + installed}, "go", "install")
		succeed(t, ".", nil, "lpgo", "build", "-o", filepath.Join(installed, want), program)
		if files := filesIn(installed); len(files) != 1 {
			t.Errorf("%s is not installed as %s", file, want)
		}
	}
}

func TestTheOldestGoBuildsAModule(t *testing.T) {
	t.Parallel()
	if !thorough {
		t.Skip("it downloads Go 1.23")
	}
	oldest := []string{"GOTOOLCHAIN=go1.23.0", "GOROOT="}
	for _, example := range []string{"gcd.repeat", "pascal.vectors", "queens.lists", "dice.dicts", "subsets.sets", "table.matrices", "fold.java"} {
		binary := filepath.Join(t.TempDir(), "program")
		succeed(t, ".", oldest, "lpgo", "build", "-o", binary, "../examples/"+example)
		if version := succeed(t, ".", nil, "go", "version", binary); !strings.HasSuffix(version, " go1.23.0\n") {
			t.Errorf("GOTOOLCHAIN is not honoured: %s", version)
		}
		if got := succeed(t, ".", nil, binary); got != read("../examples/"+strings.TrimSuffix(example, filepath.Ext(example))+".out") {
			t.Errorf("%s prints %q", example, got)
		}
	}
}
