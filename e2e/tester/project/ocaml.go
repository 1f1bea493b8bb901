package project

import (
	"context"
	_ "embed"
	"errors"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"lpgo/e2e/tester"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

//go:embed harness/driver.ml
var driverSource string

// openOCaml builds the library of a Repeat project with the driver. The project's own
// dune files are left out, since they may ask for a newer dune, or for what only its tests need.
func (p *Project) openOCaml(ctx context.Context, files Files) error {
	dune, err := exec.LookPath("dune")
	if err != nil {
		return errors.New("a Repeat project needs OCaml, menhir and dune, and there is no dune on the PATH")
	}
	library := libraryOf(files)
	if library == "" {
		return &Failure{Unbuilt, "no folder has the course's main.ml, with its `parse` and `trace`"}
	}
	build := map[string]string{
		"dune-project": "(lang dune 2.9)\n(using menhir 2.1)\n", "driver/driver.ml": driverSource,
		"driver/dune": "(executable (name driver) (libraries lip22Lib))\n", "lib/dune": "(library (name lip22Lib)" + needs(files, library) + ")\n",
	}
	inlineTest := regexp.MustCompile(`(?ms)^let%\w+.*?(\n\n|\z)`)
	for name, data := range files {
		text, err := source.Decode(data)
		module, extension, _ := strings.Cut(path.Base(name), ".")
		if path.Dir(name) != library || extension == "" || err != nil {
			continue
		}
		build["lib/"+path.Base(name)] = inlineTest.ReplaceAllStringFunc(text, func(test string) string { return strings.Repeat("\n", strings.Count(test, "\n")) })
		build["lib/dune"] += map[string]string{"mll": "(ocamllex " + module + ")\n", "mly": "(menhir (modules " + module + "))\n"}[extension]
	}
	for name, text := range build {
		if _, err := p.place(name, text); err != nil {
			return &Failure{Unbuilt, "cannot copy " + name}
		}
	}
	tools := []string{filepath.Dir(filepath.Dir(dune)), os.Getenv("OPAM_SWITCH_PREFIX")}
	complaints, err := p.build(ctx, ".", tools, dune, "build", "--root", ".", "--profile", "release", "driver/driver.exe")
	if complaints != "" {
		return &Failure{Unbuilt, "dune says, of " + library + ":\n" + firstLines(withoutWarnings(complaints), 15)}
	} else if err != nil {
		return err
	}
	p.confined(tools)
	p.Command = tester.Command{filepath.Join(p.dir, "_build", "default", "driver", "driver.exe"), "{}"}
	p.Language, p.Chosen = frontend.Repeat, "repeat, from the library in "+library+", with lpgo's driver"
	if _, err := p.Probe(ctx, p.Language, false, p.Timeout); err != nil && ctx.Err() == nil {
		return &Failure{Unstarted, err.Error()}
	}
	return nil
}

// libraryOf returns the folder whose main.ml defines what the driver calls. A repository may also
// have the course's earlier labs, so one whose lexer knows `forever` comes first.
func libraryOf(files Files) (library string) {
	for _, name := range files.withExtension(".ml") {
		if path.Base(name) != "main.ml" || !regexp.MustCompile(`(let|rec|and)\s+parse\b`).Match(files[name]) {
			continue
		}
		if dir := path.Dir(name); library == "" || strings.Contains(string(files[path.Join(dir, "lexer.mll")]), "forever") {
			library = dir
		}
	}
	return library
}

// needs returns the libraries that a folder's dune file asks for, of those that come with OCaml.
func needs(files Files, library string) string {
	found := regexp.MustCompile(`\b(str|unix)\b`).FindAllString(string(files[path.Join(library, "dune")]), -1)
	return " (libraries " + strings.Join(found, " ") + ")"
}

// withoutWarnings starts what dune said at its first error, since menhir warns of conflicts before it.
func withoutWarnings(said string) string {
	if at := strings.Index(said, "\nError"); at >= 0 {
		return said[max(0, strings.LastIndex(said[:at], "File \"")):]
	}
	return said
}
