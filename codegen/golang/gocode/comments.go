package gocode

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Statement returns the translation of the statement at a place, with the
// comments and the blank line that belong to it. Statements must be translated
// in source order.
func (f *File) Statement(at source.Span, translate func() []jen.Code) []jen.Code {
	lines := append(f.CommentsBefore(at.Start), f.gapBefore(at.Start)...)
	f.placed = at.Start
	code := f.from(at, translate())
	f.placed = at.End
	lines = append(lines, f.CommentsBefore(at.End)...)

	trailing := f.trailingComment(at.End)
	if len(code) > 0 && len(trailing) == 1 {
		code[0], trailing = jen.Add(code[0], trailing[0]), nil
	}
	return slices.Concat(lines, trailing, code)
}

// trailingComment returns the comment that follows a statement on its line, if any.
func (f *File) trailingComment(end int32) []jen.Code {
	if len(f.comments) == 0 || !f.comments[0].Trailing {
		return nil
	}
	if next := f.comments[0]; strings.TrimLeft(f.source.Text[end:next.Start], "; \t") == "" {
		return f.CommentsBefore(next.End)
	}
	return nil
}

// CommentsBefore returns the comments not yet placed that start before an offset.
func (f *File) CommentsBefore(offset int32) []jen.Code {
	var lines []jen.Code
	for f.HasCommentBefore(offset) {
		comment := f.comments[0]
		f.comments = f.comments[1:]
		lines = append(lines, f.gapBefore(comment.Start)...)
		f.placed = max(f.placed, comment.End)
		for _, line := range commentLines(comment.Text) {
			lines = append(lines, jen.Comment(plainComment(line)))
		}
	}
	return lines
}

// takeOpening takes the comments that stand before any code, and returns their lines. If a blank
// line parts the last of them from the others but not from the code, those are left to describe that code.
func (f *File) takeOpening() (lines []string) {
	text := f.source.Text
	isParted := func(end int32) bool { // A blank line or the end of the file follows.
		rest := strings.TrimLeft(text[end:], " \t\n")
		return rest == "" || strings.Count(text[end:len(text)-len(rest)], "\n") > 1
	}
	count, parted := 0, 0
	for end := int32(0); count < len(f.comments) && strings.TrimSpace(text[end:f.comments[count].Start]) == ""; {
		end = f.comments[count].End
		if count++; isParted(end) {
			parted = count
		}
	}
	count = cmp.Or(parted, count)
	for i, comment := range f.comments[:count] {
		if i > 0 && isParted(f.comments[i-1].End) {
			lines = append(lines, plainComment(""))
		}
		for _, line := range commentLines(comment.Text) {
			lines = append(lines, plainComment(line))
		}
	}
	f.comments = f.comments[count:]
	return lines
}

// commentLines splits a comment, and drops the margin of stars of one that has several lines.
func commentLines(text string) []string {
	if !strings.Contains(text, "\n") {
		return []string{text}
	}
	lines := strings.Split(strings.Trim(text, "* \t\n"), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimPrefix(strings.TrimSpace(line), "*")
	}
	return lines
}

// HasCommentBefore reports whether CommentsBefore would return anything.
func (f *File) HasCommentBefore(offset int32) bool {
	return len(f.comments) > 0 && f.comments[0].Start < offset
}

// HasComment reports whether a comment that is not yet placed starts between two offsets.
func (f *File) HasComment(from, to int32) bool {
	next, _ := slices.BinarySearchFunc(f.comments, from, func(c source.Comment, offset int32) int { return cmp.Compare(c.Start, offset) })
	return next < len(f.comments) && f.comments[next].Start < to
}

// gapBefore returns a blank line if the source has one just before an offset.
func (f *File) gapBefore(offset int32) []jen.Code {
	if f.placed == 0 || f.placed >= offset {
		return nil
	}
	between := f.source.Text[f.placed:offset]
	if strings.Count(between[len(strings.TrimRight(between, " \t\n")):], "\n") < 2 {
		return nil
	}
	return []jen.Code{Blank()}
}

// plainComment returns a line comment that means nothing to Go's tools. The
// space after the slashes disarms all directives but build constraints, which
// gofmt and vet also find after a space, and the line that marks a file as generated.
func plainComment(text string) string {
	text = rt.Printable(strings.TrimSpace(strings.ReplaceAll(text, "\t", " ")))
	text = strings.ReplaceAll(text, "+build", "+ build")
	if strings.HasPrefix(text, "go:") || strings.Contains(text, "//go:") || strings.HasSuffix(text, " DO NOT EDIT.") {
		text = strconv.Quote(strings.ReplaceAll(text, "//go:", "// go:"))
	}
	return strings.TrimSpace("// " + text)
}
