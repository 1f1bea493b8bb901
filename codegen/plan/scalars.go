package plan

import "lpgo/frontend/lpo"

// splitArrays gives a variable to each coordinate of a short vector that a loop
// computes element by element. Go keeps those in registers, and an array in memory.
func (p *Plan) splitArrays() {
	const coordinates = "XYZW"
	wanted, spoilt := map[*Var]bool{}, map[*Var]bool{}
	p.Body.rewrite(nil, func(s, loop *Stmt) []*Stmt {
		s.Value.walk(func(e *Expr) {
			if _, constant := laneOf(e); !constant && (e.Op == At || e.Op == Item) {
				spoilt[placeOf(e.Args[0])] = true
			}
		})
		if v := s.Var; v != nil && v.Shape.Form() == Array && int(v.Shape.Length()) <= len(coordinates) {
			wanted[v], spoilt[v] = wanted[v] || loop != nil, spoilt[v] || storedLanes(s) == nil
		}
		return []*Stmt{s}
	})
	parts := map[*Var][]*Var{}
	for _, v := range p.Vars {
		for i := 0; wanted[v] && !spoilt[v] && i < int(v.Shape.Length()); i++ {
			parts[v] = append(parts[v], p.added(v.Name+coordinates[i:i+1], lpo.Int))
		}
	}
	if len(parts) == 0 {
		return
	}
	split := func(e *Expr) *Expr {
		if lane, constant := laneOf(e); constant && unshaped(e.Args[0]).Op == ListOf && pure(e) {
			return unshaped(e.Args[0]).Args[lane]
		} else if e.Op != Read || parts[e.Var] == nil {
			return e
		}
		whole := like(e, ListOf)
		for _, part := range parts[e.Var] {
			whole.Args = append(whole.Args, read(e.Span, part))
		}
		return whole
	}
	p.Body.rewrite(nil, func(s, _ *Stmt) (stmts []*Stmt) {
		if parts[s.Var] == nil {
			s.Value = s.Value.replace(split)
			return []*Stmt{s}
		}
		for i, value := range storedLanes(s) {
			if value = value.replace(split); !value.Is(parts[s.Var][i]) {
				stmts = append(stmts, &Stmt{Span: s.opening(), Verb: s.Verb, Var: parts[s.Var][i], Value: value})
			}
		}
		if len(stmts) > 0 {
			stmts[len(stmts)-1].Span = s.Span
		}
		return stmts
	})
}

// laneOf returns which element of an array e reads, if that is a constant.
func laneOf(e *Expr) (lane int32, constant bool) {
	if (e.Op == Item || e.Op == At && !e.MayFail()) && e.Args[0].Shape.Form() == Array {
		return ConstantOf(e.Args[1])
	}
	return 0, false
}

// IsLaneByLane reports whether an array can be given its new elements one after another.
func (s *Stmt) IsLaneByLane() bool { return storedLanes(s) != nil }

// storedLanes returns the elements that a statement gives its array, if they can be stored one after another; or nil.
func storedLanes(s *Stmt) (elements []*Expr) {
	e := s.Value
	if s.IsUpdate() && isConstantIn(e.Args[2], e.Args[3]) {
		lane, _ := ConstantOf(e.Args[2])
		elements = lanes(e.Args[0])
		elements[lane] = apply(e.Span, Add, lpo.Int, elements[lane], e.Args[1])
		return elements
	}
	if s.stores() {
		elements = lanes(e)
	}
	for i, element := range elements {
		stale := 0 // the reads of the array, less those of an element that is still to be stored
		element.walk(func(x *Expr) {
			if lane, constant := laneOf(x); x.Is(s.Var) {
				stale++
			} else if constant && x.Args[0].Is(s.Var) && int(lane) >= i {
				stale--
			}
		})
		if stale > 0 && i > 0 {
			return nil
		}
	}
	return elements
}

func (p *Plan) makesArraysInLoops() (makes bool) {
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		makes = makes || at.loops != nil && s.Value.Contains(func(e *Expr) bool { return e.Shape.Form() == Array && !e.Op.Projects() && e.Op != Read })
	})
	return makes
}
