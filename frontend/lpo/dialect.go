package lpo

import (
	"maps"

	"lpgo/frontend/scan"
)

// A Dialect is what sets one year's language apart. Only its Tokens are required.
type Dialect struct {
	Tokens *scan.Table

	Infix   [][]*Op // by precedence, loosest first
	Prefix  []*Op   // they bind tighter than any infix operator
	Postfix []*Op   // they bind tighter still, and are spelt as _[…]
	Atoms   []*Op   // they open with a token of their own, and close with a bracket

	// Loop is the for loop, if there is one, as an operator from a collection
	// to its elements. Its spelling is the loop's header.
	Loop *Op
	// NeedsElse makes else a required part of if.
	NeedsElse bool
	// MayRedeclare lets var declare a name again in one scope.
	MayRedeclare bool

	// slips, if there is one, has help for the syntax errors that only this dialect invites.
	slips func(c *scan.Cursor, expected scan.Kind) string
	// mistaken, if there is one, says how people come to write a type that they did not mean.
	mistaken func(*Type) string
}

// Has reports whether a word is a keyword of the dialect.
func (d *Dialect) Has(keyword scan.Kind) bool { return d.Tokens.IsKeyword(keyword) }

// Pair returns the operator that makes a pair.
func (d *Dialect) Pair() *Op {
	if d.Has("pair") {
		return CallPair
	}
	return MakePair
}

func keywords(own ...scan.Kind) []scan.Kind {
	return append(own, "var", "print", "if", "else", "fst", "snd")
}

func symbols(own map[scan.Kind]string) map[scan.Kind]string {
	maps.Copy(own, map[scan.Kind]string{"-": "MINUS", "*": "TIMES", "!": "NOT", "&&": "AND", "==": "EQ"})
	return scan.Symbols(own)
}

// withDefaults adds to own the entries that it lacks.
func withDefaults(own, defaults map[string]string) map[string]string {
	maps.Copy(defaults, own)
	return defaults
}

func hints(loops string, own map[string]string) map[string]string {
	return withDefaults(own, map[string]string{
		"for": loops, "foreach": loops, "while": loops, "repeat": loops, "in": loops, "of": loops,
		":=": "write `=` to assign", "!=": "there is no `!=`: write `a != b` as `!(a == b)`",
		"&": "write `&&`", "and": "write `&&`", "not": "write `!`", "int": "declare a variable with `var x = …`",
		"/*": "a comment starts with `//` and runs to the end of its line",
		"#":  "a comment starts with `//` and runs to the end of its line",
	})
}

// lackingOperators adds the hints of the dialects that have few operators.
func lackingOperators(dialect string, own map[string]string) map[string]string {
	or := dialect + " has no `||`: write `a || b` as `!(!a && !b)`"
	order := dialect + " compares only with `==`; `<` belongs to the language lists"
	return withDefaults(own, map[string]string{
		"-": dialect + " has no subtraction: write `a - b` as `a + -b`",
		"/": dialect + " has no division; `/` belongs to the language lists",
		"@": dialect + " has no lists; `@` belongs to the language lists",
		"|": or, "or": or, "<": order, ">": order,
	})
}

// advise recognises the syntax errors that are particular to these languages.
func (d *Dialect) advise(c *scan.Cursor, expected scan.Kind) string {
	if d.slips != nil {
		if help := d.slips(c, expected); help != "" {
			return help
		}
	}
	switch {
	case expected == "=" && c.At("=="):
		return "write `=` to assign; `==` compares"
	case expected == "=" && c.At("["):
		return "only a whole variable can be assigned"
	case expected != scan.Ident && c.At("=") && c.Previous.Kind != "==":
		return "write `==` to compare; `=` assigns"
	case c.At("else") && c.Previous.Kind == ";":
		return "remove the `;` before `else`"
	case expected == "{":
		return "put the body between `{` and `}`, even if it is one statement"
	case expected == "(" && (c.Previous.Kind == "if" || c.Previous.Kind == "while"):
		return "put the condition between `(` and `)`"
	}
	return ""
}
