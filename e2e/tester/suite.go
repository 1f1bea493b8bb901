package tester

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A Suite runs course test folders as they are.
type Suite struct {
	Options
	Language *frontend.Language // of every program, if not nil
	Fallback *frontend.Language // of those with no language's extension, if not nil

	suiteLanguages map[string]*frontend.Language
}

// A test is one program or case.
type test struct {
	name     string
	language *frontend.Language
	run      func(context.Context) (Record, error)
}

// Run runs the tests under the paths, and passes the record of each to report.
func (s *Suite) Run(ctx context.Context, paths []string, report func(Record)) error {
	tests, err := s.collect(paths)
	if err != nil {
		return err
	}
	if len(tests) == 0 {
		return errors.New("found no test in " + strings.Join(paths, ", "))
	}
	probed := map[*frontend.Language]bool{nil: true}
	for _, t := range tests {
		if s.Against != nil && !probed[t.language] {
			if _, err := s.Against.Probe(ctx, t.language, false, s.Timeout); err != nil {
				return err
			}
			probed[t.language] = true
		}
	}
	run := func(ctx context.Context, i int) (Record, error) { return tests[i].run(ctx) }
	return inOrder(ctx, len(tests), s.Parallel, run, func(i int, r Record) bool {
		if r.Name = tests[i].name; tests[i].language != nil {
			r.Language = tests[i].language.Name
		}
		report(r)
		s.Progress(fmt.Sprintf("%d of %d tests", i+1, len(tests)))
		return true
	})
}

func (s *Suite) collect(paths []string) (tests []test, err error) {
	s.suiteLanguages = map[string]*frontend.Language{"": nil}
	for _, given := range paths {
		files, err := filesUnder(given)
		if err != nil {
			return nil, err
		}
		for _, path := range files {
			switch file, err := ReadFile(path); {
			case err != nil:
				tests = append(tests, test{path, nil, func(context.Context) (Record, error) { return Record{Report: err.Error() + "\n"}, nil }})
			case isCaseFile(path):
				tests = append(tests, s.cases(file)...)
			default:
				tests = append(tests, s.programTest(file))
			}
		}
	}
	return tests, nil
}

func (s *Suite) programTest(file *source.File) test {
	demand, root, _ := situate(file.Name)
	language := cmp.Or(s.Language, frontend.OfFile(file.Name), s.Fallback)
	if _, known := s.suiteLanguages[root]; language == nil && !known {
		s.suiteLanguages[root] = languageOfSuite(root)
	}
	if language = cmp.Or(language, s.suiteLanguages[root]); language == nil {
		guess, _ := frontend.Parse(file, nil)
		language = guess.Language
	}
	return test{file.Name, language, func(ctx context.Context) (Record, error) { return s.judge(ctx, file, language, demand) }}
}

func (s *Suite) judge(ctx context.Context, file *source.File, language *frontend.Language, d demand) (r Record, err error) {
	expected, err := ReadFile(strings.TrimSuffix(file.Name, filepath.Ext(file.Name)) + ".out")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Record{Report: err.Error() + "\n"}, nil
	}
	reference, mismatch := s.expect(ctx, file, language)
	if mismatch != nil {
		return mismatch.record(), nil
	}
	if r, err = s.judgeRun(ctx, file, reference, d.checked, expected, false); !r.Passed || err != nil || !course.HasUnchecked(language) {
		return r, err
	}
	if d.unchecked == unstated && reference.Kind == source.Static {
		expected = nil // it is the output of the checked run
	}
	unchecked := reference.asExpected(frontend.Unchecked) // -ntc matters only after a static error
	if reference.Kind == source.Static {
		unchecked = s.Expected(ctx, file, language, frontend.Unchecked)
	}
	return s.judgeRun(ctx, file, unchecked, d.unchecked, expected, true)
}

// expect returns what a program must do. It compares lpgo's engines only if there
// is nothing else to test, so that a fault of the optimiser costs no student a mark.
func (s *Suite) expect(ctx context.Context, file *source.File, language *frontend.Language) (Result, *Mismatch) {
	if s.Against != nil {
		return s.Expected(ctx, file, language, frontend.Checked), nil
	}
	return s.CrossCheck(ctx, file, language)
}

// judgeRun holds lpgo's result against the folder and the .out file, and then the user's command against lpgo's.
func (s *Suite) judgeRun(ctx context.Context, file *source.File, ours Result, must ending, expected *source.File, unchecked bool) (Record, error) {
	if ours.Runaway != "" || must != unstated && must != ours.Kind && (must != fails || !ours.Failed) {
		return Record{Report: fmt.Sprintf("its folder says that it must %s, but\n%s", wording(must), Quoted(ours.String())), Actual: ours.run()}, nil
	}
	// A program that never starts has no output to compare, unless nothing says that it must not start.
	if started := ours.Kind != source.Syntax && ours.Kind != source.Static; expected != nil && (started || must == unstated) {
		wanted := ours
		if wanted.Engine, wanted.Output = filepath.Base(expected.Name), expected.Text; !sameLines(ours.Output, wanted.Output) {
			return (&Mismatch{WrongOutput, wanted, ours}).record(), nil
		}
	}
	if s.Against == nil {
		return passed, nil
	}
	mismatch, err := s.Against.compare(ctx, Job{file.Saved, filepath.Ext(file.Name), unchecked, s.Timeout}, ours)
	r := mismatch.record()
	if !r.Passed {
		r.Program = file.Text[:min(len(file.Text), mostKept)]
	}
	return r, err
}

func wording(e ending) string {
	switch e {
	case succeeds:
		return "succeed"
	case fails:
		return "fail"
	case unstated:
		return "end"
	}
	return "fail with a " + string(e) + " error"
}
