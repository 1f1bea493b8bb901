package project

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"lpgo/frontend/source"
)

// Files are the sources of a project, by their paths in it, with slashes.
type Files map[string][]byte

// The limits on one project. Nothing is unpacked but its sources, and those only into memory.
const (
	mostBytes   = 256 << 20
	mostEntries = 50_000
	deepestZip  = 3
)

func (f Files) withExtension(extension string) (names []string) {
	for _, name := range slices.Sorted(maps.Keys(f)) {
		if path.Ext(name) == extension {
			names = append(names, name)
		}
	}
	return names
}

func isSource(name string) bool {
	return slices.Contains([]string{".java", ".ml", ".mli", ".mll", ".mly"}, path.Ext(name)) || path.Base(name) == "dune"
}

func isZip(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

// isClutter recognises what editors, builds and archivers leave in a project.
func isClutter(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(part string) bool {
		return strings.HasPrefix(part, ".") || slices.Contains([]string{"__MACOSX", "_build", "_opam", "node_modules"}, part)
	})
}

// An entry is a file in a folder or a zip.
type entry struct {
	name string
	size uint64
	open func() (io.ReadCloser, error)
}

// Read returns the sources in a folder or a zip.
func Read(location string) (Files, error) {
	info, err := os.Stat(location)
	if err != nil {
		return nil, source.Unreadable(location, err)
	}
	entries := []entry{fileEntry(filepath.Base(location), location, info)}
	if info.IsDir() {
		if entries, err = folderEntries(location); err != nil {
			return nil, err
		}
	} else if !isZip(location) {
		return nil, &Failure{Unbuilt, filepath.Base(location) + " is neither a folder nor a zip"}
	}
	return gather(entries)
}

func fileEntry(name, location string, info fs.FileInfo) entry {
	return entry{name, uint64(info.Size()), func() (io.ReadCloser, error) { return os.Open(location) }}
}

// folderEntries follows no link inside the folder, since one could lead to the tests.
func folderEntries(dir string) (entries []entry, err error) {
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, found fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return source.Unreadable(filepath.Join(dir, name), err)
		case found.IsDir() && name != "." && isClutter(name):
			return fs.SkipDir
		case found.Type().IsRegular():
			info, err := found.Info()
			if err == nil {
				entries = append(entries, fileEntry(name, filepath.Join(dir, name), info))
			}
			return err
		}
		return nil
	})
	return entries, err
}

func refused(zipName, why string) error {
	return &Failure{Unbuilt, "the zip " + zipName + " is refused: " + why}
}

// zipEntries refuses a zip that would write outside its folder.
func zipEntries(zipName string, data io.ReaderAt, size int64) (entries []entry, err error) {
	archive, err := zip.NewReader(data, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, refused(zipName, "it is damaged, or not a zip")
	}
	for _, file := range archive.File {
		name := strings.ToValidUTF8(strings.ReplaceAll(file.Name, `\`, "/"), "_")
		if name = path.Clean(name); !fs.ValidPath(name) || len(name) > 1 && name[1] == ':' {
			return nil, refused(zipName, "its entry "+source.Shorten(file.Name)+" reaches outside its folder")
		}
		if file.Mode().IsRegular() {
			entries = append(entries, entry{name, file.UncompressedSize64, file.Open}) // whose reader stops at that size
		}
	}
	return entries, nil
}

// gather reads the sources among some entries. If there are none, it looks inside the zips among them.
func gather(entries []entry) (Files, error) {
	g := &gatherer{files: Files{}}
	return g.files, g.gather(entries, 0)
}

type gatherer struct {
	files        Files
	bytes, count uint64
}

func (g *gatherer) gather(entries []entry, depth int) error {
	entries = slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return isClutter(e.name) })
	wanted := isSource
	if depth < deepestZip && !slices.ContainsFunc(entries, func(e entry) bool { return isSource(e.name) }) {
		wanted = isZip
	}
	for _, e := range entries {
		if !wanted(e.name) {
			continue
		}
		data, err := g.read(e)
		if err != nil {
			return err
		}
		if !isZip(e.name) {
			g.files[e.name] = data
		} else if err := g.unpack(e.name, data, depth); err != nil {
			return err
		}
	}
	return nil
}

func (g *gatherer) read(e entry) ([]byte, error) {
	if g.bytes += min(e.size, mostBytes+1); g.bytes > 2*mostBytes || e.size > mostBytes {
		return nil, &Failure{Unbuilt, fmt.Sprintf("%s is refused: it takes the project past %d MiB", e.name, mostBytes>>20)}
	}
	reader, err := e.open()
	if err == nil {
		defer reader.Close()
		var data []byte
		if data, err = io.ReadAll(io.LimitReader(reader, mostBytes)); err == nil {
			return data, nil
		}
	}
	return nil, &Failure{Unbuilt, source.Unreadable(e.name, err).Error()}
}

func (g *gatherer) unpack(zipName string, data []byte, depth int) error {
	inner, err := zipEntries(zipName, bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	var unpacked uint64
	for i, e := range inner {
		if unpacked += min(e.size, mostBytes+1); depth > 0 || len(g.files) > 0 {
			inner[i].name = strings.TrimSuffix(zipName, path.Ext(zipName)) + "/" + e.name
		}
	}
	if g.count += uint64(len(inner)); unpacked > mostBytes || g.count > mostEntries {
		return refused(zipName, fmt.Sprintf("it unpacks to more than %d MiB or %d files", mostBytes>>20, mostEntries))
	}
	return g.gather(inner, depth+1)
}
