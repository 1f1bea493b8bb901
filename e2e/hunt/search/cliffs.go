package search

// This file hunts for cliffs: programs whose cost grows faster when they are optimised than at -O0.
//
// The measure is the ratio of the two costs, as the size doubles. A cliff makes it double too, without end. A constant
// factor can make it grow as well, while the fixed costs fade, but ever more slowly. So the size goes on doubling for as
// long as the ratio keeps pace and the budget lasts, and only what it does at the largest sizes counts.

import (
	"fmt"

	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
)

// Cliffs audits the scaled program of each seed at several sizes.
var Cliffs = Hunt{"cliffs", tryCliff, one}

const (
	// The sizes start above every low threshold.
	smallestSize, leastConclusiveSize, largestSize = 16, 256, 2048
	// The budget at the first sizes keeps the hunt quick. The few programs that get further have more.
	screeningBudget, confirmingBudget = 2_000_000, 40_000_000

	// A ratio keeps pace if it grows so much in one doubling. At the first sizes, fixed costs may hide most of a cliff.
	pace = 1.15
	// It is a cliff if it has grown so much in the last two, where the most would be 4, and is so large.
	steepGrowth, steepRatio = 3, 4
)

func tryCliff(l *Language, seed uint64) Outcome {
	if l.Scaled == nil {
		return Outcome{}
	}
	t := trial{Language: l, seed: seed, options: pass.Options{LowThresholds: true}, engine: []plan.Engine{plan.Compiler, plan.Interpreter}[seed%2]}
	return t.scale(func(size int) string { return l.Scaled(seed, size) })
}

// A family gives one program at each size.
type family func(size int) string

func (t trial) scale(program family) (outcome Outcome) {
	outcome.Programs = 1
	var text, costs string
	defer conclude(&outcome, func() *Finding {
		shrink := func(f *Finding) *Finding { return t.shrinkFamily(f, program) }
		return &Finding{Language: t.Language, Seed: t.seed, Options: t.String(), Program: text, shrink: shrink}
	})
	var ratios []float64
	for size := smallestSize; size <= largestSize; size *= 2 {
		budget := confirmingBudget
		if len(ratios) < 2 {
			budget = screeningBudget
		}
		text = program(size)
		tree := t.load(text, frontend.Checked).Tree.(*lpo.Program)
		reference, cost, ended := evaluate(plan.Make(tree, t.engine, pass.O0), t.engine, budget)
		if !ended {
			break
		}
		got, optimisedCost, ended := evaluate(plan.Make(tree, t.engine, t.options), t.engine, 10*budget)
		if !ended {
			break
		}
		// A loop may pay for work that is done before it, but not if it fails.
		if expect(reference, got, "the audit"); reference.failure != "" {
			outcome.Failed++
			return outcome
		}
		ratios, costs = append(ratios, float64(optimisedCost+1)/float64(cost+1)), costs+fmt.Sprintf("\nsize %d: %d at -O0, %d optimised", size, cost, optimisedCost)
		if n := len(ratios); n > 1 && ratios[n-1] < pace*ratios[n-2] {
			return outcome
		}
	}
	n := len(ratios)
	if smallestSize<<n <= leastConclusiveSize {
		outcome.Skipped++
	} else if last := ratios[n-1]; last >= steepRatio && last >= steepGrowth*ratios[n-3] {
		text = program(smallestSize)
		panic(flaw{Cliff, costs[1:]})
	}
	return outcome
}
