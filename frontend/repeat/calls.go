package repeat

import (
	"slices"

	"lpgo/rt"
)

// A callGraph links call sites and procedures. The main command is the nil *Proc.
type callGraph struct {
	callers map[*Proc][]*callSite
	callees map[*Proc][]*Proc
}

// findTargets sets the procedures that each call may reach, judging by names
// alone: the one of that name, and through a ref parameter any that is passed somewhere.
func findTargets(s *survey) callGraph {
	procNamed := func(name string) *Proc {
		if d := s.globals.lookUp(name); d != nil {
			return d.Proc
		}
		return nil
	}
	refNames := map[string]bool{}
	for _, d := range s.decls {
		refNames[d.Name] = refNames[d.Name] || d.Form == RefParam
	}
	var passed []*Proc
	isPassed := map[*Proc]bool{nil: true}
	for _, site := range s.calls {
		if arg, ok := site.Arg.(*Name); ok && !isPassed[procNamed(arg.Text)] {
			passed = append(passed, procNamed(arg.Text))
			isPassed[procNamed(arg.Text)] = true
		}
	}

	graph := callGraph{map[*Proc][]*callSite{}, map[*Proc][]*Proc{}}
	for _, site := range s.calls {
		name := site.Name.Text
		declared := site.scope.lookUp(name)
		site.Targets = nil
		if declared == nil && site.proc != nil && refNames[name] || declared != nil && declared.Form == RefParam {
			site.Targets = slices.Clone(passed)
		}
		if direct := procNamed(name); direct != nil && (declared == nil || declared.Global) && !slices.Contains(site.Targets, direct) {
			site.Targets = append(site.Targets, direct)
		}
		for _, target := range site.Targets {
			graph.callers[target] = append(graph.callers[target], site)
			graph.callees[site.proc] = append(graph.callees[site.proc], target)
		}
	}
	return graph
}

// reachable returns the procedures that the main command may call, however indirectly.
func (g callGraph) reachable() map[*Proc]bool {
	reached := map[*Proc]bool{}
	spread([]*Proc{nil}, func(proc *Proc) []*Proc {
		if reached[proc] {
			return nil
		}
		reached[proc] = true
		return g.callees[proc]
	})
	return reached
}

// markBreaks sets MayBreak on the given procedures, and on those that call one outside a loop.
func (g callGraph) markBreaks(breaking []*Proc) {
	spread(breaking, func(proc *Proc) (callers []*Proc) {
		if proc == nil || proc.MayBreak {
			return nil
		}
		proc.MayBreak = true
		for _, site := range g.callers[proc] {
			if !site.inLoop {
				callers = append(callers, site.proc)
			}
		}
		return callers
	})
}

// markDepths finds the procedures that may recurse, and those whose calls may
// pass the limit on depth. It peels off the procedures whose callees are all
// peeled off: what remains leads to a recursion.
func (g callGraph) markDepths(procs []*Proc) {
	pending := map[*Proc]int{}
	var leaves []*Proc
	for _, proc := range procs {
		proc.MayRecurse, proc.Leaf = true, len(g.callees[proc]) == 0
		if pending[proc] = len(g.callees[proc]); proc.Leaf {
			leaves = append(leaves, proc)
		}
	}
	spread(leaves, func(proc *Proc) (freed []*Proc) {
		proc.MayRecurse = false
		for _, site := range g.callers[proc] {
			if pending[site.proc]--; pending[site.proc] == 0 {
				freed = append(freed, site.proc)
			}
		}
		return freed
	})
	deep := slices.DeleteFunc(slices.Clone(procs), func(proc *Proc) bool { return !proc.MayRecurse && len(procs) <= rt.MaxDepth })
	spread(deep, func(proc *Proc) []*Proc {
		if proc.MayBeDeep {
			return nil
		}
		proc.MayBeDeep = true
		return g.callees[proc]
	})
}
