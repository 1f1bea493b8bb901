package tester

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/rule"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A specimen is one of a rule's programs.
type specimen struct {
	rule    rule.Rule
	program string
	nth     int    // among the rule's, from 1
	number  uint64 // among all
}

func specimensOf(c course.Rules) (all []specimen) {
	for _, r := range rule.Of(c) {
		for i, program := range r.Programs {
			all = append(all, specimen{r, program, i + 1, uint64(len(all))})
		}
	}
	return all
}

// spelt returns the program with the names and numbers of a seed.
func (s specimen) spelt(seed uint64) string { return rule.Vary(s.program, seed<<10+s.number) }

// try returns how the subject, or with none one of lpgo's own engines, departs from the reference on a program; or nil.
func (o Options) try(ctx context.Context, text string, language *frontend.Language, unchecked bool) (*Mismatch, error) {
	file := &source.File{Name: "program", Text: text}
	if o.Against == nil {
		_, mismatch := o.CrossCheck(ctx, file, language)
		return mismatch, nil
	}
	return o.Against.compare(ctx, o.job(text, language, unchecked), o.Expected(ctx, file, language, typingOf(unchecked)))
}

// RunRules returns a record for each rule of a language. A broken rule that
// seems to follow from a simpler one is marked as under that one.
func (o Options) RunRules(ctx context.Context, language *frontend.Language, seed uint64) (records []Record, err error) {
	c := course.Rules{Language: language}
	if o.Against != nil {
		if c, err = o.Against.Probe(ctx, language, false, o.Timeout); err != nil {
			return nil, err
		}
	}
	specimens := specimensOf(c)
	var kept []*sample
	var broken []*breach
	err = inOrder(ctx, len(specimens), o.Parallel, func(ctx context.Context, i int) (*Mismatch, error) {
		return o.try(ctx, specimens[i].spelt(seed), language, specimens[i].rule.Unchecked())
	}, func(i int, mismatch *Mismatch) bool {
		s := specimens[i]
		if s.nth == 1 {
			records = append(records, Record{Name: s.rule.Name, Language: language.Name, Passed: true, Rule: s.rule.Name, Sentence: s.rule.Sentence})
		}
		if tried := sampleOf(s.spelt(seed), language, s.rule.Unchecked()); mismatch == nil {
			kept = append(kept, tried)
		} else if last := &records[len(records)-1]; last.Passed {
			last.Passed, broken = false, append(broken, &breach{sample: tried, Mismatch: mismatch, rule: s.rule})
		}
		o.Progress(fmt.Sprintf("%d of %d programs", i+1, len(specimens)))
		return true
	})
	if err != nil {
		return nil, err
	}
	fold(broken, kept)
	for rank, b := range broken {
		r := b.record()
		r.Name, r.Language, r.Rule, r.Sentence, r.Program, r.rank = b.rule.Name, language.Name, b.rule.Name, b.rule.Sentence, b.text, rank
		if b.under != nil {
			r.Under = b.under.rule.Name
		} else if o.Against != nil && o.Against.isFlaky(ctx, o.job(b.text, language, b.rule.Unchecked()), b.Mismatch, 1) {
			r.Flaky, r.Report = true, r.Report+flakyNote
		}
		records[slices.IndexFunc(records, func(other Record) bool { return other.Rule == r.Rule })] = r
	}
	return records, ctx.Err()
}

// A Tally counts the records of one group.
type Tally struct {
	Group       string
	Passed, All int
}

// Group returns the group of a record's rule, or else the folder of its case.
func (r Record) Group() string {
	if r.Rule != "" {
		return rule.Rule{Name: r.Rule}.Group()
	}
	_, _, folder := situate(r.Name)
	return cmp.Or(folder, "tests")
}

// Tallies counts records by group, in the order in which the groups come.
func Tallies(records []Record) (all []Tally) {
	for _, r := range records {
		at := slices.IndexFunc(all, func(t Tally) bool { return t.Group == r.Group() })
		if at < 0 {
			at, all = len(all), append(all, Tally{Group: r.Group()})
		}
		if all[at].All++; r.Passed {
			all[at].Passed++
		}
	}
	return all
}

// A Bug is a failure, with the broken rules that seem to follow from it.
type Bug struct {
	Record
	Folded []string
}

// Bugs returns the failures among records, the simplest first.
func Bugs(records []Record) (bugs []Bug) {
	for _, r := range records {
		if r.Passed || r.Under != "" {
			continue
		}
		bug := Bug{Record: r}
		for _, other := range records {
			if r.Rule != "" && other.Under == r.Rule {
				bug.Folded = append(bug.Folded, other.Rule)
			}
		}
		bugs = append(bugs, bug)
	}
	slices.SortStableFunc(bugs, func(a, b Bug) int { return cmp.Or(a.rank-b.rank, len(a.Program)-len(b.Program)) })
	return bugs
}

// RulesReport says in words what RunRules found.
func RulesReport(records []Record, seed uint64) string {
	var text strings.Builder
	held := 0
	for _, t := range Tallies(records) {
		fmt.Fprintf(&text, "%-11s %3d of %d\n", t.Group, t.Passed, t.All)
		held += t.Passed
	}
	for _, bug := range Bugs(records) {
		fmt.Fprintf(&text, "\nFAIL %s: %s\n%s%s", bug.Rule, bug.Sentence, Quoted(bug.Program), bug.Report)
		if bug.Folded != nil {
			text.WriteString("The same bug may also break:\n" + wrapped(bug.Folded))
		}
	}
	if held < len(records) {
		fmt.Fprintf(&text, "\n-seed %d gives these programs again\n", seed)
	}
	return text.String() + fmt.Sprintf("%d passed, %d failed\n", held, len(records)-held)
}

// wrapped fills indented lines with words.
func wrapped(words []string) (text string) {
	const width = 100
	line := "   "
	for _, word := range words {
		if len(line)+len(word) >= width {
			text, line = text+line+"\n", "   "
		}
		line += " " + word
	}
	return text + line + "\n"
}
