// This file takes the pass "written" through calls. A procedure has one summary for all its calls: the meet of
// the states on entry, cut down to the webs that it can reach, and what is then written when it returns. In
//
//	proc set(ref r) { r := 1 }  set(x); y := x
//
// the call walks set, whose summary says that r is written. So x is, and the read of x is sure.
//
// A procedure is walked when a call weakens its entry. If it is already being walked, as in a recursion, or
// the walks are nested too deep, the call makes do with the summary so far, which starts as "never returns".
// Whenever a summary weakens, the procedures that have used it are walked again.

package repeatplan

import (
	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

type summary struct {
	entry, exit state // They only ever weaken.
	weakenings  int   // How often the entry has.
	users       []*Proc
	stale       bool // The latest walk began with another entry, or used a summary that has weakened since.
	walking     bool
}

func (w *walk) call(before state, c *repeat.Call) state {
	ends := make([]state, len(c.Targets))
	for i, target := range c.Targets {
		ends[i] = w.callOf(before, c, target)
	}
	return w.meetAll(ends)
}

func (w *walk) callOf(before state, c *repeat.Call, target *repeat.Proc) state {
	callee, param := w.procs[target], target.Param.Web
	footprint := w.footprints[callee.index]
	if listed := footprint.reaches.listed; listed != nil {
		w.steps += int(listed.size)
	}
	values, runs := w.argument(before, c.Arg, target.Param)
	if !w.isTrial && !runs.cover(numeric.Any) {
		w.empty[c] = true
	}
	entry := before.within(footprint.reaches).withRange(param, values).withWritten(param, runs)
	w.enter(callee, entry)
	if w.nesting < w.limits.maxNesting {
		w.refresh(callee)
	}
	summary := &w.summaries[callee.index]
	summary.users = append(summary.users, w.proc)

	kept := before.forgetting(footprint.changes)
	if callee.MayBreak {
		w.broken = append(w.broken, kept)
	}
	if !summary.exit.reached {
		return state{}
	}
	after := kept
	// A callee that starts with all that its caller knows ends with it too. To merge
	// the two would cost a chain of such calls the square of its length.
	if footprint.reaches.all && w.meet(entry, summary.entry, false).written == entry.written {
		after.written = summary.exit.written
	}
	after = w.alsoWritten(after, summary.exit).restored(param, kept)
	if target.Param.Form == repeat.ValParam {
		return after
	}
	switch left := summary.exit.writtenAt(param); arg := c.Arg.(type) {
	case *repeat.Name:
		after = w.write(after, arg.Web, left)
	case *repeat.Element:
		if left.cover(numeric.Any) { // The index has its value from before the call.
			after.ranges, after.patches = before.ranges, before.patches
			after = w.writeElement(after, arg).forgetting(footprint.changes)
		}
	}
	return after
}

// argument reads what a call reads of one, and returns what is known of the parameter.
func (w *walk) argument(s state, arg repeat.Expr, param *repeat.Decl) (numeric.Interval, indices) {
	if param.Form == repeat.ValParam {
		w.read(s, arg)
		return s.rangeOf(arg), everywhere
	}
	switch e := arg.(type) {
	case *repeat.Name:
		return numeric.Any, s.writtenAt(e.Web)
	case *repeat.Element:
		if w.read(s, e.Index); w.isWritten(s, e) {
			return numeric.Any, everywhere
		}
	}
	return numeric.Any, nil
}

// enter weakens the entry of a procedure to allow for one more call.
func (w *solver) enter(proc *Proc, s state) {
	summary := &w.summaries[proc.index]
	if entry := w.meet(summary.entry, s, summary.weakenings > w.limits.patience); !entry.isSame(summary.entry) {
		summary.entry = entry
		summary.weakenings++
		w.makeStale(proc)
	}
}

func (w *solver) makeStale(proc *Proc) {
	if summary := &w.summaries[proc.index]; !summary.stale {
		summary.stale, w.queue = true, append(w.queue, proc)
	}
}

// refresh walks a procedure until its summary is not stale, unless a walk of it is under way.
func (w *solver) refresh(proc *Proc) {
	summary := &w.summaries[proc.index]
	for summary.stale && !summary.walking && !w.isExhausted() {
		summary.stale, summary.walking = false, true
		body := &walk{solver: w, proc: proc}
		ended := body.command(summary.entry, proc.body)
		summary.walking = false
		if proc.index == 0 { // A break outside any loop ends the program.
			ended = w.meet(ended, body.breaksSince(0), false)
		}
		ended.ranges, ended.patches = nil, nil // A caller keeps its own, but for those that the callee may change.
		if exit := w.meet(summary.exit, ended, false); !exit.isSame(summary.exit) {
			for _, user := range summary.users {
				w.makeStale(user)
			}
			summary.exit, summary.users = exit, nil
		}
	}
}
