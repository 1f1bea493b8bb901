package shrink

import (
	"slices"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

func tidying(p *program) []string {
	var words []string
	for _, token := range p.tokens {
		words = append(words, token.Text)
	}
	spaced := strings.Join(words, " ") + p.text[len(strings.TrimSuffix(p.text, "\n")):]
	if p.root == nil {
		return []string{spaced}
	}
	return []string{p.formatted, spaced}
}

// dropParameters removes the same item from every bracketed list of one
// length. That takes a parameter out of an interface, its lambdas and its calls.
func dropParameters(p *program) (texts []string) {
	if p.language != frontend.FunJava {
		return nil
	}
	byLength := map[int][][]source.Span{}
	var open [][]int // for each open bracket, its own token and its commas
	for i, token := range p.tokens {
		switch {
		case token.Kind == "(":
			open = append(open, []int{i})
		case token.Kind == "," && len(open) > 0:
			open[len(open)-1] = append(open[len(open)-1], i)
		case token.Kind == ")" && len(open) > 0:
			marks := append(open[len(open)-1], i)
			open = open[:len(open)-1]
			if owner := p.tokens[max(0, marks[0]-1)].Text; i > marks[0]+1 && (owner != "main" && owner != "println" || len(marks) > 2) {
				var items []source.Span
				for j := range len(marks) - 1 {
					items = append(items, source.Span{Start: p.tokens[marks[j]].End, End: p.tokens[marks[j+1]].Start})
				}
				byLength[len(items)] = append(byLength[len(items)], items)
			}
		}
	}
	for length := 1; length <= 4; length++ {
		for position := range length {
			var edits []edit
			for _, items := range byLength[length] {
				at := items[position]
				if position > 0 {
					at.Start--
				} else if length > 1 {
					at.End++
				}
				edits = append(edits, edit{at, ""})
			}
			texts = append(texts, p.apply(outermost(edits)...))
		}
	}
	return texts
}

// outermost sorts edits, and leaves out those inside another.
func outermost(edits []edit) (kept []edit) {
	slices.SortFunc(edits, func(a, b edit) int { return int(a.at.Start - b.at.Start) })
	for _, e := range edits {
		if len(kept) == 0 || e.at.Start >= kept[len(kept)-1].at.End {
			kept = append(kept, e)
		}
	}
	return kept
}

// dropTokens removes runs of tokens whose brackets match. It is all that can
// be done for a program with a syntax error.
func dropTokens(p *program) (texts []string) {
	longest := len(p.tokens) - 1
	if p.root != nil {
		longest = min(longest, 6)
	}
	for length := longest; length > 0; length-- {
		for start := 0; start+length <= len(p.tokens); start++ {
			run := p.tokens[start : start+length]
			if !isBalanced(run) {
				continue
			}
			at := run[0].To(run[length-1].Span)
			if texts = append(texts, p.apply(edit{at, " "})); length > 1 && p.root == nil {
				texts = append(texts, p.apply(edit{at, " 0 "}), p.apply(edit{at, " true "}), p.text[at.Start:at.End]+"\n")
			}
		}
	}
	return texts
}

func isBalanced(tokens []scan.Token) bool {
	depth := 0
	for _, token := range tokens {
		if depth += map[scan.Kind]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}[token.Kind]; depth < 0 {
			return false
		}
	}
	return depth == 0
}

// simplifyWords changes a name or a number everywhere, to a plainer one.
func simplifyWords(p *program) (texts []string) {
	var names, words []string
	for _, token := range p.tokens {
		if (token.Kind == scan.Ident || token.Kind == scan.Num) && !slices.Contains(words, token.Text) {
			if words = append(words, token.Text); token.Kind == scan.Ident {
				names = append(names, token.Text)
			}
		}
	}
	for _, word := range words {
		replacements := []string{"0", "1", "2"}
		if slices.Contains(names, word) {
			unused := slices.DeleteFunc(strings.Fields("a b c d e f g h"), func(name string) bool { return slices.Contains(names, name) })
			replacements = unused[:min(1, len(unused))]
		}
		for _, replacement := range replacements {
			var edits []edit
			for _, token := range p.tokens {
				if token.Text == word {
					edits = append(edits, edit{token.Span, replacement})
				}
			}
			texts = append(texts, p.apply(edits...))
		}
	}
	return texts
}
