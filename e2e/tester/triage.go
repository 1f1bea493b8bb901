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
// is mostly just listed under it, and new programs steer clear of it, so that they are spent on the others.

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
	explained []trial // the failures that were put down to its causes
	upheld    int     // how many of those were shrunk, to check that
}

type triage struct {
	*Fuzzer
	trials   []trial
	symptoms []*symptom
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

// explains reports whether a program has the signature of a bug, and that can
// stand for the bug: failures have been shrunk to it again and again, or programs like this one mostly fail.
func (s *symptom) explains(features feature.Set) bool {
	return slices.ContainsFunc(s.causes, func(c blame.Cause) bool {
		return features.HasAll(c.Signature) && (len(c.Witnesses) >= 3 || c.Rate >= 0.6 && features.HasAll(c.Surest))
	})
}

func (t *triage) symptomOf(failure *Finding) *symptom {
	name := failure.symptom()
	if failure.Flaky {
		name = "flaky"
	}
	at := slices.IndexFunc(t.symptoms, func(s *symptom) bool { return s.name == name })
	if at < 0 {
		at, t.symptoms = len(t.symptoms), append(t.symptoms, &symptom{name: name})
	}
	return t.symptoms[at]
}

// findAll reports at the end, or when it is stopped, since a later failure may show that two earlier ones are one bug.
func (f *Fuzzer) findAll(ctx context.Context, report func(*Finding)) (err error) {
	const roundSize = 125 // rounds make what is found independent of timing
	t, seed := &triage{Fuzzer: f}, f.Seed
	for done := 0; done < f.Programs && err == nil; done += roundSize {
		round := make([]trial, min(roundSize, f.Programs-done))
		for i := range round {
			round[i] = t.draw(&seed)
		}
		err = t.run(ctx, round, done)
	}
	var findings []*Finding
	for _, s := range t.symptoms {
		findings = append(findings, s.findings()...)
	}
	for _, found := range findings {
		f.name(ctx, found)
	}
	for _, found := range merged(findings) {
		report(found)
	}
	return cmp.Or(err, ctx.Err())
}

// draw returns the next program that no bug explains, as a failure yet to be tried.
func (t *triage) draw(seed *uint64) (drawn trial) {
	const mostSkips = 20 // for a bug that nearly every program has
	isExplained := func(s *symptom) bool { return s.explains(drawn.features) }
	for skips := 0; skips == 0 || skips < mostSkips && slices.ContainsFunc(t.symptoms, isExplained); skips++ {
		text := t.program(*seed)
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
	s := t.symptomOf(r.failure)
	explained := s.explains(r.features)
	isCostly := r.failure.Other.Runaway != "" // each step of shrinking may take the whole time limit
	if explained && (isCostly || s.upheld >= checksPerSymptom) {
		s.explained = append(s.explained, r)
		return nil
	}
	found, err := t.shrunk(ctx, r.failure, func(text string) bool { return explained || !s.explains(t.featuresOf(text)) })
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return err
	}
	s, r = t.symptomOf(found), trial{t.featuresOf(found.Program), found}
	if s.explains(r.features) || found.Flaky && s.causes != nil {
		s.explained, s.upheld = append(s.explained, r), s.upheld+1
	} else {
		s.witnesses = append(s.witnesses, r)
		s.explain(t.trials)
	}
	return nil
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

// findings returns the shortest witness of each cause, with every other failure of the symptom listed under one.
func (s *symptom) findings() (all []*Finding) {
	for _, c := range s.causes {
		shortest := slices.MinFunc(c.Witnesses, func(a, b int) int { return len(s.witnesses[a].failure.Program) - len(s.witnesses[b].failure.Program) })
		all = append(all, s.witnesses[shortest].failure)
		for _, i := range c.Witnesses {
			if i != shortest {
				all[len(all)-1].absorb(s.witnesses[i].failure)
			}
		}
	}
	for _, r := range s.explained {
		found := all[max(0, slices.IndexFunc(s.causes, func(c blame.Cause) bool { return r.features.HasAll(c.Signature) }))]
		found.Also = append(found.Also, r.failure.Seed)
		found.Flaky = found.Flaky || r.failure.Flaky
	}
	return all
}
