package funjava

import (
	"slices"

	"lpgo/frontend/scan"
)

var (
	keywords = []scan.Kind{"interface", "class", "public", "abstract", "static", "void", "int", "boolean"}

	// reserved are Java's other keywords. They cannot be names in FUNJAVA either.
	reserved = []scan.Kind{
		"assert", "break", "byte", "case", "catch", "char", "const", "continue", "default", "do", "double", "else",
		"enum", "extends", "final", "finally", "float", "for", "goto", "if", "implements", "import", "instanceof",
		"long", "native", "new", "null", "package", "private", "protected", "return", "short", "strictfp", "super",
		"switch", "synchronized", "this", "throw", "throws", "transient", "try", "volatile", "while",
	}
)

// Tokens is the scanner's table for FUNJAVA.
var Tokens = &scan.Table{
	Keywords: slices.Concat(keywords, reserved),
	Reserved: reserved,
	Symbols: scan.Symbols(map[scan.Kind]string{
		"->": "ARROW", ".": "DOT", "...": "ELLIPSIS", ",": "COMMA", "@": "AT", "[": "OPEN_ARRAY", "]": "CLOSE_ARRAY",
	}),
	Octal: true,
	Java:  true,
	Hints: map[string]string{
		"/*": "add `*/` to close this comment",
		"=>": "write a lambda's arrow as `->`",
		":=": "write `=` to give a variable its value",
	},
}

// subset is the note under every syntax error.
const subset = "a program is interfaces of one method, and a class whose main has at most one declaration " +
	"and then one System.out.println; other Java is outside FUNJAVA"

// advise recognises the syntax errors that are particular to FUNJAVA.
func advise(c *scan.Cursor, expected scan.Kind) string {
	switch {
	case expected == scan.Ident && c.At(keywords...):
		return ""
	case c.At(reserved...):
		return "`" + c.Token.Text + "` is outside FUNJAVA"
	case c.At(scan.Invalid):
		return "`" + c.Token.Text + "` is outside FUNJAVA, whose only operator is `+`"
	case c.Previous.Kind == "->" && c.At("{"):
		return "a block is outside FUNJAVA: the body of a lambda is one expression"
	case expected == ";" && c.At("}", scan.Ident, "int", "boolean"):
		return "add a `;` before this, to end the declaration or statement"
	case c.At(scan.EOF, ";", "}", ")"):
		return ""
	}
	return "this is outside FUNJAVA"
}
