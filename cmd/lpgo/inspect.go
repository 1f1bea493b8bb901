package main

import (
	"context"
	"flag"
	"os"

	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/scan"
	"lpgo/rt"
)

func defineAST(flags *flag.FlagSet) action {
	in := inputFlags(flags)
	tokens := flags.Bool("tokens", false, "list the tokens with their positions; the program need not be valid")
	return func(_ context.Context, args []string) error {
		opened, err := in.one(args)
		if err != nil {
			return err
		}
		program, invalid := frontend.Parse(opened.file, opened.language)
		switch {
		case *tokens:
			return show(scan.Listing(program.Language.Tokens, opened.file.Text))
		case invalid != nil:
			return invalid
		}
		return show(program.Tree.Term().String() + "\n")
	}
}

func defineTrace(flags *flag.FlagSet) action {
	in := inputFlags(flags)
	limit := flags.Int("n", 10_000, "stop after this many `STEPS`")
	return func(ctx context.Context, args []string) error {
		if *limit < 0 {
			return usagef("-n cannot be negative")
		}
		opened, err := in.one(args)
		if err != nil {
			return err
		}
		program, invalid := frontend.Load(opened.file, opened.language, frontend.Unchecked)
		if program.Guessed && invalid != nil {
			program, invalid = frontend.Load(opened.file, frontend.Repeat, frontend.Unchecked)
		}
		if program.Language != frontend.Repeat {
			return usagef("`lpgo trace` shows Repeat programs, but %s is in %s", opened.file.Name, program.Language.Name)
		}
		if invalid != nil {
			return invalid
		}

		out := rt.NewOutput(os.Stdout, rt.IsInteractive(os.Stdout))
		stuck := smallstep.Trace(program.Tree.(*repeat.Program), *limit, out)
		if err := out.Flush(); err != nil {
			return rt.WriteError{Err: err}
		}
		if stuck != nil {
			return program.Fault(stuck.Fault, stuck.At)
		}
		return nil
	}
}
