package source

import "slices"

// Findings collects the errors of a checker that goes on after each.
type Findings struct {
	Most int
	// IsGuessed says whether a part of the program is not as its author wrote it. It may be nil.
	IsGuessed func(Span) bool

	all        []*Diagnostic
	undeclared []string
}

// Echo is the panic of a checker that meets what an earlier error has left unknown.
var Echo = &Diagnostic{}

// full unwinds a checker that has found as many errors as are wanted.
var full = &Diagnostic{}

// Collect runs a checker, and returns its errors. It stops it at once when there are enough, so
// a checker that is asked for one error gives no types to anything around or after that.
func (f *Findings) Collect(checker func()) []*Diagnostic {
	caught(checker)
	return f.all
}

func caught(check func()) (d *Diagnostic) {
	defer Catch(&d)
	check()
	return nil
}

// Check runs the check of a part, and reports whether its results can be trusted.
func (f *Findings) Check(part Span, check func()) bool {
	d, isGuessed := caught(check), f.IsGuessed != nil && f.IsGuessed(part)
	if d != nil && d != Echo && d != full && !isGuessed {
		f.all = append(f.all, d)
	}
	if len(f.all) == f.Most {
		panic(full)
	}
	return d == nil && !isGuessed
}

// NoteUndeclared makes every use of an undeclared name but the first an echo.
func (f *Findings) NoteUndeclared(name string) {
	if slices.Contains(f.undeclared, name) {
		panic(Echo)
	}
	f.undeclared = append(f.undeclared, name)
}

// First returns the first of some errors, or nil.
func First(errors []*Diagnostic) *Diagnostic {
	if errors == nil {
		return nil
	}
	return errors[0]
}
