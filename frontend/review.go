package frontend

import (
	"cmp"
	"slices"
	"strings"

	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// MaxErrors is the most errors that a review reports.
const MaxErrors = 50

// A Review is all that is wrong with a file.
type Review struct {
	*Program
	// Problems are the errors, first the one that [Load] gives and then the others in the order of the text.
	// If there is no error, they are the warnings.
	Problems []*Error
	// Mended is the program with its syntax errors patched, and checked as far as can be. Its Tree is nil if that failed.
	Mended *Program

	edits []source.Edit // from the file to the mended one, each on the result of those before it
}

// Examine reviews a file in a language, or in the one that fits best if that is nil.
func Examine(file *source.File, language *Language) *Review {
	program, first := Parse(file, language)
	r := &Review{Program: program, Mended: program}
	if first != nil {
		r.mend(first.Diagnostic)
	}
	var static []*source.Diagnostic
	switch tree := r.Mended.Tree.(type) {
	case *lpo.Program:
		static = tree.CheckAll(MaxErrors, r.isPatched)
	case *funjava.Program:
		static = tree.CheckAll(MaxErrors, r.isPatched)
	case *repeat.Program:
		tree.Analyse()
	}
	for _, d := range static {
		r.report(d)
	}
	if r.Problems == nil {
		r.Problems = program.Warnings()
		return r
	}
	slices.SortStableFunc(r.Problems[1:], func(a, b *Error) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	r.Problems = r.Problems[:min(len(r.Problems), MaxErrors)]
	return r
}

// OK reports whether the file has no error.
func (r *Review) OK() bool { return len(r.Problems) == 0 || r.Problems[0].Kind == source.Warning }

// mend reports each syntax error, but not one that comes of the edit just made: in the same statement, or at the end of the text.
func (r *Review) mend(fault *source.Diagnostic) {
	text, cured := r.File.Text, int32(-1)
	r.Mended = &Program{File: r.File, Language: r.Language}
	for left := budget; len(r.edits) < 4*MaxErrors && len(r.Problems) < MaxErrors; left -= 2 * len(text) {
		isEcho := cured >= 0 && (fault.Span.Start <= cured || !strings.ContainsAny(text[cured:fault.Span.Start], ";\n"))
		edit, found := cure(r.Language, text, fault.Advised(), &left)
		if !isEcho {
			r.report(fault)
		}
		if !found {
			return
		}
		growth := int32(len(edit.Text)) - (edit.End - edit.Start)
		text, cured, r.edits = edit.Apply(text), max(fault.Span.Start, edit.End)+growth, append(r.edits, edit)
		var tree Tree
		if tree, fault = r.Language.parse(text); fault == nil {
			r.Mended = &Program{File: &source.File{Name: r.File.Name, Text: text}, Language: r.Language, Tree: tree}
			return
		}
	}
}

// report adds a diagnostic of the mended text, with its places in the file.
func (r *Review) report(d *source.Diagnostic) {
	d.Span, d.Origin = r.Original(d.Span), r.Original(d.Origin)
	if d.Fix != nil {
		d.Fix.Span = r.Original(d.Fix.Span)
	}
	r.Problems = append(r.Problems, &Error{d, r.Program})
}

// Original returns the place in the file of a span of the mended text. What an edit has put in has no length there.
func (r *Review) Original(s source.Span) source.Span {
	if s == (source.Span{}) {
		return s
	}
	for _, e := range slices.Backward(r.edits) {
		s = source.Span{Start: e.Before(s.Start), End: e.Before(s.End)}
	}
	return s
}

// isPatched reports whether an edit has touched a span of the mended text, so that what stands there is a guess.
func (r *Review) isPatched(s source.Span) bool {
	for _, e := range slices.Backward(r.edits) {
		if e.Text != ";" && s.Start <= e.Start+int32(len(e.Text)) && e.Start <= s.End+1 {
			return true
		}
		s = source.Span{Start: e.Before(s.Start), End: e.Before(s.End)}
	}
	return false
}
