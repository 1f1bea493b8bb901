package playground

import (
	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/source"
)

// A Step is a configuration of Repeat's small-step machine, with the rule that led to it.
type Step struct {
	Rule, Command       string
	Environment, Memory []smallstep.Entry
	Line                int    // of the command that comes next; 0 if none does
	Ending              string // why no step follows, if none does
}

func stepsOf(program *frontend.Program) (steps []Step) {
	const mostSteps, mostEntries, width = 2000, 40, 400
	tree, ok := program.Tree.(*repeat.Program)
	if !ok {
		return nil
	}
	config, stuck := smallstep.Start(tree)
	if stuck != nil {
		return []Step{{Rule: "Start", Ending: program.Fault(stuck.Fault, stuck.At).Error()}}
	}
	lines := source.Lines(program.File.Text)
	record := func(rule string) {
		step := Step{Rule: rule, Command: config.Command(width), Environment: config.Environment(mostEntries), Memory: config.Memory(mostEntries)}
		if !config.Ended() {
			step.Line = lines.Of(config.Next())
		}
		steps = append(steps, step)
	}
	record("Start")
	stuck = config.Run(mostSteps, record)
	switch last := &steps[len(steps)-1]; {
	case stuck != nil:
		last.Ending = program.Fault(stuck.Fault, stuck.At).Error()
	case config.Ended():
		last.Ending = "The program has ended."
	default:
		last.Ending = "The stepper stops at 2,000 steps; `lpgo trace` goes further."
	}
	return steps
}
