package repeat

import "slices"

// Analyse works out what each name can stand for. It finds
// no errors: in Repeat those happen only when the run reaches them.
func (p *Program) Analyse() {
	s := takeSurvey(p)
	graph := findTargets(s)
	p.weave(s, graph)
	p.spreadKinds(s)
	for _, d := range p.Globals {
		if s.globals.lookUp(d.Name) == d {
			p.Printed = append(p.Printed, d)
		}
	}
}

// A weaver builds the webs. A name that a procedure does not declare means
// there whatever it means at each call of the procedure.
type weaver struct {
	globals   *scope
	redefined map[string]bool // names with a declaration that is not global
	inherited map[inheritance]*Web
	pending   []inheritance
}

// An inheritance is the meaning of a name on entry to a procedure.
type inheritance struct {
	proc *Proc
	name string
}

func (p *Program) weave(s *survey, graph callGraph) {
	w := &weaver{globals: s.globals, redefined: map[string]bool{}, inherited: map[inheritance]*Web{}}
	for _, d := range s.decls {
		d.Web = &Web{Name: d.Name, Kinds: kindOf[d.Form]}
		w.redefined[d.Name] = w.redefined[d.Name] || !d.Global
	}
	for _, u := range s.uses {
		u.name.Web = w.meaning(u.context, u.name.Text)
	}
	reached := graph.reachable()
	for i := 0; i < len(w.pending); i++ {
		entry := w.pending[i]
		if !reached[entry.proc] {
			w.inherited[entry].merge(w.global(entry.name))
			continue
		}
		for _, site := range graph.callers[entry.proc] {
			if reached[site.proc] {
				w.inherited[entry].merge(w.meaning(site.context, entry.name))
			}
		}
	}

	settle := func(web *Web) *Web {
		if web = web.find(); web.Index >= len(p.Webs) || p.Webs[web.Index] != web {
			web.Index = len(p.Webs)
			p.Webs = append(p.Webs, web)
		}
		return web
	}
	for _, d := range s.decls {
		d.Web = settle(d.Web)
		d.Web.Decls = append(d.Web.Decls, d)
		d.Web.forms |= 1 << d.Form
	}
	for _, u := range s.uses {
		web := settle(u.name.Web)
		u.name.Web = web
		web.wanted |= u.wanted
		web.assigned = web.assigned || u.assigned
	}
}

func (w *weaver) meaning(at context, name string) *Web {
	if d := at.scope.lookUp(name); d != nil {
		return d.Web
	}
	if at.proc == nil {
		return w.global(name)
	}
	if !w.redefined[name] {
		web := w.global(name)
		web.find().Free = true
		return web
	}
	entry := inheritance{at.proc, name}
	if w.inherited[entry] == nil {
		w.inherited[entry] = &Web{Name: name, Free: true}
		w.pending = append(w.pending, entry)
	}
	return w.inherited[entry]
}

func (w *weaver) global(name string) *Web {
	if d := w.globals.lookUp(name); d != nil {
		return d.Web
	}
	return &Web{Name: name, Kinds: Nothing}
}

// eachRefArgument calls visit for every argument that may be bound to a ref parameter.
func (s *survey) eachRefArgument(visit func(arg Expr, param *Web)) {
	for _, site := range s.calls {
		for _, target := range site.Targets {
			if target.Param.Form == RefParam {
				visit(site.Arg, target.Param.Web)
			}
		}
	}
}

// spreadKinds gives each ref parameter the kinds of its arguments.
func (p *Program) spreadKinds(s *survey) {
	flows := map[*Web][]*Web{}
	s.eachRefArgument(func(arg Expr, param *Web) {
		switch arg := arg.(type) {
		case *Name:
			arg.Web.Passed = true
			flows[arg.Web] = append(flows[arg.Web], param)
		case *Element:
			param.Kinds |= Variable
		}
	})
	flow := func(from *Web) (grown []*Web) {
		for _, to := range flows[from] {
			if more := from.Kinds &^ Nothing &^ to.Kinds; more != 0 {
				to.Kinds |= more
				grown = append(grown, to)
			}
		}
		return grown
	}
	Spread(slices.Clone(p.Webs), flow)

	// A parameter that nothing is ever bound to is taken as its uses want it.
	for _, web := range p.Webs {
		if web.Has(RefParam) && web.Kinds&^Nothing == 0 {
			web.Kinds |= max(web.wanted, Variable)
			Spread([]*Web{web}, flow)
		}
	}
	for _, site := range s.calls {
		switch web := site.Name.Web; {
		case web.Kinds&Procedure == 0:
			site.Targets = nil
		case !web.Has(RefParam):
			site.Targets = []*Proc{s.globals.lookUp(web.Name).Proc}
		}
	}
}
