package tester

import (
	"cmp"
	"strings"

	"lpgo/frontend/source"
)

// A Record is what -json says of a case or a finding. docs/testing.md describes the format.
type Record struct {
	Name       string     `json:"name,omitempty"`
	Language   string     `json:"language,omitempty"`
	Passed     bool       `json:"passed"`
	Rule       string     `json:"rule,omitempty"`
	Sentence   string     `json:"sentence,omitempty"`
	Under      string     `json:"under,omitempty"`
	Difference Difference `json:"difference,omitempty"`
	Expected   *Run       `json:"expected,omitempty"`
	Actual     *Run       `json:"actual,omitempty"`
	Report     string     `json:"report,omitempty"`
	Program    string     `json:"program,omitempty"`
	Seed       *uint64    `json:"seed,omitempty"`
	Open       string     `json:"open,omitempty"`
	Similar    []string   `json:"similar,omitempty"`
	Also       []uint64   `json:"also,omitempty"`
	Flaky      bool       `json:"flaky,omitempty"`

	rank int // of a broken rule, from the simplest
}

// Headline says in one line what went wrong.
func (r Record) Headline() string {
	first, _, _ := strings.Cut(r.Report, "\n")
	return cmp.Or(r.Sentence, first)
}

const flakyNote = "note: it is flaky: on another run of the same program it was right\n"

// A Run is a result in a record.
type Run struct {
	Engine  string      `json:"engine"`
	Output  string      `json:"output"`
	Failed  bool        `json:"failed"`
	Error   string      `json:"error,omitempty"`
	Kind    source.Kind `json:"kind,omitempty"`
	Crashed bool        `json:"crashed,omitempty"`
	Runaway Runaway     `json:"runaway,omitempty"`
}

// mostKept is how much of a program or an output a record has.
const mostKept = 64 << 10

func (r Result) run() *Run {
	return &Run{r.Engine, r.Output[:min(len(r.Output), mostKept)], r.Failed, r.Error, r.Kind, r.Crashed, r.Runaway}
}

var passed = Record{Passed: true}

// record returns that of a case which ended in m, or which passed if m is nil.
func (m *Mismatch) record() Record {
	if m == nil {
		return passed
	}
	report := m.Other.Engine + " " + string(m.Difference) + "\n" + contrast(m.Reference, m.Other)
	return Record{Difference: m.Difference, Expected: m.Reference.run(), Actual: m.Other.run(), Report: report}
}

// Record returns that of a finding.
func (f *Finding) Record(language string) Record {
	r := f.record()
	r.Language, r.Report, r.Program, r.Seed, r.Open = language, f.Report(), f.Text(), &f.Seed, f.Open
	r.Similar, r.Also, r.Flaky = f.Similar, f.Also, f.Flaky
	if f.breach != nil {
		r.Rule, r.Sentence = f.breach.rule.Name, f.breach.rule.Sentence
	}
	return r
}
