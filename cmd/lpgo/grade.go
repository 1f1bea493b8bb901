package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester/grade"
	"lpgo/e2e/tester/project"
	"lpgo/frontend/source"
	"lpgo/rt"
)

func defineGrade(flags *flag.FlagSet) action {
	class := &grade.Class{}
	language := requiredLanguageFlag(flags)
	seed, isSeedGiven := seedFlag(flags)
	limitFlags(flags, &class.Timeout, &class.Parallel)
	out := nameFlag(flags, "o", "write the grades and the pages into `DIR`")
	tests := nameFlag(flags, "tests", "run the tests in `DIR`, and not the language's rules")
	asJSON := flags.Bool("json", false, "print every submission's records on standard output, as JSON")
	return func(ctx context.Context, args []string) (err error) {
		switch class.Language, err = language(); {
		case err != nil:
			return err
		case len(args) != 1:
			return usagef("name one folder or zip of submissions, as in `lpgo grade -lang dicts -o grades submissions`")
		case *out == "":
			return usagef("name a folder for the grades with -o")
		case class.Parallel < 1:
			return usagef("-j must be at least 1")
		}
		if _, err := os.Stat(*tests); *tests != "" && err != nil {
			return source.Unreadable(*tests, err)
		}
		submissions, done, err := project.Class(args[0])
		if err != nil {
			return err
		}
		defer done()
		class.Submissions = slices.DeleteFunc(submissions, func(s project.Submission) bool {
			return isSameFile(filepath.Join(args[0], s.Name), *out) || isSameFile(filepath.Join(args[0], s.Name), *tests)
		})
		if class.Ledger, err = grade.OpenLedger(*out); err != nil {
			return err
		}
		if class.Tests, class.Seed = *tests, *seed; !*isSeedGiven {
			if class.Seed, err = class.Ledger.Seed(*seed); err != nil {
				return err
			}
		}
		class.Ledger.DependOn(fmt.Sprint(versionName(), class.Language.Name, class.Seed, class.Timeout), *tests)
		marks, err := gradeClass(ctx, class, args[0], *out)
		if err == nil && *asJSON {
			return showJSON(marks)
		}
		return err
	}
}

func gradeClass(ctx context.Context, class *grade.Class, submissions, out string) (marks []grade.Mark, err error) {
	defer needCleanUp()()
	if class.Sandbox, err = project.NewSandbox(ctx, submissions, out, class.Tests); err != nil {
		fmt.Fprintf(os.Stderr, "lpgo: submissions run with no sandbox, with all your rights: %v\n", err)
	}
	class.Progress = func(done int, mark grade.Mark) {
		outcome := mark.Status
		if outcome == grade.Graded {
			outcome = fmt.Sprint(mark.Score)
		}
		fmt.Fprintf(os.Stderr, "%d of %d: %s: %s\n", done, len(class.Submissions), rt.Printable(mark.Submission), outcome)
	}
	if marks, err = class.Grade(ctx); err != nil {
		return nil, err
	}
	files, err := grade.Files(class.Language.Name, marks)
	if err == nil {
		err = gobuild.GradeFiles.Write(out, files)
	}
	if err == nil {
		fmt.Fprintln(os.Stderr, "wrote", filepath.Join(out, "grades.csv"), "and", filepath.Join(out, "index.html"))
	}
	return marks, err
}

func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && os.SameFile(first, second)
}
