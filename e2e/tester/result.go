// Package tester is the differential tester behind `lpgo test`, `fuzz` and `suite`.
// It runs a program on several engines, lpgo's own or someone's interpreter,
// and compares what they do.
package tester

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/diff"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Result is what one engine did with a program.
type Result struct {
	Engine  string
	Output  string
	Failed  bool
	Error   string      // the first line of what it said, if it failed
	Kind    source.Kind // of the error, if it names one
	Crashed bool        // it failed with a stack trace, or by a signal
	Runaway Runaway

	ours bool   // the engine is lpgo's
	said string // all of its standard error
}

// A Runaway is a run that had to be stopped.
type Runaway string

// The ways to run away.
const (
	Hang  Runaway = "did not end in time"
	Flood Runaway = "printed without end"
)

// A Difference is a way in which a result departs from the reference.
type Difference string

// The differences, besides the two runaways.
const (
	Agreement    Difference = ""
	WrongFailure Difference = "fails, but must succeed"
	WrongSuccess Difference = "succeeds, but must fail"
	WrongOutput  Difference = "prints something else"
	WrongMessage Difference = "reports another error"
	WrongKind    Difference = "reports another kind of error"
	WrongTree    Difference = "gives another tree"
	Crash        Difference = "crashes"
	Untestable   Difference = "cannot be tested"
)

// Agrees reports whether r does as the reference does.
func (r Result) Agrees(reference Result) bool { return r.against(reference) == Agreement }

// against compares r with the reference. The wording of errors counts only among lpgo's engines.
func (r Result) against(reference Result) Difference {
	switch {
	case r.Runaway != reference.Runaway:
		return Difference(cmp.Or(r.Runaway, "ends, but must not"))
	case r.Crashed:
		return Crash
	case r.Failed && !reference.Failed:
		return WrongFailure
	case !r.Failed && reference.Failed:
		return WrongSuccess
	case r.Kind != "" && r.Kind != reference.Kind:
		return WrongKind
	case !sameLines(r.Output, reference.Output):
		return WrongOutput
	case r.ours && r.Error != reference.Error:
		return WrongMessage
	}
	return Agreement
}

// isExhausted reports whether the run ended for lack of time or memory, which a better engine may not need.
func (r Result) isExhausted() bool {
	return r.Runaway == Hang || r.Error == rt.DynamicError+rt.OutOfMemory.Message()
}

// sameLines compares two outputs, whatever their line ends.
func sameLines(a, b string) bool { return lines(a) == lines(b) }

func lines(output string) string {
	if output = source.UnixLines(output); output != "" && !strings.HasSuffix(output, "\n") {
		return output + "\n"
	}
	return output
}

// verdict says in a few words how the run ended.
func (r Result) verdict() string {
	switch {
	case r.Runaway != "":
		return string(r.Runaway)
	case r.Crashed:
		return "crashed: " + rt.Printable(source.Shorten(r.Error))
	case r.Failed:
		return "failed: " + rt.Printable(source.Shorten(r.Error))
	}
	return "succeeded"
}

// String shows how the run ended, and what it printed.
func (r Result) String() string {
	if r.Output == "" {
		return r.Engine + " printed nothing and " + r.verdict() + "\n"
	}
	return r.Engine + " " + r.verdict() + "\n" + Quoted(visible(r.Output))
}

// visible puts between quotes each line of an output that has something a reader would miss.
func visible(output string) string {
	var shown strings.Builder
	for line := range strings.Lines(lines(output)) {
		line = strings.TrimSuffix(line, "\n")
		if line == "" || line != strings.Join(strings.Fields(line), " ") || strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
			line = strconv.QuoteToASCII(line)
		}
		shown.WriteString(line + "\n")
	}
	return shown.String()
}

// contrast shows how two results differ.
func contrast(reference, other Result) string {
	var text string
	if reference.verdict() != other.verdict() {
		text = Quoted(fmt.Sprintf("%s %s\n%s %s\n", reference.Engine, reference.verdict(), other.Engine, other.verdict()))
	}
	patch := diff.Diff(reference.Engine, []byte(visible(reference.Output)), other.Engine, []byte(visible(other.Output)))
	_, hunks, _ := strings.Cut(string(patch), "\n")
	return text + Quoted(hunks)
}

// Quoted indents the first lines of a text, and makes them safe for a terminal.
func Quoted(text string) string {
	const most = 30
	var shown strings.Builder
	count := 0
	for line := range strings.Lines(lines(text)) {
		if count++; count > most {
			return shown.String() + "    ...\n"
		}
		shown.WriteString("    " + rt.Printable(source.Shorten(strings.TrimSuffix(line, "\n"))) + "\n")
	}
	return shown.String()
}
