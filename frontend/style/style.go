// Package style lays a program out in the one style of `lpgo fmt`.
//
// It changes only the space between tokens, so the tree, the brackets and the
// spellings stay as they are. It first reads the role of each token from its
// neighbours, and pairs the brackets. A statement then stays on one line if it is
// simple and fits; otherwise its bodies are opened out, and a long expression is
// wrapped at its loosest operators.
package style

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Format returns a program that parses in the one style.
func Format(program *frontend.Program) string {
	r := &reader{language: program.Language}
	r.read(program.File.Text)
	l := &layout{words: r.words, isJava: program.Language == frontend.FunJava}
	last := len(l.words) - 1
	l.sequence(0, last, 0)
	l.comments(last, 0)
	return strings.TrimRight(l.text.String(), "\n") + "\n"
}

// A word is a token, with what its layout depends on.
type word struct {
	scan.Token
	comments   []comment // before it
	afterBlank bool      // an empty line stands right before it
	spaced     bool      // on one line with the word before, a space stands between them
	closer     int       // the index of the word that closes it, if it opens something
	opensBody  bool      // statements stand between it and its closer
	closesBody bool
	looseness  int // of a break before it, the larger the better; 0 for none

	// Sums over the words before it, so that a range is measured at once.
	column, hardBreaks int
}

type comment struct {
	text                 string
	trailing, afterBlank bool
}

type reader struct {
	language *frontend.Language
	words    []word
	open     []int
}

// read makes the words of a text, with EOF last.
func (r *reader) read(text string) {
	scanner, end := scan.NewScanner(r.language.Tokens, text), int32(0)
	isAfterBlank := func(at source.Span) bool {
		gap := text[min(end, at.Start):at.Start]
		end = at.End
		return strings.Count(gap, "\n") > 1
	}
	var pending []comment
	for seen, token := 0, (scan.Token{}); token.Kind != scan.EOF; {
		token = scanner.Next()
		for _, c := range scanner.Comments()[seen:] {
			pending, seen = append(pending, comment{text[c.Start:c.End], c.Trailing, isAfterBlank(c.Span)}), seen+1
		}
		w := word{Token: token, afterBlank: isAfterBlank(token.Span)}
		if token.Kind != ";" { // which never starts a line, so it goes before the comments
			w.comments, pending = pending, nil
		}
		r.words = append(r.words, w)
		r.place(len(r.words) - 1)
	}
	for i := range r.words[1:] {
		w, next := &r.words[i], &r.words[i+1]
		next.column, next.hardBreaks = w.column+utf8.RuneCountInString(w.Text), w.hardBreaks
		if next.spaced {
			next.column++
		}
		if isSeparator := w.Kind == ";" && next.spaced && !next.closesBody; isSeparator || next.comments != nil {
			next.hardBreaks++
		}
	}
}

func (r *reader) kind(i int) scan.Kind {
	if i < 0 {
		return scan.EOF
	}
	return r.words[i].Kind
}

func (r *reader) is(i int, kinds ...scan.Kind) bool { return slices.Contains(kinds, r.kind(i)) }

func (r *reader) endsOperand(i int) bool {
	return r.is(i, scan.Ident, scan.Num, scan.Bool, ")", "]", "}") && !r.words[i].closesBody
}

func (r *reader) isPrefix(i int) bool {
	return r.is(i, "!", "!!", "#", "not") || r.is(i, "-") && !r.endsOperand(i-1)
}

// place pairs a word with its opener, and decides what stands between it and the word before.
func (r *reader) place(i int) {
	w, isRepeat := &r.words[i], r.language == frontend.Repeat
	if r.is(i, ")", "]", "}") || isRepeat && r.is(i, "else", "forever") {
		opener := &r.words[r.open[len(r.open)-1]]
		opener.closer, w.closesBody, r.open = i, opener.opensBody, r.open[:len(r.open)-1]
	}
	if r.is(i, "(", "[", "{") || isRepeat && r.is(i, "then", "repeat") {
		w.opensBody, r.open = r.opensBody(i), append(r.open, i)
	}
	if i > 0 {
		w.spaced, w.looseness = !r.isTight(i), r.looseness(i)
	}
}

func (r *reader) opensBody(i int) bool {
	switch r.kind(i) {
	case "{": // in sets, a literal follows neither of these
		return r.language != frontend.Sets || r.is(i-1, ")", "else")
	case "(":
		return r.language == frontend.Repeat && (i == 0 || r.is(i-1, ";", "else", "}", "nullproc") || r.words[i-1].opensBody)
	}
	return r.kind(i) != "["
}

func (r *reader) isTight(i int) bool {
	before, w := &r.words[i-1], &r.words[i]
	switch {
	case r.is(i, ",", ";", ":", ".", "...", ")", "]") || r.is(i-1, "(", "[", ":", "."):
		return true
	case r.is(i, "}"):
		return !w.closesBody
	case r.is(i-1, "{"):
		return !before.opensBody
	case r.is(i-1, ";"):
		return len(r.open) > 0 && r.is(r.enclosing(i), "[")
	case r.is(i, "["):
		return r.endsOperand(i-1) || r.isTightPrefix(i-1)
	case r.is(i, "(") && !w.opensBody && r.is(i-1, scan.Ident, "pair", "push", "array", "var"):
		return true
	}
	return r.isTightPrefix(i-1) || r.is(i-1, "@") && r.language == frontend.FunJava
}

// enclosing returns the innermost opener around a word, or -1.
func (r *reader) enclosing(i int) int {
	for _, opener := range slices.Backward(r.open) {
		if opener != i {
			return opener
		}
	}
	return -1
}

// isTightPrefix recognises a prefix symbol, unless it would run into the next word, as `! !` would into `!!`.
func (r *reader) isTightPrefix(i int) bool {
	own := r.words[i].Text
	return r.isPrefix(i) && !unicode.IsLetter([]rune(own)[0]) && scan.Tokens(r.language.Tokens, own+r.words[i+1].Text)[0].Text == own
}

// breaks are the operators after which a line may end, from the tightest.
var breaks = [][]scan.Kind{{"*", "/"}, {"+", "-", "@", "++", `\`}, {"==", "<", "<=", "in"}, {"&&", "and"}, {"||", "or"}, {"->", "|"}, {","}}

func (r *reader) looseness(i int) int {
	if r.is(i, "[", ".") && r.is(i-1, "]", ")") {
		return 1
	}
	if level := slices.IndexFunc(breaks, func(kinds []scan.Kind) bool { return r.is(i-1, kinds...) }); level >= 0 && r.endsOperand(i-2) {
		return 2 + level
	}
	return 0
}
