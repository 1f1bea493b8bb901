package main

import (
	"cmp"
	"context"
	"errors"
	"flag"

	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A verdict is what `lpgo check -json` says of one file. docs/commands.md describes the format.
type verdict struct {
	File        string    `json:"file"`
	Language    string    `json:"language,omitempty"`
	Guessed     bool      `json:"guessed"`
	OK          bool      `json:"ok"`
	Diagnostics []finding `json:"diagnostics"`

	problems []error
}

type finding struct {
	Kind     source.Kind `json:"kind"`
	Headline string      `json:"headline"`
	Message  string      `json:"message"`
	*source.Position
	End    *source.Position `json:"end,omitempty"`
	Help   string           `json:"help,omitempty"`
	Origin *source.Position `json:"origin,omitempty"`
	Notes  []string         `json:"notes,omitempty"`
}

func defineCheck(flags *flag.FlagSet) action {
	in := inputFlags(flags)
	asJSON := flags.Bool("json", false, "print the results on standard output, as JSON")
	return func(ctx context.Context, args []string) (outcome error) {
		var verdicts []*verdict
		for _, path := range in.paths(args) {
			opened, err := in.open(path)
			if _, misused := errors.AsType[usageError](err); misused {
				return err
			}
			v := &verdict{File: path, problems: []error{err}}
			if err == nil {
				v.check(opened)
			}
			if verdicts = append(verdicts, v); !v.OK {
				outcome = exitStatus(failure)
			}
			for _, problem := range v.problems {
				if *asJSON {
					v.Diagnostics = append(v.Diagnostics, findingOf(problem))
				} else if inProgram, ok := problem.(*frontend.Error); ok {
					complain(inProgram.Report())
				} else {
					report(ctx, problem)
				}
			}
		}
		if !*asJSON {
			return outcome
		}
		return cmp.Or(showJSON(verdicts), outcome)
	}
}

func (v *verdict) check(o *opened) {
	review := frontend.Examine(o.file, o.language)
	*v = verdict{File: o.file.Name, Language: review.Language.Name, Guessed: review.Guessed, OK: review.OK(), Diagnostics: []finding{}}
	for i, problem := range review.Problems {
		if v.problems = append(v.problems, problem); i == 0 {
			problem.Explained(frontend.ByFlag)
		}
	}
}

func findingOf(problem error) finding {
	e, inProgram := errors.AsType[*frontend.Error](problem)
	if !inProgram {
		return finding{Kind: "file", Headline: "lpgo: " + problem.Error(), Message: problem.Error()}
	}
	file := e.Program.File
	f := finding{
		Kind: e.Kind, Headline: e.Error(), Message: e.Message, Help: e.Advice(file), Notes: e.Notes,
		Position: new(file.Position(e.Span.Start)), End: new(file.Position(e.Span.End)),
	}
	if e.Origin != (source.Span{}) {
		f.Origin = new(file.Position(e.Origin.Start))
	}
	return f
}
