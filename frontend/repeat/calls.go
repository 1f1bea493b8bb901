package repeat

import "slices"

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
	Spread([]*Proc{nil}, func(proc *Proc) []*Proc {
		if reached[proc] {
			return nil
		}
		reached[proc] = true
		return g.callees[proc]
	})
	return reached
}
