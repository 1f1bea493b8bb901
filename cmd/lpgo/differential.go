package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
	"strconv"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester"
	"lpgo/rt"
)

// testerFlags declares the flags that test and fuzz share.
func testerFlags(flags *flag.FlagSet) *tester.Options {
	options := &tester.Options{Progress: progress, Engines: tester.Engines{Timeout: 10 * time.Second}}
	flags.Func("against", "test the interpreter that `CMD` runs", func(line string) (err error) {
		options.Against, err = tester.ParseCommand(line)
		return err
	})
	flags.Func("timeout", "stop one run after `TIME`, as in 2s or 500ms (default 10s)", func(value string) (err error) {
		if _, err := strconv.ParseFloat(value, 64); err == nil {
			value += "s"
		}
		if options.Timeout, err = time.ParseDuration(value); err != nil || options.Timeout <= 0 {
			return errors.New("expected a time such as 2s or 500ms")
		}
		return nil
	})
	flags.IntVar(&options.Parallel, "j", runtime.NumCPU(), "do `N` runs at a time")
	return options
}

// withTester does work that starts processes, with the compiler if it is wanted and Go is there.
func withTester(ctx context.Context, options *tester.Options, compile bool, work func() error) error {
	if options.Parallel < 1 {
		return usagef("-j must be at least 1")
	}
	defer needCleanUp()()
	defer progress("")
	if compile {
		var err error
		if options.Toolchain, err = gobuild.FindToolchain(ctx); err != nil && ctx.Err() == nil {
			fmt.Fprintln(os.Stderr, "lpgo: compiled programs are left out:", err)
		}
	}
	err := work()
	if broken, ok := errors.AsType[tester.BrokenCommand](err); ok {
		return usageError(broken)
	}
	return err
}

func defineTest(flags *flag.FlagSet) action {
	options := testerFlags(flags)
	in := inputFlags(flags)
	asJSON := flags.Bool("json", false, "print a record of each case on standard output, as JSON")
	return func(ctx context.Context, args []string) error {
		paths := expanded(append(in.named, args...))
		if len(paths) == 0 {
			return usagef("name a folder of tests, as in `lpgo test tests`")
		}
		fallback, err := defaultLanguage()
		if err != nil {
			return err
		}
		var records []tester.Record
		var failed int
		var unwritten error
		options.Cache = gobuild.UserCache()
		if err := withTester(ctx, options, true, func() error {
			suite := tester.Suite{Options: *options, Language: *in.language, Fallback: fallback}
			return suite.Run(ctx, paths, func(r tester.Record) {
				if records = append(records, r); r.Passed {
					return
				}
				if failed++; !*asJSON {
					progress("")
					unwritten = cmp.Or(unwritten, show("FAIL "+rt.Printable(r.Name)+": "+r.Report))
				}
			})
		}); err != nil {
			return err
		}
		if *asJSON {
			unwritten = showJSON(records)
		} else {
			unwritten = cmp.Or(unwritten, show(fmt.Sprintf("%d passed, %d failed\n", len(records)-failed, failed)))
		}
		if failed > 0 {
			return exitStatus(failure)
		}
		return unwritten
	}
}
