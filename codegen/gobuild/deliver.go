package gobuild

import (
	"bytes"
	"cmp"
	"debug/buildinfo"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lpgo/codegen"
	"lpgo/rt"
)

// replaceFile writes a whole file or nothing, so a failure leaves the old one as it was.
func replaceFile(path string, data []byte, mode fs.FileMode) error {
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".lpgo-%016x", rand.Uint64()))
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

// readManifest returns the checksum of each file that lpgo has written in a folder.
func readManifest(dir string) map[string]string {
	listing, _ := os.ReadFile(filepath.Join(dir, manifest))
	written := map[string]string{}
	for line := range strings.Lines(string(listing)) {
		if sum, name, ok := strings.Cut(strings.TrimRight(line, "\r\n"), " "); ok && filepath.IsLocal(name) {
			written[name] = sum
		}
	}
	return written
}

// WriteModule writes a module into a folder, and removes the files that an
// earlier one left there. It first makes sure that every file in the way is
// one that it wrote, and that nobody has changed since.
func WriteModule(dir string, module codegen.Module) error {
	earlier := readManifest(dir)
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
		case !bytes.Equal(old, file.Data) && earlier[file.Name] != checksum(old):
			return notOurs(path, "lpgo did not write it, or it has been edited since")
		}
		written.WriteString(checksum(file.Data) + " " + file.Name + "\n")
		delete(earlier, file.Name)
	}
	stale, err := staleFiles(dir, earlier)
	if err != nil {
		return err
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
	for _, path := range stale {
		if err := os.Remove(path); err != nil {
			return fmt.Errorf("cannot remove %s: %w", path, rt.Cause(err))
		}
	}
	return replaceFile(filepath.Join(dir, manifest), []byte(written.String()), 0o666)
}

// staleFiles returns the paths of files that lpgo wrote and no longer needs.
// An edited one can neither go nor stay, since it belongs to another runtime.
func staleFiles(dir string, checksums map[string]string) (paths []string, err error) {
	for _, name := range slices.Sorted(maps.Keys(checksums)) {
		path := filepath.Join(dir, name)
		switch old, err := os.ReadFile(path); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, unwritable(path, err)
		case checksum(old) != checksums[name]:
			return nil, fmt.Errorf("will not remove %s: it has been edited, and the new module does not build with it; move it, or choose another name with -o", path)
		default:
			paths = append(paths, path)
		}
	}
	return paths, nil
}
