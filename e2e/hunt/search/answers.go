package search

// This file hunts for wrong answers in process. The interpreter at -O0 is the reference.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"lpgo/codegen/golang"
	"lpgo/codegen/interp"
	"lpgo/codegen/plan"
	"lpgo/codegen/plan/pass"
	"lpgo/e2e/hunt/audit"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

const (
	// A program that takes more of either at -O0 is skipped. Few do, and those would take most of the time.
	smallBudget, mostTurns = 20_000, 5_000
	// leeway is how many times as much an optimised run may take, before it counts as endless.
	leeway = 50
)

// A trial is one way to try a program.
type trial struct {
	*Language
	seed     uint64
	options  pass.Options
	engine   plan.Engine // of the plan that is audited
	checked  bool        // each pass is followed by Check
	dynamic  bool        // it also runs with dynamic types
	isLarge  bool        // the program is a scaled one
	illTyped bool        // and with a slip
}

func newTrial(l *Language, seed uint64) trial {
	random := rand.New(rand.NewPCG(seed, 2))
	oneIn := func(n int) bool { return random.IntN(n) == 0 }
	t := trial{Language: l, seed: seed, options: pass.Options{LowThresholds: oneIn(2)}, engine: plan.Interpreter, checked: oneIn(8)}
	if oneIn(2) {
		t.engine = plan.Compiler
	}
	if oneIn(4) {
		t.options.Skip = []string{l.Optional[random.IntN(len(l.Optional))]}
	}
	t.dynamic, t.illTyped = oneIn(16) && l.Dialect != nil, oneIn(16) && l.IllTyped != nil
	return t
}

func (t trial) String() string {
	words := []string{describe(t.options)}
	if t.Dialect != nil && t.engine == plan.Compiler {
		words = append(words, "audited for the compiler")
	}
	return strings.Join(words, ", ")
}

func describe(options pass.Options) string {
	text := "optimised"
	if options.Unoptimised {
		text = "-O0"
	}
	if options.LowThresholds {
		text += ", low thresholds"
	}
	if options.Skip != nil {
		text += ", without " + strings.Join(options.Skip, " and ")
	}
	return text
}

// tryAnswer tries the small program of a seed, with options that the seed chooses too.
func tryAnswer(l *Language, seed uint64) Outcome { return newTrial(l, seed).try(l.Small(seed)) }

// largeSize is past each size at which rt changes how it holds a collection, but for that of a rope.
const largeSize = 128

// tryLarge is tryAnswer for a scaled program, so that the interpreter takes rt's paths for large collections.
func tryLarge(l *Language, seed uint64) Outcome {
	if l.Scaled == nil {
		return Outcome{}
	}
	t := newTrial(l, seed)
	t.isLarge, t.illTyped = true, false
	return t.try(l.Scaled(seed, largeSize))
}

// effort returns how many times the budget of a small program the trial has.
func (t trial) effort() int {
	if t.isLarge {
		return largeSize / 2
	}
	return 1
}

// An answer is what a run shows: its output, and the first line of its error.
type answer struct{ output, failure string }

func (a answer) String() string { return strings.Join(strings.Fields(a.output+a.failure), " ") }

// A flaw is the panic that ends a trial with a finding.
type flaw struct {
	kind   Kind
	detail string
}

// skip is the panic that ends the trial of a program that runs for too long.
type skip struct{}

func expect(reference, got answer, from string) {
	if got != reference {
		panic(flaw{WrongAnswer, fmt.Sprintf("-O0 gives: %v\n%s gives: %v", reference, from, got)})
	}
}

// conclude turns a panic into an outcome, given all of a finding but its flaw. It must be deferred.
func conclude(outcome *Outcome, finding func() *Finding) {
	problem := recover()
	if problem == nil {
		return
	} else if problem == (skip{}) {
		outcome.Skipped++
		return
	}
	found, isFlaw := problem.(flaw)
	if !isFlaw {
		found = flaw{Crash, fmt.Sprint(problem, "\n", panicSite())}
	}
	outcome.Finding = finding()
	outcome.Finding.Kind, outcome.Finding.Detail = found.kind, found.detail
}

// panicSite returns the few calls that are nearest to the first panic, which an engine may have raised again.
func panicSite() string {
	stack := string(debug.Stack())
	lines := strings.Split(stack[strings.LastIndex(stack, "\npanic(")+1:], "\n")
	return strings.Join(lines[2:min(len(lines), 10)], "\n")
}

func (t trial) try(text string) (outcome Outcome) {
	outcome.Programs = 1
	typing := ""
	defer conclude(&outcome, func() *Finding {
		return &Finding{Language: t.Language, Seed: t.seed, Options: t.String() + typing, Program: text, shrink: t.shrink}
	})
	program := t.load(text, frontend.Checked)
	reference := t.reference(program)
	if reference.failure != "" {
		outcome.Failed++
	}
	// A wrong answer is the plainer finding, so it goes before what the audit has to say.
	var audited *plan.Plan
	options := t.watching(t.options, func(p *plan.Plan) { audited = p })
	if tree, isPlanned := program.Tree.(*lpo.Program); isPlanned && t.engine == plan.Compiler {
		plan.Make(tree, plan.Compiler, options)
		options = t.options
	}
	expect(reference, interpret(program, options, leeway*mostTurns*t.effort()), "the interpreter")
	if audited != nil {
		got, _, ended := evaluate(audited, t.engine, leeway*smallBudget*t.effort())
		if !ended && t.isLarge { // The audit's own record of writes can take quadratic time.
			return outcome
		}
		if !ended {
			panic(flaw{FailedAudit, "the optimised plan runs for far longer than that of -O0"})
		}
		expect(reference, got, "the audit")
	}
	if t.checked && t.seed%4 == 0 {
		if first := golang.PlanText(program, t.options); first != golang.PlanText(program, t.options) {
			panic(flaw{BrokenPlan, "it has two plans"})
		}
	}
	if t.dynamic {
		typing = ", with dynamic types"
		expect(reference, interpret(t.load(text, frontend.Dynamic), t.watching(t.options, nil), leeway*mostTurns*t.effort()), "the interpreter")
	}
	if t.illTyped {
		slipped := t.IllTyped(text, t.seed)
		program, typing = t.load(slipped, frontend.Unchecked), ", -ntc, as `"+strings.Join(strings.Fields(slipped), " ")+"`"
		expect(interpret(program, pass.O0, leeway*mostTurns*t.effort()), interpret(program, t.watching(t.options, nil), leeway*mostTurns*t.effort()), "the interpreter")
	}
	return outcome
}

func (l *Language) load(text string, typing frontend.Typing) *frontend.Program {
	program, err := frontend.Load(&source.File{Name: "hunt" + l.Extension, Text: text}, l.Language, typing)
	if err != nil {
		panic(flaw{BadProgram, err.Report()})
	}
	return program
}

// reference runs a program at -O0. The audit goes first, since only it can stop a collection that keeps doubling.
func (t trial) reference(program *frontend.Program) answer {
	var audited *answer
	got := interpret(program, t.watching(pass.O0, func(p *plan.Plan) {
		result, _, ended := evaluate(p, plan.Interpreter, smallBudget*t.effort())
		if !ended {
			panic(skip{})
		}
		audited = &result
	}), mostTurns*t.effort())
	if got.failure == interp.ErrOutOfTurns.Error() {
		panic(skip{})
	} else if audited != nil {
		expect(got, *audited, "the audit at -O0")
	}
	return got
}

// watching returns options that check each pass, if the trial does, and hand over a finished plan of Genoa's languages.
// That spares making again a plan that the interpreter makes.
func (t trial) watching(options pass.Options, finished func(*plan.Plan)) pass.Options {
	var last string
	for _, each := range plan.Passes {
		if each.Required || !options.Unoptimised && !slices.Contains(options.Skip, each.Name) {
			last = each.Name
		}
	}
	options.After = func(name string, p pass.Plan) {
		if t.checked {
			if err := p.Check(); err != nil {
				panic(flaw{BrokenPlan, fmt.Sprintf("after %s: %v", name, err)})
			}
		}
		if made, isOurs := p.(*plan.Plan); isOurs && name == last && finished != nil {
			finished(made)
		}
	}
	return options
}

// evaluate audits a plan, which may not end within the budget.
func evaluate(p *plan.Plan, engine plan.Engine, budget int) (got answer, cost int, ended bool) {
	result, err := audit.Run(p, engine, budget)
	if err != nil && !errors.Is(err, audit.ErrOverBudget) {
		panic(flaw{FailedAudit, err.Error()})
	}
	if got.output = result.Output; result.Fault != nil {
		got.failure = rt.DynamicError + result.Fault.Message()
	}
	return got, result.Cost, err == nil
}

// A capture is an output in memory. It is used again, as its buffer costs more than a small program.
type capture struct {
	bytes.Buffer
	output *rt.Output
}

var captures = sync.Pool{New: func() any {
	c := new(capture)
	c.output = rt.NewOutput(&c.Buffer, false)
	return c
}}

func interpret(program *frontend.Program, options pass.Options, turns int) (got answer) {
	c := captures.Get().(*capture)
	defer captures.Put(c)
	c.Reset()
	if err := interp.RunFor(context.Background(), program, options, c.output, turns); err != nil {
		got.failure = err.Error()
	}
	got.output = c.String()
	return got
}
