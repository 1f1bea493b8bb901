package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
)

// effects says what a command may do to each web, with all that it calls.
type effects map[*repeat.Web]effect

type effect uint8

const (
	mentions effect = 1 << iota
	inCallee        // a procedure that it calls mentions the web
	raises          // by a small constant
	lowers
	overwrites
	changes = raises | lowers | overwrites
)

// anyWeb stands, in effects, for all the webs that procedures can see.
var anyWeb = new(repeat.Web)

// smallStep is so small that no run is long enough to wrap an integer by such steps.
const smallStep = 16

func (e effects) on(web *repeat.Web) effect {
	if web.Passed || web.Has(repeat.RefParam) { // it may be changed under another name
		return e[web] | overwrites
	}
	if web.Free {
		return e[web] | e[anyWeb]
	}
	return e[web]
}

func (p *Plan) findEffects() {
	const mostWebs = 256 // keeps this linear
	var all []*Proc
	p.eachProc(func(proc *Proc) { all = append(all, proc) })
	repeat.Spread(all[1:], func(proc *Proc) []*Proc {
		if proc == p.procs[nil] {
			return nil
		}
		grown, found := false, p.effectsOf(proc.body)
		if proc.effects == nil {
			proc.effects = effects{}
		}
		for web, effect := range found {
			if len(found) > mostWebs {
				web, effect = anyWeb, mentions|overwrites
			}
			if had := proc.effects[web]; (web.Free || web == anyWeb) && effect&^had != 0 {
				proc.effects[web], grown = had|effect, true
			}
		}
		if grown {
			return slices.Compact(slices.Clone(proc.callers))
		}
		return nil
	})
}

func (p *Plan) effectsOfLoop(loop *repeat.Repeat) effects {
	if p.loops[loop] == nil {
		p.loops[loop] = p.effectsOf(loop)
	}
	return p.loops[loop]
}

func (p *Plan) effectsOf(cmd repeat.Cmd) effects {
	all := effects{}
	var mention func(e repeat.Expr)
	mention = func(e repeat.Expr) {
		if name := nameIn(e); name != nil {
			all[name.Web] |= mentions
		}
		for _, part := range repeat.Parts(e) {
			mention(part)
		}
	}
	repeat.EachCommand(cmd, func(cmd repeat.Cmd) {
		switch c := cmd.(type) {
		case *repeat.Assign:
			mention(c.Target)
			mention(c.Value)
			if web, step := StepOf(c); step > 0 {
				all[web] |= raises
			} else if step < 0 {
				all[web] |= lowers
			} else if web != nil {
				all[web] |= overwrites
			}
		case *repeat.Call:
			mention(c.Arg)
			for _, target := range c.Targets {
				all[target.Param.Web] |= inCallee
				for web, effect := range p.procs[target].effects {
					all[web] |= effect | inCallee
				}
			}
		case *repeat.If:
			for _, arm := range c.Arms {
				mention(arm.Cond)
			}
		case *repeat.Block:
			for _, d := range c.Decls {
				all[d.Web] |= mentions | overwrites
			}
		}
	})
	return all
}

// StepOf returns the variable that a command assigns, or nil; and the small constant that it adds to that, or 0.
func StepOf(cmd repeat.Cmd) (web *repeat.Web, step int64) {
	assignment, ok := cmd.(*repeat.Assign)
	if !ok {
		return nil, 0
	}
	target, ok := assignment.Target.(*repeat.Name)
	if !ok {
		return nil, 0
	}
	if sum, ok := assignment.Value.(*repeat.Operation); ok && (sum.Op == repeat.Add || sum.Op == repeat.Sub) {
		old, isName := sum.Operands[0].(*repeat.Name)
		if amount, ok := sum.Operands[1].(*repeat.IntLit); ok && isName && old.Web == target.Web && amount.Value <= smallStep {
			step = map[*repeat.Op]int64{repeat.Add: amount.Value, repeat.Sub: -amount.Value}[sum.Op]
		}
	}
	return target.Web, step
}

// Private returns the variables that a loop assigns, and that nothing else can
// reach while it runs: no reference, and no procedure that it calls.
func (p *Plan) Private(loop *repeat.Repeat) (webs []*repeat.Web) {
	if p.loops == nil {
		return nil
	}
	all := p.effectsOfLoop(loop)
	for web, effect := range all {
		if effect&changes != 0 && web != anyWeb && !web.Passed && all.on(web)&inCallee == 0 {
			webs = append(webs, web)
		}
	}
	slices.SortFunc(webs, func(a, b *repeat.Web) int { return a.Index - b.Index })
	return webs
}

// Constant returns the one number that a variable is ever given, if that is sure to be there for each read; or nil.
func (p *Plan) Constant(web *repeat.Web) *repeat.IntLit { return p.constants[web] }

func (p *Plan) findConstants() {
	p.constants = map[*repeat.Web]*repeat.IntLit{}
	p.eachProc(func(proc *Proc) {
		repeat.EachCommand(proc.body, func(cmd repeat.Cmd) {
			if web, _ := StepOf(cmd); web != nil {
				_, again := p.constants[web]
				if p.constants[web] = nil; !again && web.Static() && web.Kinds == repeat.Variable && !web.Passed && !p.IsTracked(web) {
					p.constants[web], _ = cmd.(*repeat.Assign).Value.(*repeat.IntLit)
				}
			}
		})
	})
}
