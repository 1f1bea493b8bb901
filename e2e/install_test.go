//go:build unix

package e2e

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// hostile are Go settings that must not matter.
var hostile = []string{"GOFLAGS=-mod=vendor -race", "GOOS=plan9", "GOARCH=386", "GO111MODULE=off"}

// checkInstalled runs an example natively, offline, next to a go.work; and then with no Go at all.
func checkInstalled(t *testing.T, installed string) {
	dir := t.TempDir()
	write(t, dir, "go.work", "go 1.23\nuse ./missing\n")
	write(t, dir, "primes.lists", read("../examples/primes.lists"))
	offline := append([]string{"GOPROXY=off", "TMPDIR=" + dir, "XDG_CACHE_HOME=" + t.TempDir()}, hostile...)
	want := read("../examples/primes.out")
	if got := succeed(t, dir, offline, installed, "run", "primes.lists"); got != want {
		t.Errorf("natively: got %q", got)
	}
	if got := succeed(t, dir, []string{"PATH=" + dir}, installed, "primes.lists"); got != want {
		t.Errorf("with no Go: got %q", got)
	}
}

func TestMakeInstall(t *testing.T) {
	t.Parallel()
	need(t, "make")
	clone, prefix := t.TempDir(), t.TempDir()
	succeed(t, "..", nil, "cp", "-R", "Makefile", "go.mod", "go.sum", "cmd", "codegen", "e2e", "frontend", "rt", clone)
	succeed(t, clone, hostile, "make", "install", "PREFIX="+prefix)
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	checkInstalled(t, filepath.Join(prefix, "bin", "lpgo"))
}

func TestReleaseArchive(t *testing.T) {
	t.Parallel()
	need(t, "tar")
	dist := t.TempDir()
	succeed(t, "..", nil, "go", "run", "./cmd/dist", "-version", "1.2.3", "-o", dist, runtime.GOOS+"/"+runtime.GOARCH)
	name := fmt.Sprintf("lpgo_1.2.3_%s_%s.tar.gz", runtime.GOOS, runtime.GOARCH)
	if want := fmt.Sprintf("%x  %s\n", sha256.Sum256([]byte(read(filepath.Join(dist, name)))), name); read(filepath.Join(dist, "checksums.txt")) != want {
		t.Errorf("the checksums are not %q", want)
	}
	succeed(t, dist, nil, "tar", "xzf", name)
	if got := succeed(t, dist, nil, "./lpgo", "version"); !strings.HasPrefix(got, "lpgo 1.2.3 ") {
		t.Errorf("the version is %q", got)
	}
	checkInstalled(t, filepath.Join(dist, "lpgo"))
}
