package gobuild

import (
	"cmp"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"lpgo/codegen/golang"
	"lpgo/rt"
)

// replaceFile writes a whole file or nothing, so a failure leaves the old one as it was.
func replaceFile(path string, data []byte, mode fs.FileMode) error {
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".lpgo-%016x", rand.Uint64()))
	err := os.WriteFile(temporary, data, mode)
	if err == nil {
		err = patiently(func() error { return os.Rename(temporary, path) })
	}
	if err != nil {
		os.Remove(temporary)
		return unwritable(path, err)
	}
	return nil
}

// Rewrite gives a user's file new contents, whole or not at all. It keeps the file's mode, and any link that leads to it.
func Rewrite(path string, data []byte) error {
	real, err := filepath.EvalSymlinks(path)
	if err != nil {
		return unwritable(path, err)
	}
	info, err := os.Stat(real)
	switch {
	case err != nil:
		return unwritable(path, err)
	case !info.Mode().IsRegular():
		return unwritable(path, errors.New("it is not a plain file"))
	case info.Mode().Perm()&0o200 == 0:
		return unwritable(path, errors.New("it is read-only"))
	}
	if err := replaceFile(real, data, info.Mode().Perm()); err != nil {
		return err
	}
	_ = os.Chmod(real, info.Mode().Perm()) // past the umask, where the file system has modes
	return nil
}

// patiently tries a change to a file again for a while. On Windows, a virus
// scanner may hold a new executable, and anywhere, the processes of an
// interrupted build may write for a moment more.
func patiently(change func() error) (err error) {
	longest := 128 * time.Millisecond
	if runtime.GOOS == "windows" {
		longest = 1024 * time.Millisecond
	}
	for wait := time.Millisecond; ; wait *= 2 {
		if err = change(); err == nil || wait > longest {
			return err
		}
		time.Sleep(wait)
	}
}

func unwritable(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, rt.Cause(err))
}

func notOurs(path, why string) error {
	return fmt.Errorf("will not overwrite %s: %s; move it, or choose another name with -o", path, why)
}

// CheckBinaryPath refuses a path that holds anything but a binary that lpgo built.
func CheckBinaryPath(path string) error {
	info, err := os.Lstat(path)
	if err != nil {
		return nil // it is free, or writing will say what is wrong
	}
	if info.Mode().IsRegular() {
		if built, err := buildinfo.ReadFile(path); err == nil && built.Path == built.Main.Path && golang.IsModulePath(built.Path) {
			return nil
		}
	}
	return notOurs(path, "lpgo did not build it")
}

// Save copies the binary to a path.
func (b *Binary) Save(path string) error {
	data, err := os.ReadFile(b.Path)
	if err = cmp.Or(err, CheckBinaryPath(path)); err != nil {
		return err
	}
	return replaceFile(path, data, 0o777)
}
