package main

import (
	"cmp"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

type workload struct {
	name, extension string
	target          float64 // for the time of its binary, if not the usual one
	interpreted     bool    // it is in the interpreter's table
}

var workloads = []workload{
	{"collatz", ".lists", 1.1, true}, {"stack", ".lists", 0, true}, {"mergesort", ".lists", 0, false},
	{"branches", ".lists", 0, false}, {"recurrence", ".vectors", 0, true}, {"dense", ".vectors", 0.25, false},
	{"table", ".dicts", 0, false}, {"grid", ".dicts", 0, true}, {"versions", ".dicts", 0, false},
	{"sieve", ".repeat", 1.1, false}, {"fib", ".repeat", 0, true}, {"dynamic", ".repeat", 0, false},
	{"church", ".java", 0, false},
}

func (b *bench) chosen() []workload {
	return slices.DeleteFunc(slices.Clone(workloads), func(w workload) bool {
		return len(b.only) > 0 && !slices.Contains(b.only, w.name)
	})
}

func (b *bench) path(name string) string { return filepath.Join(b.data, name) }

func (b *bench) answer(name string) string { return read(b.path(name + ".out")) }

func (b *bench) baseline(name string) entrant {
	return fixed(b.answer(name), b.built("baseline"), name)
}

func (b *bench) compiled() {
	fmt.Printf("%-14s %8s %8s  %-21s %8s %8s  %s\n", "compiled", "Go s", "lpgo s", "ratio (target)", "Go MiB", "lpgo MiB", "ratio (target)")
	product := 1.0
	for _, w := range b.chosen() {
		binary := b.build(b.path(w.name + w.extension))
		times := race(b.runs, b.baseline(w.name), fixed(b.answer(w.name), binary))
		theirs, ours := b.peakMemory(b.built("baseline"), w.name), b.peakMemory(binary)
		product *= times[1] / times[0]
		fmt.Printf("%-14s %8.3f %8.3f  %s %8.1f %8.1f  %s\n", w.name, times[0], times[1],
			b.verdict(times[1]/times[0], cmp.Or(w.target, 1.5)), theirs, ours, b.verdict(ours/theirs, 2))
	}
	fmt.Printf("%-32s  %s\n", "geometric mean", b.verdict(math.Pow(product, 1/float64(len(b.chosen()))), 1))
}

// illTyped, after a program, makes the checker fail and changes nothing else,
// so -ntc has to run it with dynamic types.
const illTyped = ";\nif (false) { print !1 } else { var unused = 0 }"

func (b *bench) interpreted() {
	fmt.Printf("%-14s %8s %8s  %-21s %-21s %s\n", "interpreted", "Go s", "lpgo s", "ratio (target)", "-ntc to interp", "ill-typed -ntc to interp")
	for _, w := range b.chosen() {
		if !w.interpreted {
			continue
		}
		program, want := b.path(w.name+w.extension), b.answer(w.name)
		spoilt := program
		if w.extension != ".repeat" {
			spoilt = b.write("spoilt"+w.extension, read(program)+illTyped)
		}
		times := race((b.runs+1)/2, b.baseline(w.name), fixed(want, b.lpgo, "interp", program),
			fixed(want, b.lpgo, "interp", "-ntc", program), fixed(want, b.lpgo, "interp", "-ntc", spoilt))
		fmt.Printf("%-14s %8.3f %8.3f  %s %s %5.2fx\n", w.name, times[0], times[1],
			b.verdict(times[1]/times[0], 12), b.verdict(times[2]/times[1], 2), times[3]/times[1])
	}
}

func (b *bench) peers() {
	fmt.Printf("%-32s %8s %8s  %s\n", "against other languages", "theirs s", "lpgo s", "ratio (target)")
	row := func(title, name string, ours []string, theirs ...string) {
		times := race((b.runs+1)/2, fixed(b.answer(name), theirs...), fixed(b.answer(name), ours...))
		ratio := fmt.Sprintf("%5.2fx", times[1]/times[0])
		if name != "church" {
			ratio = b.verdict(times[1]/times[0], 1)
		}
		fmt.Printf("%-32s %8.3f %8.3f  %s\n", title, times[0], times[1], ratio)
	}
	if installed("lua5.4") {
		row("collatz, interp to Lua 5.4", "collatz", []string{b.lpgo, "interp", b.path("collatz.lists")}, "lua5.4", b.path("collatz.lua"))
		row("fib, interp to Lua 5.4", "fib", []string{b.lpgo, "interp", b.path("fib.repeat")}, "lua5.4", b.path("fib.lua"))
	}
	if installed("javac") && installed("java") {
		output("javac", "-d", b.scratch, b.path("church.java"))
		row("church, binary to java", "church", []string{b.build(b.path("church.java"))}, "java", "-cp", b.scratch, "P")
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
	fmt.Printf("%-32s %8.4f %8.4f  %s\n", "one line, to an empty Go program", times[0], times[1], b.verdict(times[1]/times[0], 5))

	long := "for again in [1, 2, 3, 4, 5, 6, 7] {\n" + read(b.path("collatz.lists")) + "}"
	want := strings.Repeat(b.answer("collatz"), 7)
	times = race((b.runs+1)/2, b.novel("new.txt", long, want, "run"), b.novel("new.txt", long, want))
	fmt.Printf("%-32s %8.3f %8.3f  %s\n", "7 x collatz, to lpgo run", times[0], times[1], b.verdict(times[1]/times[0], 1.4))
}
