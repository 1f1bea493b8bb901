// Package editor answers what an editor asks of a program: its errors, the types and
// the colours of its parts, what its names mean, and how to complete, rename and format.
// The language server and the playground both stand on it.
//
// A program with syntax errors is first mended, so the answers hold while it is being typed.
// Every place is one in the text as it was given.
package editor

import (
	"cmp"
	"slices"
	"sync"

	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/frontend/style"
)

// A Document is one version of a text.
type Document struct {
	*frontend.Review
	chosen *frontend.Language
	index  func() *index // which only some questions need
}

// Open reviews a text in a language, or in the one that fits best if that is nil.
func Open(file *source.File, language *frontend.Language) *Document {
	d := &Document{Review: frontend.Examine(file, language), chosen: language}
	d.index = sync.OnceValue(d.buildIndex)
	return d
}

// A Label is some words on a part of the text.
type Label struct {
	source.Span
	Text string
}

// Formatted returns the text in the one style, or false if it has a syntax error.
func (d *Document) Formatted() (string, bool) {
	if d.Tree == nil {
		return "", false
	}
	return style.Format(d.Program), true
}

// Types labels names and expressions with their types, where the checker knows them.
func (d *Document) Types() (labels []Label) {
	note := func(at source.Span, text string) {
		if at = d.Original(at); text != "" && at.Start < at.End {
			labels = append(labels, Label{at, source.Shorten(text)})
		}
	}
	switch tree := d.Mended.Tree.(type) {
	case *lpo.Program:
		lpo.Inspect(tree.Body, func(node interface{ Place() source.Span }) {
			if e, ok := node.(lpo.Expr); ok {
				note(e.Place(), typeText(e.Facts().Type))
			}
		})
	case *repeat.Program:
		repeat.VisitTypes(tree, note)
	case *funjava.Program:
		funjava.EachExpression(tree, func(e funjava.Expr) { note(e.Place(), string(e.Facts().Type)) })
	}
	for _, o := range d.index().occurrences {
		if len(o.means) == 1 && o.means[0].Detail != "" {
			labels = append(labels, Label{o.Span, source.Shorten(o.means[0].Detail)})
		}
	}
	return labels
}

func typeText(t *lpo.Type) string {
	if t == nil {
		return ""
	}
	return t.String()
}

// TypeAt returns the type of the smallest part at an offset. Of two alike, the later label counts.
func (d *Document) TypeAt(offset int32) (smallest Label, found bool) {
	for _, l := range d.Types() {
		if l.Start <= offset && offset < l.End && (!found || l.End-l.Start <= smallest.End-smallest.Start) {
			smallest, found = l, true
		}
	}
	return smallest, found
}

// A Role is what a token is, in the words of the language server protocol.
type Role string

// The roles.
const (
	Keyword   Role = "keyword"
	Number    Role = "number"
	Comment   Role = "comment"
	Variable  Role = "variable"
	Parameter Role = "parameter"
	Function  Role = "function"
	Interface Role = "interface"
)

// Roles lists them all.
var Roles = []Role{Keyword, Number, Comment, Variable, Parameter, Function, Interface}

// A Colour is the role of a token.
type Colour struct {
	source.Span
	Role Role
}

// Colours returns those of the text, in order.
func (d *Document) Colours() (all []Colour) {
	scanner := scan.NewScanner(d.Language.Tokens, d.File.Text)
	for token := scanner.Next(); token.Kind != scan.EOF; token = scanner.Next() {
		if token.Kind == scan.Num || token.Kind == scan.Bool {
			all = append(all, Colour{token.Span, Number})
		} else if d.Language.Tokens.IsKeyword(token.Kind) {
			all = append(all, Colour{token.Span, Keyword})
		}
	}
	for _, c := range scanner.Comments() {
		all = append(all, Colour{c.Span, Comment})
	}
	for _, o := range d.index().occurrences {
		if len(o.means) > 0 {
			all = append(all, Colour{o.Span, o.means[0].Role})
		}
	}
	slices.SortFunc(all, func(a, b Colour) int { return cmp.Compare(a.Start, b.Start) })
	return all
}
