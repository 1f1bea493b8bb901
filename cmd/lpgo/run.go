package main

import (
	"context"
	"flag"
	"io"
	"os"

	"lpgo/codegen/interp"
	"lpgo/codegen/plan/pass"
	"lpgo/frontend"
	"lpgo/rt"
)

// An engine runs a program. It opens the output only when the program is about to start.
type engine func(ctx context.Context, program *frontend.Program, options pass.Options, out *output) error

// running defines a command that runs a program on an engine, or on the interpreter under -ntc.
func running(run engine) func(*flag.FlagSet) action {
	return func(flags *flag.FlagSet) action {
		in, options := inputFlags(flags), planFlags(flags)
		path := nameFlag(flags, "o", "write what the program prints to `OUT`")
		unchecked := flags.Bool("ntc", false, "no type checking: interpret with dynamic types")
		return func(ctx context.Context, args []string) error {
			typing := frontend.Checked
			if *unchecked {
				typing, run = frontend.Unchecked, interpreted
			}
			program, err := loadFor(in, args, *path, typing)
			if err != nil {
				return err
			}
			out := &output{path: *path}
			return out.close(run(ctx, program, *options, out))
		}
	}
}

// runsAProgram reports whether a command line is that of bare lpgo, run or interp.
func runsAProgram(args []string) bool {
	return len(args) == 0 || args[0] == "run" || args[0] == "interp" || commandNamed(args[0]) == nil
}

// loadFor loads the program of a command that writes to outputPath.
func loadFor(in *input, args []string, outputPath string, typing frontend.Typing) (*frontend.Program, error) {
	opened, err := in.one(args)
	if err != nil {
		return nil, err
	}
	if err := opened.protect(outputPath); err != nil {
		return nil, err
	}
	return opened.load(typing)
}

// An output is where a program prints: a file, or standard output if there is no path.
type output struct {
	path string
	file *os.File
}

func (o *output) open() (err error) {
	o.file = os.Stdout
	if o.path != "" && o.path != "-" {
		o.file, err = rt.CreateOutput(o.path)
	}
	return err
}

// buffered returns the output as rt takes it, passing through w.
func (o *output) buffered(w io.Writer) *rt.Output {
	buffered := rt.NewOutput(w, rt.IsInteractive(o.file))
	go buffered.KeepSending() // the program meets its error at the next flush
	return buffered
}

// close returns the outcome of the run, unless it was good and closing fails.
func (o *output) close(outcome error) error {
	if o.file != nil && o.file != os.Stdout {
		if err := o.file.Close(); err != nil && outcome == nil {
			return rt.WriteError{Err: err}
		}
	}
	return outcome
}

func interpreted(ctx context.Context, program *frontend.Program, options pass.Options, out *output) error {
	if err := out.open(); err != nil {
		return err
	}
	return interp.Run(ctx, program, options, out.buffered(out.file))
}
