package source

import (
	"fmt"
	"strings"

	"lpgo/rt"
)

// A Kind says which stage found a problem.
type Kind string

// The kinds of diagnostic.
const (
	Syntax  Kind = "syntax"
	Static  Kind = "static"
	Dynamic Kind = "dynamic"
	Warning Kind = "warning"
)

// A Diagnostic is a problem at a place in a program.
type Diagnostic struct {
	Kind    Kind
	Message string // in the courses' wording
	Span    Span
	Help    string   // what to do about it, if we know
	Origin  Span     // a second place, which Help speaks of; may be empty
	Notes   []string // background, such as how the language was chosen
	Fix     *Edit    // that does what Help says, if one edit can

	// Of a syntax error, for going on after it: the token that was wanted, if just one would do,
	// and the statements before it that the rest does not depend on.
	Expected string
	Settled  []Span
	// Advise, if there is one, fills in the help. That takes time, which a parse that is only a trial need not spend.
	Advise func()
}

// Advised returns d with its help.
func (d *Diagnostic) Advised() *Diagnostic {
	if advise := d.Advise; advise != nil {
		d.Advise = nil
		advise()
	}
	return d
}

// Headline returns the first line of the report, which graders compare.
func (d *Diagnostic) Headline(file *File) string {
	switch d.Kind {
	case Syntax:
		return fmt.Sprintf("Syntax error: on line %d: %s", file.Position(d.Span.Start).Line, d.Message)
	case Static:
		return "Static error: " + d.Message
	case Dynamic:
		return rt.DynamicError + d.Message
	}
	return "Warning: " + d.Message
}

// Advice returns the help, with the position of its origin.
func (d *Diagnostic) Advice(file *File) string {
	if d.Origin == (Span{}) {
		return d.Help
	}
	at := file.Position(d.Origin.Start)
	return fmt.Sprintf("%s (line %d, column %d)", d.Help, at.Line, at.Column)
}

// Render returns the whole report: headline, place, help and notes.
func (d *Diagnostic) Render(file *File, language string) string {
	var report strings.Builder
	report.WriteString(d.Headline(file) + "\n")
	report.WriteString(file.Quotable(language).Excerpt(int(d.Span.Start), int(d.Span.End)))
	if d.Help != "" {
		report.WriteString("help: " + rt.Printable(d.Advice(file)) + "\n")
	}
	for _, note := range d.Notes {
		report.WriteString("note: " + note + "\n")
	}
	return report.String()
}

// Catch, when deferred, stores in result the *Diagnostic with which a pass
// panicked. Unwinding keeps the passes free of error plumbing.
func Catch(result **Diagnostic) {
	switch failure := recover().(type) {
	case nil:
	case *Diagnostic:
		*result = failure
	default:
		panic(failure)
	}
}

// StaticError returns the diagnostic of a checker.
func StaticError(at Span, message string) *Diagnostic {
	return &Diagnostic{Kind: Static, Span: at, Message: message}
}

// Mismatch returns the static error for a value of the wrong type.
func Mismatch(at Span, found, expected string) *Diagnostic {
	return StaticError(at, "Found "+found+", expected "+expected)
}

// Because adds help that speaks of a second place, and returns d.
func (d *Diagnostic) Because(origin Span, help string) *Diagnostic {
	d.Origin, d.Help = origin, help
	return d
}
