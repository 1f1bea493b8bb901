// Command hunt searches for programs on which the optimiser gives a wrong answer, or a worse order of cost, than -O0.
//
//	go run ./e2e/hunt [-n PROGRAMS] [-large PROGRAMS] [-compile PROGRAMS] [-cliffs PROGRAMS] [-seed FIRST] [LANGUAGE…]
//
// The counts are for each language. To see a finding again, give its seed and a count of 1.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"lpgo/e2e/hunt/search"
)

func main() {
	hunts := []struct {
		hunt     search.Hunt
		programs *int
	}{
		{search.Answers, flag.Int("n", 0, "how many programs to try in process")},
		{search.Large, flag.Int("large", 0, "how many programs with large collections to try in process")},
		{search.Compiled, flag.Int("compile", 0, "how many programs to compile")},
		{search.Cliffs, flag.Int("cliffs", 0, "how many programs to try at several sizes")},
	}
	seed := flag.Uint64("seed", 1, "the first seed")
	enough := flag.Int("enough", 100, "how many findings end a hunt")
	shown := flag.Int("show", 3, "how many findings of each kind to shrink and print")
	flag.Parse()

	languages := search.Languages
	if flag.NArg() > 0 {
		languages = nil
	}
	for _, name := range flag.Args() {
		i := slices.IndexFunc(search.Languages, func(l *search.Language) bool { return l.Name == name })
		if i < 0 {
			fmt.Fprintln(os.Stderr, "hunt: no generator for", name)
			os.Exit(2)
		}
		languages = append(languages, search.Languages[i])
	}
	debug.SetGCPercent(search.GCPercent)
	status := 0
	for _, l := range languages {
		for _, h := range hunts {
			if *h.programs <= 0 {
				continue
			}
			start := time.Now()
			tally := h.hunt.Run(l, *seed, *h.programs, *enough)
			fmt.Printf("%s, %s: %d programs in %.1f s; %d fail, %d skipped; %d findings\n",
				l.Name, h.hunt.Name, tally.Programs, time.Since(start).Seconds(), tally.Failed, tally.Skipped, len(tally.Findings))
			if report(tally.Findings, *shown); tally.Findings != nil {
				status = 1
			}
		}
	}
	os.Exit(status)
}

// report counts the findings of each kind, and prints the first few.
func report(findings []*search.Finding, shown int) {
	slices.SortFunc(findings, func(a, b *search.Finding) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Seed, b.Seed))
	})
	for len(findings) > 0 {
		count := slices.IndexFunc(findings, func(f *search.Finding) bool { return f.Kind != findings[0].Kind })
		if count < 0 {
			count = len(findings)
		}
		fmt.Printf("  %s: %d\n", findings[0].Kind, count)
		for _, f := range findings[:min(count, shown)] {
			fmt.Printf("\n%v\n", f.Shrunk())
		}
		findings = findings[count:]
	}
}
