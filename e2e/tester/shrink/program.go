package shrink

import (
	"slices"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
	"lpgo/frontend/term"
)

// A program is a text, with its tokens and its tree.
type program struct {
	language  *frontend.Language
	simplest  []string // expressions of the commonest types
	text      string
	tokens    []scan.Token
	root      *term.Term // nil if the text does not parse
	formatted string
	// tidy says that the text is as the formatter writes it. Otherwise its
	// layout may be what matters, and edits leave that alone.
	tidy bool
}

// An edit puts text in a place.
type edit struct {
	at   source.Span
	text string
}

// apply returns the text after edits, which are in order and do not overlap.
func (p *program) apply(edits ...edit) string {
	var text strings.Builder
	copied := int32(0)
	for _, e := range edits {
		text.WriteString(p.text[copied:e.at.Start] + e.text)
		copied = e.at.End
	}
	return text.String() + p.text[copied:]
}

func (p *program) slice(at source.Span) string { return p.text[at.Start:at.End] }

// around returns the indices of the tokens just before and just after a place.
func (p *program) around(at source.Span) (before, after int) {
	firstFrom := func(offset int32) int {
		i, _ := slices.BinarySearchFunc(p.tokens, offset, func(t scan.Token, offset int32) int { return int(t.Start - offset) })
		return i
	}
	return firstFrom(at.Start) - 1, firstFrom(at.End)
}

func (p *program) is(token int, kind scan.Kind) bool {
	return token >= 0 && token < len(p.tokens) && p.tokens[token].Kind == kind
}

func (p *program) hasNames(at source.Span) bool {
	before, after := p.around(at)
	return countNames(p.tokens[before+1:after]) > 0
}

func countNames(tokens []scan.Token) (names int) {
	for _, token := range tokens {
		if token.Kind == scan.Ident {
			names++
		}
	}
	return names
}

// removal returns the edit that takes out a place, with its brackets and one separator beside it.
func (p *program) removal(at source.Span, separator scan.Kind) edit {
	before, after := p.around(at)
	for p.is(before, "(") && p.is(after, ")") {
		at = p.tokens[before].To(p.tokens[after].Span)
		before, after = before-1, after+1
	}
	switch {
	case p.is(after, separator):
		at.End = p.tokens[after].End
	case p.is(before, separator):
		at.Start = p.tokens[before].Start
	}
	return edit{at, " "}
}

// within returns the terms of a role under t, outer ones first.
func within(t *term.Term, role term.Role) (found []*term.Term) {
	if t == nil {
		return nil
	}
	for queue := slices.Clone(t.Args); len(queue) > 0; queue = append(queue[1:], queue[0].Args...) {
		if queue[0].Role == role {
			found = append(found, queue[0])
		}
	}
	return found
}

// lists returns the items of each list of statements or expressions, outer ones first.
func (p *program) lists() (lists [][]*term.Term) {
	for _, t := range within(p.root, term.Detail) {
		if t.Head == "" && len(t.Args) > 0 && t.Args[0].Role != term.Detail {
			lists = append(lists, t.Args)
		}
	}
	return lists
}

// operand returns the text of an expression, such that it can stand anywhere.
func (p *program) operand(t *term.Term) string {
	if before, after := p.around(t.Span); after-before == 2 {
		return p.slice(t.Span)
	}
	return "(" + p.slice(t.Span) + ")"
}
