// This file takes the pass "written" through loops. A location stays written, so the first turn is the worst,
// and one walk of the body suffices, with the ranges of what the loop changes forgotten. A counter keeps its range. In
//
//	a[0] := 1; i := 1; repeat if i = 9 then break else (a[i] := 2 * a[i - 1]; i := i + 1) forever
//
// i takes every value from 1 to 8, so the loop fills those elements, and each read finds what was written before it.

package repeatplan

import (
	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

// turns returns the state after a loop, from one before it.
func (w *walk) turns(entry state, loop *repeat.Repeat) state {
	earlier := len(w.broken)
	head := entry.forgetting(w.changedByLoop(loop))
	start := w.bounded(head, entry, loop) // Unlike head, it may not hold in the middle of a turn.
	cond, goesOn, body := loop.AsWhile()
	if cond == nil {
		w.command(start, body)
		return w.breaksSince(earlier)
	}

	turn, done := w.test(start, cond, goesOn)
	var ended state
	if c, ok := w.count(loop, entry, head); ok {
		ended, done = w.countedTurn(c, loop, head, turn, done)
	} else {
		ended = w.command(turn, body)
	}
	if done.reached && !entry.assuming(cond, !goesOn).reached { // The test ends the loop only after a whole turn.
		done = w.alsoWritten(done, ended)
	}
	return w.meet(done, w.breaksSince(earlier), false)
}

// countedTurn walks the body of a loop with a counter. It returns the state after a turn, and done with what all the turns write.
func (w *walk) countedTurn(c progress, loop *repeat.Repeat, head, turn, done state) (ended, filled state) {
	outerFills := w.fills
	turn = turn.narrowed(c.Step.Target, c.values)
	done = done.narrowed(c.Step.Target, c.start.Union(c.values.Plus(numeric.Exactly(c.step))))
	for _, f := range w.fillsOf(c, loop, head) {
		w.fills = w.fills.put(f.array.Index, leaf(f.array.Index, f))
		if done.reached && c.turns > 0 { // A loop may have more fills than a state has room for patches.
			done = w.write(done, f.array, indices{f.all})
		}
	}
	for _, cmd := range c.Body {
		turn = w.command(turn, cmd)
	}
	for _, p := range turn.patches { // The step would drop those that depend on the counter.
		done = w.writePatch(done, p.swept(c, w.changedByLoop(loop)))
	}
	ended = w.command(turn, c.Step)
	w.fills = outerFills
	return ended, done
}

// A progress is the values of a counter that only its step changes, and that cannot wrap.
type progress struct {
	*Counter
	start, values numeric.Interval // Those before the loop, and those at the start of a turn.
	step          int64
	turns         int64 // How many there have been if the test ends the loop. Where it is positive, it is known and start is exact.
}

// count returns the progress of a loop's counter, given the states before the loop and at any of its tests.
func (w *walk) count(loop *repeat.Repeat, entry, head state) (p progress, ok bool) {
	counter := w.Counter(loop)
	if counter == nil || w.changedBy(counter.Body...).has(counter.Web) {
		return p, false
	}
	c := numeric.Counter{Start: entry.rangeAt(counter.Web)}
	if c.Step, ok = head.offset(counter.Step.Value, counter.Web); !ok || c.Step == 0 {
		return p, false
	}
	if c.Last, ok = lastValue(loop, counter.Web, c, head); !ok {
		return p, false
	}
	values := c.Values()
	turns, _ := c.Turns()
	return progress{Counter: counter, start: c.Start, values: values, step: c.Step, turns: turns},
		values.Low <= values.High && values.Plus(numeric.Exactly(c.Step)) != numeric.Any
}

func isUnit(step int64) bool { return step == 1 || step == -1 }

// lastValue returns the farthest value of a counter that passes its loop's test.
func lastValue(loop *repeat.Repeat, web *repeat.Web, c numeric.Counter, head state) (last numeric.Interval, ok bool) {
	cond, goesOn, _ := loop.AsWhile()
	counter, r, bound := compare(cond, goesOn)
	if r == unequal && !isVariable(counter, web) || r != unequal && c.Step < 0 {
		counter, bound = bound, counter
	}
	if !isVariable(counter, web) {
		return last, false
	}
	limit := head.rangeOf(bound) // It is Any if the loop may move it, and then the counter may wrap.
	short := limit.Minus(numeric.Exactly(max(-1, min(c.Step, 1))))
	switch r {
	case atMost:
		return limit, true
	case less:
		return short, true
	case unequal: // The counter must neither start beyond the limit nor step over it.
		return short, c.Step == 1 && c.Start.High <= limit.Low || c.Step == -1 && c.Start.Low >= limit.High
	}
	return last, false
}

// A fill is an assignment `array[counter + offset] := …` that every whole turn of a loop makes.
type fill struct {
	progress
	array  *repeat.Web
	offset int64
	all    numeric.Interval // The indices for all the values of the counter.
	head   state            // What holds throughout the loop.
}

func (w *walk) fillsOf(p progress, loop *repeat.Repeat, head state) (fills []*fill) {
	if !isUnit(p.step) {
		return nil
	}
	for _, cmd := range p.Body {
		assignment, ok := cmd.(*repeat.Assign)
		if !ok {
			continue
		}
		// An array that the loop declares anew may be another in the same turn.
		if element, ok := assignment.Target.(*repeat.Element); ok && !w.changedByLoop(loop).has(element.Array.Web) {
			offset, constant := head.offset(element.Index, p.Web)
			if all := p.values.Plus(numeric.Exactly(offset)); constant && all != numeric.Any {
				fills = append(fills, &fill{p, element.Array.Web, offset, all, head})
			}
		}
	}
	return fills
}

// hasWritten reports whether an index in the loop lags behind the fill, by no more than was written before the loop.
func (f *fill) hasWritten(index repeat.Expr) bool {
	offset, constant := f.head.offset(index, f.Web)
	firstRead, firstFilled := f.start.Plus(numeric.Exactly(offset)), f.start.Plus(numeric.Exactly(f.offset))
	lags := offset != f.offset && (offset < f.offset) == (f.step > 0)
	return constant && lags && f.head.writtenAt(f.array).cover(firstRead.Union(firstFilled.Minus(numeric.Exactly(f.step))))
}
