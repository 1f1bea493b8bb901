// Package shrink makes a program smaller while it keeps some property.
//
// It works on the constructor form of the tree, whose nodes know their place
// in the text, so one shrinker serves all the languages. An edit need not
// make a valid program: a cheap test weeds those out, before the costly one.
package shrink

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"lpgo/e2e/tester/generate"
	"lpgo/frontend"
	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// A Search says what to shrink towards.
type Search struct {
	Language  *frontend.Language
	Spell     func(frontend.Tree) string // writes a program tidily
	Plausible func(text string) bool     // the cheap test
	Holds     func(text string) bool     // the costly test, which may be called in parallel
	Parallel  int
	Progress  func(tokens int)
}

// Each of the passes returns texts to try. Those that cut most come first.
var passes = []func(*program) []string{
	tidying, dropItems, liftStatements, dropItems, simplifyExpressions, isolateExpressions, isolateLopsided, simplifyCopies, simplifyTogether,
	foldConstants, unrollLoops, inlineVariables, inlineProcedures, mergeDeclarations, dropParameters, dropTokens, simplifyWords,
}

// Shrink returns a program for which both tests hold, and that no single edit can improve.
func (s Search) Shrink(ctx context.Context, text string) string {
	tried := map[string]bool{}
	current := s.read(text)
	for stuck := false; !stuck && ctx.Err() == nil; {
		stuck = true
		for _, pass := range passes {
			// After a success, the pass goes on from about the same edit: the
			// ones before it have mostly failed already.
			for start := 0; ctx.Err() == nil; {
				better, at := s.firstThatHolds(ctx, current, pass(current), start, tried)
				if better == nil {
					break
				}
				current, start, stuck = better, at, false
				s.Progress(len(current.tokens))
			}
		}
	}
	return current.text
}

func (s Search) firstThatHolds(ctx context.Context, current *program, edits []string, start int, tried map[string]bool) (*program, int) {
	for next := start; next < len(edits) && ctx.Err() == nil; {
		var batch []*program
		var positions []int
		for ; next < len(edits) && len(batch) < s.Parallel; next++ {
			candidate := s.read(edits[next])
			if current.tidy && candidate.root != nil && !candidate.tidy {
				candidate = s.read(candidate.formatted)
			}
			if tried[candidate.text] || compare(candidate, current) >= 0 {
				continue
			}
			if tried[candidate.text] = true; s.Plausible(candidate.text) {
				batch, positions = append(batch, candidate), append(positions, next)
			}
		}
		holds := make([]bool, len(batch))
		var group sync.WaitGroup
		for i, candidate := range batch {
			group.Go(func() { holds[i] = s.Holds(candidate.text) })
		}
		group.Wait()
		if i := slices.Index(holds, true); i >= 0 {
			for _, unjudged := range batch[i+1:] { // so the result does not depend on Parallel
				delete(tried, unjudged.text)
			}
			return batch[i], positions[i]
		}
	}
	return nil, 0
}

func (s Search) read(text string) *program {
	p := &program{language: s.Language, simplest: generate.Simplest(s.Language), text: text, tokens: scan.Tokens(s.Language.Tokens, text)}
	if parsed, err := frontend.Parse(&source.File{Text: text}, s.Language); err == nil {
		p.root, p.formatted = parsed.Tree.Term(), s.Spell(parsed.Tree)
		p.tidy = p.formatted == text
	}
	return p
}

// compare orders programs by simplicity. No chain of ever simpler programs is endless.
func compare(a, b *program) int {
	untidiness := map[bool]int{false: 1}
	return cmp.Or(
		cmp.Compare(len(a.tokens), len(b.tokens)),
		cmp.Compare(untidiness[a.tidy], untidiness[b.tidy]),
		cmp.Compare(countNames(a.tokens), countNames(b.tokens)),
		cmp.Compare(len(a.text), len(b.text)),
		cmp.Compare(a.text, b.text),
	)
}
