// This file decides which interfaces count the depth of calls. Only a cycle of calls can nest without end.
// The lambdas that lead to a cycle, or that one leads to, count their depth; and so does their whole
// interface, which is one Go type. In
//
//	J w = u -> u.m(u); … w.m(w)
//
// the lambda calls itself, so J counts.

package javaplan

import "lpgo/rt"

func (p *Plan) countNearCycles() {
	lambdas, complete := follow(p.Program, p.maxSteps)
	if !complete || len(lambdas) >= rt.MaxDepth { // So many could pass the limit with no cycle.
		return
	}
	for t := range p.counting {
		p.counting[t] = false
	}
	callers, callees := func(l *lambda) []*lambda { return l.callers }, func(l *lambda) []*lambda { return l.callees }
	leading, following := unpeeled(lambdas, callees, callers), unpeeled(lambdas, callers, callees)
	for _, l := range lambdas {
		if leading[l] > 0 || following[l] > 0 {
			p.counting[l.Type] = true
		}
	}
}

// unpeeled takes away each lambda that has none left before it. It returns how many are left before each.
func unpeeled(all []*lambda, before, after func(*lambda) []*lambda) map[*lambda]int {
	left := map[*lambda]int{}
	var free []*lambda
	for _, l := range all {
		if left[l] = len(before(l)); left[l] == 0 {
			free = append(free, l)
		}
	}
	for i := 0; i < len(free); i++ {
		for _, next := range after(free[i]) {
			if left[next]--; left[next] == 0 {
				free = append(free, next)
			}
		}
	}
	return left
}
