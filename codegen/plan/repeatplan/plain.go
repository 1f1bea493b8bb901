// This file is the pass "plain". It decides which webs must remember what was written: those with an unsure
// read or a ? to print, those whose kind only the run can tell, and any that may share a location with one of these. In
//
//	int x; int y; proc show(ref r) { y := r }  x := 1; show(x); { int z; show(z) }
//
// the read of r is unsure, so r is tracked, and with it x and z. A parameter that is only given
// locations with a value has nothing to record, so it stays plain even if they are tracked.

package repeatplan

import (
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

func (p *Plan) findPlain() {
	p.tracked = map[*repeat.Web]*source.Span{}
	for name := range p.unsure {
		if first, tracked := p.tracked[name.Web]; !tracked || name.Start < first.Start {
			p.tracked[name.Web] = &name.Span
		}
	}
	var tracked []*repeat.Web
	for _, web := range p.Webs {
		if web.Mixed() || p.unsureAtEnd[web] {
			p.tracked[web] = &web.Decls[0].Span
		}
		if p.IsTracked(web) {
			tracked = append(tracked, web)
		}
	}
	aliases := map[*repeat.Web][]*repeat.Web{}
	p.eachAlias(func(arg, param *repeat.Web, hasValue bool) {
		if aliases[param] = append(aliases[param], arg); !hasValue {
			aliases[arg] = append(aliases[arg], param)
		}
	})
	repeat.Spread(tracked, func(web *repeat.Web) (more []*repeat.Web) {
		for _, alias := range aliases[web] {
			if !p.IsTracked(alias) {
				p.tracked[alias], more = p.tracked[web], append(more, alias)
			}
		}
		return more
	})
}
