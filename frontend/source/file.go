// Package source holds a program's text, places in it, and the diagnostics
// that point at those places.
//
// [Decode] turns a file, however it was saved, into UTF-8 with "\n" line ends.
// Everything after it works on that text, and a place is a range of its bytes.
package source

import (
	"fmt"
	"io"
	"slices"

	"lpgo/rt"
)

// A File is a decoded program.
type File struct {
	Name  string
	Text  string
	Saved []byte // as it was read, if it was
}

// Read reads and decodes a file. It reads no further than it takes to refuse one that is too large.
func Read(name string, from io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(from, MaxSize+1))
	if err != nil {
		return nil, Unreadable(name, err)
	}
	text, err := Decode(data)
	if err != nil {
		return nil, Unreadable(name, err)
	}
	return &File{name, text, data}, nil
}

// Unreadable returns the error for a file that cannot be read.
func Unreadable(name string, why error) error {
	return fmt.Errorf("cannot read %s: %w", rt.Printable(name), rt.Cause(why))
}

// A Span is the bytes of a File's text from Start up to End.
type Span struct {
	Start, End int32
}

// Place returns s. It gives the method to every node that embeds a Span.
func (s Span) Place() Span { return s }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// A Position is a line and a column, both counted from 1.
type Position struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// Position returns the position of a byte offset.
func (f *File) Position(offset int32) Position {
	line, column := rt.Position(f.Text, int(offset))
	return Position{line, column}
}

// Slice returns the text of a span.
func (f *File) Slice(s Span) string { return f.Text[s.Start:s.End] }

// Quotable returns the file in the form from which rt draws excerpts.
func (f *File) Quotable(language string) *rt.Source {
	return &rt.Source{Name: f.Name, Language: language, Text: f.Text}
}

// A Comment is a comment of the program.
type Comment struct {
	Span
	Text     string // without its markers
	Trailing bool   // it follows code on the same line
}

// A LineTable is where the lines of a text start.
type LineTable []int32

// Lines returns the table of a text.
func Lines(text string) LineTable {
	starts := LineTable{0}
	for offset := range len(text) {
		if text[offset] == '\n' {
			starts = append(starts, int32(offset)+1)
		}
	}
	return starts
}

// Of returns the line, from 1, of an offset.
func (starts LineTable) Of(offset int32) int {
	line, _ := slices.BinarySearch(starts, offset+1)
	return line
}
