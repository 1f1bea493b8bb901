package plan

import "lpgo/frontend/lpo"

// splitPairs gives a variable of its own to each component of a pair that holds
// a collection and is put together again and again, as a record or the state of a loop is:
//
//	body = fst body + snd body, snd body + force
//
// Go keeps no such pair in registers, and the other passes reach only whole variables.
func (p *Plan) splitPairs() {
	for {
		s := &splitter{plan: p, halves: p.rebuiltPairs()}
		if len(s.halves) == 0 {
			return
		}
		p.Body.walk(func(stmt *Stmt) { stmt.Value = stmt.Value.replace(s.expression) })
		p.Body.rewrite(nil, s.statement)
	}
}

// rebuiltPairs returns the variables to split, each with its halves.
func (p *Plan) rebuiltPairs() map[*Var]*[2]*Var {
	const mostParts = 16
	found, declared := map[*Var]*[2]*Var{}, map[*Var]bool{} // a loop's variable is not, nor is one whose declaration fails
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		if declared[s.Var] = declared[s.Var] || s.Verb == Declare; (s.Verb == Assign || s.Verb == Declare && at.loops != nil) && s.Value.Op == PairOf && declared[s.Var] {
			if t := s.Var.Type; !t.Flat && !isOpen(t) && t.Parts <= mostParts {
				if found[s.Var] == nil {
					found[s.Var] = &[2]*Var{p.added(s.Var.Name+"Fst", t.Fst), p.added(s.Var.Name+"Snd", t.Snd)}
				}
			}
		}
	})
	return found
}

type splitter struct {
	plan   *Plan
	halves map[*Var]*[2]*Var
}

func (sp *splitter) expression(e *Expr) *Expr {
	if halves := sp.halves[e.Var]; e.Op == Read && halves != nil {
		return apply(e.Span, PairOf, e.Type, read(e.Span, halves[0]), read(e.Span, halves[1]))
	}
	if half, _ := halfOfPair(e); half != nil {
		return half
	}
	return e
}

// halfOfPair returns the half that e takes from a pair of two variables, and the other half; or nils.
func halfOfPair(e *Expr) (half, other *Expr) {
	if e.Op != Fst && e.Op != Snd || e.Args[0].Op != PairOf {
		return nil, nil
	}
	if half, other = e.Args[0].Args[0], e.Args[0].Args[1]; half.Op != Read || other.Op != Read {
		return nil, nil
	} else if e.Op == Snd {
		half, other = other, half
	}
	half.Span = e.Span
	return half, other
}

// statement returns what declares or assigns the halves of a variable.
func (sp *splitter) statement(s, _ *Stmt) (stmts []*Stmt) {
	if sp.halves[s.Var] == nil {
		return []*Stmt{s}
	}
	setAside := func(name string, e *Expr) *Expr {
		stmts = append(stmts, sp.plan.setAside("new"+capitalised(name), &e, s))
		return e
	}
	halves, values, types := sp.halves[s.Var], s.Value.Args, [2]*lpo.Type{s.Var.Type.Fst, s.Var.Type.Snd}
	if pair := s.Value; pair.Op != PairOf {
		if !IsPlace(pair) {
			pair = setAside(s.Var.Name, pair)
		}
		values = []*Expr{apply(pair.Span, Fst, types[0], pair), apply(pair.Span, Snd, types[1], pair.clone())}
	}
	order := [2]int{0, 1}
	if first := values[0]; values[1].mentions(halves[0]) { // the second half needs the old first
		order = [2]int{1, 0}
		switch isRead, mustLead := rootOf(first) != nil, !pure(first) && !pure(values[1]); {
		case !isRead && (mustLead || first.mentions(halves[1])):
			values[0] = setAside(halves[0].Name, first)
		case mustLead: // a variable would be a second holder of what is only read
			stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Evaluate, Value: first.clone()})
		}
		if values[0].mentions(halves[1]) {
			order, values[1] = [2]int{0, 1}, setAside(halves[1].Name, values[1])
		}
	}
	for _, i := range order {
		if !values[i].Is(halves[i]) {
			stmts = append(stmts, &Stmt{Span: s.opening(), Verb: s.Verb, Var: halves[i], Value: values[i]})
		}
	}
	if len(stmts) > 0 {
		stmts[len(stmts)-1].Span = s.Span
	}
	return stmts
}
