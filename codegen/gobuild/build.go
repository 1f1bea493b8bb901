package gobuild

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"lpgo/codegen/golang"
	"lpgo/codegen/process"
)

func isHuge(module golang.Module) bool { return len(module.Main()) > 256<<10 }

func buildFlags(module golang.Module) []string {
	flags := []string{"-trimpath", "-buildvcs=false", "-gcflags=all=-dwarf=false", "-ldflags=-s -w"}
	// Inlining rt into tens of thousands of places would take Go minutes.
	if isHuge(module) {
		flags = append(flags, "-gcflags=-dwarf=false -l")
	}
	return flags
}

// A Binary is a built program. It must be released.
type Binary struct {
	Path    string
	scratch string // the temporary folder that holds it, if any
}

// Release removes the binary's temporary files.
func (b *Binary) Release() {
	if b.scratch != "" {
		_ = patiently(func() error { return os.RemoveAll(b.scratch) })
	}
}

// Build compiles a module in a temporary folder.
func (t *Toolchain) Build(ctx context.Context, module golang.Module, target Target) (*Binary, error) {
	scratch, err := os.MkdirTemp(t.GOTMPDIR, "lpgo-")
	if err == nil {
		scratch, err = filepath.Abs(scratch)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot make a temporary folder: %w", err)
	}
	binary := &Binary{filepath.Join(scratch, "program"+target.Suffix()), scratch}
	if err := buildIn(ctx, t.command(t.path), binary, module, target); err != nil {
		binary.Release()
		return nil, cmp.Or(ctx.Err(), err)
	}
	return binary, nil
}

func buildIn(ctx context.Context, goCommand string, binary *Binary, module golang.Module, target Target) error {
	// The module is in a folder of its own: Go ignores a go.mod in its temporary folder.
	dir := filepath.Join(binary.scratch, "module")
	for _, file := range module {
		path := filepath.Join(dir, file.Name)
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, file.Data, 0o600)); err != nil {
			return fmt.Errorf("cannot write the Go module: %w", err)
		}
	}
	cmd := process.Tree(ctx, goCommand, append([]string{"build", "-o", binary.Path}, buildFlags(module)...)...)
	cmd.Dir = dir
	cmd.Env = append(environment(target), "GOTMPDIR="+binary.scratch, "GOCACHE="+goCache(binary.scratch))
	if !isHuge(module) { // Go's tools end sooner if they collect only when they must
		cmd.Env = append(cmd.Env, "GOGC=off", "GOMEMLIMIT=400MiB")
	}
	if said, err := cmd.Said(); err != nil {
		const shown = 2000
		return fmt.Errorf("go build failed (%w):\n%s", err, strings.TrimSpace(said[:min(len(said), shown)]))
	}
	return nil
}

// goCache returns Go's own cache if it can be written, and else one in scratch:
// go build refuses to work without.
func goCache(scratch string) string {
	dir := os.Getenv("GOCACHE")
	if base, err := os.UserCacheDir(); dir == "" && err == nil {
		dir = filepath.Join(base, "go-build")
	}
	if filepath.IsAbs(dir) && os.MkdirAll(dir, 0o777) == nil {
		if probe, err := os.MkdirTemp(dir, "lpgo-"); err == nil {
			os.Remove(probe)
			return dir
		}
	}
	return filepath.Join(scratch, "go-cache")
}
