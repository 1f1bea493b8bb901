//go:build mutants

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"

	"lpgo/e2e/mutate/slip"
	"lpgo/frontend"
	"lpgo/frontend/source"
)

// init takes the place of main for e2e/mutate. It reads trials, and writes the sets of them that catch each slip.
func init() {
	language := frontend.Named(os.Getenv("STANDIN_MUTANTS"))
	var trials []slip.Trial
	must(0, json.NewDecoder(os.Stdin).Decode(&trials))
	right, fuel, reaching := make([]string, len(trials)), make([]int, len(trials)), map[int][]int{}
	for i, trial := range trials {
		const plenty = 1 << 40
		clear(slip.Reached)
		right[i] = behaviour(trial, language, plenty)
		fuel[i] = 20*(plenty-slip.Fuel) + 2000
		for n := range slip.Reached {
			reaching[n] = append(reaching[n], i)
		}
	}
	caught := map[int][]string{}
	for slip.Active = range reaching {
		sets := []string{}
		for _, i := range reaching[slip.Active] {
			isSettled := slices.Contains(sets, trials[i].Set) || trials[i].Set == "random" && slices.Contains(sets, "rules")
			if !isSettled && behaviour(trials[i], language, fuel[i]) != right[i] {
				sets = append(sets, trials[i].Set)
			}
		}
		caught[slip.Active] = sets
	}
	must(0, json.NewEncoder(os.Stdout).Encode(caught))
	os.Exit(0)
}

// behaviour returns what the tester would see of a run: its output, and its kind of error.
func behaviour(trial slip.Trial, language *frontend.Language, fuel int) (seen string) {
	var output strings.Builder
	out.Reset(&output)
	defer func() {
		problem := recover()
		defer func() { _ = recover() }() // a slip may spoil the error itself
		out.Flush()
		if seen = output.String(); problem != nil {
			seen += "!"
			if kind, _, _ := strings.Cut(fmt.Sprint(problem), " error"); slices.Contains([]string{"Syntax", "Static", "Endless"}, kind) {
				seen += kind
			}
		}
	}()
	slip.Fuel = fuel
	run(&source.File{Text: trial.Program}, language, trial.Unchecked)
	return ""
}
