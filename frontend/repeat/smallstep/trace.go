package smallstep

import (
	"fmt"
	"strings"

	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// Run takes up to limit steps, and calls after with the rule of each.
func (c *Config) Run(limit int, after func(rule string)) *Error {
	for steps := 0; steps < limit && !c.Ended(); steps++ {
		rule, err := c.Step()
		if err != nil {
			return err
		}
		after(rule)
	}
	return nil
}

// Trace writes up to limit steps of a run, and then the final state if there is one.
func Trace(program *repeat.Program, limit int, out *rt.Output) *Error {
	const width = 100 - len("12345  AssignElement  ")
	c, err := Start(program)
	if err != nil {
		return err
	}
	steps := -1
	show := func(rule string) {
		steps++
		label := fmt.Sprintf("%5d  %-13s  ", steps, rule)
		rt.WriteLine(out, label+c.Command(width))
		if variables := c.Variables(width); variables != "" {
			rt.WriteLine(out, strings.Repeat(" ", len(label))+variables)
		}
	}
	show("Start")
	if err := c.Run(limit, show); err != nil {
		rt.WriteLine(out, fmt.Sprintf("no rule applies after step %d", steps))
		return err
	}
	if !c.Ended() {
		rt.WriteLine(out, fmt.Sprintf("stopped at step %d; -n allows more", steps))
		return nil
	}
	rt.WriteLine(out, fmt.Sprintf("ended at step %d", steps))
	c.WriteGlobals(out, program)
	return nil
}
