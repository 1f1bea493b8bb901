// Command mutate measures how many mechanical slips the rules and `lpgo suite` catch.
// It rewrites e2e/standin, with the parsers and checkers that it uses, so that each slip has
// a switch, and has that run the tests under one slip after another. docs/testing.md has the method.
//
//	go run ./e2e/mutate [-missed] [LANGUAGE…]
//
// With -ownership it does the like for the ownership analysis and its tests.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"lpgo/e2e/mutate/slip"
	"lpgo/e2e/tester"
	"lpgo/e2e/tester/course"
	"lpgo/e2e/tester/generate"
	"lpgo/e2e/tester/rule"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

func main() {
	showMissed := flag.Bool("missed", false, "list the slips that only random programs catch")
	ownership := flag.Bool("ownership", false, "make the slips in the ownership analysis instead, and run its tests")
	flag.Parse()
	dir := must(os.MkdirTemp("", "lpgo-mutate-"))
	defer os.RemoveAll(dir)
	if *ownership {
		mutateOwnership(dir)
		return
	}
	binary, slips := build(dir)
	fmt.Printf("%-9s %6s %7s %7s %7s\n", "", "caught", "rules", "suite 1", "suite 2")
	for _, language := range frontend.Languages {
		if flag.NArg() > 0 && !slices.Contains(flag.Args(), language.Name) {
			continue
		}
		cmd := exec.Command(binary)
		cmd.Env, cmd.Stderr = append(os.Environ(), "STANDIN_MUTANTS="+language.Name), os.Stderr
		cmd.Stdin = strings.NewReader(string(must(json.Marshal(trials(language)))))
		var caught map[int][]string
		must(0, json.Unmarshal(must(cmd.Output()), &caught))
		counts, all := map[string]float64{}, 0.0
		for n, sets := range caught {
			if !slices.Contains(sets, "rules") && !slices.Contains(sets, "random") {
				continue
			}
			if all++; *showMissed && !slices.Contains(sets, "rules") {
				fmt.Println(slips[n])
			}
			for _, set := range sets {
				counts[set] += 100
			}
		}
		fmt.Printf("%-9s %6.0f %6.1f%% %6.1f%% %6.1f%%\n", language.Name, all, counts["rules"]/all, counts["suite 1"]/all, counts["suite 2"]/all)
	}
}

// unused are the files that have no say in what the standin does with a program.
var unused = []string{"main.go", "advice.go", "format.go", "term.go", "infer.go", "warn.go", "java.go", "analyse.go", "survey.go", "web.go", "calls.go"}

// build returns the standin that has switches, and what each does.
func build(dir string) (binary string, slips []string) {
	overlay, slips := rewriteAll(dir, func(name string) bool { return !slices.Contains(unused, name) },
		"lpgo/e2e/standin", "lpgo/frontend/lpo", "lpgo/frontend/repeat", "lpgo/frontend/funjava", "lpgo/frontend/scan")
	binary = filepath.Join(dir, "standin.exe")
	goCommand("build", "-tags", "mutants", "-overlay", overlay, "-o", binary, "lpgo/e2e/standin")
	return binary, slips
}

// rewriteAll puts switches in the chosen files of some packages. It returns the file for Go's -overlay, and what each switch does.
func rewriteAll(dir string, isChosen func(name string) bool, paths ...string) (listing string, slips []string) {
	slips = []string{"none"}
	overlay := map[string]string{}
	config := &packages.Config{Mode: packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo}
	for _, p := range must(packages.Load(config, paths...)) {
		for _, file := range p.Syntax {
			if name := p.Fset.File(file.Pos()).Name(); isChosen(filepath.Base(name)) {
				overlay[name] = filepath.Join(dir, fmt.Sprint(len(overlay), ".go"))
				must(0, os.WriteFile(overlay[name], []byte(rewrite(p, file, &slips)), 0o600))
			}
		}
	}
	listing = filepath.Join(dir, "overlay.json")
	must(0, os.WriteFile(listing, must(json.Marshal(map[string]map[string]string{"Replace": overlay})), 0o600))
	return listing, slips
}

func goCommand(args ...string) {
	cmd := exec.Command("go", args...)
	cmd.Stderr = os.Stderr
	must(0, cmd.Run())
}

func trials(language *frontend.Language) (all []slip.Trial) {
	c := course.Rules{Language: language}
	for _, r := range rule.Of(c) {
		for _, program := range r.Programs {
			all = append(all, slip.Trial{Program: rule.Vary(program, uint64(len(all))), Unchecked: r.Unchecked(), Set: "rules", Rule: r.Name})
		}
	}
	// A program with a static error is run both ways, as `lpgo test` does.
	add := func(program, set string) {
		all = append(all, slip.Trial{Program: program, Set: set})
		if course.HasUnchecked(language) && course.Outcome(program, language, frontend.Checked) == source.Static {
			all = append(all, slip.Trial{Program: program, Unchecked: true, Set: set})
		}
	}
	for _, seed := range []uint64{1, 2} {
		for _, file := range must(tester.HiddenTests(context.Background(), c, 100, seed, runtime.NumCPU())) {
			if set := fmt.Sprint("suite ", seed); file.Name == "tests" {
				for line := range strings.Lines(string(file.Data)) {
					add(strings.Split(line, ",")[0], set)
				}
			} else if filepath.Ext(file.Name) != ".out" {
				add(string(file.Data), set)
			}
		}
	}
	for seed := range uint64(5000) {
		add(generate.Generator{Rules: c, Defined: true}.Program(1<<40+seed), "random")
	}
	return all
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
