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

	"lpgo/codegen"
	"lpgo/codegen/process"
)

// A Toolchain is a go command that can build emitted modules.
type Toolchain struct {
	path    string
	request []string // the setting that makes it switch to a newer toolchain, if it must
	version string   // all that `go version` says
}

const withoutGo = "install one from go.dev/dl, or use `lpgo interp`, which needs none"

// FindToolchain returns the toolchain that the go command on the PATH would use.
// If that is too old, and the user lets go switch, it is the one that built lpgo.
func FindToolchain(ctx context.Context) (*Toolchain, error) {
	path, err := exec.LookPath("go")
	if err != nil {
		return nil, errors.New("no Go toolchain is on the PATH: " + withoutGo)
	}
	t := &Toolchain{path: path}
	if t.version, err = t.ask(ctx, "version"); err != nil {
		return nil, fmt.Errorf("the Go toolchain %s does not work (%w): %s", path, err, withoutGo)
	}
	old := tooOld(t.version)
	if old == "" {
		return t, nil
	}
	for _, way := range []string{"auto", "path"} {
		if strings.HasSuffix(t.settings(ctx).GOTOOLCHAIN, way) {
			t.request = []string{"GOTOOLCHAIN=" + strings.Fields(runtime.Version())[0] + "+" + way}
			if t.version, err = t.ask(ctx, "version"); err == nil && tooOld(t.version) == "" {
				return t, nil
			}
		}
	}
	return nil, fmt.Errorf("the Go toolchain is %s, but Go %s or newer is needed: %s", old, codegen.OldestGo, withoutGo)
}

// tooOld returns the version in what `go version` said, if it cannot build an emitted module.
func tooOld(said string) string {
	_, said, _ = strings.Cut(said, "go version")
	for word := range strings.FieldsSeq(said) {
		if version.IsValid(word) && version.Compare(word, "go"+codegen.OldestGo) < 0 {
			return word
		}
	}
	return ""
}

// ask runs go with the user's settings, but outside their modules.
func (t *Toolchain) ask(ctx context.Context, args ...string) (string, error) {
	cmd := process.Tree(ctx, t.path, args...)
	cmd.Env = slices.Concat(os.Environ(), []string{"GOWORK=off", "GO111MODULE=on", "GOFLAGS= ", "GOEXPERIMENT="}, Host, t.request)
	cmd.Dir = string(filepath.Separator)
	return cmd.Said()
}

// settings are those of the user that a build honours.
type settings struct{ GOROOT, GOTOOLCHAIN, GOTMPDIR string }

func (t *Toolchain) settings(ctx context.Context) (s settings) {
	said, _ := t.ask(ctx, "env", "-json", "GOROOT", "GOTOOLCHAIN", "GOTMPDIR")
	_ = json.Unmarshal([]byte(said[max(0, strings.Index(said, "{")):]), &s) // without an answer, the defaults hold
	return s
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
		return strings.HasPrefix(name, "GO") && name != "GOROOT" && name != "GOCACHE"
	})
	fixed := []string{"GOENV=off", "GOWORK=off", "GOTOOLCHAIN=local", "GOPROXY=off", "GO111MODULE=on", "CGO_ENABLED=0"}
	return slices.Concat(env, fixed, target)
}
