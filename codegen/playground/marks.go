package playground

import (
	"go/scanner"
	"go/token"
	"slices"
	"unicode/utf16"

	"lpgo/frontend/editor"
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

// offset is the inverse, for a place between two characters.
func (p places) offset(units int32) int32 {
	return int32(slices.IndexFunc(p, func(at int32) bool { return at >= min(units, p[len(p)-1]) }))
}

func (p places) mark(at source.Span, label string) Mark {
	last := int32(len(p) - 1)
	return Mark{p[min(at.Start, last)], p[min(at.End, last)], label}
}

// highlights leaves names in the colour of the text.
func highlights(d *editor.Document, p places) (marks []Mark) {
	classes := map[editor.Role]string{editor.Keyword: "keyword", editor.Number: "literal", editor.Comment: "comment"}
	for _, colour := range d.Colours() {
		if class := classes[colour.Role]; class != "" {
			marks = append(marks, p.mark(colour.Span, class))
		}
	}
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
