// This file is the closer look that the pass "written" takes at loops, if its first walk has left a doubt. In
//
//	i := 0; repeat if i = 9 then break else (if i = 0 then m := 0 else m := m + i; i := i + 1) forever
//
// the first turn is walked by itself, which shows that m is written in all the others. In
//
//	k := 9; repeat if k = 1 then break else (k := k - 1; x := a[k]) forever
//
// k is no counter, but a trial turn shows that it stays between 1 and 9. Both multiply the walks of nested loops.

package repeatplan

import "lpgo/frontend/repeat"

// loop returns the state after one.
func (w *walk) loop(entry state, loop *repeat.Repeat) state {
	if !w.looksCloser || !w.startsApart(entry, loop) {
		return w.turns(entry, loop)
	}
	earlier := len(w.broken)
	first := w.command(entry, loop.Body)
	done := w.breaksSince(earlier)
	if !first.reached {
		return done
	}
	// The other turns are walked as if from the start, so that what the loop fills stays in one piece.
	return w.meet(done, w.turns(w.alsoWritten(entry, first), loop), false)
}

// startsApart reports whether a loop tests for its first turn, as it does to give a variable its first value.
func (w *walk) startsApart(entry state, loop *repeat.Repeat) (found bool) {
	head := entry.forgetting(w.changedByLoop(loop))
	eachOutsideLoops(loop.Body, func(cmd repeat.Cmd) {
		eachExpression(cmd, func(e repeat.Expr) {
			if test, ok := e.(*repeat.Operation); ok && test.Op == repeat.Equal {
				found = found || !entry.assuming(test, false).reached && head.assuming(test, false).reached
			}
		})
	})
	return found
}

// bounded returns head, which holds at the start of each turn, with ranges for the variables that the loop changes.
// It guesses ranges that hold on entry, and weakens them until a turn keeps them.
func (w *walk) bounded(head, entry state, loop *repeat.Repeat) state {
	if !w.looksCloser {
		return head
	}
	head.ranges = entry.ranges
	cond, goesOn, _ := loop.AsWhile()
	left, _, right := compare(cond, goesOn)
	for _, side := range []repeat.Expr{left, right} { // A variable in the test is likely to move as far as the other side.
		if name, ok := side.(*repeat.Name); ok && w.changedByLoop(loop).has(name.Web) {
			head = head.withRange(name.Web, entry.rangeOf(left).Union(entry.rangeOf(right)))
		}
	}
	for widen := false; ; widen = true {
		trial := &walk{solver: w.solver, proc: w.proc, isTrial: true}
		ranges := w.meet(head, trial.command(head, loop.Body), widen).ranges
		if ranges == head.ranges {
			return head
		}
		head.ranges = ranges
	}
}
