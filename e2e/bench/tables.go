package main

import (
	"cmp"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
)

func geometricMean(ratios []float64) float64 {
	var logarithms float64
	for _, ratio := range ratios {
		logarithms += math.Log(ratio)
	}
	return math.Exp(logarithms / float64(len(ratios)))
}

func (b *bench) compiled() {
	var all []float64
	for _, g := range groups {
		var ratios []float64
		for i, name := range b.chosen(g.names) {
			if i == 0 {
				fmt.Printf("%-24s %7s %7s  %-21s %7s %8s  %s\n", "compiled: "+g.title, "Go s", "lpgo s", "ratio (target)", "Go MiB", "lpgo MiB", "ratio (target)")
			}
			binary, want := b.build(b.program(name)), b.answer(name)
			times := race(b.runs, fixed(want, b.built(g.baseline), name), fixed(want, binary))
			theirs, ours := b.peakMemory(b.built(g.baseline), name), b.peakMemory(binary)
			ratios = append(ratios, times[1]/times[0])
			fmt.Printf("%-24s %7.3f %7.3f  %s %7.1f %8.1f  %s\n", name, times[0], times[1],
				b.verdict(times[1]/times[0], cmp.Or(ownTargets[name], g.each)), theirs, ours, b.verdict(ours/theirs, g.memory))
		}
		if all = append(all, ratios...); ratios != nil {
			fmt.Printf("%-40s  %s\n\n", "geometric mean", b.verdict(geometricMean(ratios), g.mean))
		}
	}
	fmt.Printf("%-40s  %s\n", fmt.Sprintf("geometric mean of all %d", len(all)), b.verdict(geometricMean(all), 0))
}

// illTyped, around a program, makes the checker fail and changes no output, so
// -ntc has to run it with dynamic types.
const illTyped = "var unsure = 0;\n%s;\nunsure = true, unsure;\nif (false) { print !1 } else { unsure = 0 }"

func (b *bench) interpreted() {
	for _, g := range groups {
		names := b.chosen(g.names)
		if g.title == "first" {
			names = b.chosen(interpretedFirst)
		}
		if g.eachInterpreted == 0 || len(names) == 0 {
			continue
		}
		fmt.Printf("%-24s %7s %7s  %-21s %s\n", "interpreted: "+g.title, "Go s", "lpgo s", "ratio (target)", "ill-typed -ntc to interp")
		var ratios []float64
		for _, name := range names {
			program, want := b.program(name), b.answer(name)
			entrants := []entrant{fixed(want, b.built(g.baseline), name), fixed(want, b.lpgo, "interp", program)}
			if twin := illTypedTwin(program); twin != "" {
				entrants = append(entrants, fixed(want, b.lpgo, "interp", "-ntc", b.write("twin"+filepath.Ext(program), twin)))
			}
			times := race((b.runs+1)/2, entrants...)
			ratios = append(ratios, times[1]/times[0])
			fmt.Printf("%-24s %7.3f %7.3f  %s", name, times[0], times[1], b.verdict(times[1]/times[0], g.eachInterpreted))
			if len(times) > 2 {
				fmt.Print(" ", b.verdict(times[2]/times[1], 2))
			}
			fmt.Println()
		}
		fmt.Printf("%-40s  %s\n\n", "geometric mean", b.verdict(geometricMean(ratios), g.meanInterpreted))
	}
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

func (b *bench) peers() {
	programs, err := filepath.Glob(b.path("*.lua"))
	check(err)
	hasLua, hasLuaJIT := installed("lua5.4"), installed("luajit")
	fmt.Printf("%-24s %7s %7s  %-21s %8s  %s\n", "interp against Lua", "Lua s", "lpgo s", "ratio (target)", "LuaJIT s", "ratio to luajit -joff")
	var ratios []float64
	for _, lua := range programs {
		name := strings.TrimSuffix(filepath.Base(lua), ".lua")
		if !hasLua || len(b.chosen([]string{name})) == 0 {
			continue
		}
		want := b.answer(name)
		entrants := []entrant{fixed(want, "lua5.4", lua), fixed(want, b.lpgo, "interp", b.program(name))}
		// LuaJIT has no 64-bit integers, which some programs say that they need.
		if hasLuaJIT && !strings.Contains(read(lua), "needs Lua 5.4") {
			entrants = append(entrants, fixed(want, "luajit", "-joff", lua))
		}
		times := race((b.runs+1)/2, entrants...)
		ratios = append(ratios, times[1]/times[0])
		fmt.Printf("%-24s %7.3f %7.3f  %s", name, times[0], times[1], b.verdict(times[1]/times[0], 0.9))
		if len(times) > 2 {
			fmt.Printf(" %8.3f  %5.2fx", times[2], times[1]/times[2])
		} else if hasLuaJIT {
			fmt.Print("        -  needs 64-bit integers")
		}
		fmt.Println()
	}
	if ratios != nil {
		fmt.Printf("%-40s  %s\n", "geometric mean", b.verdict(geometricMean(ratios), 0))
	}
	if installed("javac") && installed("java") {
		output("javac", "-d", b.scratch, b.path("church.java"))
		want := b.answer("church")
		times := race((b.runs+1)/2, fixed(want, "java", "-cp", b.scratch, "P"), fixed(want, b.build(b.path("church.java"))))
		fmt.Printf("%-24s %7.3f %7.3f  %5.2fx\n", "church, binary to java", times[0], times[1], times[1]/times[0])
	}
}

func installed(command string) bool {
	_, err := exec.LookPath(command)
	if err != nil {
		fmt.Println(command, "is not installed")
	}
	return err == nil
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
