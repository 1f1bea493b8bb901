package tester

import (
	"context"
	"errors"
	"hash/crc32"
	"slices"
	"time"

	"lpgo/codegen/gobuild"
	"lpgo/codegen/golang"
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// Engines are lpgo's own ways to run a program.
type Engines struct {
	Toolchain *gobuild.Toolchain // nil leaves out the compiler
	Cache     gobuild.Cache      // the zero Cache keeps nothing
	Timeout   time.Duration      // for one run
	// One compiled program in O0Every is compiled at -O0 too, and none if that is 0. Its text decides, so that a run can be repeated.
	O0Every uint32
}

// A Mismatch is a result that differs from the reference.
type Mismatch struct {
	Difference       Difference
	Reference, Other Result
}

// A mode is a way to use the interpreter.
type mode struct {
	typing  frontend.Typing
	options pass.Options
}

// String names the mode in a report on lpgo's own engines.
func (m mode) String() string {
	name := "the optimised interpreter"
	if m.options.Unoptimised {
		name = "the interpreter at -O0"
	}
	return name + map[frontend.Typing]string{frontend.Unchecked: " with -ntc", frontend.Dynamic: " with dynamic types"}[m.typing]
}

// Expected returns what a program must do, under the name by which users know it.
func (e Engines) Expected(ctx context.Context, file *source.File, language *frontend.Language, typing frontend.Typing) Result {
	return e.reference(ctx, file, language, typing).asExpected(typing)
}

func (r Result) asExpected(typing frontend.Typing) Result {
	if r.Engine = "lpgo"; typing != frontend.Checked {
		r.Engine += " -ntc"
	}
	return r
}

func (e Engines) reference(ctx context.Context, file *source.File, language *frontend.Language, typing frontend.Typing) Result {
	return plainest(func(options pass.Options) Result { return e.interpret(ctx, file, language, mode{typing, options}) })
}

// plainest returns the result at -O0. That promises no speed, so if it runs out of time or memory, the optimised result stands in.
func plainest(run func(pass.Options) Result) Result {
	if plain := run(pass.O0); !plain.isExhausted() {
		return plain
	}
	return run(pass.Options{})
}

func (e Engines) interpret(ctx context.Context, file *source.File, language *frontend.Language, m mode) Result {
	return e.inProcess(ctx, m.String(), func(ctx context.Context, out *rt.Output) error {
		program, err := frontend.Load(file, language, m.typing)
		if err != nil {
			return err
		}
		return interp.Run(ctx, program, m.options, out)
	})
}

func (e Engines) inProcess(ctx context.Context, engine string, run func(context.Context, *rt.Output) error) Result {
	w := watch(ctx, e.Timeout)
	defer w.stop()
	output := w.capture()
	err := run(w.ctx, rt.NewOutput(output, false))
	result := Result{Engine: engine, Output: output.String(), Failed: err != nil, ours: true}
	if inProgram, ok := errors.AsType[*frontend.Error](err); ok {
		result.Error, result.Kind = inProgram.Error(), inProgram.Kind
	} else if err != nil {
		result.Runaway = w.runaway()
	}
	return result
}

// CrossCheck runs a program on every engine that accepts it. It returns the
// expected result, and the first that differs from that of -O0, if any.
func (e Engines) CrossCheck(ctx context.Context, file *source.File, language *frontend.Language) (Result, *Mismatch) {
	reference := e.reference(ctx, file, language, frontend.Checked)
	expected, typing := reference.asExpected(frontend.Checked), frontend.Checked
	program, invalid := frontend.Load(file, language, frontend.Checked)
	if invalid != nil { // only -ntc runs it
		typing = frontend.Unchecked
		reference = e.reference(ctx, file, language, typing)
	}
	if reference.Runaway != "" {
		return expected, nil
	}
	others := []Result{e.interpret(ctx, file, language, mode{typing: typing}), e.interpret(ctx, file, language, mode{typing: frontend.Dynamic})}
	if tree, ok := program.Tree.(*repeat.Program); ok {
		others = append(others, e.inProcess(ctx, "the small-step machine", func(ctx context.Context, out *rt.Output) error {
			return stepThrough(ctx, program, tree, out)
		}))
	}
	if e.Toolchain != nil && invalid == nil {
		others = append(others, e.compiled(ctx, program, compiledEngine, pass.Options{})...)
		if e.O0Every > 0 && crc32.ChecksumIEEE([]byte(file.Text))%e.O0Every == 0 {
			others = append(others, slices.DeleteFunc(e.compiled(ctx, program, compiledO0Engine, pass.O0), Result.isExhausted)...)
		}
	}
	return expected, firstMismatch(reference, others...)
}

func firstMismatch(reference Result, others ...Result) *Mismatch {
	for _, other := range others {
		if difference := other.against(reference); difference != Agreement {
			return &Mismatch{difference, reference, other}
		}
	}
	return nil
}

func stepThrough(ctx context.Context, program *frontend.Program, tree *repeat.Program, out *rt.Output) error {
	const stepsPerPoll = 10_000
	config, stuck := smallstep.Start(tree)
	for stuck == nil && !config.Ended() {
		if err := ctx.Err(); err != nil {
			return err
		}
		stuck = config.Run(stepsPerPoll, func(string) {})
	}
	if stuck != nil {
		return program.Fault(stuck.Fault, stuck.At)
	}
	config.WriteGlobals(out, tree)
	return out.Flush()
}

const (
	compiledEngine   = "the compiled program"
	compiledO0Engine = "the compiled program at -O0"
)

// compiled builds and runs a program. A failed build is a result like any other: it must not happen.
// There is no result on a machine that lets no new binary run.
func (e Engines) compiled(ctx context.Context, program *frontend.Program, engine string, options pass.Options) []Result {
	result, err := e.buildAndRun(ctx, program, options)
	if errors.Is(err, gobuild.ErrNoExec) {
		return nil
	} else if err != nil {
		result = Result{Failed: true, Error: err.Error()}
	}
	result.Engine, result.ours = engine, true
	return []Result{result}
}

func (e Engines) buildAndRun(ctx context.Context, program *frontend.Program, options pass.Options) (Result, error) {
	module, err := golang.Generate(program, options, gocode.ForBuilding)
	if err != nil {
		return Result{}, err
	}
	binary, err := e.Cache.Build(ctx, e.Toolchain, module, gobuild.Host)
	if err != nil {
		return Result{}, err
	}
	defer binary.Release()
	if err := binary.MakeRunnable(); err != nil {
		return Result{}, err
	}
	return spawn(ctx, []string{binary.Path}, "", nil, e.Timeout)
}
