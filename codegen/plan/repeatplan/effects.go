// This file decides which webs a procedure can reach, and which a procedure or a loop may change, with all that it calls. In
//
//	proc add(val k) { int t; t := k * scale; total := total + t }
//
// add reaches scale and total, and changes total. No caller can see k or t.

package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
)

// A webSet is some webs, or all of them if they are too many to list.
type webSet struct {
	listed *table[struct{}]
	all    bool
}

func (s webSet) has(web *repeat.Web) bool { return s.all || s.listed.find(web.Index) != nil }

// A footprint is what a procedure may do to the webs that its callers can see.
type footprint struct{ reaches, changes webSet }

// effects holds the footprints of the procedures, and what each loop may change.
type effects struct {
	*Plan
	footprints []footprint // By the index of the procedure.
	loops      map[*repeat.Repeat]webSet
	steps      int // The work done so far, here and in the solver.
}

func findEffects(p *Plan) *effects {
	e := &effects{Plan: p, footprints: make([]footprint, len(p.all)), loops: map[*repeat.Repeat]webSet{}}
	for _, c := range slices.Backward(p.components()) {
		var shared footprint
		for _, proc := range c {
			if proc.index > 0 { // Nothing calls the main command.
				e.addFootprint(&shared, proc)
			}
		}
		for _, proc := range c {
			e.footprints[proc.index] = shared
		}
	}
	return e
}

func (e *effects) addFootprint(f *footprint, proc *Proc) {
	for _, callee := range proc.callees {
		e.addAll(&f.reaches, e.footprints[callee.index].reaches)
		e.addAll(&f.changes, e.footprints[callee.index].changes)
	}
	repeat.EachCommand(proc.body, func(cmd repeat.Cmd) {
		if _, web := assignedVariable(cmd); web != nil && web.Free {
			e.add(&f.changes, web)
		}
		eachExpression(cmd, func(expr repeat.Expr) {
			if name := nameIn(expr); name != nil && name.Web.Free {
				e.add(&f.reaches, name.Web)
			}
		})
	})
}

// changedBy returns the variables that some commands may assign, and the webs that they declare anew.
func (e *effects) changedBy(cmds ...repeat.Cmd) (changed webSet) {
	for _, outer := range cmds {
		eachOutsideLoops(outer, func(cmd repeat.Cmd) {
			switch c := cmd.(type) {
			case *repeat.Assign:
				if _, web := assignedVariable(c); web != nil {
					e.add(&changed, web)
				}
			case *repeat.Block:
				for _, d := range c.Decls {
					e.add(&changed, d.Web)
				}
			case *repeat.Call:
				for _, target := range c.Targets {
					e.addAll(&changed, e.footprints[e.procs[target].index].changes)
				}
			case *repeat.Repeat:
				e.addAll(&changed, e.changedByLoop(c))
			}
		})
	}
	return changed
}

func (e *effects) changedByLoop(loop *repeat.Repeat) webSet {
	if _, known := e.loops[loop]; !known {
		e.loops[loop] = e.changedBy(loop.Body)
	}
	return e.loops[loop]
}

func (e *effects) add(to *webSet, web *repeat.Web) {
	if !to.has(web) {
		e.addAll(to, webSet{listed: leaf(web.Index, struct{}{})})
	}
}

func (e *effects) addAll(to *webSet, more webSet) {
	union := merger[struct{}]{keepLone: true, steps: &e.steps, combine: func(a, _ struct{}) (struct{}, bool) { return a, true }}
	to.listed = union.merge(to.listed, more.listed)
	if to.all || more.all || to.listed != nil && int(to.listed.size) > e.limits.maxWebs {
		*to = webSet{all: true}
	}
}
