package main

import (
	"context"
	"fmt"
	"os"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/interp"
	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// passes times each workload of Genoa's languages without each optional pass that changes its plan.
// No command line of lpgo leaves out one pass, so this table measures the tree that bench was built from.
func (b *bench) passes() {
	fmt.Printf("%-32s %-21s %s\n", "time without a pass, to with it", "compiled", "interpreted")
	self, err := os.Executable()
	check(err)
	for _, each := range plan.Passes {
		for _, language := range frontend.Languages {
			for _, name := range b.workloads(language) {
				path, want := b.program(name), b.answer(name)
				if each.Required || language.Dialect == nil || !b.isChosenPass(each.Name) || planOf(path, "") == planOf(path, each.Name) {
					continue
				}
				times := race(b.runs,
					fixed(want, b.buildWithout(path, "")), fixed(want, b.buildWithout(path, each.Name)),
					fixed(want, self, "-interpret", path), fixed(want, self, "-interpret", path, "-without", each.Name))
				fmt.Printf("%-8s %-23s %s %s\n", each.Name, name, b.verdict(times[1]/times[0], 0), b.verdict(times[3]/times[2], 0))
			}
		}
	}
}

func (b *bench) isChosenPass(name string) bool { return b.without == "" || b.without == name }

func load(path string) *frontend.Program {
	program, err := frontend.Load(&source.File{Name: path, Text: read(path)}, frontend.OfFile(path), frontend.Checked)
	if err != nil {
		panic(err)
	}
	return program
}

func without(name string) pass.Options { return pass.Options{Skip: []string{name}} }

func planOf(path, skipped string) string { return golang.PlanText(load(path), without(skipped)) }

func (b *bench) buildWithout(path, skipped string) string {
	module, err := golang.Generate(load(path), without(skipped), gocode.ForBuilding)
	check(err)
	toolchain, err := gobuild.FindToolchain(context.Background())
	check(err)
	binary, err := toolchain.Build(context.Background(), module, gobuild.Host)
	check(err)
	defer binary.Release()
	saved := b.built("without-" + skipped)
	check(binary.Save(saved))
	return saved
}

// interpret is what bench does when it runs itself with -interpret.
func (b *bench) interpret(path string) error {
	return interp.Run(context.Background(), load(path), without(b.without), rt.NewOutput(os.Stdout, false))
}
