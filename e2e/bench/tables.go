package main

import (
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"lpgo/frontend"
)

func geometricMean(ratios []float64) float64 {
	var logarithms float64
	for _, ratio := range ratios {
		logarithms += math.Log(ratio)
	}
	return math.Exp(logarithms / float64(len(ratios)))
}

// A tally is the ratios of a table, by workload.
type tally map[string]float64

// summary returns the geometric mean and the worst of the ratios of some workloads.
func (t tally) summary(names []string) string {
	var ratios []float64
	worst := ""
	for _, name := range names {
		if ratio, measured := t[name]; measured {
			if ratios = append(ratios, ratio); ratio > t[worst] {
				worst = name
			}
		}
	}
	return fmt.Sprintf("%5.2fx %5.2fx %-11s", geometricMean(ratios), t[worst], worst)
}

// byLanguage measures each workload, and then sums up some tallies for each language.
func (b *bench) byLanguage(titles string, measure func(name string), tallies ...tally) {
	for _, language := range frontend.Languages {
		for _, name := range b.workloads(language) {
			measure(name)
		}
	}
	fmt.Printf("\n%-14s %s\n", "mean, worst", titles)
	var all []string
	row := func(title string, names []string) {
		if len(names) == 0 {
			return
		}
		fmt.Printf("%-10s %3d", title, len(names))
		for _, t := range tallies {
			fmt.Print(" ", t.summary(names))
		}
		fmt.Println()
	}
	for _, language := range frontend.Languages {
		row(language.Name, b.workloads(language))
		all = append(all, b.workloads(language)...)
	}
	row("all", all)
}

func (b *bench) compiled() {
	fmt.Printf("%-24s %7s %7s  %-21s %7s %8s  %s\n", "compiled", "Go s", "lpgo s", "ratio (target)", "Go MiB", "lpgo MiB", "ratio (target)")
	time, memory := tally{}, tally{}
	b.byLanguage(fmt.Sprintf("%-25s %s", "time to Go's", "memory to Go's"), func(name string) {
		binary, want := b.build(b.program(name)), b.answer(name)
		times := race(b.runs, fixed(want, b.built("baseline"), name), fixed(want, binary))
		theirs, ours := b.peakMemory(b.built("baseline"), name), b.peakMemory(binary)
		time[name], memory[name] = times[1]/times[0], ours/theirs
		fmt.Printf("%-24s %7.3f %7.3f  %s %7.1f %8.1f  %s\n", name, times[0], times[1], b.verdict(time[name], worstTime), theirs, ours, b.verdict(memory[name], worstMemory))
	}, time, memory)
	fmt.Println("mean of all:", b.verdict(geometricMean(slices.Collect(maps.Values(time))), meanTime))
}

// illTyped, around a program, makes the checker fail and changes no output, so
// -ntc has to run it with dynamic types.
const illTyped = "var unsure = 0;\n%s;\nunsure = true, unsure;\nif (false) { print !1 } else { unsure = 0 }"

func (b *bench) interpreted() {
	fmt.Printf("%-24s %7s %7s  %-21s %s\n", "interpreted", "Go s", "lpgo s", "ratio", "ill-typed -ntc to interp")
	time, unchecked := tally{}, tally{}
	b.byLanguage(fmt.Sprintf("%-25s %s", "time to Go's", "ill-typed -ntc to interp"), func(name string) {
		program, want := b.program(name), b.answer(name)
		entrants := []entrant{fixed(want, b.built("baseline"), name), fixed(want, b.lpgo, "interp", program)}
		if twin := illTypedTwin(program); twin != "" {
			entrants = append(entrants, fixed(want, b.lpgo, "interp", "-ntc", b.write("twin"+filepath.Ext(program), twin)))
		}
		times := race((b.runs+1)/2, entrants...)
		time[name] = times[1] / times[0]
		fmt.Printf("%-24s %7.3f %7.3f  %s", name, times[0], times[1], b.verdict(time[name], 0))
		if len(times) > 2 {
			unchecked[name] = times[2] / times[1]
			fmt.Print(" ", b.verdict(unchecked[name], 2))
		}
		fmt.Println()
	}, time, unchecked)
}

// beside compares the binary, the interpreter, a build and start-up with those of another lpgo, if one is named.
func (b *bench) beside() {
	if b.other == "" {
		return
	}
	both := func(runs int, entrant func(lpgo string) entrant) float64 {
		times := race(runs, entrant(b.other), entrant(b.lpgo))
		return times[1] / times[0]
	}
	fmt.Printf("%-24s %-21s %-21s %s\n", "to the other lpgo", "binary", "interp", "build")
	binary, interp, build := tally{}, tally{}, tally{}
	b.byLanguage(fmt.Sprintf("%-25s %-25s %s", "binary", "interp", "build"), func(name string) {
		program := b.program(name)
		output(b.other, "build", "-o", b.built("other"), program)
		times := race(b.runs, fixed(b.answer(name), b.built("other")), fixed(b.answer(name), b.build(program)))
		binary[name] = times[1] / times[0]
		interp[name] = both((b.runs+1)/2, func(lpgo string) entrant { return fixed(b.answer(name), lpgo, "interp", program) })
		build[name] = both(1+(b.runs+1)/2, func(lpgo string) entrant {
			return b.novelFor(lpgo, "new"+filepath.Ext(program), read(program), "", "build", "-o", b.built("new"))
		})
		fmt.Printf("%-24s %s %s %s\n", name, b.verdict(binary[name], 0), b.verdict(interp[name], 0), b.verdict(build[name], 0))
	}, binary, interp, build)
	fmt.Println("start-up:", b.verdict(both(40*b.runs, func(lpgo string) entrant { return b.novelFor(lpgo, "new.txt", "print 6*7", "42\n") }), 0))
}

// illTypedTwin returns a program with type errors added, or "" if its language has no checker.
func illTypedTwin(path string) string {
	switch text := read(path); filepath.Ext(path) {
	case ".repeat":
		return ""
	case ".java":
		return text + "interface Unsure { Unknown m(); }"
	case ".lists":
		return fmt.Sprintf(strings.Replace(illTyped, "true, unsure", "pair(true, unsure)", 1), text)
	default:
		return fmt.Sprintf(illTyped, text)
	}
}

func (b *bench) start() {
	fmt.Printf("%-32s %8s %8s  %s\n", "bare lpgo on a new program", "other s", "lpgo s", "ratio (target)")
	times := race(40*b.runs, fixed("", b.built("empty")), b.novel("new.txt", "print 6*7", "42\n"))
	fmt.Printf("%-32s %8.4f %8.4f  %s\n", "one line, to an empty Go program", times[0], times[1], b.verdict(times[1]/times[0], 2.5))

	long := "for again in [1, 2, 3, 4, 5, 6, 7] {\n" + read(b.path("collatz.lists")) + "}"
	want := strings.Repeat(b.answer("collatz"), 7)
	times = race((b.runs+1)/2, b.novel("new.txt", long, want, "run"), b.novel("new.txt", long, want))
	fmt.Printf("%-32s %8.3f %8.3f  %s\n", "7 x collatz, to lpgo run", times[0], times[1], b.verdict(times[1]/times[0], 1.4))
}
