package repeat

import (
	"cmp"
	"slices"
)

// A filler finds the commands after which every element of an array has been
// written, so that later reads need no check. It follows counted loops with
// constant bounds, to any depth, and adds up what a sequence of them writes.
type filler struct {
	constants map[*Web]Expr // the one value that a variable is ever given
	fills     map[Cmd][]*Web
}

// A span is the integers from low to high.
type span struct{ low, high int64 }

// A stretch is elements of an array that are all written.
type stretch struct {
	array *Web
	span
}

func findFills(p *Program) map[Cmd][]*Web {
	f := &filler{constants: map[*Web]Expr{}, fills: map[Cmd][]*Web{}}
	bodies := []Cmd{p.Body}
	for _, proc := range p.Procs {
		bodies = append(bodies, proc.Body)
	}
	each := func(visit func(Cmd)) {
		for _, body := range bodies {
			eachCommand(body, visit)
		}
	}
	each(func(cmd Cmd) {
		if web := assigned(cmd); web != nil {
			_, again := f.constants[web]
			if f.constants[web] = nil; !again && !web.Passed && web.forms == 1<<IntDecl {
				f.constants[web] = cmd.(*Assign).Value
			}
		}
	})
	each(func(cmd Cmd) {
		if seq, ok := cmd.(*Seq); ok {
			f.sequence(seq.Cmds)
		}
	})
	return f.fills
}

// assigned returns the variable that a command assigns, or nil.
func assigned(cmd Cmd) *Web {
	if assignment, ok := cmd.(*Assign); ok {
		if name, ok := assignment.Target.(*Name); ok {
			return name.Web
		}
	}
	return nil
}

func (f *filler) sequence(cmds []Cmd) {
	written := map[*Web][]span{}
	for i, cmd := range cmds {
		for _, s := range f.stretches(cmds[:i], cmd, map[*Web]span{}) {
			if written[s.array] = merged(append(written[s.array], s.span)); covers(written[s.array], s.array) {
				f.fills[cmd] = append(f.fills[cmd], s.array)
			}
		}
	}
}

// merged joins the spans that touch, and keeps only the first few.
func merged(spans []span) (joined []span) {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.low, b.low) })
	for _, s := range spans {
		if last := len(joined) - 1; last >= 0 && s.low <= joined[last].high+1 {
			joined[last].high = max(joined[last].high, s.high)
		} else {
			joined = append(joined, s)
		}
	}
	return joined[:min(len(joined), 16)]
}

func covers(spans []span, array *Web) bool {
	return array.forms == 1<<ArrayDecl && spans[0].low <= 0 &&
		!slices.ContainsFunc(array.Decls, func(d *Decl) bool { return spans[0].high < d.Size-1 })
}

// stretches returns what a command is sure to write, as the counters of the loops around it take all their values.
func (f *filler) stretches(before []Cmd, cmd Cmd, counters map[*Web]span) (all []stretch) {
	switch c := cmd.(type) {
	case *Assign:
		if element, ok := c.Target.(*Element); ok {
			if index, ok := f.linear(element.Index, 0); ok {
				if reached, ok := index.reach(counters); ok {
					return []stretch{{element.Array.Web, reached}}
				}
			}
		}
	case *Repeat:
		const deepest = 4
		if len(counters) == deepest {
			return nil
		}
		if counter, values, body := f.counted(before, c); counter != nil {
			counters[counter] = values
			defer delete(counters, counter)
			for i, each := range body {
				all = append(all, f.stretches(body[:i], each, counters)...)
			}
		}
	}
	return all
}

// counted recognises `i := a; repeat if i = b then break else (…; i := i + 1) forever`
// and its like. It returns i, the values that it takes, and the body but for its last command.
func (f *filler) counted(before []Cmd, loop *Repeat) (counter *Web, values span, body []Cmd) {
	cond, goesOn, rest := loop.AsWhile()
	body = flattened(rest)
	if cond == nil || len(body) == 0 {
		return nil, span{}, nil
	}
	last := body[len(body)-1]
	if counter, body = assigned(last), body[:len(body)-1]; counter == nil || counter.Has(RefParam) {
		return nil, span{}, nil
	}
	step, steps := f.linear(last.(*Assign).Value, 0)
	first, starts := f.valueAfter(before, counter)
	final, ends := f.lastValue(cond, goesOn, counter, step.constant)
	regular := steps && step.constant*step.constant == 1 && len(step.factors) == 1 && step.factors[counter] == 1
	for _, each := range body {
		regular = regular && keepsCounting(each, counter, false)
	}
	if !regular || !starts || !ends || (final-first)*step.constant < 0 {
		return nil, span{}, nil
	}
	return counter, span{min(first, final), max(first, final)}, body
}

func flattened(cmd Cmd) (cmds []Cmd) {
	switch c := cmd.(type) {
	case *Skip:
	case *Seq:
		for _, each := range c.Cmds {
			cmds = append(cmds, flattened(each)...)
		}
	default:
		cmds = []Cmd{cmd}
	}
	return cmds
}

// keepsCounting reports whether a command is sure neither to change a counter nor to leave its loop.
func keepsCounting(cmd Cmd, counter *Web, mayBreak bool) bool {
	keeps := func(inner Cmd) bool { return keepsCounting(inner, counter, mayBreak) }
	switch c := cmd.(type) {
	case *Break:
		return mayBreak
	case *Call:
		return !counter.Free && !counter.Passed && (mayBreak || !c.MayBreak())
	case *Seq:
		return !slices.ContainsFunc(c.Cmds, func(each Cmd) bool { return !keeps(each) })
	case *If:
		return keeps(c.Else) && !slices.ContainsFunc(c.Arms, func(arm Arm) bool { return !keeps(arm.Then) })
	case *Repeat:
		return keepsCounting(c.Body, counter, true)
	case *Block:
		return keeps(c.Body)
	}
	target := assigned(cmd)
	return target != counter && !(counter.Passed && target != nil && target.Has(RefParam))
}

// valueAfter returns the constant that the last few commands leave in a counter.
func (f *filler) valueAfter(cmds []Cmd, counter *Web) (int64, bool) {
	for _, cmd := range slices.Backward(cmds[max(0, len(cmds)-8):]) {
		if assigned(cmd) == counter {
			value, ok := f.linear(cmd.(*Assign).Value, 0)
			return value.constant, ok && len(value.factors) == 0
		}
		if !keepsCounting(cmd, counter, true) {
			break
		}
	}
	return 0, false
}

// lastValue returns the last value of a counter, which steps by 1 or -1, for which a condition is goesOn.
func (f *filler) lastValue(cond Expr, goesOn bool, counter *Web, step int64) (int64, bool) {
	test, ok := cond.(*Operation)
	if ok && test.Op == Not {
		return f.lastValue(test.Operands[0], !goesOn, counter, step)
	}
	if !ok || test.Op != Equal && test.Op != AtMost {
		return 0, false
	}
	// The test compares factor*counter + constant with 0.
	d, ok := f.linear(&Operation{Op: Sub, Operands: test.Operands}, 0)
	switch factor := d.factors[counter]; {
	case !ok || len(d.factors) != 1 || factor*factor != 1:
	case test.Op == AtMost && goesOn && factor == step:
		return -d.constant * factor, true
	case !goesOn && (test.Op == Equal || factor == -step):
		return -d.constant*factor - step, true
	}
	return 0, false
}
