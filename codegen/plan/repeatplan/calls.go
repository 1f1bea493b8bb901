package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A Proc is the facts about a procedure, or about the main command.
type Proc struct {
	MayBreak   bool // a break can leave it
	MayRecurse bool // it, or a procedure that it calls, may call itself
	// Depth is that of every call of it, which is 0 for the main command. It is Counted if only the run can tell, and that matters.
	Depth int

	body    repeat.Cmd
	calls   []*repeat.Call
	callers []*Proc // once for each call
	callees []*Proc
	effects effects
}

// Counted is the depth of a procedure whose calls may pass the limit.
const Counted = -1

// TakesDepth reports whether a procedure has to be told its depth. One that calls nothing does not: its caller checks that there is room for it.
func (proc *Proc) TakesDepth() bool { return proc.Depth == Counted && len(proc.callees) > 0 }

// Proc returns the facts about a procedure, or for nil about the main command.
func (p *Plan) Proc(proc *repeat.Proc) *Proc { return p.procs[proc] }

func (p *Plan) eachProc(visit func(*Proc)) {
	visit(p.procs[nil])
	for _, proc := range p.Procs {
		visit(p.procs[proc])
	}
}

// mayBreak reports whether a break can come out of a command.
func (p *Plan) mayBreak(cmd repeat.Cmd) bool {
	switch c := cmd.(type) {
	case *repeat.Call:
		return slices.ContainsFunc(c.Targets, func(target *repeat.Proc) bool { return p.procs[target].MayBreak })
	case *repeat.Seq:
		return slices.ContainsFunc(c.Cmds, p.mayBreak)
	case *repeat.If:
		return p.mayBreak(c.Else) || slices.ContainsFunc(c.Arms, func(arm repeat.Arm) bool { return p.mayBreak(arm.Then) })
	case *repeat.Block:
		return p.mayBreak(c.Body)
	}
	_, breaks := cmd.(*repeat.Break)
	return breaks
}

func (p *Plan) findCalls() {
	all := []*Proc{{body: p.Body}}
	p.procs = map[*repeat.Proc]*Proc{nil: all[0]}
	for _, proc := range p.Procs {
		p.procs[proc] = &Proc{body: proc.Body, MayRecurse: true, Depth: Counted}
		all = append(all, p.procs[proc])
	}
	for _, proc := range all {
		repeat.EachCommand(proc.body, func(cmd repeat.Cmd) {
			if call, ok := cmd.(*repeat.Call); ok {
				proc.calls = append(proc.calls, call)
				for _, target := range call.Targets {
					callee := p.procs[target]
					proc.callees, callee.callers = append(proc.callees, callee), append(callee.callers, proc)
				}
			}
		})
	}
	repeat.Spread(slices.Clone(all[1:]), func(proc *Proc) []*Proc {
		if proc == all[0] || proc.MayBreak || !p.mayBreak(proc.body) {
			return nil
		}
		proc.MayBreak = true
		return slices.Compact(slices.Clone(proc.callers))
	})
}

// peel visits each procedure once all those before it have been visited. What it never reaches is behind a recursion.
func peel(all []*Proc, before, after func(*Proc) []*Proc, visit func(*Proc)) {
	pending := map[*Proc]int{}
	for _, proc := range all {
		pending[proc] = len(before(proc))
	}
	repeat.Spread(slices.DeleteFunc(slices.Clone(all), func(proc *Proc) bool { return pending[proc] > 0 }), func(proc *Proc) (freed []*Proc) {
		visit(proc)
		for _, next := range after(proc) {
			if pending[next]--; pending[next] == 0 {
				freed = append(freed, next)
			}
		}
		return freed
	})
}

func (p *Plan) findDepths() {
	var all []*Proc
	p.eachProc(func(proc *Proc) { all = append(all, proc) })
	callers, callees := func(proc *Proc) []*Proc { return proc.callers }, func(proc *Proc) []*Proc { return proc.callees }
	for _, proc := range all {
		proc.MayRecurse, proc.Depth = true, Counted
	}
	peel(all, callees, callers, func(proc *Proc) { proc.MayRecurse = false })
	peel(all, callers, callees, func(proc *Proc) {
		least, most := rt.MaxDepth, -1
		for _, caller := range proc.callers {
			if caller.Depth == Counted {
				return
			}
			least, most = min(least, caller.Depth), max(most, caller.Depth)
		}
		// Short of the limit, the exact depth matters only on the way to a recursion.
		if most < rt.MaxDepth-1 && (least >= most || !proc.MayRecurse) {
			proc.Depth = most + 1
		}
	})
}
