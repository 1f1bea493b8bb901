package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// Vectors has no indexing: programs multiply and add unit vectors instead.
// These idioms recognise those forms, in any order of operands.

// sumIdiom turns v + k*[i;n] into an update of one element, and v + k*w into one pass.
func sumIdiom(e *Expr) *Expr {
	v, w := e.Args[0], e.Args[2]
	if rank(v) > rank(w) && (pure(v) || pure(w)) {
		v, w = w, v
	}
	factor, scaled := multiple(w)
	if scaled.Op == Unit {
		return like(e, AddAt, v, factor, scaled.Args[0], scaled.Args[1])
	}
	return like(e, AddScaled, v, factor, scaled)
}

// rank says how much is saved by having e as the second term of a sum.
func rank(e *Expr) int {
	switch _, scaled := multiple(e); {
	case scaled.Op == Unit:
		return 2
	case scaled != e:
		return 1
	}
	return 0
}

// multiple returns e as factor*vector, to be evaluated in that order.
func multiple(e *Expr) (factor, vector *Expr) {
	switch {
	case e.Op == Scale && e.Args[0].Type == lpo.Int:
		return e.Args[0], e.Args[1]
	case e.Op == Scale && (pure(e.Args[0]) || pure(e.Args[1])):
		return e.Args[1], e.Args[0]
	}
	return integer(e.Span, 1), e
}

// scaleIdiom has j * (k*v) and (k*v) * j scale v once, and makes 0*v without reading v.
func scaleIdiom(e *Expr) *Expr {
	a, b := e.Args[0], e.Args[1]
	if factor, vector := multiple(b); vector != b {
		e.Args = []*Expr{apply(e.Span, Mul, lpo.Int, a, factor), vector}
	} else if factor, vector := multiple(a); vector != a && (pure(b) || pure(vector)) {
		e.Args = []*Expr{apply(e.Span, Mul, lpo.Int, factor, b), vector}
	}
	if factor, vector := multiple(e); factor.Op == Constant && factor.Number == 0 {
		return like(e, Zeros, lengthOf(vector))
	}
	return e
}

// dot returns a scalar product. It scales the result rather than an operand,
// so 2*v*[i;n], which groups to the left, reads one element.
func dot(e, v, w *Expr) *Expr {
	if factor, vector := multiple(v); vector != v {
		return like(e, Mul, factor, dot(e, vector, w))
	}
	if factor, vector := multiple(w); vector != w && (pure(factor) || pure(v)) {
		return like(e, Mul, factor, dot(e, v, vector))
	}
	if w.Op != Unit && v.Op == Unit && (pure(v) || pure(w)) {
		v, w = w, v
	}
	if w.Op == Unit {
		return like(e, At, v, w.Args[0], w.Args[1])
	}
	return like(e, Dot, v, w)
}

// dimensionOf returns that of a unit vector, and fails as making it would.
func dimensionOf(unit *Expr) *Expr {
	if pure(unit) {
		return unit.Args[1]
	}
	return apply(unit.Span, Dimension, lpo.Int, unit.Args...)
}

// nameUnit keeps the index and the dimension of a unit vector in place of its variable,
// so that the idioms see the unit vector wherever the variable stands.
func (r *recogniser) nameUnit(s *Stmt) (stmts []*Stmt) {
	unit := s.Value
	if dim, _ := ConstantOf(unit.Args[1]); isConstantIn(unit.Args[0], unit.Args[1]) && dim <= rt.MaxArray {
		return []*Stmt{s} // It is as cheap as it is, and its name reads better.
	}
	for i, name := range []string{s.Var.Name, s.Var.Name + "Dim"} {
		if e := unit.Args[i]; e.Op != Constant && (e.Op != Read || e.Var.assignments > 0 || e.Var.hidden) {
			stmts = append(stmts, r.plan.setAside(name, &unit.Args[i], s))
		}
	}
	if unit.MayFail() {
		stmts = append(stmts, &Stmt{Span: s.Span, Verb: Evaluate, Value: dimensionOf(unit.clone())})
	}
	unit.Fits, r.units[s.Var], s.Var.Added = true, unit, true
	return stmts
}

// spellUnit writes a multiple of a unit vector as an update of zeros, if making those cannot fail.
func spellUnit(e *Expr) *Expr {
	factor, unit := multiple(e)
	if e.Op == Unit && isSimple(e.Args[1]) && isConstantIn(integer(e.Span, 0), e.Args[1]) {
		return like(e, AddAt, like(e, Zeros, e.Args[1].clone()), factor, e.Args[0], e.Args[1])
	}
	if e.Op == Scale && unit.Op == AddAt && unit.Args[0].Op == Zeros && unit.Args[1].IsOne() && pure(unit.Args[0]) {
		unit.Args[1] = factor
		return unit
	}
	return e
}
