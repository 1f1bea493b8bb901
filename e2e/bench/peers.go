package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// peers compares the interpreter with those of Lua, and a binary with Java.
func (b *bench) peers() {
	if installed("lua5.4") {
		b.against([]string{"lua5.4"}, eachLuaTime, 0, func(name string) string { return b.path(name + ".lua") })
	}
	if installed("luajit") {
		b.against([]string{"luajit", "-joff"}, 0, meanLuaJITTime, b.forLuaJIT)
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

// against races the interpreter with a Lua, on the workloads for which version gives a program.
func (b *bench) against(lua []string, eachTarget, meanTarget float64, version func(name string) string) {
	programs, err := filepath.Glob(b.path("*.lua"))
	check(err)
	fmt.Printf("%-28s %7s %7s  %s\n", "interp against "+strings.Join(lua, " "), "Lua s", "lpgo s", "ratio (target)")
	var ratios []float64
	for _, program := range programs {
		name := strings.TrimSuffix(filepath.Base(program), ".lua")
		if strings.HasSuffix(name, ".jit") || len(b.chosen([]string{name})) == 0 {
			continue
		}
		if version(name) == "" {
			fmt.Printf("%-28s needs Lua 5.4\n", name)
			continue
		}
		want := b.answer(name)
		times := race((b.runs+1)/2, fixed(want, append(lua, version(name))...), fixed(want, b.lpgo, "interp", b.program(name)))
		ratios = append(ratios, times[1]/times[0])
		fmt.Printf("%-28s %7.3f %7.3f  %s\n", name, times[0], times[1], b.verdict(times[1]/times[0], eachTarget))
	}
	if ratios != nil {
		fmt.Printf("%-44s  %s\n\n", "geometric mean", b.verdict(geometricMean(ratios), meanTarget))
	}
}

// forLuaJIT returns the path of a workload's Lua for LuaJIT, or "" if it has none.
// LuaJIT lacks Lua 5.4's integers, so a workload may have a version of its own.
func (b *bench) forLuaJIT(name string) string {
	own, common := b.path(name+".jit.lua"), b.path(name+".lua")
	if _, err := os.Stat(own); err == nil {
		return own
	}
	if strings.Contains(read(common), "needs Lua 5.4") {
		return ""
	}
	return common
}
