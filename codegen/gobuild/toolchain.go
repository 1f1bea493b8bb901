// Package gobuild turns an emitted module into a binary, with the user's Go
// toolchain, and keeps recent binaries in a cache. It also writes modules and
// binaries where the user asks, without overwriting anything of theirs.
package gobuild

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/version"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"

	"lpgo/codegen"
	"lpgo/codegen/process"
)

// A Toolchain is a go command that can build emitted modules.
type Toolchain struct {
	path    string
	version string // all that `go version` says
}

const withoutGo = "install one from go.dev/dl, or use `lpgo interp`, which needs none"

// FindToolchain returns the go command on the PATH.
func FindToolchain(ctx context.Context) (*Toolchain, error) {
	path, err := exec.LookPath("go")
	if err != nil {
		return nil, errors.New("no Go toolchain is on the PATH: " + withoutGo)
	}
	cmd := process.Tree(ctx, path, "version")
	cmd.Env = environment(Host)
	said, err := cmd.Said()
	if err != nil {
		return nil, fmt.Errorf("the Go toolchain %s does not work (%w): %s", path, err, withoutGo)
	}
	for word := range strings.FieldsSeq(said) {
		if version.IsValid(word) && version.Compare(word, "go"+codegen.OldestGo) < 0 {
			return nil, fmt.Errorf("the Go toolchain is %s, but Go %s or newer is needed: %s", word, codegen.OldestGo, withoutGo)
		}
	}
	return &Toolchain{path, said}, nil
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
