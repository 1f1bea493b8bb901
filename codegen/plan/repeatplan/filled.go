package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
)

// sequence walks commands in order. An element that one assigns is known to be written until its index may change.
func (w *writes) sequence(f *flow, cmds []repeat.Cmd) {
	const most = 8
	outer := len(w.recent)
	for _, cmd := range cmds {
		if len(w.recent) > outer {
			all := w.effectsOf(cmd)
			w.recent = append(w.recent[:outer], slices.DeleteFunc(w.recent[outer:], func(e *repeat.Element) bool { return w.mayMove(e, all) })...)
		}
		w.command(f, cmd)
		if element := assignedElement(cmd); element != nil && len(w.recent) < most {
			w.recent = append(w.recent, element)
		}
	}
	w.recent = w.recent[:outer]
}

func assignedElement(cmd repeat.Cmd) (element *repeat.Element) {
	if assignment, ok := cmd.(*repeat.Assign); ok {
		element, _ = assignment.Target.(*repeat.Element)
	}
	return element
}

// mayMove reports whether an element may stand for another location after some effects.
func (w *writes) mayMove(e *repeat.Element, all effects) bool {
	index, ok := w.linear(e.Index, 0)
	for web := range index.factors {
		ok = ok && all.on(web)&changes == 0
	}
	return !ok || all[e.Array.Web]&overwrites != 0
}

// A countedLoop is `repeat if i = b then break else (…; i := i + 1) forever`, or the like.
type countedLoop struct {
	counter *repeat.Web
	step    int64
	values  span         // that the counter may take in the body
	exact   bool         // it takes them all
	body    []repeat.Cmd // but for the step
}

// loop returns the state after one.
func (w *writes) loop(entry state, loop *repeat.Repeat) state {
	turn, doubts := &flow{ended: slices.Clone(entry)}, len(w.doubted)
	turn.ended.undergo(w.effectsOfLoop(loop))
	c := w.count(loop, entry, turn.ended)
	if w.counted[loop] = c; c != nil {
		turn.ended.limit(c.counter, span{c.values.low + min(c.step, 0), c.values.high + max(c.step, 0)})
	}
	if w.command(turn, loop.Body); turn.broken == nil {
		return nil
	}
	if cond, goesOn, body := loop.AsWhile(); turn.ended != nil && entry.ensures(cond, goesOn) && !w.mayBreak(body) { // one turn at least is whole
		for i := range turn.broken {
			turn.broken[i].written = turn.broken[i].written.with(turn.ended[i].written...)
		}
	}
	if c == nil || !c.exact {
		return turn.broken
	}
	for _, s := range w.stretches(loop, map[*repeat.Web]span{}) {
		if !w.mayBeRedeclared(loop, s.array) {
			turn.broken[s.array.Index].written = turn.broken[s.array.Index].written.with(s.span)
		}
	}
	for _, cmd := range c.body {
		if assigned := assignedElement(cmd); assigned != nil && !w.mayBeRedeclared(loop, assigned.Array.Web) {
			w.trustEarlierTurns(c, assigned, entry, w.doubted[doubts:])
		}
	}
	return turn.broken
}

func (w *writes) mayBeRedeclared(loop *repeat.Repeat, array *repeat.Web) bool {
	return w.effectsOfLoop(loop)[array]&overwrites != 0
}

// count recognises a counted loop, given the states before it and at the start of any turn.
func (w *writes) count(loop *repeat.Repeat, entry, turn state) *countedLoop {
	cond, goesOn, rest := loop.AsWhile()
	body := Flattened(rest)
	if cond == nil || len(body) == 0 {
		return nil
	}
	c := &countedLoop{body: body[:len(body)-1]}
	if c.counter, c.step = StepOf(body[len(body)-1]); c.step*c.step != 1 {
		return nil
	}
	others := &repeat.Seq{Cmds: c.body}
	bound, ok := lastValue(cond, goesOn, c, turn)
	start := entry[c.counter.Index].value
	if !ok || w.effectsOf(others).on(c.counter)&changes != 0 || !isModest(start) || !isModest(bound) {
		return nil
	}
	// A test for equality ends the loop only if the counter cannot start beyond the bound.
	first, final := start.low, bound.high
	if c.values = (span{first, final}); c.step < 0 {
		first, final, c.values = start.high, bound.low, span{bound.low, start.high}
	}
	if c.step > 0 && start.high > bound.low+1 || c.step < 0 && start.low < bound.high-1 || w.varies(cond, c.counter, loop) {
		return nil
	}
	c.exact = start.low == start.high && bound.low == bound.high && (final-first)*c.step >= 0 && !w.mayBreak(others)
	return c
}

func isModest(s span) bool { return -large < s.low && s.high < large }

// varies reports whether a loop may change anything in an expression but its counter.
func (w *writes) varies(e repeat.Expr, counter *repeat.Web, loop *repeat.Repeat) bool {
	if name := nameIn(e); name != nil {
		return name.Web != counter && w.effectsOfLoop(loop).on(name.Web)&changes != 0
	}
	return slices.ContainsFunc(repeat.Parts(e), func(part repeat.Expr) bool { return w.varies(part, counter, loop) })
}

// lastValue returns the last value of a counter for which a condition is goesOn.
func lastValue(cond repeat.Expr, goesOn bool, c *countedLoop, s state) (last span, ok bool) {
	test, ok := cond.(*repeat.Operation)
	if ok && test.Op == repeat.Not {
		return lastValue(test.Operands[0], !goesOn, c, s)
	}
	for i := 0; ok && i < 2 && (test.Op == repeat.Equal || test.Op == repeat.AtMost); i++ {
		if name, isName := test.Operands[i].(*repeat.Name); isName && name.Web == c.counter {
			last = s.rangeOf(test.Operands[1-i])
			switch towards := (i == 0) == (c.step > 0); {
			case test.Op == repeat.AtMost && goesOn && towards:
				return last, true
			case !goesOn && (test.Op == repeat.Equal || !towards) && isModest(last):
				return span{last.low - c.step, last.high - c.step}, true
			}
		}
	}
	return last, false
}

// Flattened returns the commands of a sequence, through any brackets and without any skip.
func Flattened(cmd repeat.Cmd) (cmds []repeat.Cmd) {
	switch c := cmd.(type) {
	case *repeat.Skip:
	case *repeat.Seq:
		for _, each := range c.Cmds {
			cmds = append(cmds, Flattened(each)...)
		}
	default:
		cmds = []repeat.Cmd{cmd}
	}
	return cmds
}

// A stretch is elements of an array that are all written.
type stretch struct {
	array *repeat.Web
	span
}

// stretches returns what a command is sure to write, as the counters of the loops around it take all their values.
func (w *writes) stretches(cmd repeat.Cmd, counters map[*repeat.Web]span) (all []stretch) {
	const deepest = 4
	if element := assignedElement(cmd); element != nil {
		if index, ok := w.linear(element.Index, 0); ok {
			if reached, ok := index.reach(counters); ok {
				return []stretch{{element.Array.Web, reached}}
			}
		}
	}
	if loop, ok := cmd.(*repeat.Repeat); ok && len(counters) < deepest {
		if c := w.counted[loop]; c != nil && c.exact {
			counters[c.counter] = c.values
			defer delete(counters, c.counter)
			for _, each := range c.body {
				all = append(all, w.stretches(each, counters)...)
			}
		}
	}
	return all
}

// trustEarlierTurns clears the doubt on each read, as in a[i] := a[i - 1] + 1, of what an
// earlier turn has assigned, or what was written before the first.
func (w *writes) trustEarlierTurns(c *countedLoop, assigned *repeat.Element, entry state, reads []*repeat.Element) {
	index, ok := w.linear(assigned.Index, 0)
	if w.effort -= len(reads); !ok || len(index.factors) != 1 || index.factors[c.counter] != 1 {
		return
	}
	first := index.constant + map[int64]int64{1: c.values.low, -1: c.values.high}[c.step]
	for _, read := range reads {
		apart, known := w.distance(read, assigned)
		before := span{min(first+apart, first-c.step), max(first+apart, first-c.step)}
		if known && apart*c.step < 0 && entry[read.Array.Web.Index].written.cover(before) {
			w.unsure[read.Array] = false
		}
	}
}
