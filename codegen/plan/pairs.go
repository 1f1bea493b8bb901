package plan

import "lpgo/frontend/lpo"

// splitPairs gives a variable of its own to each component of a pair that holds
// a collection and is put together again and again, as a record or the state of a loop is:
//
//	body = fst body + snd body, snd body + force
//
// Go keeps no such pair in registers, and the other steps reach only whole variables.
func (p *Plan) splitPairs() {
	for {
		s := &splitter{plan: p, halves: p.rebuiltPairs()}
		if len(s.halves) == 0 {
			return
		}
		s.block(p.Body)
	}
}

// rebuiltPairs returns the variables to split, each with room for its halves.
func (p *Plan) rebuiltPairs() map[*Var]*[2]*Var {
	const mostParts = 16
	found := map[*Var]*[2]*Var{}
	p.Body.walk(func(s *Stmt) {
		if s.Verb == Assign && s.Value.Op == PairOf && s.Var.value != nil { // a loop's variable has none, nor has one whose declaration fails
			if t := s.Var.Type; !t.Flat && !isOpen(t) && t.Parts <= mostParts {
				found[s.Var] = new([2]*Var)
			}
		}
	})
	return found
}

type splitter struct {
	plan   *Plan
	halves map[*Var]*[2]*Var
}

func (sp *splitter) block(b *Block) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for _, s := range b.Stmts {
		sp.expression(s.Value)
		sp.block(s.Body)
		sp.block(s.Else)
		if sp.halves[s.Var] == nil {
			stmts = append(stmts, s)
		} else {
			stmts = append(stmts, sp.statement(s)...)
		}
	}
	b.Stmts = stmts
}

// expression rewrites e in place, as variables point to the values that they are declared with.
func (sp *splitter) expression(e *Expr) {
	for _, arg := range e.Args {
		wasSplit := arg.Op == Read && sp.halves[arg.Var] != nil
		if sp.expression(arg); wasSplit && (e.Op == Fst || e.Op == Snd) {
			*e = *read(e.Span, arg.Args[e.Op-Fst].Var)
		}
	}
	if halves := sp.halves[e.Var]; e.Op == Read && halves != nil {
		*e = *apply(e.Span, PairOf, e.Type, read(e.Span, halves[0]), read(e.Span, halves[1]))
	}
}

// statement returns what declares or assigns the halves of a variable.
func (sp *splitter) statement(s *Stmt) (stmts []*Stmt) {
	setAside := func(e *Expr) *Expr {
		stmts = append(stmts, sp.plan.temporary("value", e, s))
		return read(e.Span, stmts[len(stmts)-1].Var)
	}
	halves, values, types := sp.halves[s.Var], s.Value.Args, [2]*lpo.Type{s.Var.Type.Fst, s.Var.Type.Snd}
	if pair := s.Value; pair.Op != PairOf {
		if !IsPlace(pair) {
			pair = setAside(pair)
		}
		values = []*Expr{apply(pair.Span, Fst, types[0], pair), apply(pair.Span, Snd, types[1], pair.clone())}
	}
	order := [2]int{0, 1}
	if s.Verb == Declare {
		for i, suffix := range []string{"Fst", "Snd"} {
			halves[i] = sp.plan.added(s.Var.Name+suffix, types[i])
			halves[i].value, halves[i].declared, halves[i].resized = values[i], s.End, true
		}
	} else if first := values[0]; values[1].mentions(halves[0]) { // the second half needs the old first
		order = [2]int{1, 0}
		switch isRead, mustLead := rootOf(first) != nil, !pure(first) && !pure(values[1]); {
		case !isRead && (mustLead || first.mentions(halves[1])):
			values[0] = setAside(first)
		case mustLead: // a variable would be a second holder of what is only read
			stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Evaluate, Value: first.clone()})
		}
		if values[0].mentions(halves[1]) {
			order, values[1] = [2]int{0, 1}, setAside(values[1])
		}
	}
	for _, i := range order {
		if values[i].Is(halves[i]) {
			continue
		}
		if stmts = append(stmts, &Stmt{Span: s.opening(), Verb: s.Verb, Var: halves[i], Value: values[i]}); s.Verb == Assign {
			halves[i].writes = append(halves[i].writes, s.End)
		}
	}
	if len(stmts) > 0 {
		stmts[len(stmts)-1].Span = s.Span
	}
	return stmts
}
