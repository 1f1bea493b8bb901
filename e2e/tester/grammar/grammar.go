// Package grammar states each language's syntax a second time, so that the
// front end can be checked against something that does not rest on it.
//
// The grammars are plain BNF, with a symbol for each level of precedence. They
// must share no table or code with the front end, which only compare.go calls.
package grammar

import (
	_ "embed"
	"slices"
	"strings"

	"golang.org/x/tools/txtar"
)

//go:embed grammars.txtar
var grammars []byte

// The tokens that stand for many spellings.
const (
	anyName   = "NAME"
	anyNumber = "NUM"
)

// A grammar is the syntax of one language.
type grammar struct {
	symbols     []string // the start comes first
	productions map[string][]production
	tokens      []string // the fixed ones
}

type production struct {
	parts []string
	tree  string // a template, or "" for the trees of the parts
}

// grammarOf returns the grammar of a language.
func grammarOf(language string) *grammar {
	sections := map[string]string{}
	for _, file := range txtar.Parse(grammars).Files {
		sections[file.Name] = string(file.Data)
	}
	text := sections[language]
	if !strings.HasPrefix(text, "Program") {
		text = sections["core"] + text
	}
	g, symbol := &grammar{productions: map[string][]production{}}, ""
	var parts []string
	for line := range strings.Lines(text) {
		left, right, isProduction := strings.Cut(line, "::=")
		if !isProduction {
			continue
		}
		if left = strings.TrimSpace(left); left != "" {
			symbol = left
		}
		if g.isToken(symbol) {
			g.symbols = append(g.symbols, symbol)
		}
		right, tree, _ := strings.Cut(right, "→")
		g.productions[symbol] = append(g.productions[symbol], production{strings.Fields(right), strings.TrimSpace(tree)})
		parts = append(parts, strings.Fields(right)...)
	}
	slices.Sort(parts)
	g.tokens = slices.DeleteFunc(slices.Compact(parts), func(part string) bool { return !g.isToken(part) || part == anyName || part == anyNumber })
	return g
}

func (g *grammar) isToken(part string) bool { return g.productions[part] == nil }
