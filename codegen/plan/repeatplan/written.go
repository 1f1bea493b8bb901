// This file is the pass "written". It decides which reads are sure to find a value, by walking the program
// with a state in place of its memory: an abstract interpretation. In
//
//	array a[2]; int x; a[0] := 1; x := a[0]; x := a[x]
//
// the first read of a is sure. The second is not, since nothing is known of x's value.
// loops.go and calls.go walk those commands, and patches.go follows indices that depend on variables.
// If a doubt is left, the program is walked again, with the closer look at loops of turns.go.

package repeatplan

import (
	"maps"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

// A solver walks the main command, and each procedure when it meets a call of it.
type solver struct {
	*effects
	maxSteps    int
	looksCloser bool                  // It does what turns.go describes.
	nesting     int                   // The commands that are being walked, through all calls.
	summaries   []summary             // By the index of the procedure.
	queue       []*Proc               // Every stale procedure is in it.
	doubted     map[*repeat.Name]bool // The reads that some walk found unsure.
	empty       map[*repeat.Call]bool // The calls in which some walk passed a location that may have no value.
}

// A walk is one pass over the body of a procedure.
type walk struct {
	*solver
	proc    *Proc
	broken  []state       // The states at the breaks that have not yet reached their loop.
	fills   *table[*fill] // By the array, for the loops around the command.
	isTrial bool          // It only tries out ranges. Another walk of the same commands will record the doubts.
}

func (p *Plan) findWritten() {
	maxSteps := p.limits.baseSteps + p.limits.stepsPerNode*p.size
	first, atEnd := solve(p, maxSteps, false)
	if !first.isExhausted() {
		p.learn(first, atEnd)
	}
	if !first.isExhausted() && len(p.unsure)+len(p.unsureAtEnd) > 0 {
		if second, atEnd := solve(p, min(maxSteps, closerLookFactor*first.steps), true); !second.isExhausted() {
			p.learn(second, atEnd)
		}
	}
}

// closerLookFactor bounds the steps of the second walk, as a multiple of those of the first.
const closerLookFactor = 40

// learn drops the doubts that a solver has not shared.
func (p *Plan) learn(w *solver, atEnd state) {
	maps.DeleteFunc(p.unsure, func(name *repeat.Name, _ bool) bool { return !w.doubted[name] })
	maps.DeleteFunc(p.emptyArguments, func(call *repeat.Call, _ bool) bool { return !w.empty[call] })
	maps.DeleteFunc(p.unsureAtEnd, func(web *repeat.Web, _ bool) bool { return !atEnd.reached || atEnd.writtenAt(web).cover(numeric.Any) })
}

// solve returns the solver when it has finished, and the state at the end of the program.
func solve(p *Plan, maxSteps int, looksCloser bool) (w *solver, atEnd state) {
	w = &solver{
		effects: findEffects(p), maxSteps: maxSteps, looksCloser: looksCloser,
		summaries: make([]summary, len(p.all)), doubted: map[*repeat.Name]bool{}, empty: map[*repeat.Call]bool{},
	}
	w.enter(p.all[0], state{reached: true}.declared(p.Globals))
	for i := 0; i < len(w.queue); i++ {
		w.refresh(w.queue[i])
	}
	return w, w.summaries[0].exit
}

func (w *solver) isExhausted() bool { return w.steps > w.maxSteps }

// command returns the state after a command that ends without a break.
func (w *walk) command(s state, cmd repeat.Cmd) state {
	if w.steps++; !s.reached || w.isExhausted() {
		return state{}
	}
	w.nesting++
	switch c := cmd.(type) {
	case *repeat.Assign:
		s = w.assignment(s, c)
	case *repeat.Break:
		s, w.broken = state{}, append(w.broken, s)
	case *repeat.Call:
		s = w.call(s, c)
	case *repeat.Seq:
		for _, each := range c.Cmds {
			s = w.command(s, each)
		}
	case *repeat.If:
		s = w.conditional(s, c)
	case *repeat.Repeat:
		s = w.loop(s, c)
	case *repeat.Block:
		s = w.block(s, c)
	}
	w.nesting--
	return s
}

func (w *walk) assignment(s state, c *repeat.Assign) state {
	w.read(s, c.Value)
	web := nameIn(c.Target).Web
	element, ok := c.Target.(*repeat.Element)
	if !ok {
		return s.withRange(web, s.rangeOf(c.Value)).withWritten(web, everywhere).withoutPatches(only(web))
	}
	w.read(s, element.Index)
	return w.writeElement(s, element)
}

func (w *walk) writeElement(s state, element *repeat.Element) state {
	if index := s.rangeOf(element.Index); index.IsExact() {
		return w.write(s, element.Array.Web, indices{index})
	}
	return w.writePatch(s, s.patchAt(element))
}

func (w *walk) conditional(s state, c *repeat.If) state {
	ends := make([]state, 0, len(c.Arms)+1)
	for _, arm := range c.Arms {
		var chosen state
		chosen, s = w.test(s, arm.Cond, true)
		ends = append(ends, w.command(chosen, arm.Then))
	}
	return w.meetAll(append(ends, w.command(s, c.Else)))
}

// test reads a condition, and returns the states in which it has a value and the other one.
// The right side of `and` and `or` is read only where the left side has not settled the matter.
func (w *walk) test(s state, cond repeat.Expr, value bool) (has, hasNot state) {
	switch e, ok := cond.(*repeat.Operation); {
	case !ok:
	case e.Op == repeat.Not:
		return w.test(s, e.Operands[0], !value)
	case e.Op == repeat.And || e.Op == repeat.Or:
		needsBoth := e.Op == repeat.And // The whole has this value only if both sides have it.
		open, settledLeft := w.test(s, e.Operands[0], needsBoth)
		both, settledRight := w.test(open, e.Operands[1], needsBoth)
		settled := w.meet(settledLeft, settledRight, false)
		if value == needsBoth {
			return both, settled
		}
		return settled, both
	}
	w.read(s, cond)
	return s.assuming(cond, value), s.assuming(cond, !value)
}

func (w *walk) block(outer state, c *repeat.Block) state {
	earlier := len(w.broken)
	ended := w.command(outer.declared(c.Decls), c.Body)
	broken := w.breaksSince(earlier)
	w.steps += len(c.Decls)
	for _, d := range c.Decls {
		ended, broken = ended.restored(d.Web, outer), broken.restored(d.Web, outer)
	}
	if broken.reached {
		w.broken = append(w.broken, broken)
	}
	return ended
}

// breaksSince takes away the breaks after some earlier ones, and returns what holds at them all.
func (w *walk) breaksSince(earlier int) state {
	all := w.meetAll(w.broken[earlier:])
	w.broken = w.broken[:earlier]
	return all
}

// read doubts each read in an expression that may find no value.
func (w *walk) read(s state, expr repeat.Expr) {
	eachPart(expr, func(e repeat.Expr) {
		w.steps++
		if name := nameIn(e); name != nil && s.reached && !w.isTrial && !w.isWritten(s, e) {
			w.doubted[name] = true
		}
	})
}

// isWritten reports whether a variable or an element is sure to have a value.
func (w *walk) isWritten(s state, e repeat.Expr) bool {
	runs := s.writtenAt(nameIn(e).Web)
	element, ok := e.(*repeat.Element)
	if !ok {
		return runs.cover(numeric.Any)
	}
	if f := w.fills.get(element.Array.Web.Index, nil); runs.cover(s.rangeOf(element.Index)) || f != nil && f.hasWritten(element.Index) {
		return true
	}
	p := s.patchAt(element)
	return p != nil && s.hasPatch(p)
}
