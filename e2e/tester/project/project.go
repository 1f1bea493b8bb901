// Package project turns a student's folder or zip into an interpreter that the
// tester can run. It reads the sources, builds a copy of them elsewhere, and
// finds the main class, its flags and the language by trying small programs.
package project

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"time"

	"lpgo/codegen/process"
	"lpgo/e2e/tester"
	"lpgo/frontend"
)

// patience is the time for what is not a run of the project: a build, or the start of a JVM.
const patience = 2 * time.Minute

// Options say what is known of a project, and how to treat it.
type Options struct {
	Language *frontend.Language // nil if it is to be found
	Main     string             // the main class, if it is not to be found
	Timeout  time.Duration      // for one run
	Sandbox  *Sandbox           // may be nil
}

// A Project is one that has been built. Close deletes the build.
type Project struct {
	tester.Subject
	Options        // with the Language that was found
	Chosen  string // what was found, in words

	dir  string
	warm *warmJVMs
}

// A Stage is how far a project got.
type Stage string

// The stages at which a project can fail.
const (
	Unbuilt   Stage = "does not compile"
	Unstarted Stage = "does not start"
)

// A Failure is the project's own fault, and not the machine's.
type Failure struct {
	Stage Stage
	Cause string
}

func (f *Failure) Error() string {
	return "the project " + string(f.Stage) + ": " + strings.TrimSpace(f.Cause)
}

// Open builds a project.
func Open(ctx context.Context, files Files, options Options) (_ *Project, err error) {
	p := &Project{Options: options}
	p.Name = "your project"
	if p.dir, err = os.MkdirTemp("", "lpgo-"); err != nil {
		return nil, err
	}
	switch hasOCaml := len(files.withExtension(".ml")) > 0; {
	case p.Language == frontend.Repeat && hasOCaml, p.Language == nil && hasOCaml && files.withExtension(".java") == nil:
		err = p.openOCaml(ctx, files)
	case files.withExtension(".java") != nil:
		err = p.openJava(ctx, files)
	default:
		err = &Failure{Unbuilt, "it has no Java source, nor OCaml for Repeat"}
	}
	if err = errors.Join(ctx.Err(), err); err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

// Close stops what the project is running, and deletes its build.
func (p *Project) Close() {
	p.warm.stop()
	_ = os.RemoveAll(p.dir) // it is a temporary folder
}

// place writes a file of the build, and returns its path.
func (p *Project) place(name, text string) (string, error) {
	path := filepath.Join(p.dir, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", err
	}
	return path, os.WriteFile(path, []byte(text), 0o600)
}

// build runs a compiler in a folder of the build. It returns what that said, if it failed.
func (p *Project) build(ctx context.Context, in string, tools []string, words ...string) (complaints string, err error) {
	limited, stop := tester.WithTimeLimit(ctx, patience)
	defer stop()
	dir := filepath.Join(p.dir, in)
	words = p.Sandbox.confine(words, dir, tools)
	cmd := process.Tree(limited, words[0], words[1:]...)
	cmd.Dir = dir
	said, err := cmd.Said()
	switch {
	case err == nil || cmd.ProcessState == nil || ctx.Err() != nil:
		return "", errors.Join(ctx.Err(), err)
	case limited.Err() != nil:
		return "the compiler did not end in " + patience.String(), nil
	case strings.TrimSpace(said) == "":
		return "the compiler ended with " + cmd.ProcessState.String(), nil
	}
	return said, nil
}

// confined has the subject run with only the build and its tools in view.
func (p *Project) confined(tools []string) {
	p.Confine = func(words []string, dir string) []string { return p.Sandbox.confine(words, dir, append(tools, p.dir)) }
}

func firstLines(text string, most int) string {
	lines := strings.SplitAfterN(strings.TrimSpace(text), "\n", most+1)
	if len(lines) > most {
		lines[most] = "..."
	}
	return tester.Quoted(strings.ReplaceAll(strings.Join(lines, ""), "\t", "  "))
}
