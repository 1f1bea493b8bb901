package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"lpgo/frontend/source"
)

// A Scanner splits a text into tokens. A copy scans on by itself, which is how
// a parser looks ahead.
type Scanner struct {
	table    *Table
	text     string
	offset   int
	lastEnd  int // of the latest token
	comments []source.Comment
}

// NewScanner returns a scanner at the start of text.
func NewScanner(table *Table, text string) Scanner { return Scanner{table: table, text: text} }

// Next returns the next token. EOF stands right after the last token, where
// whatever is missing belongs.
func (s *Scanner) Next() Token {
	s.skipBlanks()
	rest := s.text[s.offset:]
	if rest == "" {
		return Token{Kind: EOF, Span: span(s.lastEnd, s.lastEnd)}
	}
	kind, length := s.classify(rest)
	token := Token{kind, rest[:length], span(s.offset, s.offset+length)}
	s.offset += length
	s.lastEnd = s.offset
	return token
}

// Comments returns those passed so far.
func (s *Scanner) Comments() []source.Comment { return s.comments }

func span(start, end int) source.Span { return source.Span{Start: int32(start), End: int32(end)} }

func (s *Scanner) classify(rest string) (Kind, int) {
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case s.isLetter(first):
		word := rest[:prefixLength(rest, func(r rune) bool { return s.isLetter(r) || isDigit(r) || r == '_' })]
		switch {
		case word == "true" || word == "false":
			return Bool, len(word)
		case Kind(word) != Bool && s.table.IsKeyword(Kind(word)):
			return Kind(word), len(word)
		}
		return Ident, len(word)
	case s.table.Java && isDigit(first) && javaNumber(rest) > 0:
		return Num, javaNumber(rest)
	case first == '0':
		return Num, 1 + prefixLength(rest[1:], func(r rune) bool { return s.table.Octal && '0' <= r && r <= '7' })
	case isDigit(first):
		return Num, prefixLength(rest, isDigit)
	case s.table.Java && strings.HasPrefix(rest, "/*"):
		return Invalid, 2 // a closed comment has been skipped
	}
	const longestSymbol = 3
	for length := min(longestSymbol, len(rest)); length > 0; length-- {
		if _, ok := s.table.Symbols[Kind(rest[:length])]; ok {
			return Kind(rest[:length]), length
		}
		if kind, ok := s.table.Aliases[rest[:length]]; ok {
			return kind, length
		}
	}
	return Invalid, size
}

func (s *Scanner) isLetter(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || s.table.Java && (r == '_' || r == '$' || unicode.IsLetter(r))
}

// javaNumber returns the length of a literal that only Java has: hexadecimal, binary, or with underscores.
func javaNumber(rest string) int {
	word := rest[:prefixLength(rest, func(r rune) bool { return isDigit(r) || r == '_' || r < utf8.RuneSelf && unicode.IsLetter(r) })]
	if strings.Contains(word, "_") || len(word) > 1 && word[0] == '0' && strings.ContainsRune("xXbB", rune(word[1])) {
		return len(word)
	}
	return 0
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func prefixLength(text string, belongs func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, belongs))
}

func (s *Scanner) skipBlanks() {
	onCodeLine := s.lastEnd > 0
	for {
		blank := s.text[s.offset:][:prefixLength(s.text[s.offset:], unicode.IsSpace)]
		s.offset += len(blank)
		onCodeLine = onCodeLine && !strings.Contains(blank, "\n")

		body, length := s.comment(s.text[s.offset:])
		if length == 0 {
			return
		}
		s.comments = append(s.comments, source.Comment{Span: span(s.offset, s.offset+length), Text: body, Trailing: onCodeLine})
		s.offset += length
	}
}

// comment returns the body and the whole length of a comment at the start of rest.
func (s *Scanner) comment(rest string) (body string, length int) {
	if after, ok := strings.CutPrefix(rest, "//"); ok {
		body, _, _ = strings.Cut(after, "\n")
		return body, len(body) + len("//")
	}
	if after, ok := strings.CutPrefix(rest, "/*"); ok && s.table.Java {
		if body, _, closed := strings.Cut(after, "*/"); closed {
			return body, len(body) + len("/**/")
		}
	}
	return "", 0
}

// Tokens returns all the tokens of a text, invalid ones too, but not EOF.
func Tokens(table *Table, text string) []Token {
	var tokens []Token
	s := NewScanner(table, text)
	for token := s.Next(); token.Kind != EOF; token = s.Next() {
		tokens = append(tokens, token)
	}
	return tokens
}

// CountKeywords returns how many tokens of a text are keywords, up to the first invalid one.
func CountKeywords(table *Table, text string) (count int) {
	s := NewScanner(table, text)
	for kind := s.Next().Kind; kind != EOF && kind != Invalid; kind = s.Next().Kind {
		if table.IsKeyword(kind) {
			count++
		}
	}
	return count
}
