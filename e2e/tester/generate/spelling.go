package generate

import (
	"slices"
	"strconv"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

var (
	plainNames = strings.Fields("a b c d e h n u v w x y z")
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
		if d.uses("awkward names") && d.chance(45) && (!d.Defined || d.Language.Dialect != nil) {
			name = pick(d, awkwardNames...)
		}
		if !slices.Contains(d.Language.Tokens.Words(), name) && (!d.Defined || len(name) == 1 || d.Open("print "+name) == "") {
			return name
		}
	}
}

// integer returns a literal, mostly small, and sometimes at an edge.
func (d *dice) integer() string {
	switch {
	case d.chance(80) || !d.uses("large numbers"):
		return strconv.Itoa(d.IntN(10))
	case d.Language == frontend.Repeat && !d.Defined && d.chance(40):
		return pick(d, "9223372036854775807", "4611686018427387904", "4294967296", "3037000500")
	}
	return pick(d, "2147483647", "2147483646", "1073741824", "65536", "46341", "128", "255", "1000")
}

func (d *dice) tokens(text string) []string {
	var words []string
	for _, token := range scan.Tokens(d.Language.Tokens, text) {
		words = append(words, token.Text)
	}
	return words
}

// damage gives a program a syntax error: mostly a required part left out, or a separator too many.
func (d *dice) damage(text string) string {
	strangers := strings.Fields("; ; , ( ) [ ] { } = == := + - * / < || _x 08 2147483648 99999999999999999999 else var if")
	for {
		words := d.tokens(text)
		at := d.IntN(len(words))
		// aim moves to one of some words, if the program has any.
		aim := func(targets ...string) bool {
			for range 4 * len(words) {
				if at = d.IntN(len(words)); slices.Contains(targets, words[at]) {
					return true
				}
			}
			return false
		}
		switch kind := d.IntN(12); {
		case kind < 4 && aim("else"): // the whole branch
			words = slices.Delete(words, at, max(at+1, groupEnd(words, at+1)))
		case kind == 4 && aim("(", "[", "{"): // what is in a pair of brackets, or the brackets
			end := groupEnd(words, at)
			if d.chance(50) {
				words = slices.Delete(words, at+1, max(at+1, end-1))
			} else {
				words = slices.Delete(slices.Delete(words, end-1, end), at, at+1)
			}
		case kind == 5 && aim(";", ",", ":"):
			words = slices.Insert(words, at, words[at])
		case kind == 6 && aim(")", "]", "}"):
			words = slices.Insert(words, at, map[string]string{")": ",", "]": ",", "}": ";"}[words[at]])
		case kind == 7: // the commonest slip
			words = append(words, ";")
		case kind == 8 && aim(";", "var", "in", "of", "then", "forever", "=", "|", ")", "}"):
			words = slices.Delete(words, at, at+1)
		case kind == 9:
			words = slices.Insert(words, at+1, pick(d, words[at], pick(d, strangers...)))
		case kind == 10:
			words[at] = pick(d, strangers...)
		default:
			words = slices.Delete(words, at, at+1)
		}
		damaged := strings.Join(words, " ")
		if d.Language != frontend.Repeat {
			damaged += "\n"
		}
		if course.Outcome(damaged, d.Language, frontend.Checked) == source.Syntax {
			return damaged
		}
	}
}

// groupEnd returns where the word at start ends, with all up to its closing bracket if it opens one.
func groupEnd(words []string, start int) int {
	depth := 0
	for i := start; i < len(words); i++ {
		if depth += map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}[words[i]]; depth <= 0 {
			return i + 1
		}
	}
	return len(words)
}

// restyle writes the same tokens with other spacing, comments and spellings.
func (d *dice) restyle(text string) string {
	gaps := []string{"", "", "", "", "", "", "", "", "", " ", " ", " ", " ", " ", " ", "\n", "\n\n", "\t", " // note; print 1\n", "//\n"}
	if d.Language == frontend.FunJava {
		gaps = append(gaps, "/* note */", "/** a\n * b\n */")
	}
	var styled strings.Builder
	previous := ""
	for _, word := range d.tokens(text) {
		if n, err := strconv.Atoi(word); err == nil && d.Language.Tokens.Octal && word[0] != '0' && d.chance(15) {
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
