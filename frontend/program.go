// Package frontend turns the text of a program into a tree that an engine can
// run: it picks the language, and runs that language's passes.
//
// It and the packages below it touch no files, processes or global state.
package frontend

import (
	"lpgo/frontend/funjava"
	"lpgo/frontend/lpo"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Program is a file, read in some language.
type Program struct {
	File     *source.File
	Language *Language
	Guessed  bool // the language was chosen from the text
	Tree     Tree // nil after a syntax error
}

// An Error is a diagnostic, with the program that it is about.
type Error struct {
	*source.Diagnostic
	Program *Program
}

// Error returns the first line of the report.
func (e *Error) Error() string { return e.Headline(e.Program.File) }

// Report returns the whole report.
func (e *Error) Report() string { return e.Render(e.Program.File, e.Program.Language.Name) }

// Typing says what becomes of static errors.
type Typing uint8

// The ways to treat types.
const (
	// Checked refuses a program with a static error.
	Checked Typing = iota
	// Unchecked is -ntc. A program that happens to be well typed behaves the
	// same either way, so it keeps its static types, which run faster.
	Unchecked
	// Dynamic is Unchecked without that short cut, so that tests can compare the two.
	Dynamic
)

// Parse reads a file in a language, or in the one that fits best if that is
// nil. It returns a Program even with an error, for the sake of its language.
func Parse(file *source.File, language *Language) (*Program, *Error) {
	if language == nil {
		return guess(file)
	}
	p := &Program{File: file, Language: language}
	tree, d := language.parse(file.Text)
	if d != nil {
		return p, &Error{d.Advised(), p}
	}
	p.Tree = tree
	return p, nil
}

// Load parses a file and prepares it for an engine.
func Load(file *source.File, language *Language, typing Typing) (*Program, *Error) {
	p, err := Parse(file, language)
	if err == nil {
		err = p.prepare(typing)
	}
	return p, err
}

func (p *Program) prepare(typing Typing) *Error {
	var d *source.Diagnostic
	switch tree := p.Tree.(type) {
	case *lpo.Program:
		if typing != Dynamic {
			d = tree.Check()
		}
		if typing == Dynamic || typing == Unchecked && d != nil {
			tree.Infer()
		}
	case *repeat.Program:
		tree.Analyse()
	case *funjava.Program:
		d = tree.Check()
	}
	if d != nil && typing == Checked {
		return &Error{d, p}
	}
	return nil
}

// Fault returns the error for a fault of the running program.
func (p *Program) Fault(fault rt.Fault, at source.Span) *Error {
	d := &source.Diagnostic{Kind: source.Dynamic, Message: fault.Message(), Span: at, Help: rt.Explain(fault)}
	if tree, ok := p.Tree.(*repeat.Program); ok {
		tree.Advise(d, fault)
	}
	return &Error{d, p}
}

// Hints returns the help for each name that a run may find undeclared, by the
// fault's message, for a compiled program to carry. It stops at a hundred, as
// each takes a search.
func (p *Program) Hints() map[string]string {
	hints := map[string]string{}
	if tree, ok := p.Tree.(*repeat.Program); ok {
		for _, web := range tree.Webs {
			fault := rt.Undeclared(web.Name)
			if web.Kinds&repeat.Nothing != 0 && hints[fault.Message()] == "" && len(hints) < 100 {
				hints[fault.Message()] = p.Fault(fault, source.Span{}).Advice(p.File)
			}
		}
	}
	return hints
}

// Warnings returns what is amiss in a loaded program that may still run: in
// Repeat what must fail if it is reached, and in FUNJAVA what Java refuses.
func (p *Program) Warnings() (warnings []*Error) {
	var found []*source.Diagnostic
	switch tree := p.Tree.(type) {
	case *repeat.Program:
		found = tree.Warnings()
	case *funjava.Program:
		found = tree.Warnings(p.File.Text)
	}
	for _, d := range found {
		warnings = append(warnings, &Error{d, p})
	}
	return warnings
}
