package generate

import (
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

var (
	plainNames = strings.Fields("a b c d e n x y z")
	// awkwardNames start with a keyword, are one in another language, or mean something to Go or to lpgo.
	awkwardNames = strings.Fields(`index index forty variable printer iffy elsewhere offset fstop sndx trueish falsehood
		topic popular lengthy pushy pairs whiled foreachx integer skipper order android note valid reference thence
		top pop of in for foreach while pair length repeat skip val print x1 x2 x_ a_b X EOF NUM IDENT BOOL True
		len len_ nil rt main run source init int32 func type range go string any part depth soFar`)
)

// name returns a name that is no keyword of the language.
func (d *dice) name() string {
	for {
		name := pick(d, plainNames...)
		if d.chance(45) {
			name = pick(d, awkwardNames...)
		}
		if !slices.Contains(d.language.Tokens.Words(), name) {
			return name
		}
	}
}

// integer returns a literal, mostly small, and sometimes at an edge.
func (d *dice) integer() string {
	switch {
	case d.chance(88):
		return strconv.Itoa(d.IntN(10))
	case d.language == frontend.Repeat && d.chance(40):
		return pick(d, "9223372036854775807", "4611686018427387904", "4294967296", "3037000500")
	}
	return pick(d, "2147483647", "2147483646", "1073741824", "65536", "46341", "128", "255", "1000")
}

func (d *dice) tokens(text string) []string {
	var words []string
	for _, token := range scan.Tokens(d.language.Tokens, text) {
		words = append(words, token.Text)
	}
	return words
}

// damage changes one token, so that the program has a syntax error.
func (d *dice) damage(text string) string {
	strangers := strings.Fields("; ; , ( ) [ ] { } = == := + - * / < || _x 08 2147483648 99999999999999999999 else var if")
	for {
		words := d.tokens(text)
		at := d.IntN(len(words))
		switch d.IntN(6) {
		case 0:
			words = slices.Delete(words, at, at+1)
		case 1:
			words = slices.Insert(words, at, words[at])
		case 2:
			words = slices.Insert(words, at+1, pick(d, strangers...))
		case 3:
			words[at] = pick(d, strangers...)
		default: // the commonest slip: a separator after the last statement
			if at = slices.Index(words, "}"); at < 0 || d.chance(60) {
				at = len(words)
			}
			words = slices.Insert(words, at, ";")
		}
		if damaged := strings.Join(words, " ") + "\n"; Outcome(damaged, d.language, frontend.Checked) == source.Syntax {
			return damaged
		}
	}
}

// restyle writes the same tokens with other spacing, comments and spellings.
func (d *dice) restyle(text string) string {
	gaps := []string{"", "", "", "", "", "", "", "", "", " ", " ", " ", " ", " ", " ", "\n", "\n\n", "\t", " // note; print 1\n", "//\n"}
	if d.language == frontend.FunJava {
		gaps = append(gaps, "/* note */", "/** a\n * b\n */")
	}
	var styled strings.Builder
	previous := ""
	for _, word := range d.tokens(text) {
		if n, err := strconv.Atoi(word); err == nil && d.language.Tokens.Octal && word[0] != '0' && d.chance(15) {
			word = "0" + strconv.FormatInt(int64(n), 8)
		}
		gap := pick(d, gaps...)
		if previous != "" && !slices.Equal(d.tokens(previous+gap+word), []string{previous, word}) {
			gap = " "
		}
		styled.WriteString(gap + word)
		previous = word
	}
	return styled.String() + pick(d, "", "\n", " // the end")
}
