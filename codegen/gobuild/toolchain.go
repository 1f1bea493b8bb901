// Package gobuild turns an emitted module into a binary, with the user's Go
// toolchain, and keeps recent binaries in a cache. It also writes modules and
// binaries where the user asks, without overwriting anything of theirs.
package gobuild

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"lpgo/codegen/golang"
	"lpgo/codegen/process"
)

// A Toolchain is a go command that can build emitted modules.
type Toolchain struct {
	path string
	settings
}

const withoutGo = "install one from go.dev/dl, or use `lpgo interp`, which needs none"

// FindToolchain returns the toolchain that the go command on the PATH would use.
// If that is too old, and the user lets go switch, it is the one that built lpgo.
func FindToolchain(ctx context.Context) (*Toolchain, error) {
	path, err := exec.LookPath("go")
	if err != nil {
		return nil, errors.New("no Go toolchain is on the PATH: " + withoutGo)
	}
	// A go command knows its own root better than GOROOT does. If it cannot have the
	// toolchain that the user's settings name, the installed one will do.
	t, err := examine(ctx, path, "GOROOT=")
	for _, settings := range [][]string{{"GOROOT=", "GOTOOLCHAIN=local"}, {"GOROOT=", "GOTOOLCHAIN=local", "GOENV=off"}, {"GOTOOLCHAIN=local"}} {
		if t == nil {
			t, _ = examine(ctx, path, settings...)
		}
	}
	if t == nil {
		return nil, fmt.Errorf("the Go toolchain %s does not work: %s. It says:\n%w", path, withoutGo, err)
	}
	old := t.tooOld()
	if old == "" {
		return t, nil
	}
	if way := t.switching(); way != "" {
		ours := "GOTOOLCHAIN=" + strings.Fields(runtime.Version())[0] + "+" + way
		if t, err := examine(ctx, path, "GOROOT=", ours); err == nil && t.tooOld() == "" {
			return t, nil
		}
	}
	return nil, fmt.Errorf("the Go toolchain is %s, but Go %s or newer is needed: %s", old, golang.OldestGo, withoutGo)
}

// examine asks a go command for its settings. It runs with the user's and any more, but outside their modules.
func examine(ctx context.Context, path string, more ...string) (*Toolchain, error) {
	ask := func(args ...string) (string, error) {
		cmd := process.Tree(ctx, path, args...)
		cmd.Env = slices.Concat(os.Environ(), []string{"GOWORK=off", "GO111MODULE=on", "GOFLAGS= ", "GOEXPERIMENT="}, Host, more)
		cmd.Dir = string(filepath.Separator)
		return cmd.Said()
	}
	t := &Toolchain{path: path}
	said, err := ask("env", "-json", "GOVERSION", "GOROOT", "GOTOOLCHAIN", "GOTMPDIR")
	_ = json.Unmarshal([]byte(said[max(0, strings.Index(said, "{")):]), &t.settings) // without an answer, the defaults hold
	if t.GOVERSION == "" {                                                           // as before Go 1.16
		t.GOVERSION, err = ask("version")
	}
	if err != nil {
		return nil, errors.New(cmp.Or(strings.TrimSpace(t.GOVERSION[:min(len(t.GOVERSION), 2000)]), err.Error()))
	}
	return t, nil
}

// tooOld returns the version, if the toolchain cannot build an emitted module.
func (s settings) tooOld() string {
	for word := range strings.FieldsSeq(s.GOVERSION) {
		if version.IsValid(word) && version.Compare(word, "go"+golang.OldestGo) < 0 {
			return word
		}
	}
	return ""
}

// settings are those of the user that a build honours.
type settings struct{ GOVERSION, GOROOT, GOTOOLCHAIN, GOTMPDIR string }

// switching returns the way in which go may switch to a newer toolchain, or "".
func (s settings) switching() string {
	if way := s.GOTOOLCHAIN[strings.LastIndex(s.GOTOOLCHAIN, "+")+1:]; way == "auto" || way == "path" {
		return way
	}
	return ""
}

// command returns the go command of the toolchain that the settings name, or else local.
func (s settings) command(local string) string {
	if strings.HasPrefix(s.GOTOOLCHAIN, "go1") {
		return filepath.Join(s.GOROOT, "bin", "go")
	}
	return local
}

// A Target is the settings that say which machines a binary is for, each as NAME=value.
type Target []string

// Host is the machine that lpgo runs on.
var Host = Target{"GOOS=" + runtime.GOOS, "GOARCH=" + runtime.GOARCH}

// RequestedTarget returns the target that GOOS, GOARCH and their variants ask for.
func RequestedTarget() Target {
	target := Target{"GOOS=" + cmp.Or(os.Getenv("GOOS"), runtime.GOOS), "GOARCH=" + cmp.Or(os.Getenv("GOARCH"), runtime.GOARCH)}
	for _, name := range []string{"GOAMD64", "GOARM", "GOARM64", "GO386"} {
		if value := os.Getenv(name); value != "" {
			target = append(target, name+"="+value)
		}
	}
	return target
}

// Suffix returns the extension of the target's executables.
func (t Target) Suffix() string {
	if slices.Contains(t, "GOOS=windows") {
		return ".exe"
	}
	return ""
}

// environment drops the user's Go settings, so that a build depends only on
// the toolchain, the module and the target, and needs no network.
func environment(target Target) []string {
	env := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(strings.ToUpper(setting), "=")
		return strings.HasPrefix(name, "GO") && name != "GOCACHE"
	})
	fixed := []string{"GOENV=off", "GOWORK=off", "GOTOOLCHAIN=local", "GOPROXY=off", "GO111MODULE=on", "CGO_ENABLED=0"}
	return slices.Concat(env, fixed, target)
}
