// This file groups the procedures that may call each other: the strongly connected components of the
// call graph, by Kosaraju's algorithm. If main calls even, even and odd call each other, and odd calls log,
// the components are {main}, {even, odd} and {log}, in that order.

package repeatplan

import (
	"slices"

	"lpgo/frontend/repeat"
)

// A component is procedures that may all call each other, or one procedure.
type component []*Proc

func (c component) isCycle() bool { return len(c) > 1 || slices.Contains(c[0].callees, c[0]) }

// components returns them with each caller before its callees.
func (p *Plan) components() (all []component) {
	placed := make([]bool, len(p.all))
	for _, first := range slices.Backward(p.postorder()) {
		if placed[first.index] {
			continue
		}
		var members component
		repeat.Spread([]*Proc{first}, func(proc *Proc) []*Proc {
			if placed[proc.index] {
				return nil
			}
			placed[proc.index], members = true, append(members, proc)
			return proc.callers
		})
		all = append(all, members)
	}
	return all
}

// postorder returns the procedures as a depth-first search finishes them. It has its own stack, since a chain of calls may be very long.
func (p *Plan) postorder() (order []*Proc) {
	type visit struct {
		proc *Proc
		rest []*Proc // The callees that it has yet to try.
	}
	seen, stack := make([]bool, len(p.all)), []visit{{rest: p.all}}
	for len(stack) > 1 || len(stack[0].rest) > 0 {
		top := &stack[len(stack)-1]
		if len(top.rest) == 0 {
			order, stack = append(order, top.proc), stack[:len(stack)-1]
			continue
		}
		next := top.rest[0]
		if top.rest = top.rest[1:]; !seen[next.index] {
			seen[next.index], stack = true, append(stack, visit{next, next.callees})
		}
	}
	return order
}
