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
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/e2e/tester"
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
	return func(ctx context.Context, args []string) error {
		paths := append(in.named, args...)
		if len(paths) == 0 {
			return usagef("name a folder of tests, as in `lpgo test tests`")
		}
		fallback, err := defaultLanguage()
		if err != nil {
			return err
		}
		var passed, failed int
		var unwritten error
		options.Cache = gobuild.UserCache()
		if err := withTester(ctx, options, true, func() (err error) {
			suite := tester.Suite{Options: *options, Language: *in.language, Fallback: fallback}
			passed, failed, err = suite.Run(ctx, paths, func(failure string) {
				progress("")
				unwritten = cmp.Or(unwritten, show(failure))
			})
			return err
		}); err != nil {
			return err
		}
		unwritten = cmp.Or(unwritten, show(fmt.Sprintf("%d passed, %d failed\n", passed, failed)))
		if failed > 0 {
			return exitStatus(failure)
		}
		return unwritten
	}
}

func defineFuzz(flags *flag.FlagSet) action {
	options := testerFlags(flags)
	language := languageFlag(flags, "the `LANGUAGE` of the programs")
	f := &tester.Fuzzer{Seed: rand.Uint64N(1_000_000_000)}
	flags.IntVar(&f.Programs, "n", 500, "try `N` programs")
	flags.IntVar(&f.CompileEvery, "compile", 20, "without -against, also compile one program in `N`")
	flags.BoolVar(&f.Unchecked, "ntc", false, "run your command, and lpgo, with -ntc")
	flags.Func("seed", "start from `SEED`, to repeat a search; by default a random one", func(value string) (err error) {
		if f.Seed, err = strconv.ParseUint(value, 10, 64); err != nil {
			return errors.New("expected a whole number")
		}
		return nil
	})
	return func(ctx context.Context, args []string) error {
		fallback, err := defaultLanguage()
		switch f.Language = cmp.Or(*language, fallback); {
		case len(args) > 0:
			return noOperands(args)
		case f.Language == nil:
			return cmp.Or(err, usagef("choose a language with -lang: the languages are %s", languageNames))
		case f.Programs < 1 || f.CompileEvery < 1:
			return usagef("-n and -compile must be at least 1")
		}
		var found *tester.Finding
		if err := withTester(ctx, options, options.Against == nil, func() (err error) {
			f.Options = *options
			found, err = f.Run(ctx)
			return err
		}); err != nil {
			return err
		}
		if found == nil {
			fmt.Fprintf(os.Stderr, "no difference in %d %s programs (seed %d)\n", f.Programs, f.Language.Name, f.Seed)
			return nil
		}
		unwritten := show(found.Program)
		fmt.Fprint(os.Stderr, found.Report())
		return cmp.Or[error](unwritten, exitStatus(failure))
	}
}
