package tester

import (
	"context"
	"errors"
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
}

// A Mismatch is a result that differs from the reference.
type Mismatch struct {
	Difference       Difference
	Reference, Other Result
}

// Interpret runs a program in the interpreter, which is the reference.
func (e Engines) Interpret(ctx context.Context, file *source.File, language *frontend.Language, typing frontend.Typing) Result {
	engine := "lpgo"
	if typing != frontend.Checked {
		engine = "lpgo -ntc"
	}
	return e.inProcess(ctx, engine, func(ctx context.Context, out *rt.Output) error {
		program, err := frontend.Load(file, language, typing)
		if err != nil {
			return err
		}
		return interp.Run(ctx, program, pass.Options{}, out)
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
// interpreter's result, and the first that differs from it, if any.
func (e Engines) CrossCheck(ctx context.Context, file *source.File, language *frontend.Language) (Result, *Mismatch) {
	reference := e.Interpret(ctx, file, language, frontend.Checked)
	program, invalid := frontend.Load(file, language, frontend.Checked)
	if reference.Runaway != "" {
		return reference, nil
	}
	unchecked := e.Interpret(ctx, file, language, frontend.Dynamic)
	if invalid != nil {
		// -ntc runs a program with a static error in two ways, which must agree.
		return reference, firstMismatch(e.Interpret(ctx, file, language, frontend.Unchecked), unchecked)
	}

	others := []Result{unchecked}
	if tree, ok := program.Tree.(*repeat.Program); ok {
		others = append(others, e.inProcess(ctx, "the small-step machine", func(ctx context.Context, out *rt.Output) error {
			return stepThrough(ctx, program, tree, out)
		}))
	}
	if e.Toolchain != nil {
		others = append(others, e.compiled(ctx, program)...)
	}
	return reference, firstMismatch(reference, others...)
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

const compiledEngine = "the compiled program"

// compiled builds and runs a program. A failed build is a result like any other: it must not happen.
// There is no result on a machine that lets no new binary run.
func (e Engines) compiled(ctx context.Context, program *frontend.Program) []Result {
	result, err := e.buildAndRun(ctx, program)
	if errors.Is(err, gobuild.ErrNoExec) {
		return nil
	} else if err != nil {
		result = Result{Failed: true, Error: err.Error()}
	}
	result.Engine, result.ours = compiledEngine, true
	return []Result{result}
}

func (e Engines) buildAndRun(ctx context.Context, program *frontend.Program) (Result, error) {
	module, err := golang.Generate(program, pass.Options{}, gocode.ForBuilding)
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
