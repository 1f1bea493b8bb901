// This file is the pass "counters". It decides which variable, if any, each loop counts with. In
//
//	i := 0; repeat if i = n then break else (a[i] := 0; i := i + 1) forever
//
// that is i: the opening test reads it, and the last command works it out from its old value.
// The Go has a counter in the header of its loop, and the pass "written" works out which values it takes.

package repeatplan

import "lpgo/frontend/repeat"

// A Counter is that of a loop. It tells only the loop's shape: the body may assign the variable too.
type Counter struct {
	Web  *repeat.Web
	Body []repeat.Cmd // The commands between the test and the step. There is at least one.
	Step *repeat.Assign
}

func (p *Plan) findCounters() {
	p.counters = map[*repeat.Repeat]*Counter{}
	p.eachCommand(func(cmd repeat.Cmd) {
		if loop, ok := cmd.(*repeat.Repeat); ok {
			p.counters[loop] = counterOf(loop)
		}
	})
}

// counterOf returns that of a loop, or nil.
func counterOf(loop *repeat.Repeat) *Counter {
	test, _, body := loop.AsWhile()
	cmds := appendFlattened(nil, body)
	last := len(cmds) - 1
	if test == nil || last < 1 {
		return nil
	}
	step, web := assignedVariable(cmds[last])
	if step == nil || !reads(test, web) || !reads(step.Value, web) {
		return nil
	}
	return &Counter{Web: web, Body: cmds[:last], Step: step}
}

// appendFlattened appends the commands of a sequence, through any brackets and without any skip.
func appendFlattened(cmds []repeat.Cmd, cmd repeat.Cmd) []repeat.Cmd {
	switch c := cmd.(type) {
	case *repeat.Skip:
	case *repeat.Seq:
		for _, each := range c.Cmds {
			cmds = appendFlattened(cmds, each)
		}
	default:
		cmds = append(cmds, cmd)
	}
	return cmds
}

func reads(e repeat.Expr, variable *repeat.Web) (found bool) {
	eachPart(e, func(part repeat.Expr) { found = found || isVariable(part, variable) })
	return found
}
