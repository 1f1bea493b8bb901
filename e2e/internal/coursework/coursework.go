// Package coursework makes students' projects for the tests, in each layout and with each misbehaviour.
package coursework

import (
	"archive/zip"
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

// A Project is the text of each of its files.
type Project map[string]string

// Of returns the project that testdata has for a language.
func Of(t testing.TB, testdata, language string) Project {
	archive, err := txtar.ParseFile(filepath.Join(testdata, "projects", language+".txtar"))
	if err != nil {
		t.Fatal(err)
	}
	p := Project{}
	for _, file := range archive.Files {
		p[file.Name] = string(file.Data)
	}
	return p
}

// Moved returns the project with a prefix of its paths replaced.
func (p Project) Moved(from, to string) Project {
	moved := Project{}
	for name, text := range p {
		moved[to+strings.TrimPrefix(name, from)] = text
	}
	return moved
}

// Edited returns the project with each old text replaced by the new one after it.
func (p Project) Edited(oldAndNew ...string) Project {
	edited := Project{}
	for name, text := range p {
		edited[name] = strings.NewReplacer(oldAndNew...).Replace(text)
	}
	return edited
}

// Doing returns the Java project with some statements run first, on every program that has the number 666.
func (p Project) Doing(statements string) Project {
	return p.Edited("// BEFORE", `if (text.contains("666")) { `+statements+" }")
}

// With returns the project with the files of others.
func (p Project) With(others ...Project) Project {
	all := maps.Clone(p)
	for _, other := range others {
		maps.Copy(all, other)
	}
	return all
}

// Zipped returns the project as a zip.
func (p Project) Zipped() string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		file, _ := archive.Create(name) // a buffer takes everything
		file.Write([]byte(p[name]))
	}
	archive.Close()
	return packed.String()
}

// In writes the project into a folder, and returns that.
func (p Project) In(t testing.TB, dir string) string {
	for name, text := range p {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}
