// Package playground answers the web page's requests: what to show of a
// program, and what it prints. Its types are mirrored in cmd/playground/page/src/protocol.ts.
package playground

import (
	"archive/zip"
	"bytes"
	"cmp"
	"strings"

	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/editor"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// A Request is a program with its switches.
type Request struct {
	Text      string
	Language  string // empty for a guess
	Unchecked bool
	View      string // the one that is open, since some are costly
	Cursor    int32  // for a completion
}

// An Analysis is all that the page shows of a program without running it.
type Analysis struct {
	Language   string
	Highlights []Mark // labelled with a class
	Types      []Mark
	Problems   []Problem
	Go         *Go    // nil if the program does not pass the checker
	Listing    string // of the tree or the tokens, if that is the view
	Steps      []Step
}

// A Problem is an error or a warning, labelled with its first line.
type Problem struct {
	Mark
	Help    string
	Note    string // on the choice of language
	Warning bool
}

// Go is a main.go.
type Go struct {
	Text       string
	Highlights []Mark
	Links      []Link
}

// A Link ties a line of Go to the first line of the statement that it translates.
type Link struct{ GoLine, SourceLine int }

const programName = "program"

func (r Request) file() *source.File {
	text, err := source.Decode([]byte(r.Text))
	if err != nil {
		text = r.Text // the scanner then points at what is amiss
	}
	return &source.File{Name: programName, Text: text}
}

func (r Request) load(typing frontend.Typing) (*frontend.Program, *frontend.Error) {
	return frontend.Load(r.file(), frontend.Named(r.Language), typing)
}

func (r Request) open() *editor.Document { return editor.Open(r.file(), frontend.Named(r.Language)) }

// byMenu is how a language is chosen on the page.
func byMenu(language string) string {
	return "choose " + cmp.Or(language, "another") + " in the menu of languages"
}

// Analyse checks and translates a program.
func Analyse(r Request) (*Analysis, error) {
	d := r.open()
	program, file, places := d.Program, d.File, placesIn(d.File.Text)
	a := &Analysis{Language: d.Language.Name, Highlights: highlights(d, places)}
	for _, label := range d.Types() {
		a.Types = append(a.Types, places.mark(label.Span, label.Text))
	}
	if d.OK() {
		module, origins, err := golang.GenerateWithOrigins(program, pass.Options{}, gocode.ForReading)
		if err != nil {
			return nil, err
		}
		text := string(module[:1].Named(programName).Main())
		a.Go = &Go{Text: text, Highlights: goHighlights(text), Links: links(text, origins, file)}
	}
	for i, p := range d.Problems {
		tolerated := p.Kind == source.Warning || p.Kind == source.Static && r.Unchecked
		problem := Problem{Mark: places.mark(p.Span, p.Error()), Help: p.Advice(file), Warning: tolerated}
		if own := len(p.Notes); i == 0 && !tolerated {
			problem.Note = strings.Join(p.Explained(byMenu).Notes[own:], "")
		}
		a.Problems = append(a.Problems, problem)
	}
	switch {
	case r.View == "tokens":
		a.Listing = scan.Listing(program.Language.Tokens, file.Text)
	case r.View == "tree" && program.Tree != nil:
		a.Listing = program.Tree.Term().String()
	case r.View == "steps" && d.OK():
		a.Steps = stepsOf(program)
	}
	return a, nil
}

// Complete returns what may be typed at the cursor.
func Complete(r Request) []*editor.Symbol {
	d := r.open()
	return d.Completions(placesIn(d.File.Text).offset(r.Cursor))
}

// Format returns the program in the one style, or "" if it has a syntax error.
func Format(r Request) string {
	text, _ := r.open().Formatted()
	return text
}

// links gives the lines that continue a statement the origin of its first.
func links(text string, origins []gocode.Origin, file *source.File) (all []Link) {
	lines := strings.Split(text, "\n")
	for _, origin := range origins {
		sourceLine := int(file.Position(origin.Start).Line)
		for line, goesOn := origin.GoLine, true; goesOn && line < len(lines); line++ {
			all = append(all, Link{line, sourceLine})
			code, _, _ := strings.Cut(lines[line-1], " //")
			goesOn = code != "" && strings.ContainsAny(code[len(code)-1:], "(,.*&|") || strings.HasSuffix(code, " +") || strings.HasSuffix(code, " -")
		}
	}
	return all
}

// Module returns a program's whole Go module, as a zip archive.
func Module(r Request) ([]byte, error) {
	program, invalid := r.load(frontend.Checked)
	if invalid != nil {
		return nil, invalid
	}
	module, err := golang.Generate(program, pass.Options{}, gocode.ForReading)
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range module.Named(programName) {
		entry, failure := archive.Create(programName + "/" + file.Name)
		if failure == nil {
			_, failure = entry.Write(file.Data)
		}
		err = cmp.Or(err, failure)
	}
	err = cmp.Or(err, archive.Close())
	return packed.Bytes(), err
}
