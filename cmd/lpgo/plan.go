package main

import (
	"flag"
	"slices"
	"strings"

	"lpgo/codegen/golang"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// planFlags declares -O0, for every command that runs or translates a program.
func planFlags(flags *flag.FlagSet) *pass.Options {
	options := new(pass.Options)
	flags.BoolVar(&options.Unoptimised, "O0", false, "do not optimise: keep every collection persistent, and every check")
	return options
}

// allPasses is the value of -after that stands for each pass in turn.
const allPasses = "all"

// showPlan prints the plan of a program after a pass, or the finished one if after is "".
func showPlan(program *frontend.Program, options pass.Options, after string) error {
	if after == "" {
		return show(golang.PlanText(program, options))
	}
	if passes := golang.Passes(program); after != allPasses && !slices.Contains(passes, after) {
		hint := ""
		if nearest := source.Nearest(after, slices.Values(append(passes, allPasses))); nearest != "" {
			hint = "\nDid you mean `-after " + nearest + "`?"
		}
		return usagef("there is no pass %s; the passes of %s are: %s%s", after, program.Language.Name, strings.Join(passes, ", "), hint)
	}
	var ran, texts []string
	options.After = func(name string, plan pass.Plan) {
		ran = append(ran, name)
		switch after {
		case allPasses:
			texts = append(texts, "== "+name+" ==\n"+plan.Text(program.File))
		case name:
			texts = append(texts, plan.Text(program.File))
		}
	}
	golang.PlanText(program, options)
	if texts == nil {
		return usagef("-O0 leaves out the pass %s, and runs only: %s", after, strings.Join(ran, ", "))
	}
	return show(strings.Join(texts, "\n"))
}
