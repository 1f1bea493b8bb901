package main

import (
	"context"
	"flag"
	"path/filepath"
	"strings"

	"golang.org/x/tools/txtar"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/frontend"
)

// refusingNTC declares -ntc, only to explain why a compiling command does not take it.
func refusingNTC(flags *flag.FlagSet, act action) action {
	unchecked := flags.Bool("ntc", false, "refused, since generated Go needs static types")
	return func(ctx context.Context, args []string) error {
		if *unchecked {
			return usagef("`%s` does not take -ntc: generated Go has static types, so the program must pass the type checker\n"+
				"To run it unchecked, use `lpgo interp -ntc`.", flags.Name())
		}
		return act(ctx, args)
	}
}

func defineBuild(flags *flag.FlagSet) action {
	in, options := inputFlags(flags), planFlags(flags)
	named := nameFlag(flags, "o", "call the binary `BINARY`; by default the file's name without its extension")
	return refusingNTC(flags, func(ctx context.Context, args []string) error {
		target, path := gobuild.RequestedTarget(), *named
		if path == "" {
			path = binaryName(in.paths(args)[0]) + target.Suffix()
		}
		program, err := loadFor(in, args, path, frontend.Checked)
		if err != nil {
			return err
		}
		if err := gobuild.CheckBinaryPath(path); err != nil {
			return err
		}
		return withAwaitedBinary(ctx, program, *options, target, func(binary *gobuild.Binary) error { return binary.Save(path) })
	})
}

func binaryName(programPath string) string {
	name := strings.TrimSuffix(filepath.Base(programPath), filepath.Ext(programPath))
	if programPath == stdinPath || name == "" {
		return "program"
	}
	return name
}

func defineEmit(flags *flag.FlagSet) action {
	in, options := inputFlags(flags), planFlags(flags)
	dir := nameFlag(flags, "o", "write the whole module into `DIR`")
	archive := flags.Bool("txtar", false, "print the whole module as one archive, in the Go Playground's format")
	planOnly := flags.Bool("plan", false, "print the plan that the Go is made from, with the form of each collection")
	after := nameFlag(flags, "after", "with -plan, print the plan as it is after `PASS`, or with all after each pass")
	return refusingNTC(flags, func(_ context.Context, args []string) error {
		if *dir != "" && *archive {
			return usagef("give either -o or -txtar, not both")
		}
		if *planOnly && (*dir != "" || *archive) {
			return usagef("-plan goes with neither -o nor -txtar")
		}
		if *after != "" && !*planOnly {
			return usagef("-after goes only with -plan")
		}
		program, err := loadFor(in, args, *dir, frontend.Checked)
		if err != nil {
			return err
		}
		if *planOnly {
			return showPlan(program, *options, *after)
		}
		module, err := golang.Generate(program, *options, gocode.ForReading)
		if err == nil && *archive {
			module, err = module.Trimmed()
		}
		if err != nil {
			return err
		}
		switch module = module.Named(binaryName(in.paths(args)[0])); {
		case *archive:
			return show(string(txtar.Format(&txtar.Archive{Files: module})))
		case *dir == "":
			return show(string(module.Main()))
		}
		defer needCleanUp()()
		return gobuild.ModuleFiles.Write(*dir, module)
	})
}
