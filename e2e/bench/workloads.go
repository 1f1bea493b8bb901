package main

import (
	"path/filepath"
	"slices"
	"strings"
)

// A group is workloads that share their targets. A target of 0 is none.
type group struct {
	title    string
	baseline string // the Go program that does their jobs
	names    []string
	// For the binaries: each time, their geometric mean, and each peak of memory.
	each, mean, memory float64
	// For the interpreter: each time, and their geometric mean.
	eachInterpreted, meanInterpreted float64
}

var groups = []group{
	{
		title: "first", baseline: "baseline", each: 1.5, mean: 1, memory: 2, eachInterpreted: 12,
		names: strings.Fields("collatz stack mergesort branches recurrence dense table grid versions sieve fib dynamic church"),
	},
	{
		title: "everyday", baseline: "baseline", each: 1.5, mean: 1, memory: 2, eachInterpreted: 40, meanInterpreted: 8,
		names: strings.Fields("queens quicksort matmul factorial trial orbit stencil coins tally particles swaps window partition product backtrack streams"),
	},
	{
		title: "sets, matrices", baseline: "baseline", each: 2, mean: 1.5, memory: 2,
		names: strings.Fields("visited frontier powerset outer"),
	},
	{
		title: "ordinary", baseline: "fresh", each: 3, mean: 1.25,
		names: strings.Fields("radix closest leaders dice reversing sparse linked sudoku shell fold"),
	},
	{
		title: "latest ten", baseline: "fresh", each: 3, mean: 1.25, eachInterpreted: 40,
		names: strings.Fields("subsets runs gcds ranks cycles partitions ages hanoi search trees"),
	},
	{ // each of these once showed a kind of program that was slow
		title: "hard cases", baseline: "fresh",
		names: strings.Fields("scheduler transpose markov springs sums binomial stacked marks bubble knapsack power edit"),
	},
}

// ownTargets holds those of the binaries that differ from their group's.
var ownTargets = map[string]float64{"collatz": 1.1, "dense": 0.25, "sieve": 1.1, "orbit": 3}

// interpretedFirst are those of the first group that the interpreter has a target on.
var interpretedFirst = strings.Fields("collatz stack recurrence grid fib")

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
