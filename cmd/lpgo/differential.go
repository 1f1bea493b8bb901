package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester"
	"lpgo/e2e/tester/project"
	"lpgo/frontend"
	"lpgo/rt"
)

// limitFlags declares the flags of every command that runs an interpreter many times.
func limitFlags(flags *flag.FlagSet, timeout *time.Duration, parallel *int) {
	*timeout = 10 * time.Second
	flags.Func("timeout", "stop one run after `TIME`, as in 2s or 500ms (default 10s)", func(value string) (err error) {
		if _, err := strconv.ParseFloat(value, 64); err == nil {
			value += "s"
		}
		if *timeout, err = time.ParseDuration(value); err != nil || *timeout <= 0 {
			return errors.New("expected a time such as 2s or 500ms")
		}
		return nil
	})
	flags.IntVar(parallel, "j", runtime.NumCPU(), "do `N` runs at a time")
}

// testing is the flags that test and fuzz share.
type testing struct {
	tester.Options
	project *string
	main    string
}

func testerFlags(flags *flag.FlagSet) *testing {
	t := &testing{Options: tester.Options{Engines: tester.Engines{O0Every: 16}, Progress: progress}}
	flags.Func("against", "test the interpreter that `CMD` runs", func(line string) error {
		command, err := tester.ParseCommand(line)
		t.Against = &tester.Subject{Name: "your command", Command: command}
		return err
	})
	t.project = nameFlag(flags, "project", "build and test the interpreter in `DIR`, a folder or a zip")
	flags.StringVar(&t.main, "main", "", "the main `CLASS` of the project; by default lpgo finds it")
	limitFlags(flags, &t.Timeout, &t.Parallel)
	return t
}

// run does work that starts processes. It first builds the project, which may tell the
// language; or, if there is no interpreter to test but lpgo's own, looks for Go.
func (t *testing) run(ctx context.Context, language *frontend.Language, work func(*frontend.Language) error) (err error) {
	switch {
	case t.Parallel < 1:
		return usagef("-j must be at least 1")
	case *t.project != "" && t.Against != nil:
		return usagef("-project and -against are two ways to name one interpreter: give only one")
	case *t.project == "" && t.main != "":
		return usagef("-main names a class of the project that -project gives")
	}
	defer needCleanUp()()
	defer progress("")
	if *t.project != "" {
		progress("building the project")
		files, err := project.Read(*t.project)
		if err != nil {
			return err
		}
		p, err := project.Open(ctx, files, project.Options{Language: language, Main: t.main, Timeout: t.Timeout})
		if err != nil {
			return err
		}
		defer p.Close()
		progress("")
		fmt.Fprintln(os.Stderr, "lpgo: testing "+rt.Printable(p.Chosen))
		t.Against, language = &p.Subject, p.Language
	} else if t.Against == nil {
		if t.Toolchain, err = gobuild.FindToolchain(ctx); err != nil && ctx.Err() == nil {
			fmt.Fprintln(os.Stderr, "lpgo: compiled programs are left out:", err)
		}
	}
	return work(language)
}

// untested returns the record of an interpreter that could not be tested at all, if err says that, and the error to report.
func untested(err error) ([]tester.Record, error) {
	_, isBroken := errors.AsType[tester.BrokenCommand](err)
	if _, hasFailed := errors.AsType[*project.Failure](err); !isBroken && !hasFailed {
		return nil, err
	}
	return []tester.Record{{Name: "start", Difference: tester.Untestable, Report: err.Error()}}, usageError(err.Error())
}

func defineTest(flags *flag.FlagSet) action {
	t, in := testerFlags(flags), inputFlags(flags)
	seed, _ := seedFlag(flags)
	asJSON := flags.Bool("json", false, "print a record of each rule or case on standard output, as JSON")
	junit := nameFlag(flags, "junit", "also write the results to `FILE`, as JUnit's XML")
	return func(ctx context.Context, args []string) error {
		paths := expanded(append(in.named, args...))
		fallback, err := defaultLanguage()
		language := *in.language
		if len(paths) == 0 {
			language = cmp.Or(language, fallback)
		}
		if err != nil {
			return err
		} else if len(paths) == 0 && language == nil && *t.project == "" {
			return usagef("name a project, a language or a folder of tests, as in `lpgo test -project .` or `lpgo test tests`")
		}
		var records []tester.Record
		var unwritten error
		say := func(text string) {
			if progress(""); !*asJSON {
				unwritten = cmp.Or(unwritten, show(text))
			}
		}
		t.Cache = gobuild.UserCache()
		err = t.run(ctx, language, func(language *frontend.Language) (err error) {
			if len(paths) > 0 {
				records, err = runSuite(ctx, tester.Suite{Options: t.Options, Language: language, Fallback: fallback}, paths, say)
			} else if records, err = t.RunRules(ctx, language, *seed); err == nil {
				say(tester.RulesReport(records, *seed))
			}
			return err
		})
		if err != nil {
			if records, err = untested(err); records == nil || ctx.Err() != nil {
				return err
			}
		}
		if *asJSON {
			unwritten = showJSON(records)
		}
		if *junit != "" {
			unwritten = cmp.Or(unwritten, writeJUnit(*junit, records))
		}
		if err = cmp.Or(err, unwritten); err == nil && slices.ContainsFunc(records, func(r tester.Record) bool { return !r.Passed }) {
			return exitStatus(failure)
		}
		return err
	}
}

// runSuite tells of each failure as it comes.
func runSuite(ctx context.Context, suite tester.Suite, paths []string, say func(string)) (records []tester.Record, err error) {
	failed := 0
	err = suite.Run(ctx, paths, func(r tester.Record) {
		if records = append(records, r); !r.Passed {
			failed++
			say("FAIL " + rt.Printable(r.Name) + ": " + r.Report)
		}
	})
	if err == nil {
		say(fmt.Sprintf("%d passed, %d failed\n", len(records)-failed, failed))
	}
	return records, err
}

// writeJUnit replaces only an earlier report, so that a slip such as `-junit prog.txt` loses nothing.
func writeJUnit(path string, records []tester.Record) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		if old, err := os.ReadFile(path); err == nil && !tester.IsJUnit(old) {
			return fmt.Errorf("will not replace %s: it is not a JUnit report; choose another name with -junit", path)
		}
	}
	if err := os.WriteFile(path, tester.JUnit(records), 0o666); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, rt.Cause(err))
	}
	return nil
}
