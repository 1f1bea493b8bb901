package tester

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"lpgo/e2e/tester/feature"
)

// Telling bugs apart. Each finding gets a signature: the one or two of its
// features that most surely go with a failure, over all the programs tried.
// A later failure with that signature is taken for the same bug, and new
// programs steer clear of it, so that they are spent on the others.

// A trial is a program that was run.
type trial struct {
	features feature.Set
	failure  *Finding // nil if it showed no difference
}

type bug struct {
	signature []string
	first     trial // the shrunk program that was reported
	// settled says that the signature can stand for the bug: programs with it
	// mostly fail, or have been shrunk to it again and again.
	settled bool
	repeats int
}

type triage struct {
	*Fuzzer
	lock   sync.Mutex
	trials []trial
	drawn  []trial // those that came from the generator, and not from shrinking
	bugs   []*bug
}

func (t *triage) featuresOf(text string) feature.Set {
	return feature.Of(text, t.Language, typingOf(t.Unchecked))
}

func (t *triage) isExplained(features feature.Set) bool {
	return slices.ContainsFunc(t.bugs, func(b *bug) bool { return b.settled && features.HasAll(b.signature) })
}

// findAll goes in rounds, so that what it finds does not depend on timing.
func (f *Fuzzer) findAll(ctx context.Context, report func(*Finding)) error {
	const (
		roundSize = 125
		mostSkips = 20 // in a row, for a bug that nearly every program has
	)
	t, seed := &triage{Fuzzer: f}, f.Seed
	for done := 0; done < f.Programs; done += roundSize {
		round := make([]trial, min(roundSize, f.Programs-done))
		for i := range round {
			for skips := 0; skips == 0 || skips < mostSkips && t.isExplained(round[i].features); skips++ {
				text := f.generator.Program(seed)
				round[i], seed = trial{t.featuresOf(text), &Finding{Program: text, Seed: seed}}, seed+1
			}
		}
		err := inOrder(ctx, len(round), f.Parallel, func(ctx context.Context, i int) (*Finding, error) {
			return f.try(ctx, round[i].failure.Program, round[i].failure.Seed, (done+i)%f.CompileEvery == 0)
		}, func(i int, failure *Finding) bool {
			f.Progress(fmt.Sprintf("%d of %d programs", done+i+1, f.Programs))
			round[i].failure = failure
			return true
		})
		if err != nil {
			return err
		}
		t.trials, t.drawn = append(t.trials, round...), append(t.drawn, round...)
		failures := slices.DeleteFunc(round, func(r trial) bool { return r.failure == nil })
		slices.SortStableFunc(failures, func(a, b trial) int { return len(a.features) - len(b.features) })
		for _, r := range failures {
			if err := t.examine(ctx, r, report); err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

// examine shrinks a failure that no bug explains, and reports it if it is new.
func (t *triage) examine(ctx context.Context, r trial, report func(*Finding)) error {
	if t.isExplained(r.features) {
		return nil
	}
	found, err := t.shrunk(ctx, r.failure, func(text string) bool { return !t.isExplained(t.featuresOf(text)) }, func(text string) {
		near := t.featuresOf(text)
		t.lock.Lock()
		defer t.lock.Unlock()
		t.trials = append(t.trials, trial{features: near})
	})
	if err != nil || ctx.Err() != nil {
		return err
	}
	features := t.featuresOf(found.Program)
	t.trials = append(t.trials, trial{features, found})
	if i := slices.IndexFunc(t.bugs, func(b *bug) bool { return features.HasAll(b.signature) }); i >= 0 {
		t.bugs[i].repeats++
		t.bugs[i].settled = t.bugs[i].repeats >= 2
		return nil
	}
	if !slices.ContainsFunc(t.bugs, func(b *bug) bool { return t.widen(b, trial{features, found}) }) {
		b := t.suspect(slices.Sorted(maps.Keys(features)))
		b.first = trial{features, found}
		if !t.isFamiliar(b.first) {
			report(found)
		}
		t.bugs = append(t.bugs, b)
	}
	return nil
}

// widen reports whether a shrunk failure is another face of a bug: it fails in the same way,
// and shares with the bug's program a feature that mostly goes with failure. If so, that becomes the signature.
func (t *triage) widen(b *bug, r trial) bool {
	if r.failure.Difference != b.first.failure.Difference {
		return false
	}
	best, bestRate := "", 0.6
	for _, shared := range slices.Sorted(maps.Keys(r.features)) {
		if rate := leastRate(failuresWith(t.trials, shared)); b.first.features[shared] && rate > bestRate {
			best, bestRate = shared, rate
		}
	}
	if best != "" {
		t.bugs = append(t.bugs, &bug{signature: []string{best}, first: b.first, settled: true})
	}
	return best != ""
}

// isFamiliar reports whether two earlier findings fail as this one does, and share with it a
// feature that makes failure far likelier. A wrong type rule, say, shows under every operator.
func (t *triage) isFamiliar(r trial) bool {
	opening := func(r trial) string {
		words := strings.Fields(r.failure.Other.Error)
		return string(r.failure.Difference) + strings.Join(words[:min(3, len(words))], " ")
	}
	var failures float64
	alikeDrawn := slices.DeleteFunc(slices.Clone(t.drawn), func(d trial) bool { return d.failure != nil && d.failure.Difference != r.failure.Difference })
	for _, drawn := range alikeDrawn {
		if drawn.failure != nil {
			failures++
		}
	}
	for shared := range r.features {
		alike := slices.DeleteFunc(slices.Clone(t.bugs), func(b *bug) bool { return !b.first.features[shared] || opening(b.first) != opening(r) })
		failed, all := failuresWith(alikeDrawn, shared)
		if len(alike) >= 2 && leastRate(failed, all) > 3*(failures-failed)/(float64(len(alikeDrawn))-all+1) {
			return true
		}
	}
	return false
}

// failuresWith counts the trials that have a feature, and the failures among them.
func failuresWith(trials []trial, feature string) (failed, all float64) {
	for _, r := range trials {
		if r.features[feature] {
			if all++; r.failure != nil {
				failed++
			}
		}
	}
	return failed, all
}

// suspect returns the bug whose signature, among the given features, best tells failures from the rest.
func (t *triage) suspect(features []string) *bug {
	evidence := slices.DeleteFunc(slices.Clone(t.trials), func(r trial) bool { return t.isExplained(r.features) })
	best, bestScore := &bug{}, -1.0
	for i, first := range features {
		with := slices.DeleteFunc(slices.Clone(evidence), func(r trial) bool { return !r.features[first] })
		for _, second := range features[i:] {
			failed, all := failuresWith(with, second)
			// Explaining more failures counts, and so does being simple.
			score := leastRate(failed, all) * math.Sqrt(math.Sqrt(failed))
			if first != second {
				score *= 0.85
			}
			if score > bestScore {
				best, bestScore = &bug{signature: []string{first, second}, settled: failed >= 0.6*all}, score
			}
		}
	}
	return best
}

// leastRate returns a rate that so many hits in so many tries make likely: the lower end of Wilson's interval.
func leastRate(hits, tries float64) float64 {
	if tries == 0 {
		return 0
	}
	const z = 1.5
	rate := hits / tries
	return (rate + z*z/(2*tries) - z*math.Sqrt(rate*(1-rate)/tries+z*z/(4*tries*tries))) / (1 + z*z/tries)
}
