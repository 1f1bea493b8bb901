package main

import (
	"path/filepath"
	"slices"
	"strings"

	"lpgo/frontend"
)

// The targets of the binaries, as ratios to their baselines.
const (
	meanTime    = 0.85
	worstTime   = 2.5
	worstMemory = 2
)

// The targets of the interpreter, as ratios to Lua 5.4 and to luajit -joff.
const (
	eachLuaTime    = 0.9
	meanLuaJITTime = 0.8
)

// workloads returns the chosen ones of a language.
func (b *bench) workloads(language *frontend.Language) (names []string) {
	paths, err := filepath.Glob(b.path("*" + language.Extension))
	check(err)
	for _, path := range paths {
		names = append(names, strings.TrimSuffix(filepath.Base(path), language.Extension))
	}
	return b.chosen(names)
}

// chosen returns those of the names that the command line asks for.
func (b *bench) chosen(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return len(b.only) > 0 && !slices.Contains(b.only, name) })
}

func (b *bench) path(name string) string { return filepath.Join(b.data, name) }

// program returns the path of a workload's source.
func (b *bench) program(name string) string {
	paths, err := filepath.Glob(b.path(name + ".*"))
	check(err)
	return slices.DeleteFunc(paths, func(path string) bool { return slices.Contains([]string{".out", ".lua"}, filepath.Ext(path)) })[0]
}

func (b *bench) answer(name string) string { return read(b.path(name + ".out")) }
