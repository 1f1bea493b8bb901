package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"

	"golang.org/x/term"

	"lpgo/rt"
)

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// understandsEscapes reports whether standard error is a terminal that takes
// ANSI codes.
func understandsEscapes() bool {
	return isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" && enableEscapes(os.Stderr)
}

// complain writes a report to standard error, with its first line in colour on a terminal.
func complain(report string) {
	if os.Getenv("NO_COLOR") == "" && understandsEscapes() {
		first, rest, _ := strings.Cut(report, "\n")
		report = "\x1b[1;31m" + first + "\x1b[0m\n" + rest
	}
	fmt.Fprint(os.Stderr, report)
}

// tell says something to a person at a terminal, and nothing to a script.
func tell(message string) {
	if isTerminal(os.Stderr) {
		fmt.Fprintln(os.Stderr, "lpgo: "+message)
	}
}

// progress shows a line on a terminal, in place of the previous one. "" clears it.
func progress(line string) {
	if isTerminal(os.Stderr) {
		fmt.Fprintf(os.Stderr, "\r%-70s\r", line)
	}
}

func printableLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = rt.Printable(line)
	}
	return strings.Join(lines, "\n")
}

// show writes text to standard output.
func show(text string) error {
	if _, err := os.Stdout.WriteString(text); err != nil {
		return rt.WriteError{Err: err}
	}
	return nil
}

func showJSON(value any) error {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return err
	}
	return show(text.String())
}
