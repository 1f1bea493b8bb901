package source

import "slices"

// Findings collects the errors of a checker that goes on after each.
type Findings struct {
	All  []*Diagnostic
	Most int
	// IsGuessed says whether a part of the program is not as its author wrote it. It may be nil.
	IsGuessed func(Span) bool

	undeclared []string
}

// Echo is the panic of a checker that meets what an earlier error has left unknown.
var Echo = &Diagnostic{}

// Check runs the check of a part, and reports whether its results can be trusted.
func (f *Findings) Check(part Span, check func()) bool {
	if len(f.All) >= f.Most {
		return false
	}
	d := func() (d *Diagnostic) {
		defer Catch(&d)
		check()
		return nil
	}()
	isGuessed := f.IsGuessed != nil && f.IsGuessed(part)
	if d != nil && d != Echo && !isGuessed {
		f.All = append(f.All, d)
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

// First returns the first error, or nil.
func (f *Findings) First() *Diagnostic {
	if f.All == nil {
		return nil
	}
	return f.All[0]
}
