package gobuild

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"

	"lpgo/rt"
)

// A Manifest is the name of a file that lists, as "checksum name", the files
// of one kind that lpgo has written in a folder.
type Manifest string

// The manifests.
const (
	ModuleFiles Manifest = ".lpgo-files"
	SuiteFiles  Manifest = ".lpgo-suite"
	GradeFiles  Manifest = ".lpgo-grades"
)

// read returns the checksum of each file that lpgo has written in a folder.
func (m Manifest) read(dir string) map[string]string {
	listing, _ := os.ReadFile(filepath.Join(dir, string(m)))
	written := map[string]string{}
	for line := range strings.Lines(string(listing)) {
		if sum, name, ok := strings.Cut(strings.TrimRight(line, "\r\n"), " "); ok && filepath.IsLocal(name) {
			written[name] = sum
		}
	}
	return written
}

// Write writes files into a folder, and removes those that an earlier Write
// left there. It first makes sure that every file in the way is
// one that it wrote, and that nobody has changed since.
func (m Manifest) Write(dir string, files []txtar.File) error {
	earlier := m.read(dir)
	var written strings.Builder
	for _, file := range files {
		if err := checkFree(filepath.Join(dir, file.Name), file.Data, earlier[file.Name]); err != nil {
			return err
		}
		written.WriteString(checksum(file.Data) + " " + file.Name + "\n")
		delete(earlier, file.Name)
	}
	stale, err := staleFiles(dir, earlier)
	if err != nil {
		return err
	}
	if err := writeAll(dir, files); err != nil {
		return err
	}
	for _, path := range stale {
		if err := os.Remove(path); err != nil {
			return fmt.Errorf("cannot remove %s: %w", path, rt.Cause(err))
		}
	}
	return replaceFile(filepath.Join(dir, string(m)), []byte(written.String()), 0o666)
}

// staleFiles returns the paths of files that lpgo wrote and no longer needs.
// An edited one can neither go nor stay, since it does not belong with the new ones.
func staleFiles(dir string, checksums map[string]string) (paths []string, err error) {
	for _, name := range slices.Sorted(maps.Keys(checksums)) {
		path := filepath.Join(dir, name)
		switch old, err := os.ReadFile(path); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, unwritable(path, err)
		case checksum(old) != checksums[name]:
			return nil, fmt.Errorf("will not remove %s: it has been edited, and does not belong with the new files; move it, or choose another name with -o", path)
		default:
			paths = append(paths, path)
		}
	}
	return paths, nil
}

// AddFiles writes files into a folder, unless one with other contents is in the way.
func AddFiles(dir string, files []txtar.File) error {
	for _, file := range files {
		if err := checkFree(filepath.Join(dir, file.Name), file.Data, ""); err != nil {
			return err
		}
	}
	return writeAll(dir, files)
}

// checkFree refuses a path that holds anything but data, or a file with a checksum.
func checkFree(path string, data []byte, ours string) error {
	switch old, err := os.ReadFile(path); {
	case errors.Is(err, fs.ErrNotExist):
		if _, err := os.Lstat(path); err == nil {
			return notOurs(path, "it is a link")
		}
	case err != nil:
		return unwritable(path, err)
	case !bytes.Equal(old, data) && ours != checksum(old):
		return notOurs(path, "lpgo did not write it, or it has been edited since")
	}
	return nil
}

func writeAll(dir string, files []txtar.File) error {
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return unwritable(path, err)
		}
		if err := replaceFile(path, file.Data, 0o666); err != nil {
			return err
		}
	}
	return nil
}
