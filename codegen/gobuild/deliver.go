package gobuild

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"lpgo/codegen"
	"lpgo/rt"
)

// replaceFile writes a whole file or nothing, so a failure leaves the old one as it was.
func replaceFile(path string, data []byte, mode fs.FileMode) error {
	temporary := filepath.Join(filepath.Dir(path), ".lpgo-"+rand.Text())
	err := os.WriteFile(temporary, data, mode)
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
		return unwritable(path, err)
	}
	return nil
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
		if built, err := buildinfo.ReadFile(path); err == nil && built.Path == codegen.ModulePath {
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

// manifest lists, as "checksum name", the files that lpgo has written in a folder.
const manifest = ".lpgo-files"

// WriteModule writes a module into a folder. It first makes sure that every
// file in the way is one that it wrote, and that nobody has changed since.
func WriteModule(dir string, module codegen.Module) error {
	earlier, _ := os.ReadFile(filepath.Join(dir, manifest))
	var written strings.Builder
	for _, file := range module {
		path := filepath.Join(dir, file.Name)
		switch old, err := os.ReadFile(path); {
		case errors.Is(err, fs.ErrNotExist):
			if _, err := os.Lstat(path); err == nil {
				return notOurs(path, "it is a link")
			}
		case err != nil:
			return unwritable(path, err)
		case !bytes.Equal(old, file.Data) && !bytes.Contains(earlier, []byte(checksum(old)+" "+file.Name+"\n")):
			return notOurs(path, "lpgo did not write it, or it has been edited since")
		}
		written.WriteString(checksum(file.Data) + " " + file.Name + "\n")
	}
	for _, file := range module {
		path := filepath.Join(dir, file.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return unwritable(path, err)
		}
		if err := replaceFile(path, file.Data, 0o666); err != nil {
			return err
		}
	}
	return replaceFile(filepath.Join(dir, manifest), []byte(written.String()), 0o666)
}
