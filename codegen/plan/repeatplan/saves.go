// This file is the pass "saves". It decides which declarations must keep the meaning that they hide, and give it back
// when their scope ends: those after which that meaning is live. In
//
//	int y; proc show(val k) { y := x }  { int x; x := 1; { int x; x := 2; show(0) }; show(0) }
//
// only the inner x must. What a command needs is a function of what is needed after it. The pass first finds that
// function for each procedure, from the callees up, and then applies it from the main command down.

package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
)

// A liveSet has a bit for each web that the pass follows.
type liveSet uint64

// A demand says which meanings are live before a command.
type demand struct {
	uses          liveSet // These are live whatever follows.
	toEnd, toExit liveSet // These may last to its end, or to a break that leaves it, so they are live if they are there.
}

var passing = demand{toEnd: ^liveSet(0)}

// A sequel is what is live after a command: at its end, and where a break that leaves it arrives.
type sequel struct{ atEnd, atExit liveSet }

func (d demand) before(s sequel) liveSet { return d.uses | d.toEnd&s.atEnd | d.toExit&s.atExit }

func (d demand) then(next demand) demand {
	return demand{d.uses | d.toEnd&next.uses, d.toEnd & next.toEnd, d.toExit | d.toEnd&next.toExit}
}

func (d demand) or(other demand) demand {
	return demand{d.uses | other.uses, d.toEnd | other.toEnd, d.toExit | other.toExit}
}

// hiding returns the demand of a scope that declares some webs. It cannot touch their outer meanings.
func (d demand) hiding(declared liveSet) demand {
	d.uses &^= declared
	if d.toEnd != 0 {
		d.toEnd |= declared
	}
	if d.toExit != 0 {
		d.toExit |= declared
	}
	return d
}

type liveness struct {
	*Plan
	bits     map[*repeat.Web]liveSet // The lowest bit is no web's. Nothing clears it, so a demand that lacks it has no such path.
	demands  map[repeat.Cmd]demand
	ofCalls  []demand // By the index of the procedure, as are the sequels.
	sequels  []sequel
	settled  bool // The latest round has changed neither of those.
	unneeded map[*repeat.Decl]bool
}

func (p *Plan) findSaves() {
	l := &liveness{
		Plan: p, bits: map[*repeat.Web]liveSet{}, demands: map[repeat.Cmd]demand{},
		ofCalls: make([]demand, len(p.all)), sequels: make([]sequel, len(p.all)), unneeded: map[*repeat.Decl]bool{},
	}
	for _, web := range p.Webs {
		if web.Free && !web.Static() && len(web.Decls) > 0 && len(l.bits) < p.limits.maxHidden {
			l.bits[web] = 2 << len(l.bits)
		}
	}
	if len(l.bits) == 0 {
		return
	}
	for _, d := range p.Printed {
		l.sequels[0].atEnd |= l.bits[d.Web]
	}
	l.sequels[0].atExit = l.sequels[0].atEnd

	callersFirst := slices.Concat(p.components()...)
	calleesFirst := slices.Clone(callersFirst)
	slices.Reverse(calleesFirst)
	if l.settle(calleesFirst, l.summarise) && l.settle(callersFirst, l.decide) {
		p.unsaved = l.unneeded
	}
}

// settle visits procedures in rounds, and reports whether one has come that changed nothing.
func (l *liveness) settle(procs []*Proc, visit func(*Proc)) bool {
	for range l.limits.maxRounds {
		l.settled = true
		for _, proc := range procs {
			visit(proc)
		}
		if l.settled {
			return true
		}
	}
	return false
}

// parameter returns the declaration of a procedure's parameter, or none for the main command.
func (l *liveness) parameter(proc *Proc) []*repeat.Decl {
	if proc.index == 0 {
		return nil
	}
	return []*repeat.Decl{l.Procs[proc.index-1].Param}
}

func (l *liveness) declaredBy(decls []*repeat.Decl) (declared liveSet) {
	for _, d := range decls {
		declared |= l.bits[d.Web]
	}
	return declared
}

func (l *liveness) summarise(proc *Proc) {
	if d := l.demandOf(proc.body).hiding(l.declaredBy(l.parameter(proc))); d != l.ofCalls[proc.index] {
		l.ofCalls[proc.index], l.settled = d, false
	}
}

// reading returns the demand of an expression.
func (l *liveness) reading(expr repeat.Expr) demand {
	d := passing
	eachPart(expr, func(e repeat.Expr) {
		if name := nameIn(e); name != nil {
			d.uses |= l.bits[name.Web]
		}
	})
	return d
}

// demandOf works out and records that of a command, and of all that are in it.
func (l *liveness) demandOf(cmd repeat.Cmd) demand {
	d := passing
	switch c := cmd.(type) {
	case *repeat.Break:
		d = demand{toExit: passing.toEnd}
	case *repeat.Assign:
		// A variable that is held by reference still needs its own location.
		if _, web := assignedVariable(c); web != nil && web.Kinds == repeat.Variable && !isAliased(web) {
			d = l.reading(c.Value)
			d.toEnd &^= l.bits[web]
		} else {
			d = l.reading(c.Value).or(l.reading(c.Target))
		}
	case *repeat.Call:
		var callees demand
		for _, target := range c.Targets {
			callees = callees.or(l.ofCalls[l.procs[target].index])
		}
		d = l.reading(c.Name).or(l.reading(c.Arg)).then(callees)
	case *repeat.Seq:
		for _, each := range c.Cmds {
			d = d.then(l.demandOf(each))
		}
	case *repeat.If:
		d = l.demandOf(c.Else)
		for _, arm := range c.Arms {
			d = d.or(l.reading(arm.Cond).then(l.demandOf(arm.Then)))
		}
	case *repeat.Repeat: // What lasts to a later turn was there for the first, so that one tells all.
		turn := l.demandOf(c.Body)
		d = demand{uses: turn.uses, toEnd: turn.toExit}
	case *repeat.Block:
		d = l.demandOf(c.Body).hiding(l.declaredBy(c.Decls))
	}
	l.demands[cmd] = d
	return d
}

func (l *liveness) decide(proc *Proc) { l.scope(l.parameter(proc), proc.body, l.sequels[proc.index]) }

// scope decides about declarations, given the command in which they hold and what is live after it.
func (l *liveness) scope(decls []*repeat.Decl, body repeat.Cmd, after sequel) {
	declared := l.declaredBy(decls)
	live := l.demands[body].hiding(declared).before(after)
	for _, d := range decls {
		l.unneeded[d] = l.bits[d.Web]&^live != 0
	}
	l.follow(body, sequel{after.atEnd &^ declared, after.atExit &^ declared})
}

// follow decides about the blocks in a command, and tells the procedures that it calls what is live after them.
func (l *liveness) follow(cmd repeat.Cmd, after sequel) {
	switch c := cmd.(type) {
	case *repeat.Call:
		for _, target := range c.Targets {
			s := &l.sequels[l.procs[target].index]
			if both := (sequel{s.atEnd | after.atEnd, s.atExit | after.atExit}); both != *s {
				*s, l.settled = both, false
			}
		}
	case *repeat.Seq:
		for _, each := range slices.Backward(c.Cmds) {
			l.follow(each, after)
			after.atEnd = l.demands[each].before(after)
		}
	case *repeat.If:
		for _, arm := range c.Arms {
			l.follow(arm.Then, after)
		}
		l.follow(c.Else, after)
	case *repeat.Repeat:
		l.follow(c.Body, sequel{atEnd: l.demands[c].before(after), atExit: after.atEnd})
	case *repeat.Block:
		l.scope(c.Decls, c.Body, after)
	}
}
