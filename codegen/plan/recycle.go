package plan

// recycle has a loop build each new plain value in the memory of one that has
// just died. That is safe in a class whose variables never hold the same memory,
// provided that each keeps some of its own: so a variable is declared before
// its loop, and one that gives its value away gets the memory that this replaces.
func (p *Plan) recycle() {
	recycled := map[*Shape]bool{}
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		if at.inLoop && s.stores() && s.Var.Shape.Form() == Slice && s.Var.Shape.root().exclusive && s.Var.Shape.Part(0) == nil { // or it would keep dead elements alive
			if first := original(s.Value); isBuilt(first) && (first == unshaped(s.Value) || !s.Value.mentions(s.Var)) {
				first.Into, recycled[s.Var.Shape.root()] = s.Var, true
			}
		}
	})
	var declarations []*Stmt // to stand before the outermost loop
	p.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		if loop == nil {
			stmts, declarations = placed(declarations, s), nil
		}
		if stmts = append(stmts, s); !s.stores() || !recycled[s.Var.Shape.root()] || IsFront(s.Var.Type) {
			return stmts
		}
		if s.Verb == Declare && loop != nil {
			declarations = append(declarations, &Stmt{Verb: Declare, Var: s.Var, Value: spareFor(s.Value)})
			s.Verb, s.Var.Added = Assign, true
		}
		switch giver := original(s.Value); {
		case giver.Op != Read || giver.Var == s.Var:
		case s.Verb == Assign:
			s.Heir = giver.Var
		case giver.Var.assigned:
			stmts = append(stmts, &Stmt{Span: s.closing(), Verb: Assign, Var: giver.Var, Value: spareFor(giver)})
		}
		return stmts
	})
}

// MostMadeUnasked is the most elements for which make need not ask rt if there is room.
const MostMadeUnasked = 1 << 16

// hasFixedSize reports whether every variable of a recycled class has memory of just the size of its vectors.
func (s *Shape) hasFixedSize() bool { return 0 < s.Length() && s.Length() <= MostMadeUnasked }

// spareFor returns the memory that a variable starts with.
func spareFor(e *Expr) *Expr {
	if e.Shape.hasFixedSize() {
		return like(e, Zeros, integer(e.Span, e.Shape.Length()))
	}
	return like(e, ListOf)
}

// Refills reports whether s only writes a new vector over the old one of its variable.
func (s *Stmt) Refills() bool {
	e := s.Value
	return s.Verb == Assign && e.Into == s.Var && e.Op != ListOf && e.Shape.hasFixedSize()
}

// isBuilt reports whether an operation writes a whole new value, and can do so over one of its operands.
func isBuilt(e *Expr) bool {
	switch e.Op {
	case ListOf:
		return len(e.Args) <= 100
	case Copy, Zeros, Unit, Sum, Outer, AddOuter:
		return true
	}
	return false
}
