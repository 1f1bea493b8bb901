package repeat

import "slices"

// A webSet holds the webs whose locations are sure to have been written, one bit
// each. nil stands for a point that no run reaches, where everything holds.
type webSet []uint64

func (s webSet) has(w *Web) bool { return s == nil || s[w.Index/64]>>(w.Index%64)&1 != 0 }

func (s webSet) put(w *Web, written bool) {
	if s != nil {
		s[w.Index/64] &^= 1 << (w.Index % 64)
		if written {
			s[w.Index/64] |= 1 << (w.Index % 64)
		}
	}
}

// meet returns what holds on both of two paths. It may reuse a, but never b.
func meet(a, b webSet) webSet {
	if a == nil {
		return slices.Clone(b)
	}
	for i := range b {
		a[i] &= b[i]
	}
	return a
}

// writes finds the reads that may come before any write. A location stays
// written, so the first turn of a loop is its worst, and one walk of a body
// suffices. Procedures are summarised by what is written on entry and on
// return, starting from "everything" and shrinking until nothing changes.
type writes struct {
	fills             map[Cmd][]*Web // the arrays that are written in full after a command
	onEntry, onReturn map[*Proc]webSet
	stale             []*Proc
	queued            map[*Proc]bool
	// effort left, in words of sets. A program too large to follow within it has all its reads checked.
	effort int
}

// A flow is what is written after a command: when it ends, and when a break leaves it.
type flow struct{ ended, broken webSet }

func markUnsureReads(p *Program, s *survey, graph callGraph) {
	w := &writes{fills: findFills(p), onReturn: map[*Proc]webSet{}, queued: map[*Proc]bool{}, effort: 200_000_000}
	w.onEntry = map[*Proc]webSet{nil: make(webSet, len(p.Webs)/64+1)}
	var atExit webSet
	for w.enqueue(nil); len(w.stale) > 0 && w.effort > 0; {
		proc := w.stale[0]
		w.stale, w.queued[proc] = w.stale[1:], false
		f := &flow{ended: slices.Clone(w.onEntry[proc])}
		if proc == nil {
			w.command(f, p.Body)
			atExit = meet(f.ended, f.broken)
			continue
		}
		if w.command(f, proc.Body); !slices.Equal(f.ended, w.onReturn[proc]) {
			w.onReturn[proc] = f.ended
			for _, site := range graph.callers[proc] {
				w.enqueue(site.proc)
			}
		}
	}

	gaveUp := w.effort <= 0
	for _, u := range s.uses {
		u.name.Unsure = u.name.Unsure || gaveUp
	}
	for _, d := range p.Printed {
		d.Web.Tracked = d.Web.Tracked || gaveUp || !atExit.has(d.Web)
	}
}

func (w *writes) enqueue(proc *Proc) {
	if !w.queued[proc] {
		w.queued[proc], w.stale = true, append(w.stale, proc)
	}
}

func (w *writes) command(f *flow, cmd Cmd) {
	const perCommand = 20
	if w.effort -= perCommand + len(f.ended); f.ended == nil || w.effort <= 0 {
		return
	}
	switch c := cmd.(type) {
	case *Break:
		f.ended, f.broken = nil, meet(f.broken, f.ended)
	case *Assign:
		read(f.ended, c.Value)
		if name, ok := c.Target.(*Name); ok {
			f.ended.put(name.Web, true)
		} else {
			read(f.ended, c.Target.(*Element).Index)
		}
	case *Call:
		w.call(f, c)
	case *Seq:
		for _, each := range c.Cmds {
			w.command(f, each)
			for _, array := range w.fills[each] {
				f.ended.put(array, true)
			}
		}
	case *If:
		before, after := f.ended, webSet(nil)
		for _, arm := range c.Arms {
			read(before, arm.Cond)
			f.ended = slices.Clone(before)
			w.command(f, arm.Then)
			after = meet(after, f.ended)
		}
		f.ended = before
		w.command(f, c.Else)
		f.ended = meet(after, f.ended)
	case *Repeat:
		turn := &flow{ended: f.ended}
		w.command(turn, c.Body)
		f.ended = turn.broken
	case *Block:
		outside := slices.Clone(f.ended)
		inside := &flow{ended: f.ended}
		for _, d := range c.Decls {
			inside.ended.put(d.Web, false)
		}
		w.command(inside, c.Body)
		for _, d := range c.Decls {
			inside.ended.put(d.Web, outside.has(d.Web))
			inside.broken.put(d.Web, outside.has(d.Web))
		}
		f.ended, f.broken = inside.ended, meet(f.broken, inside.broken)
	}
}

func (w *writes) call(f *flow, c *Call) {
	before := f.ended
	if c.MayBreak() {
		f.broken = meet(f.broken, before)
	}
	f.ended = nil
	for _, target := range c.Targets {
		w.effort -= len(before)
		param := target.Param.Web
		alias, isName := c.Arg.(*Name)
		byRef := target.Param.Form == RefParam
		if !byRef || !isName {
			read(before, c.Arg)
		}

		entry := slices.Clone(before)
		entry.put(param, !byRef || isName && before.has(alias.Web))
		if entry = meet(entry, w.onEntry[target]); !slices.Equal(entry, w.onEntry[target]) {
			w.onEntry[target] = entry
			w.enqueue(target)
		}

		returned := w.onReturn[target]
		after := slices.Clone(returned)
		for i := range after {
			after[i] |= before[i]
		}
		after.put(param, before.has(param))
		if byRef && isName && returned.has(param) {
			after.put(alias.Web, true)
		}
		f.ended = meet(f.ended, after)
	}
}

// read marks the variables and arrays in e that may have no value.
func read(written webSet, e Expr) {
	name, ok := e.(*Name)
	if element, isElement := e.(*Element); isElement {
		name, ok = element.Array, true
	}
	if ok && !written.has(name.Web) {
		name.Unsure = true
	}
	for _, part := range parts(e) {
		read(written, part)
	}
}
