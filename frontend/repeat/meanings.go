package repeat

import "slices"

// A Meaning is a use of a name, with every declaration that it may stand for under dynamic scope.
type Meaning struct {
	*Name
	Decls []*Decl
}

// Meanings returns that of each use in an analysed program. A web may have more declarations than any one of its uses can mean.
func (p *Program) Meanings() (all []Meaning) {
	s := takeSurvey(p)
	callers := map[*Proc][]*callSite{}
	for _, site := range s.calls {
		for _, target := range site.Targets {
			callers[target] = append(callers[target], site)
		}
	}
	inherited := map[inheritance][]*Decl{}
	for _, u := range s.uses {
		m, entry := Meaning{Name: u.name}, inheritance{u.proc, u.name.Text}
		if d := u.scope.lookUp(entry.name); d != nil {
			m.Decls = []*Decl{d}
		} else if u.proc != nil {
			if _, known := inherited[entry]; !known {
				inherited[entry] = s.inherit(entry, callers)
			}
			m.Decls = inherited[entry]
		}
		all = append(all, m)
	}
	return all
}

// inherit returns what a name may mean on entry to a procedure: whatever it means at each call. With no call, it is the global.
func (s *survey) inherit(entry inheritance, callers map[*Proc][]*callSite) (decls []*Decl) {
	seen := map[*Proc]bool{}
	Spread([]*Proc{entry.proc}, func(proc *Proc) (outer []*Proc) {
		if seen[proc] {
			return nil
		}
		seen[proc] = true
		for _, site := range callers[proc] {
			if d := site.scope.lookUp(entry.name); d == nil && site.proc != nil {
				outer = append(outer, site.proc)
			} else if d != nil && !slices.Contains(decls, d) {
				decls = append(decls, d)
			}
		}
		return outer
	})
	if global := s.globals.lookUp(entry.name); decls == nil && global != nil {
		return []*Decl{global}
	}
	slices.SortFunc(decls, func(a, b *Decl) int { return int(a.Start - b.Start) })
	return decls
}
