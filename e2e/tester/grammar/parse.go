package grammar

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var tidy = strings.NewReplacer("( ", "(", " )", ")", "[ ", "[", " ]", "]")

// trees returns each tree that the grammar gives to a program, and so none for a syntax error.
// The program must have a space between any two tokens.
func (g *grammar) trees(program string) (trees []string) {
	p := parser{g, strings.Fields(program), map[start][]match{}}
	for _, m := range p.matches(g.symbols[0], 0) {
		if m.end == len(p.words) {
			trees = append(trees, tidy.Replace(strings.Join(strings.Fields(m.trees[0]), " ")))
		}
	}
	return trees
}

// A parser tries every production at every place. It knows nothing of operators or of lookahead.
type parser struct {
	*grammar
	words []string
	known map[start][]match
}

type start struct {
	symbol string
	at     int
}

// A match is a way to read the words up to end, with a tree for each part that is not a fixed token.
type match struct {
	end   int
	trees []string
}

// matches returns every way to read a part from a place. A production that starts with
// its own symbol sees the matches found so far, so all are tried until they find no more.
func (p parser) matches(part string, at int) []match {
	if p.isToken(part) {
		return p.token(part, at)
	}
	key := start{part, at}
	if found, ok := p.known[key]; ok {
		return found
	}
	p.known[key] = nil
	for {
		var found []match
		for _, production := range p.productions[part] {
			for _, m := range p.sequence(production.parts, at) {
				found = append(found, match{m.end, []string{production.treeOf(m.trees)}})
			}
		}
		if len(found) == len(p.known[key]) {
			return found
		}
		p.known[key] = found
	}
}

func (p parser) sequence(parts []string, at int) (found []match) {
	if len(parts) == 0 {
		return []match{{end: at}}
	}
	for _, first := range p.matches(parts[0], at) {
		for _, rest := range p.sequence(parts[1:], first.end) {
			found = append(found, match{rest.end, slices.Concat(first.trees, rest.trees)})
		}
	}
	return found
}

func (p parser) token(token string, at int) []match {
	if at == len(p.words) {
		return nil
	}
	switch word := p.words[at]; {
	case token == anyName && unicode.IsLetter([]rune(word)[0]) && !slices.Contains(p.tokens, word):
		return []match{{at + 1, []string{strconv.Quote(word)}}}
	case token == anyNumber && unicode.IsDigit(rune(word[0])):
		return []match{{at + 1, []string{word}}}
	case word == spelling(token):
		return []match{{end: at + 1}}
	}
	return nil
}

func spelling(token string) string { return strings.Trim(token, "'") }

func (p production) treeOf(parts []string) string {
	if p.tree == "" {
		return strings.Join(parts, " ")
	}
	return os.Expand(p.tree, func(digit string) string { return parts[digit[0]-'1'] })
}
