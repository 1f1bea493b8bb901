// Package scan is the one scanner of all the languages, set up by a [Table],
// and the [Cursor] over its tokens on which each parser is built.
//
// Tokens are made on demand, so trying a language that does not fit costs only
// the few tokens that it takes to find out.
package scan

import (
	"slices"
	"strings"

	"lpgo/frontend/source"
)

// A Kind is the class of a token. That of a keyword or symbol is its spelling,
// so a parser reads like the grammar: p.Expect("(").
type Kind string

// The kinds that are not spellings.
const (
	Ident   Kind = "IDENT"
	Num     Kind = "NUM"
	Bool    Kind = "BOOL"
	EOF     Kind = "EOF"
	Invalid Kind = "INVALID" // starts no token of the language
)

// A Token is a word, number or symbol of a program.
type Token struct {
	Kind Kind
	Text string
	source.Span
}

// A Table describes the tokens of a language.
type Table struct {
	Keywords []Kind          // besides true and false
	Reserved []Kind          // those of the keywords that no program has
	Symbols  map[Kind]string // with their names in messages
	Aliases  map[string]Kind // other spellings of keywords and symbols
	Octal    bool            // a leading 0 starts an octal literal
	Java     bool            // has /* */ comments, and Java's names and numbers
	// Hints say what to write for a word or symbol that people bring from
	// other languages, or for a keyword whose form they get wrong.
	Hints map[string]string
}

// Name returns what messages call a kind of token.
func (t *Table) Name(kind Kind) string {
	if name, ok := t.Symbols[kind]; ok {
		return name
	}
	return strings.ToUpper(string(kind))
}

// IsKeyword reports whether a kind of token is a keyword.
func (t *Table) IsKeyword(kind Kind) bool { return kind == Bool || slices.Contains(t.Keywords, kind) }

// Words returns the spellings of all keywords.
func (t *Table) Words() []string {
	words := []string{"true", "false"}
	for _, keyword := range t.Keywords {
		words = append(words, string(keyword))
	}
	return words
}

// Symbols returns the symbols that all languages name alike, and the given ones.
func Symbols(own map[Kind]string) map[Kind]string {
	for symbol, name := range map[Kind]string{
		"(": "OPEN_PAR", ")": "CLOSE_PAR", "{": "OPEN_BLOCK", "}": "CLOSE_BLOCK",
		";": "STMT_SEP", "=": "ASSIGN", "+": "PLUS",
	} {
		if own[symbol] == "" {
			own[symbol] = name
		}
	}
	return own
}
