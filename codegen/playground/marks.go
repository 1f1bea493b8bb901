package playground

import (
	"go/scanner"
	"go/token"
	"strings"
	"unicode/utf16"

	"lpgo/frontend"
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// A Mark labels a piece of a text. It counts in UTF-16, as JavaScript does.
type Mark struct {
	From, To int32
	Label    string
}

// places gives the offset in UTF-16 for that of each character in UTF-8.
type places []int32

func placesIn(text string) places {
	p, units := make(places, len(text)+1), int32(0)
	for i, r := range text {
		p[i] = units
		units += int32(utf16.RuneLen(r))
	}
	p[len(text)] = units
	return p
}

func (p places) mark(at source.Span, label string) Mark {
	last := int32(len(p) - 1)
	return Mark{p[min(at.Start, last)], p[min(at.End, last)], label}
}

func highlights(program *frontend.Program, p places) (marks []Mark) {
	table, text, end := program.Language.Tokens, program.File.Text, int32(0)
	// What the scanner skips is a comment, unless it is blank.
	skipTo := func(start int32) {
		if strings.TrimSpace(text[end:start]) != "" {
			marks = append(marks, p.mark(source.Span{Start: end, End: start}, "comment"))
		}
	}
	for _, t := range scan.Tokens(table, text) {
		skipTo(t.Start)
		if end = t.End; t.Kind == scan.Num || t.Kind == scan.Bool {
			marks = append(marks, p.mark(t.Span, "literal"))
		} else if table.IsKeyword(t.Kind) {
			marks = append(marks, p.mark(t.Span, "keyword"))
		}
	}
	skipTo(int32(len(text)))
	return marks
}

func goHighlights(text string) (marks []Mark) {
	var s scanner.Scanner
	file, p := token.NewFileSet().AddFile("", -1, len(text)), placesIn(text)
	s.Init(file, []byte(text), nil, scanner.ScanComments)
	for at, kind, word := s.Scan(); kind != token.EOF; at, kind, word = s.Scan() {
		span := source.Span{Start: int32(file.Offset(at)), End: int32(file.Offset(at) + len(word))}
		switch {
		case kind == token.COMMENT:
			marks = append(marks, p.mark(span, "comment"))
		case kind.IsKeyword():
			marks = append(marks, p.mark(span, "keyword"))
		case kind == token.INT || kind == token.STRING || word == "true" || word == "false":
			marks = append(marks, p.mark(span, "literal"))
		}
	}
	return marks
}

// typesIn labels names and expressions with their types, as far as the checker got.
func typesIn(program *frontend.Program, p places) (marks []Mark) {
	note := func(at source.Span, label string) {
		if label != "" {
			marks = append(marks, p.mark(at, source.Shorten(label)))
		}
	}
	switch tree := program.Tree.(type) {
	case *lpo.Program:
		lpoTypes(tree, note)
	case *repeat.Program:
		repeat.VisitTypes(tree, note)
	case *funjava.Program:
		funjava.VisitTypes(tree, note)
	}
	return marks
}

func lpoTypes(tree *lpo.Program, note func(source.Span, string)) {
	typed := func(at source.Span, t *lpo.Type) {
		if t != nil {
			note(at, t.String())
		}
	}
	for _, v := range tree.Vars {
		typed(v.Declared, v.Type)
	}
	lpo.Inspect(tree.Body, func(node interface{ Place() source.Span }) {
		if e, ok := node.(lpo.Expr); ok {
			typed(e.Place(), e.Facts().Type)
		} else if assign, ok := node.(*lpo.Assign); ok && assign.Name.Var != nil {
			typed(assign.Name.Span, assign.Name.Var.Type)
		}
	})
}
