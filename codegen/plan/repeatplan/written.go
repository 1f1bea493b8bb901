package repeatplan

import (
	"cmp"
	"math"
	"slices"

	"lpgo/frontend/repeat"
)

// A state is the facts about each web at a point of the program. nil stands for a point that no run reaches.
type state []fact

type fact struct {
	value span // of a variable
	// written is the indices, in order, at which a read cannot find an empty location. A variable has all or none.
	written spans
}

// spans are never changed, so states share them.
type spans []span

var everywhere = spans{anyInteger}

func (all spans) cover(s span) bool {
	return slices.ContainsFunc(all, func(each span) bool { return each.low <= s.low && s.high <= each.high })
}

// with returns the union, or as much of it as a few spans hold.
func (all spans) with(more ...span) (joined spans) {
	const most = 16
	if slices.Equal(all, more) {
		return all
	}
	sorted := slices.Concat(all, more)
	slices.SortFunc(sorted, func(a, b span) int { return cmp.Compare(a.low, b.low) })
	for _, s := range sorted {
		if last := len(joined) - 1; last >= 0 && (s.low <= joined[last].high || s.low-1 == joined[last].high) {
			joined[last].high = max(joined[last].high, s.high)
		} else {
			joined = append(joined, s)
		}
	}
	return joined[:min(len(joined), most)]
}

func (all spans) common(others spans) (both spans) {
	if slices.Equal(all, others) {
		return all
	}
	for _, a := range all {
		for _, b := range others {
			if s := (span{max(a.low, b.low), min(a.high, b.high)}); s.low <= s.high {
				both = append(both, s)
			}
		}
	}
	return both
}

// declare gives a web a new location. An index outside an array is an error of another kind.
func (s state) declare(d *repeat.Decl) {
	if s[d.Web.Index] = (fact{value: anyInteger}); d.Form == repeat.ArrayDecl {
		s[d.Web.Index].written = spans{{math.MinInt64, -1}}.with(span{d.Size, math.MaxInt64})
	}
}

// meet returns what holds on both of two paths. It may reuse a, but never b.
func meet(a, b state) state {
	if a == nil {
		return slices.Clone(b)
	}
	for i, other := range b {
		a[i] = fact{span{min(a[i].value.low, other.value.low), max(a[i].value.high, other.value.high)}, a[i].written.common(other.written)}
	}
	return a
}

func (s state) equal(t state) bool {
	return slices.EqualFunc(s, t, func(a, b fact) bool { return a.value == b.value && slices.Equal(a.written, b.written) })
}

// writes finds the reads that may come before any write. A location stays
// written, so the first turn of a loop is its worst, and one walk of a body
// suffices. Procedures are summarised by their states on entry and on
// return, starting from "everything holds" and weakening until nothing changes.
type writes struct {
	*Plan
	onEntry, onReturn map[*Proc]state
	entered           map[*Proc]int
	stale             []*Proc
	queued            map[*Proc]bool
	// effort left, in facts. A program too large to follow within it has all its reads checked.
	effort int

	// From the latest walk of each command.
	known   map[*repeat.Name]int64
	counted map[*repeat.Repeat]*countedLoop
	doubted []*repeat.Element // the unsure reads of arrays, in order
	recent  []*repeat.Element // those that the sequences around the command have just assigned
}

// A flow is the state after a command: when it ends, and when a break leaves it.
type flow struct{ ended, broken state }

func (p *Plan) findWrites() {
	w := &writes{
		Plan: p, onEntry: map[*Proc]state{}, onReturn: map[*Proc]state{}, entered: map[*Proc]int{}, queued: map[*Proc]bool{}, effort: 50_000_000,
		known: map[*repeat.Name]int64{}, counted: map[*repeat.Repeat]*countedLoop{},
	}
	main, start := p.procs[nil], slices.Repeat(state{{value: anyInteger}}, len(p.Webs)+1)
	for _, d := range p.Globals {
		start.declare(d)
	}
	w.onEntry[main] = start
	var atExit state
	for w.enqueue(main); len(w.stale) > 0 && w.effort > 0; {
		proc := w.stale[0]
		w.stale, w.queued[proc], w.doubted = w.stale[1:], false, nil
		f := &flow{ended: slices.Clone(w.onEntry[proc])}
		if w.command(f, proc.body); proc == main {
			atExit = meet(f.ended, f.broken)
		} else if f.ended = meet(f.ended, w.onReturn[proc]); !f.ended.equal(w.onReturn[proc]) {
			w.onReturn[proc] = f.ended
			for _, caller := range proc.callers {
				w.enqueue(caller)
			}
		}
	}
	for _, d := range p.Printed {
		if w.effort <= 0 || atExit != nil && !atExit[d.Web.Index].written.cover(anyInteger) {
			p.track(d.Web, d.Span)
		}
	}
	if w.effort <= 0 {
		p.eachProc(func(proc *Proc) {
			repeat.EachCommand(proc.body, func(cmd repeat.Cmd) { w.read(nil, expressionsOf(cmd)...) })
		})
	}
}

func expressionsOf(cmd repeat.Cmd) (all []repeat.Expr) {
	switch c := cmd.(type) {
	case *repeat.Assign:
		return append([]repeat.Expr{c.Value}, repeat.Parts(c.Target)...)
	case *repeat.Call:
		return []repeat.Expr{c.Arg}
	case *repeat.If:
		for _, arm := range c.Arms {
			all = append(all, arm.Cond)
		}
	}
	return all
}

func (w *writes) enqueue(proc *Proc) {
	if !w.queued[proc] && w.onEntry[proc] != nil {
		w.queued[proc], w.stale = true, append(w.stale, proc)
	}
}

func (w *writes) command(f *flow, cmd repeat.Cmd) {
	const perCommand = 20
	if w.effort -= perCommand; f.ended == nil || w.effort <= 0 {
		return
	}
	if assignment, ok := cmd.(*repeat.Assign); ok {
		w.assignment(f.ended, assignment)
		return
	}
	switch w.effort -= len(f.ended); c := cmd.(type) {
	case *repeat.Break:
		f.ended, f.broken = nil, meet(f.broken, f.ended)
	case *repeat.Call:
		w.call(f, c)
	case *repeat.Seq:
		w.sequence(f, c.Cmds)
	case *repeat.If:
		before, after := f.ended, state(nil)
		for _, arm := range c.Arms {
			w.read(before, arm.Cond)
			f.ended, w.effort = slices.Clone(before), w.effort-len(before)
			f.ended.assume(arm.Cond, true)
			before.assume(arm.Cond, false)
			w.command(f, arm.Then)
			after = meet(after, f.ended)
		}
		f.ended = before
		w.command(f, c.Else)
		f.ended = meet(after, f.ended)
	case *repeat.Repeat:
		f.ended = w.loop(f.ended, c)
	case *repeat.Block:
		outside, inside := slices.Clone(f.ended), &flow{ended: f.ended}
		for _, d := range c.Decls {
			inside.ended.declare(d)
		}
		w.command(inside, c.Body)
		for _, d := range c.Decls {
			for _, s := range []state{inside.ended, inside.broken} {
				if s != nil {
					s[d.Web.Index] = outside[d.Web.Index]
				}
			}
		}
		f.ended, f.broken = inside.ended, meet(f.broken, inside.broken)
	}
}

func (w *writes) assignment(s state, c *repeat.Assign) {
	w.read(s, expressionsOf(c)...)
	web := nameIn(c.Target).Web
	if element, ok := c.Target.(*repeat.Element); !ok {
		value := s.rangeOf(c.Value)
		s[web.Index] = fact{anyInteger, everywhere}
		s.limit(web, value)
	} else if index := s.rangeOf(element.Index); index.low == index.high {
		s[web.Index].written = s[web.Index].written.with(index)
	}
}

func (w *writes) call(f *flow, c *repeat.Call) {
	before := f.ended
	unchanged := slices.Clone(before)
	unchanged.undergo(w.effectsOf(c))
	if f.ended = nil; w.mayBreak(c) {
		f.broken = meet(f.broken, unchanged)
	}
	for _, target := range c.Targets {
		w.effort -= len(before)
		proc, param, entry := w.procs[target], target.Param.Web, slices.Clone(before)
		alias, isName := c.Arg.(*repeat.Name)
		switch entry[param.Index] = (fact{value: anyInteger}); {
		case target.Param.Form == repeat.ValParam:
			w.read(before, c.Arg)
			entry[param.Index].written, isName = everywhere, false
			entry.limit(param, before.rangeOf(c.Arg))
		case isName:
			entry[param.Index].written = before[alias.Web.Index].written
		default:
			w.read(before, repeat.Parts(c.Arg)...)
			if element, ok := c.Arg.(*repeat.Element); ok && w.isWritten(before, element) {
				entry[param.Index].written = everywhere
			}
		}
		w.enter(proc, entry)

		returned := w.onReturn[proc]
		if returned == nil {
			continue
		}
		after := slices.Clone(unchanged)
		for i := range after {
			if i != param.Index {
				after[i].written = after[i].written.with(returned[i].written...)
			}
		}
		if isName {
			after[alias.Web.Index].written = after[alias.Web.Index].written.with(returned[param.Index].written...)
		}
		f.ended = meet(f.ended, after)
	}
}

// enter weakens the state in which a procedure starts. A range that keeps growing is given up.
func (w *writes) enter(proc *Proc, entry state) {
	const patience = 3
	old := w.onEntry[proc]
	if entry = meet(entry, old); entry.equal(old) {
		return
	}
	if w.entered[proc]++; w.entered[proc] > patience {
		for i := range entry {
			if entry[i].value != old[i].value {
				entry[i].value = anyInteger
			}
		}
	}
	w.onEntry[proc] = entry
	w.enqueue(proc)
}

func (w *writes) isWritten(s state, e *repeat.Element) bool {
	return s[e.Array.Web.Index].written.cover(s.rangeOf(e.Index)) || slices.ContainsFunc(w.recent, func(assigned *repeat.Element) bool {
		apart, known := w.distance(e, assigned)
		return known && apart == 0
	})
}

// read marks the variables and arrays that may have no value. Given no state, it marks all.
func (w *writes) read(s state, all ...repeat.Expr) {
	for _, expr := range all {
		w.read(s, repeat.Parts(expr)...)
		switch e := expr.(type) {
		case *repeat.Name:
			delete(w.known, e)
			if w.unsure[e] = s == nil || !s[e.Web.Index].written.cover(anyInteger); !w.unsure[e] && s.rangeOf(e).low == s.rangeOf(e).high {
				w.known[e] = s.rangeOf(e).low
			}
		case *repeat.Element:
			if w.unsure[e.Array] = s == nil || !w.isWritten(s, e); w.unsure[e.Array] {
				w.doubted = append(w.doubted, e)
			}
		}
	}
}
