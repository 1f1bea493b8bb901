package gobuild

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"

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

// ErrNoExec is the failure to find a folder from which the system runs programs.
var ErrNoExec = errors.New("cannot run the compiled program: the temporary folder and the cache are mounted noexec; " +
	"set TMPDIR to a folder that is not, or use `lpgo interp`, which needs no binary")

// MakeRunnable moves a binary for this machine to a folder from which it may run, if it is not in one.
func (b *Binary) MakeRunnable() error {
	if _, err := exec.LookPath(b.Path); err == nil {
		return nil
	}
	data, err := os.ReadFile(b.Path)
	if err != nil {
		return err
	}
	for _, place := range []string{os.TempDir(), os.Getenv("GOTMPDIR"), UserCache().Dir, os.Getenv("XDG_RUNTIME_DIR")} {
		if !filepath.IsAbs(place) {
			continue
		}
		scratch, err := os.MkdirTemp(place, "lpgo-")
		if err != nil {
			continue
		}
		moved := &Binary{filepath.Join(scratch, filepath.Base(b.Path)), scratch}
		if _, err := exec.LookPath(moved.write(data)); err == nil {
			b.Release()
			*b = *moved
			return nil
		}
		moved.Release()
	}
	return ErrNoExec
}

// write returns the binary's path. No process starts meanwhile, since it would inherit
// the open file for a moment, and the system runs no file that is open for writing.
func (b *Binary) write(data []byte) string {
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	if os.WriteFile(b.Path, data, 0o700) != nil {
		return ""
	}
	return b.Path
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
	if err := t.buildIn(ctx, binary, module, target); err != nil {
		binary.Release()
		return nil, cmp.Or(ctx.Err(), err)
	}
	return binary, nil
}

func (t *Toolchain) buildIn(ctx context.Context, binary *Binary, module golang.Module, target Target) error {
	// The module is in a folder of its own: Go ignores a go.mod in its temporary folder.
	dir := filepath.Join(binary.scratch, "module")
	for _, file := range module {
		path := filepath.Join(dir, file.Name)
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, file.Data, 0o600)); err != nil {
			return fmt.Errorf("cannot write the Go module: %w", err)
		}
	}
	cmd := process.Tree(ctx, t.command(t.path), append([]string{"build", "-o", binary.Path}, buildFlags(module)...)...)
	cmd.Dir = dir
	cmd.Env = append(environment(target), "GOROOT="+t.GOROOT, "GOTMPDIR="+binary.scratch, "GOCACHE="+goCache(binary.scratch))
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
