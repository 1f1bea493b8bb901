package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime"
	"strconv"

	"golang.org/x/tools/txtar"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester"
	"lpgo/e2e/tester/course"
	"lpgo/frontend"
)

// seedFlag declares -seed, which is random unless it is given.
func seedFlag(flags *flag.FlagSet) (seed *uint64, isGiven *bool) {
	seed, isGiven = new(rand.Uint64N(1_000_000_000)), new(false)
	flags.Func("seed", "start from `SEED`, to get the same programs again; by default a random one", func(value string) (err error) {
		if *seed, err = strconv.ParseUint(value, 10, 64); err != nil {
			return errors.New("expected a whole number")
		}
		*isGiven = true
		return nil
	})
	return seed, isGiven
}

var errNoLanguage = usageError("choose a language with -lang: the languages are " + languageNames)

// requiredLanguageFlag declares -lang for a command that has no program to guess from.
// The function that it returns gives the language, once the flags are set.
func requiredLanguageFlag(flags *flag.FlagSet) func() (*frontend.Language, error) {
	language := languageFlag(flags, "the `LANGUAGE` of the programs")
	return func() (*frontend.Language, error) {
		fallback, err := defaultLanguage()
		if chosen := cmp.Or(*language, fallback); chosen != nil {
			return chosen, nil
		}
		return nil, cmp.Or[error](err, errNoLanguage)
	}
}

func defineFuzz(flags *flag.FlagSet) action {
	t, f := testerFlags(flags), &tester.Fuzzer{}
	language := requiredLanguageFlag(flags)
	seed, _ := seedFlag(flags)
	flags.IntVar(&f.Programs, "n", 500, "try `N` programs")
	flags.IntVar(&f.CompileEvery, "compile", 20, "without -against, also compile one program in `N`")
	flags.BoolVar(&f.Unchecked, "ntc", false, "run your command, and lpgo, with -ntc")
	flags.BoolVar(&f.All, "all", false, "go on after a finding, and report each distinct bug once")
	flags.BoolVar(&f.Pedantic, "pedantic", false, "also try your command on what the course leaves open")
	dir := nameFlag(flags, "o", "also save the findings in `DIR`, as a suite for lpgo test")
	asJSON := flags.Bool("json", false, "print a record of each finding on standard output, as JSON")
	return func(ctx context.Context, args []string) (err error) {
		if f.Language, err = language(); len(args) > 0 || err != nil && (err != errNoLanguage || *t.project == "") {
			return cmp.Or(noOperands(args), err)
		}
		if f.Programs < 1 || f.CompileEvery < 1 {
			return usagef("-n and -compile must be at least 1")
		}
		records := []tester.Record{}
		var unwritten error
		report := func(found *tester.Finding) {
			records = append(records, found.Record(f.Language.Name))
			if progress(""); !*asJSON {
				unwritten = cmp.Or(unwritten, showFinding(found, len(records), f.All))
			}
			if *dir != "" {
				unwritten = cmp.Or(unwritten, gobuild.AddFiles(*dir, found.Files(context.WithoutCancel(ctx), f.Language)))
			}
		}
		if err := t.run(ctx, f.Language, func(language *frontend.Language) error {
			f.Options, f.Language, f.Seed = t.Options, language, *seed
			return f.Run(ctx, report)
		}); err != nil {
			if records, err = untested(err); records != nil && *asJSON {
				return cmp.Or(showJSON(records), err)
			}
			return err
		}
		if *asJSON {
			unwritten = cmp.Or(unwritten, showJSON(records))
		}
		summary := fmt.Sprintf("in %d %s programs (seed %d)", f.Programs, f.Language.Name, f.Seed)
		if len(records) == 0 {
			fmt.Fprintln(os.Stderr, "no difference", summary)
			return unwritten
		}
		if f.All {
			fmt.Fprintln(os.Stderr, "findings:", len(records), summary)
		}
		return cmp.Or[error](unwritten, exitStatus(failure))
	}
}

// showFinding prints the program on standard output, under a heading if it is one of several, and the results on standard error.
func showFinding(found *tester.Finding, number int, several bool) error {
	text, report := found.Text(), found.Report()
	if several {
		text, report = fmt.Sprintf("// finding %d\n%s", number, text), report+"\n"
	}
	defer fmt.Fprint(os.Stderr, report)
	return show(text)
}

func defineSuite(flags *flag.FlagSet) action {
	language := requiredLanguageFlag(flags)
	seed, _ := seedFlag(flags)
	allRules := flags.Bool("rules", false, "write the programs of all the rules, each named for its rule")
	count := flags.Int("n", 100, "write `N` programs")
	dir := nameFlag(flags, "o", "write the suite into `DIR`")
	specOrder := flags.Bool("interfaces-first", false, "put FUNJAVA's interfaces before the class, as the spec does; java FILE needs them after it")
	return func(ctx context.Context, args []string) error {
		chosen, err := language()
		switch {
		case err != nil || len(args) > 0:
			return cmp.Or(noOperands(args), err)
		case *dir == "":
			return usagef("name a folder for the suite with -o")
		case *count < 1 || *count > 2000:
			return usagef("-n must be from 1 to 2000")
		}
		var files []txtar.File
		if rules := (course.Rules{Language: chosen, ClassFirst: !*specOrder}); *allRules {
			files, *count = tester.RuleTests(ctx, rules, *seed)
		} else if files, err = tester.HiddenTests(ctx, rules, *count, *seed, runtime.NumCPU()); err != nil {
			return err
		}
		defer needCleanUp()()
		if err := gobuild.SuiteFiles.Write(*dir, files); err != nil {
			return err
		}
		fmt.Fprintf(os.Stderr, "wrote %d %s programs (seed %d)\n", *count, chosen.Name, *seed)
		return nil
	}
}
