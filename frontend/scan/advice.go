package scan

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lpgo/frontend/source"
)

// An Advisor recognises a kind of mistake at the cursor, and says what to do
// about it. Otherwise it returns "". expected is empty if many tokens would do.
type Advisor func(c *Cursor, expected Kind) string

func (c *Cursor) advise(d *source.Diagnostic, expected Kind) {
	advisors := slices.Concat(
		[]Advisor{emptyProgram, strangeCharacter, leadingZero, foreignSyntax, misspeltKeyword},
		c.advisors,
		[]Advisor{keywordAsName},
	)
	for _, advisor := range advisors {
		if d.Help = advisor(c, expected); d.Help != "" {
			return
		}
	}
	c.adviseOnBrackets(d, expected)
}

func (c *Cursor) adviseOnBrackets(d *source.Diagnostic, expected Kind) {
	for _, opener := range slices.Backward(c.open) {
		if closer, ok := closers[opener.Kind]; ok {
			if expected == closer || c.At(EOF) {
				d.Because(opener.Span, fmt.Sprintf("add `%s` to close the `%s` that was opened earlier", closer, opener.Kind))
			}
			return
		}
	}
	if c.At(")", "]", "}") && expected == EOF {
		d.Help = fmt.Sprintf("remove this `%s`: there is no open bracket for it to close", c.Token.Text)
	}
}

func emptyProgram(c *Cursor, _ Kind) string {
	if c.At(EOF) && c.Previous.Kind == "" {
		return "the program is empty: write at least one statement"
	}
	return ""
}

// lookalikes are what word processors and PDFs put for plain characters.
var lookalikes = []struct{ characters, name, plain string }{
	{"\u2212", "a typeset minus sign", "-"},
	{"\u2010\u2011\u2012\u2013\u2014\u2015\uff0d", "a typeset dash", "-"},
	{"\u2018\u2019\u201a\u2032\u00b4", "a typeset single quote", "'"},
	{"\u201c\u201d\u201e\u00ab\u00bb", "a typeset double quote", `"`},
	{"\u00d7\u2217\u22c5\u00b7", "a typeset multiplication sign", "*"},
	{"\u00f7\u2215\u2044", "a typeset division sign", "/"},
	{"\u2192", "a typeset arrow", "->"},
	{"\u037e\uff1b", "a lookalike of the semicolon", ";"},
	{"\u2236\uff1a", "a lookalike of the colon", ":"},
	{"\u2254", "a typeset assignment sign", ":="},
	{"\u2223", "a typeset bar", "|"},
	{"\ufb00", "a ligature", "ff"},
	{"\ufb01", "a ligature", "fi"},
	{"\ufb02", "a ligature", "fl"},
}

var invisibles = map[rune]string{
	'\u00ad': "soft hyphen", '\u200b': "zero-width space", '\u200c': "zero-width non-joiner",
	'\u200d': "zero-width joiner", '\u200e': "left-to-right mark", '\u200f': "right-to-left mark",
	'\u2060': "word joiner", '\ufeff': "byte-order mark", '\x1b': "escape", '\x1a': "Ctrl-Z",
}

func strangeCharacter(c *Cursor, _ Kind) string {
	if !c.At(Invalid) {
		return ""
	}
	r, _ := utf8.DecodeRuneInString(c.Token.Text)
	for _, l := range lookalikes {
		if !strings.ContainsRune(l.characters, r) {
			continue
		}
		if l.plain == "'" || l.plain == `"` {
			return fmt.Sprintf("this is %s (%U) for the plain `%s`; remove it, as the language has no strings", l.name, r, l.plain)
		}
		return fmt.Sprintf("this is %s (%U): type a plain `%s` instead", l.name, r, l.plain)
	}
	switch {
	case invisibles[r] != "":
		return fmt.Sprintf("this is an invisible %s (%U): delete it, or type a plain space", invisibles[r], r)
	case !unicode.IsGraphic(r):
		return fmt.Sprintf("this is an invisible character (%U): delete it, or type a plain space", r)
	case r == '_' || unicode.IsLetter(r) || unicode.IsMark(r):
		return "a name starts with a letter from a to z or A to Z, and goes on with those, digits and `_`"
	case r == '"' || r == '\'':
		return "the language has no strings: its values are made of integers and booleans"
	}
	return ""
}

func leadingZero(c *Cursor, _ Kind) string {
	if !c.At(Num) || c.Previous.Kind != Num || c.Previous.End != c.Token.Start {
		return ""
	}
	rest := c.scanner.text[c.Previous.Start:]
	digits := rest[:prefixLength(rest, isDigit)]
	plain := source.Shorten(strings.TrimLeft(digits[:len(digits)-1], "0") + digits[len(digits)-1:])
	if c.scanner.table.Octal {
		return "a leading 0 makes a number octal, with digits up to 7: write `" + plain + "`"
	}
	return "a number has no leading 0: write `" + plain + "`"
}

// foreignSyntax looks in the table's hints for the symbol at the cursor, which
// may have begun in the token before, and for the nearest words.
func foreignSyntax(c *Cursor, _ Kind) string {
	text, at := c.scanner.text, int(c.Token.Start)
	var suspects []string
	if !c.At(Ident, EOF) && !c.scanner.table.IsKeyword(c.Token.Kind) {
		if c.Previous.End == c.Token.Start && c.Previous.Kind != Ident {
			suspects = append(suspects, c.Previous.Text+c.Token.Text)
		}
		suspects = append(suspects, text[at:min(at+2, len(text))], c.Token.Text)
	}
	if c.isNewName(c.Previous) || c.scanner.table.IsKeyword(c.Previous.Kind) {
		suspects = append(suspects, c.Previous.Text)
	}
	if c.isNewName(c.Token) {
		suspects = append(suspects, c.Token.Text)
	}
	if c.Previous.Kind == "(" {
		suspects = append(suspects, c.earlier.Text)
	}
	for _, suspect := range suspects {
		if hint := c.scanner.table.Hints[suspect]; hint != "" {
			return hint
		}
	}
	return ""
}

// isNewName reports whether a token is a name that the program has not used
// before. One that it has is surely meant as a name.
func (c *Cursor) isNewName(token Token) bool {
	if token.Kind != Ident {
		return false
	}
	s := NewScanner(c.scanner.table, c.scanner.text[:token.Start])
	for earlier := s.Next(); earlier.Kind != EOF; earlier = s.Next() {
		if earlier.Text == token.Text {
			return false
		}
	}
	return true
}

// misspeltKeyword suspects a name at the cursor, or one just before it, since
// the parser goes on until a name cannot be a variable.
func misspeltKeyword(c *Cursor, expected Kind) string {
	words := c.scanner.table.Words()
	suspect := func(token Token, words []string) string {
		if nearest := source.Nearest(token.Text, slices.Values(words)); nearest != "" && c.isNewName(token) {
			return fmt.Sprintf("did you mean `%s` instead of `%s`?", nearest, token.Text)
		}
		return ""
	}
	if c.scanner.table.IsKeyword(expected) && c.At(Ident) {
		if len(c.Token.Text) <= 2 && len(expected) == 2 {
			return fmt.Sprintf("did you mean `%s` instead of `%s`?", expected, c.Token.Text)
		}
		if help := suspect(c.Token, []string{string(expected)}); help != "" {
			return help
		}
	}
	sameLine := !strings.Contains(c.scanner.text[c.Previous.End:c.Token.Start], "\n")
	if help := suspect(c.Previous, words); help != "" && sameLine && !c.At(EOF, ";", ")", "]", "}", "=", "==") {
		return help
	}
	if after := c.Lookahead().Next().Kind; after != "=" && after != ":=" {
		return suspect(c.Token, words)
	}
	return ""
}

func keywordAsName(c *Cursor, expected Kind) string {
	if expected == Ident && c.scanner.table.IsKeyword(c.Token.Kind) {
		return "`" + c.Token.Text + "` is a keyword: choose another name"
	}
	return ""
}

// Separators returns the advisor for a language in which `;` stands between
// statements, which begin with the given tokens.
func Separators(starters ...Kind) Advisor {
	return func(c *Cursor, expected Kind) string {
		switch {
		case c.Previous.Kind == ";" && expected == "" && c.At("}", ")", ";", "else", "forever", EOF):
			return "remove the `;` before this: it goes between statements, not after the last one"
		case c.At(starters...) && slices.Contains([]Kind{EOF, "}", ";", "forever"}, expected):
			return "add a `;` before this: it goes between any two statements, even after a `}`"
		case c.Previous.Kind == "{" && c.At("}"):
			return "a block cannot be empty: write at least one statement"
		}
		return ""
	}
}
