package scan

import (
	"fmt"
	"slices"
	"strconv"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// MaxNesting is the limit on brackets, blocks and prefix operators within one another.
const MaxNesting = 1000

// A Cursor is a parser's position in the tokens. Its methods panic with a
// *source.Diagnostic at a syntax error: see [source.Catch].
type Cursor struct {
	Token    Token // the next one
	Previous Token

	scanner   Scanner
	earlier   Token   // the one before Previous
	open      []Token // what the cursor is nested in, outermost first
	uncounted int     // how many of those do not count towards the limit
	advisors  []Advisor
	settled   []source.Span
}

// NewCursor returns a cursor at the first token of text. The advisors are
// asked in order for help with an error, before the general ones.
func NewCursor(table *Table, text string, advisors ...Advisor) *Cursor {
	c := &Cursor{scanner: NewScanner(table, text), advisors: advisors}
	c.Token = c.scanner.Next()
	return c
}

// Comments returns the comments passed so far.
func (c *Cursor) Comments() []source.Comment { return c.scanner.comments }

// Lookahead returns a scanner of the tokens after the next one.
func (c *Cursor) Lookahead() *Scanner {
	copied := c.scanner
	copied.comments = nil
	return &copied
}

// At reports whether the next token is of one of the kinds.
func (c *Cursor) At(kinds ...Kind) bool {
	for _, kind := range kinds {
		if c.Token.Kind == kind {
			return true
		}
	}
	return false
}

// Advance passes the next token, and returns it.
func (c *Cursor) Advance() Token {
	c.earlier, c.Previous, c.Token = c.Previous, c.Token, c.scanner.Next()
	return c.Previous
}

// Accept passes the next token if it is of the kind.
func (c *Cursor) Accept(kind Kind) bool {
	if !c.At(kind) {
		return false
	}
	c.Advance()
	return true
}

// Expect passes the next token, which must be of the kind.
func (c *Cursor) Expect(kind Kind) Token {
	if !c.At(kind) {
		panic(c.Complaint(kind))
	}
	return c.Advance()
}

// Separator passes the `;` after a statement that began at start, if there is one. The earlier statements
// of its sequence, from first on, are then settled: the text would parse alike without them.
func (c *Cursor) Separator(first, start Token) bool {
	if !c.Accept(";") {
		return false
	}
	for len(c.settled) > 0 && c.settled[len(c.settled)-1].Start >= first.Start {
		c.settled = c.settled[:len(c.settled)-1]
	}
	c.settled = append(c.settled, source.Span{Start: first.Start, End: start.Start})
	return true
}

// Since returns the span from start to the last token passed.
func (c *Cursor) Since(start Token) source.Span { return start.To(c.Previous.Span) }

// Nest enters one more level of nesting, which opener begins.
func (c *Cursor) Nest(opener Token) {
	if len(c.open)-c.uncounted == MaxNesting {
		panic(&source.Diagnostic{
			Kind: source.Syntax, Span: opener.Span, Message: "Nesting deeper than the limit of 1,000 levels",
			Help: "give the inner part a name, and use that",
		})
	}
	c.open = append(c.open, opener)
}

// Unnest leaves the innermost level of nesting.
func (c *Cursor) Unnest() { c.open = c.open[:len(c.open)-1] }

// Outermost calls parse without counting the present nesting towards the
// limit. It is for brackets that every program of a language has.
func (c *Cursor) Outermost(parse func()) {
	c.uncounted = len(c.open)
	parse()
	c.uncounted = 0
}

// Open expects an opening bracket, and enters it.
func (c *Cursor) Open(bracket Kind) { c.Nest(c.Expect(bracket)) }

// Close expects the bracket that closes the innermost level, and leaves it.
func (c *Cursor) Close() {
	c.Expect(closers[c.open[len(c.open)-1].Kind])
	c.Unnest()
}

var closers = map[Kind]Kind{"(": ")", "[": "]", "{": "}"}

// Number expects a literal that fits a signed integer of the given size.
func (c *Cursor) Number(bits int) int64 {
	token := c.Expect(Num)
	value, err := strconv.ParseInt(token.Text, 0, bits)
	if err != nil {
		panic(&source.Diagnostic{
			Kind: source.Syntax, Span: token.Span, Message: "Integer literal " + source.Shorten(token.Text) + " is too large",
			Help: fmt.Sprintf("integers have %d bits, so the largest literal is %d", bits, uint64(1)<<(bits-1)-1), Settled: c.settled,
		})
	}
	return value
}

// Unexpected returns the error for a next token that can start nothing here.
func (c *Cursor) Unexpected() *source.Diagnostic { return c.Complaint("") }

// Complaint returns the error for a next token that is not of the expected kind.
func (c *Cursor) Complaint(expected Kind) *source.Diagnostic {
	table := c.scanner.table
	found := fmt.Sprintf("%s('%s')", table.Name(c.Token.Kind), source.Shorten(c.Token.Text))
	d := &source.Diagnostic{Kind: source.Syntax, Span: c.Token.Span, Expected: string(expected), Settled: c.settled}
	switch {
	case c.At(Invalid):
		d.Message = "Unrecognized string " + rt.Printable(c.Token.Text)
	case expected == "":
		d.Message = "Unexpected token " + found
	default:
		d.Message = "Expecting " + table.Name(expected) + ", found " + found
	}
	d.Advise = func() { c.advise(d, expected) }
	return d
}

// ComplaintOfWord returns the error for a next token that is not a certain name.
func (c *Cursor) ComplaintOfWord(word string) *source.Diagnostic {
	d := c.Complaint(Kind(word))
	d.Advise = func() {
		c.advise(d, Kind(word))
		d.Suggest(c.Token.Text, slices.Values([]string{word}))
	}
	return d
}
