package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// recycle has a loop build each new plain value in the memory of one that has just died:
//
//	while … { var next = Sum(1, v, 1, w); v = next }
//	var next = …; while … { next = Sum(1, v, 1, w, into next); v, next = next, v }
//
// Each variable of such a class keeps memory of its own. So it is declared before the loop, and one that
// gives its value away gets the memory that this replaces. The pass proposes all that, and asks the ownership
// analysis. A conflict is settled by a copy where that is paid for; otherwise the class is left alone.
func (p *Plan) recycle() {
	// Only a class of flat elements will do, or dead elements would be kept alive.
	r := &recycler{plan: p, classes: map[*Shape]bool{}, stores: map[*Expr]site{}}
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		if at.loops != nil && s.stores() && s.Var.Shape.isBuffer() && s.Var.Shape.holdsNoMemory() && builtIn(s) != nil {
			r.classes[s.Var.Shape.root()] = true
		}
	})
	if len(r.classes) == 0 {
		return
	}
	r.costs = p.newCosts()
	for r.propose(); !r.settle(); {
		r.propose()
	}
	r.giveMemory()
	p.isVersioned = false
}

type recycler struct {
	*costs
	plan    *Plan
	classes map[*Shape]bool // Those whose memory is to be used again.
	stores  map[*Expr]site  // The values of statements that could be copied instead.
}

// builtIn returns the operation of a statement that could write over the old value of its variable, or nil.
func builtIn(s *Stmt) *Expr {
	first := original(s.Value)
	if isKeyed(first.Type) { // It is emptied before it is filled, in a statement of its own.
		if isBuilt := first.Op == Copy || first.Op == DictOf || first.Op == Blank || first.Op == SetOf; isBuilt && first == s.Value && !first.mentions(s.Var) {
			return first
		}
		return nil
	}
	isBuilt := slices.Contains([]*Op{Copy, Zeros, Unit, Sum, Outer, AddOuter}, first.Op) || first.Op == ListOf && len(first.Args) <= maxLiteral
	if isBuilt && (first == unshaped(s.Value) || !s.Value.mentions(s.Var)) {
		return first
	}
	return nil
}

// propose sets Into and Heir for the classes that are left, and clears them for the others.
func (r *recycler) propose() {
	eachSite(r.plan.Body, site{}, func(s *Stmt, at site) {
		if isHeld(s.Value) && (s.stores() || s.Verb == For && s.Value.Shape.Form() != Table) { // A loop keeps asking a table for its keys.
			r.stores[s.Value] = at
		}
		if !s.stores() || !s.Var.Shape.isBuffer() || IsFront(s.Var.Type) {
			return
		}
		isRecycled := r.classes[s.Var.Shape.root()]
		if first := builtIn(s); first != nil {
			if first.Into = nil; isRecycled && at.loops != nil {
				first.Into = s.Var
			}
		}
		giver := original(s.Value)
		if s.Heir = nil; isRecycled && giver.Op == Read && giver.Var != s.Var {
			s.Heir = giver.Var
		}
	})
}

// settle answers each conflict of the proposal, and reports whether there was none.
func (r *recycler) settle() bool {
	var origins []*Expr
	proposed, anyConflict := len(r.classes), false
	r.plan.analyseOwnership(questions{
		conflict: func(writer, origin *Expr) {
			class := writer.Shape.root()
			if anyConflict = true; writer.Into != nil { // It may be the first part of a longer vector, and so of another class.
				class = writer.Into.Shape.root()
			}
			if at, isStored := r.stores[origin]; !isStored || origin.Shape.root() != class || original(origin).Op != Read || !r.mayCopy(origin, at) {
				delete(r.classes, class)
			} else {
				origins = append(origins, origin)
			}
		},
		lost: func(*Expr) { clear(r.classes) },
	})
	switch {
	case len(r.classes) < proposed:
		return false
	case origins == nil && anyConflict && proposed > 0: // It is a write of some other class, to memory that a proposal has moved there.
		clear(r.classes)
		return false
	}
	for _, origin := range origins {
		if origin.Op != Copy {
			origin.wrap(Copy)
		}
	}
	return origins == nil
}

// giveMemory moves the declarations of the recycled variables out of their loops.
func (r *recycler) giveMemory() {
	var declarations []*Stmt // These stand before the outermost loop.
	r.plan.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		if loop == nil {
			stmts, declarations = placed(declarations, s), nil
		}
		if stmts = append(stmts, s); s.Verb != Declare || !r.classes[s.Var.Shape.root()] || IsFront(s.Var.Type) {
			return stmts
		}
		if loop != nil {
			declarations = append(declarations, &Stmt{Verb: Declare, Var: s.Var, Value: spareFor(s.Value)})
			s.Verb, s.Var.Added = Assign, true
			return stmts
		}
		// A new variable has no memory to give in return.
		if giver := s.Heir; giver != nil && giver.assignments > 0 {
			stmts = append(stmts, &Stmt{Span: s.closing(), Verb: Assign, Var: giver, Value: spareFor(s.Value)})
		}
		s.Heir = nil
		return stmts
	})
}

// MostMadeUnasked is the most elements for which make need not ask rt if there is room: they are a small part of the least limit on memory.
const MostMadeUnasked = 1 << 16

// hasFixedSize reports whether every variable of a recycled class has memory of just the size of its vectors.
func (s *Shape) hasFixedSize() bool { return 0 < s.Length() && s.Length() <= MostMadeUnasked }

// spareFor returns the memory that a variable starts with.
func spareFor(e *Expr) *Expr {
	switch {
	case e.Shape.hasFixedSize():
		return like(e, Zeros, integer(e.Span, e.Shape.Length()))
	case e.HasFrame():
		return like(e, Blank)
	case e.Type.Kind == lpo.DictKind:
		return like(e, DictOf)
	case e.Type.Kind == lpo.SetKind:
		return like(e, SetOf)
	}
	return like(e, ListOf)
}

// Refills reports whether s only writes a new vector over the old one of its variable.
func (s *Stmt) Refills() bool {
	e := s.Value
	return s.Verb == Assign && e.Into == s.Var && e.Op != ListOf && e.Shape.hasFixedSize()
}
