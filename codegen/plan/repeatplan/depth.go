// This file is the pass "depth". It decides which procedures must count the depth of calls: those that
// a recursion leads to, and those that lead to one from more than one depth. In
//
//	proc down(val n) { if n = 0 then skip else down(n - 1) }  proc start(val n) { down(n) }  start(9)
//
// start always runs at depth 1, so only down counts.

package repeatplan

import (
	"slices"

	"lpgo/rt"
)

// Counted is the depth of a procedure whose calls may pass the limit.
const Counted = -1

// TakesDepth reports whether a procedure has to be told its depth. One that calls nothing does not: its caller checks that there is room for it.
func (proc *Proc) TakesDepth() bool { return proc.Depth == Counted && len(proc.callees) > 0 }

func (p *Plan) findDepths() {
	components := p.components()
	for _, c := range slices.Backward(components) {
		c[0].MayRecurse = c.isCycle() || slices.ContainsFunc(c[0].callees, func(callee *Proc) bool { return callee.MayRecurse })
	}
	if len(p.Procs) >= rt.MaxDepth { // So many could pass the limit with no recursion.
		return
	}
	for _, c := range components {
		if !c.isCycle() {
			c[0].Depth = c[0].depthFromCallers()
		}
	}
}

// depthFromCallers returns the depth of a procedure that is in no cycle. Unless it leads to a recursion, the greatest will do.
func (proc *Proc) depthFromCallers() int {
	depth := 0
	for i, caller := range proc.callers {
		if caller.Depth == Counted || proc.MayRecurse && i > 0 && caller.Depth+1 != depth {
			return Counted
		}
		depth = max(depth, caller.Depth+1)
	}
	return depth
}
