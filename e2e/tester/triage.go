package tester

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"lpgo/e2e/tester/blame"
	"lpgo/e2e/tester/feature"
)

// Finding every bug. Failures are shrunk and grouped by symptom, and package
// blame says how many bugs each group holds. A failure that a known bug explains
// is mostly passed over, and new programs steer clear of it, so that they are spent on the others.

// A trial is a program that was run.
type trial struct {
	features feature.Set
	failure  *Finding // nil if it showed no difference
}

// A symptom is a way of failing, with the shrunk programs that fail so.
type symptom struct {
	name      string
	witnesses []trial
	causes    []blame.Cause
}

type triage struct {
	*Fuzzer
	trials   []trial
	symptoms []*symptom
	upheld   map[string]int // by symptom: the explanations that were checked, and held
}

// symptom describes a failure apart from its program: by the words of what the
// other engine said, less numbers and the names of tokens and types.
func (m *Mismatch) symptom() string {
	if !m.Other.Failed || m.Difference == WrongOutput {
		return string(m.Difference)
	}
	words := strings.FieldsFunc(m.Other.Error, func(r rune) bool { return !unicode.IsLetter(r) && r != '\'' })
	return strings.Join(slices.DeleteFunc(words, func(word string) bool {
		return len(word) == 1 || word[0] == '\'' || word == strings.ToUpper(word)
	}), " ")
}

func (t *triage) featuresOf(text string) feature.Set {
	return feature.Of(text, t.Language, typingOf(t.Unchecked))
}

// isExplained reports whether a program has the signature of a bug, and that can
// stand for the bug: failures have been shrunk to it again and again, or programs like this one mostly fail.
func (t *triage) isExplained(features feature.Set) bool {
	return slices.ContainsFunc(t.symptoms, func(s *symptom) bool {
		return slices.ContainsFunc(s.causes, func(c blame.Cause) bool {
			return features.HasAll(c.Signature) && (len(c.Witnesses) >= 3 || c.Rate >= 0.6 && features.HasAll(c.Surest))
		})
	})
}

// findAll reports at the end, or when it is stopped, since a later failure may show that two earlier ones are one bug.
func (f *Fuzzer) findAll(ctx context.Context, report func(*Finding)) (err error) {
	const roundSize = 125 // rounds make what is found independent of timing
	t, seed := &triage{Fuzzer: f, upheld: map[string]int{}}, f.Seed
	for done := 0; done < f.Programs && err == nil; done += roundSize {
		round := make([]trial, min(roundSize, f.Programs-done))
		for i := range round {
			round[i] = t.draw(&seed)
		}
		err = t.run(ctx, round, done)
	}
	for _, s := range t.symptoms {
		for _, c := range s.causes {
			report(s.finding(c))
		}
	}
	return cmp.Or(err, ctx.Err())
}

// draw returns the next program that no bug explains, as a failure yet to be tried.
func (t *triage) draw(seed *uint64) (drawn trial) {
	const mostSkips = 20 // for a bug that nearly every program has
	for skips := 0; skips == 0 || skips < mostSkips && t.isExplained(drawn.features); skips++ {
		text := t.generator.Program(*seed)
		drawn = trial{t.featuresOf(text), &Finding{Program: text, Seed: *seed}}
		*seed++
	}
	return drawn
}

// run tries a round of programs, after so many others, and examines the failures from the simplest up.
func (t *triage) run(ctx context.Context, round []trial, done int) error {
	err := inOrder(ctx, len(round), t.Parallel, func(ctx context.Context, i int) (*Finding, error) {
		return t.try(ctx, round[i].failure.Program, round[i].failure.Seed, (done+i)%t.CompileEvery == 0)
	}, func(i int, failure *Finding) bool {
		t.Progress(fmt.Sprintf("%d of %d programs", done+i+1, t.Programs))
		round[i].failure = failure
		return true
	})
	if err != nil {
		return err
	}
	t.trials = append(t.trials, round...)
	failures := slices.DeleteFunc(round, func(r trial) bool { return r.failure == nil })
	slices.SortStableFunc(failures, func(a, b trial) int { return len(a.features) - len(b.features) })
	for _, r := range failures {
		if err := t.examine(ctx, r); err != nil {
			return err
		}
	}
	return nil
}

// examine shrinks a failure, away from the known bugs. A signature may be wider than its bug, so
// the first failures of each symptom that it explains are shrunk too, freely, to see whether it stays.
func (t *triage) examine(ctx context.Context, r trial) error {
	const checksPerSymptom = 2
	name, explained := r.failure.symptom(), t.isExplained(r.features)
	isCostly := r.failure.Other.Runaway != "" // each step of shrinking may take the whole time limit
	if explained && (isCostly || t.upheld[name] >= checksPerSymptom) {
		return nil
	}
	found, err := t.shrunk(ctx, r.failure, func(text string) bool { return explained || !t.isExplained(t.featuresOf(text)) })
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return err
	}
	if features := t.featuresOf(found.Program); t.isExplained(features) {
		t.upheld[name]++
	} else {
		t.addWitness(trial{features, found})
	}
	return nil
}

// addWitness files a shrunk failure under its symptom, and explains that anew.
func (t *triage) addWitness(w trial) {
	name := w.failure.symptom()
	at := slices.IndexFunc(t.symptoms, func(s *symptom) bool { return s.name == name })
	if at < 0 {
		at, t.symptoms = len(t.symptoms), append(t.symptoms, &symptom{name: name})
	}
	s := t.symptoms[at]
	s.witnesses = append(s.witnesses, w)
	s.explain(t.trials)
}

// explain leaves out the trials that fail in another way, which could hide this one.
func (s *symptom) explain(trials []trial) {
	var witnesses []feature.Set
	for _, w := range s.witnesses {
		witnesses = append(witnesses, w.features)
	}
	var others []blame.Trial
	for _, r := range trials {
		if r.failure == nil || r.failure.symptom() == s.name {
			others = append(others, blame.Trial{Features: r.features, Failed: r.failure != nil})
		}
	}
	s.causes = blame.Explain(witnesses, others)
	slices.SortFunc(s.causes, func(a, b blame.Cause) int { return a.Witnesses[0] - b.Witnesses[0] })
}

// finding returns the shortest witness of a cause, with a few of the others.
func (s *symptom) finding(c blame.Cause) *Finding {
	const mostSimilar = 3
	var all []*Finding
	for _, i := range c.Witnesses {
		all = append(all, s.witnesses[i].failure)
	}
	slices.SortStableFunc(all, func(a, b *Finding) int { return len(a.Program) - len(b.Program) })
	found := all[0]
	for _, other := range all[1:] {
		if other.Program != found.Program && !slices.Contains(found.Similar, other.Text()) && len(found.Similar) < mostSimilar {
			found.Similar = append(found.Similar, other.Text())
		}
	}
	return found
}
