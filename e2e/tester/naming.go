package tester

import (
	"cmp"
	"context"
	"slices"
)

// name finds a broken rule for a finding, among those whose programs are most like its own. The rule must
// fail in the same way; or give a wrong value with no token that the finding lacks, since that can lead to any symptom.
func (f *Fuzzer) name(ctx context.Context, found *Finding) {
	const mostTried = 12
	own := sampleOf(found.Program, f.Language, f.Unchecked)
	var near []*breach
	for _, s := range f.specimens {
		if candidate := sampleOf(s.program, f.Language, f.Unchecked); own.lacks(candidate) <= 1 {
			near = append(near, &breach{sample: candidate, rule: s.rule})
		}
	}
	slices.SortStableFunc(near, func(a, b *breach) int { return cmp.Compare(own.likeness(b.sample), own.likeness(a.sample)) })
	for _, b := range near[:min(len(near), mostTried)] {
		if b.Mismatch, _ = f.Options.try(ctx, b.text, f.Language, f.Unchecked); b.Mismatch == nil {
			continue
		}
		if b.symptom() == found.symptom() && (b.Other.Failed || own.lacks(b.sample) == 0) {
			found.breach = b
			return
		}
		if found.breach == nil && b.Difference == WrongOutput && own.lacks(b.sample) == 0 {
			found.breach = b
		}
	}
}

// merged makes one finding of those whose rules fold together.
func merged(findings []*Finding) (fewer []*Finding) {
	var broken []*breach
	cleared := []*sample{}
	for _, found := range findings {
		if found.breach != nil {
			broken, cleared = append(broken, found.breach), append(cleared, found.breach.sample)
		}
	}
	fold(broken, cleared)
	slices.SortStableFunc(findings, func(a, b *Finding) int { return len(a.Program) - len(b.Program) })
	for _, found := range findings {
		at := slices.IndexFunc(fewer, func(first *Finding) bool {
			return found.breach != nil && first.breach != nil && cmp.Or(first.breach.under, first.breach) == cmp.Or(found.breach.under, found.breach)
		})
		if at < 0 {
			fewer = append(fewer, found)
		} else {
			fewer[at].absorb(found)
		}
	}
	return fewer
}

// absorb lists another finding under this one.
func (f *Finding) absorb(other *Finding) {
	for _, text := range append([]string{other.Text()}, other.Similar...) {
		if text != f.Text() && !slices.Contains(f.Similar, text) {
			f.Similar = append(f.Similar, text)
		}
	}
	f.Also = slices.Concat(f.Also, []uint64{other.Seed}, other.Also)
	f.Flaky = f.Flaky || other.Flaky
}
