package lpo

import (
	"strings"
	"testing"

	"lpgo/frontend/scan"
)

// A new dialect starts with little, and a guess at a file's language parses it in every dialect.
func TestADialectNeedsOnlyItsTokens(t *testing.T) {
	trial := &Dialect{Tokens: &scan.Table{Keywords: keywords("for"), Symbols: symbols(map[scan.Kind]string{})}}
	for text, want := range map[string]string{
		"var x = 1; if (true) { x = (2) }; print x": "",
		"var x == 1":           "write `=` to assign",
		"print 1 + 2":          "Expecting EOF",
		"print -1":             "Unexpected token",
		"print [1]":            "Unrecognized string",
		"for x { print x }":    "Unexpected token",
		"if (1) { print 1 }":   "Found INT, expected BOOL",
		"var x = 1; var x = 2": "already declared",
		"print y":              "Undeclared variable",
	} {
		program, d := Parse(trial, text)
		if d == nil {
			d = program.Check()
			program.Format()
			program.Infer()
		}
		var got string
		if d != nil {
			got = d.Advised().Message + "\n" + d.Help
		}
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
