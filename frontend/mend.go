package frontend

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Going on after a syntax error, in the manner of Burke and Fisher. A parser
// stops at its first error. The mender tries small edits of the tokens near it,
// keeps the one with which the parser gets farthest, and parses again. If none
// helps, it gives up the rest of the statement. So the parsers need no recovery of their
// own, and a checker gets a whole tree.

// The mender's reach, in tokens.
const (
	lookBack  = 24  // how long before its error a mistake may be
	lookAhead = 400 // how much must parse for an edit to be beyond doubt
	enough    = 3   // how much must parse for it to count as a cure
)

// budget is how many bytes may be parsed in mending one file, which takes about a second. It is
// for a text that is huge, or no program at all: the errors after it is spent are not reported.
const budget = 12 << 20

// A mender tries edits for one syntax error, on an excerpt that leaves out the statements which are settled.
type mender struct {
	language *Language
	left     *int // of the budget
	text     string
	fault    *source.Diagnostic
	tokens   []scan.Token      // of the excerpt, with EOF last
	at       int               // the index of the one that was refused
	hints    []string          // what the error's help quotes
	before   string            // the excerpt's text, as far as lookBack reaches
	first    int               // the index of the token after that
	counts   map[scan.Kind]int // of each kind of token in the whole text
}

// A trial replaces the tokens from one index up to another.
type trial struct {
	from, to int
	text     string
}

// cure returns the edit that best gets past an error, or false.
func cure(language *Language, text string, fault *source.Diagnostic, left *int) (source.Edit, bool) {
	m := excerpt(language, text, fault)
	if m == nil {
		return source.Edit{}, false
	}
	m.left = left
	best, farthest := trial{}, -1
	consider := func(trials []trial, wanted int) bool {
		for _, t := range trials {
			if *left < 0 {
				return true
			}
			if reach := m.reach(t); reach > farthest || reach == farthest && reach > m.at && m.unbalances(t) < m.unbalances(best) {
				if best, farthest = t, reach; reach >= wanted && m.unbalances(t) <= 0 {
					return true
				}
			}
		}
		return false
	}
	words, all := m.words(), len(m.tokens)
	isCured := consider(m.advised(words), all)
	if !isCured && m.tokens[m.at].Kind == scan.EOF { // the text is being typed, so it needs only going on with
		trials := m.edits(m.at, words)
		if i := slices.IndexFunc(trials, func(t trial) bool { return *left >= 0 && m.reach(t) >= m.at }); i >= 0 {
			return m.edit(trials[i]), true
		}
	}
	for i := m.at; i >= m.first && !isCured; i-- {
		// Going further back is for an error that nothing nearer cures.
		if isCured = consider(m.edits(i, words), all); i < m.at-1 && farthest > m.at+4*enough {
			break
		}
	}
	if farthest <= m.at+enough && !isCured {
		consider(m.cuts(), m.at+4*enough)
	}
	if farthest < m.at || *left < 0 {
		return source.Edit{}, false
	}
	return m.edit(best), true
}

func excerpt(language *Language, text string, fault *source.Diagnostic) *mender {
	m := &mender{language: language, text: text, fault: fault, at: -1, counts: map[scan.Kind]int{}}
	scanner, settled := scan.NewScanner(language.Tokens, text), fault.Settled
	for token := (scan.Token{}); token.Kind != scan.EOF; m.counts[token.Kind]++ {
		if token = scanner.Next(); m.at < 0 && token.Start >= fault.Span.Start {
			m.at = len(m.tokens)
		}
		for len(settled) > 0 && settled[0].End <= token.Start {
			settled = settled[1:]
		}
		if m.at >= 0 && len(m.tokens) == m.at+lookAhead {
			m.tokens = append(m.tokens, scan.Token{Kind: cutOff})
		} else if m.at >= 0 && len(m.tokens) < m.at+lookAhead || m.at < 0 && (len(settled) == 0 || token.Start < settled[0].Start) {
			m.tokens = append(m.tokens, token)
		}
	}
	if m.at < 0 || m.tokens[m.at].Start != fault.Span.Start {
		return nil // it is in a comment
	}
	m.first = max(0, m.at-lookBack)
	m.before = spelling(m.tokens[:m.first])
	for i, part := range strings.Split(fault.Help, "`") {
		if i%2 == 1 {
			m.hints = append(m.hints, part)
		}
	}
	return m
}

// cutOff ends an excerpt that stops before the text does.
const cutOff scan.Kind = "CUT"

func spelling(tokens []scan.Token) string {
	var text strings.Builder
	for _, token := range tokens {
		text.WriteString(token.Text + " ")
	}
	return text.String()
}

// reach returns the index of the token at which the parser stops after a trial, the number
// of tokens if it does not stop, and -1 if it refuses what the trial has put in.
func (m *mender) reach(t trial) int {
	head := m.before + spelling(m.tokens[m.first:t.from]) + t.text + " "
	// Most trials fail at once, so a short look comes first.
	for _, end := range []int{min(len(m.tokens), m.at+2*enough), len(m.tokens)} {
		rest := m.tokens[t.to:max(t.to, end)]
		text := head + spelling(rest)
		*m.left -= len(text)
		_, fault := m.language.parse(text)
		stop := len(text)
		if fault != nil && fault.Span.End > fault.Span.Start {
			stop = int(fault.Span.Start)
		}
		if stop < len(head) {
			return -1
		}
		reach := t.to
		for offset := len(head); reach < len(m.tokens)-1 && offset < stop; reach++ {
			offset += len(m.tokens[reach].Text) + 1
		}
		if isWhole := end == len(m.tokens); isWhole && (fault == nil || stop == len(text) && m.tokens[end-1].Kind == cutOff) {
			return len(m.tokens)
		} else if isWhole || stop < len(text) {
			return reach
		}
	}
	return -1
}

// unbalances returns how much further from pairing a trial leaves the brackets of the whole text. It tells
// apart two trials when the next mistake stops them both.
func (m *mender) unbalances(t trial) (change int) {
	for _, pair := range [][2]scan.Kind{{"(", ")"}, {"[", "]"}, {"{", "}"}, {"repeat", "forever"}, {"if", "then"}, {"then", "else"}} {
		if !m.language.Tokens.IsKeyword("repeat") && len(pair[0]) > 1 {
			break
		}
		weight := map[scan.Kind]int{pair[0]: 1, pair[1]: -1}
		before := m.counts[pair[0]] - m.counts[pair[1]]
		after := before + weight[scan.Kind(t.text)]
		for _, token := range m.tokens[t.from:t.to] {
			after -= weight[token.Kind]
		}
		change += max(after, -after) - max(before, -before)
	}
	return change
}

// words returns what may be put in, the likeliest first.
func (m *mender) words() []string {
	table, expected := m.language.Tokens, m.fault.Expected
	words := []string{cmp.Or(map[string]string{string(scan.Ident): source.Placeholder, string(scan.Num): "0", string(scan.EOF): ";"}[expected], expected)}
	words = append(words, ";", "0", source.Placeholder, ")", "]", "}", "=", ":=", "skip", "print")
	for _, symbol := range slices.Sorted(maps.Keys(table.Symbols)) {
		words = append(words, string(symbol))
	}
	seen := map[string]bool{"": true}
	return slices.DeleteFunc(append(words, table.Words()...), func(word string) bool {
		tokens, isRepeat := scan.Tokens(table, word), seen[word]
		seen[word] = true
		return isRepeat || len(tokens) != 1 || tokens[0].Kind == scan.Invalid
	})
}

// advised returns the trials near the error that its help speaks of.
func (m *mender) advised(words []string) (trials []trial) {
	for i := m.at; i >= max(m.first, m.at-1); i-- {
		for _, t := range m.edits(i, words) {
			if m.isAdvised(t) {
				trials = append(trials, t)
			}
		}
	}
	if i := m.at; i+2 < len(m.tokens) && m.tokens[i].End == m.tokens[i+1].Start && len(m.hints) > 0 && slices.Contains(words, m.hints[0]) {
		trials = append(trials, trial{i, i + 2, m.hints[0]}) // a foreign symbol, read as two
	}
	return trials
}

func (m *mender) isAdvised(t trial) bool {
	help, removed := m.fault.Help, m.tokens[t.from].Text
	switch {
	case strings.HasPrefix(help, "add "):
		return t.from == t.to && t.from == m.at && len(m.hints) > 0 && t.text == m.hints[0]
	case strings.HasPrefix(help, "remove ") || strings.Contains(help, "delete it"):
		return t.text == "" && (slices.Contains(m.hints, removed) || m.tokens[t.from].Kind == scan.Invalid)
	case strings.HasPrefix(help, "did you mean "):
		return t.from < t.to && len(m.hints) == 2 && t.text == m.hints[0] && removed == m.hints[1]
	}
	return t.from == m.at && t.from < t.to && len(m.hints) > 0 && t.text == m.hints[0] && (strings.HasPrefix(help, "write ") || strings.Contains(help, "type a plain"))
}

// edits returns the trials that insert, delete or replace one token.
func (m *mender) edits(i int, words []string) (trials []trial) {
	for _, word := range words {
		trials = append(trials, trial{i, i, word})
	}
	if i < len(m.tokens)-1 {
		trials = append(trials, trial{i, i + 1, ""})
		for _, word := range words {
			trials = append(trials, trial{i, i + 1, word})
		}
	}
	return trials
}

// cuts returns the trials that give up ever more of a statement, but nothing of the next one or of the next line.
func (m *mender) cuts() (trials []trial) {
	for to := m.at; to < min(len(m.tokens), m.at+lookBack); to++ {
		for from := m.at; from >= m.first; from-- {
			if from < to {
				trials = append(trials, trial{from, to, ""}, trial{from, to, "0"}, trial{from, to, "skip"}, trial{from, to, "print 0"})
			}
			if from == 0 || slices.Contains([]scan.Kind{";", "{"}, m.tokens[from-1].Kind) {
				break
			}
		}
		if m.tokens[to].Kind == ";" || to > m.at && strings.Contains(m.text[m.tokens[to-1].End:m.tokens[to].Start], "\n") {
			break
		}
	}
	return trials
}

// edit returns a trial as an edit of the text. What is inserted goes right after the token before.
func (m *mender) edit(t trial) source.Edit {
	e := source.Edit{Span: m.tokens[t.from].Span, Text: t.text}
	if t.from < t.to {
		e.End = m.tokens[t.to-1].End
	} else if t.from > 0 && !slices.ContainsFunc(m.fault.Settled, func(s source.Span) bool { return m.tokens[t.from-1].End <= s.Start && s.End <= e.Start }) {
		e.Span = source.Span{Start: m.tokens[t.from-1].End, End: m.tokens[t.from-1].End}
	} else {
		e.End = e.Start
	}
	if m.isAdvised(t) || t.to == t.from+2 && len(m.hints) > 0 && t.text == m.hints[0] {
		m.fault.Fix = new(e)
	}
	if e.Text = " " + e.Text + " "; t.from == t.to && t.text == ";" {
		e.Text = ";"
	}
	return e
}
