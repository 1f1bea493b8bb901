package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// Vectors has no indexing: programs multiply and add unit vectors instead.
// These rules recognise those forms, in any order of operands. Operands change
// places only where that cannot change which error comes first.
func vectorRules() map[*lpo.Op]rule {
	return map[*lpo.Op]rule{lpo.MakeUnit: as(Unit, lpo.IntKind, lpo.IntKind), lpo.VectorAdd: lowerSum, lpo.VectorMul: lowerProduct}
}

func lowerSum(l *lowerer, e *Expr) *Expr {
	switch e.Type {
	case lpo.Int:
		return as(Add, lpo.IntKind, lpo.IntKind)(l, e)
	case lpo.Any:
		e.Op, e.Args[0] = DynamicAdd, l.expect(e.Args[0], lpo.IntKind, lpo.VectorKind)
		e.Mismatch = expecting
		return e
	}
	v, w := e.Args[0], l.expect(e.Args[1], lpo.VectorKind)
	if rank(v) > rank(w) && (pure(v) || pure(w)) {
		v, w = w, v
	}
	factor, scaled := multiple(w)
	if scaled.Op == Unit {
		return apply(e.Span, AddAt, e.Type, v, factor, scaled.Args[0], scaled.Args[1])
	}
	return apply(e.Span, AddScaled, e.Type, v, factor, scaled)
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

// nameUnit keeps the index and the dimension of a unit vector in place of its variable,
// so that the rules see the unit vector wherever the variable stands.
func (l *lowerer) nameUnit(s *Stmt) (stmts []*Stmt) {
	unit := s.Value
	if dim, _ := ConstantOf(unit.Args[1]); pure(unit) && dim <= rt.MaxArray {
		return []*Stmt{s} // it is as cheap as it is, and its name reads better
	}
	for i, name := range []string{s.Var.Name, s.Var.Name + "Dim"} {
		if e := unit.Args[i]; e.Op != Constant && (e.Op != Read || e.Var.assigned || e.Var.hidden) {
			stmts = append(stmts, l.plan.setAside(name, &unit.Args[i], s))
		}
	}
	if unit.MayFail() {
		stmts = append(stmts, &Stmt{Span: s.Span, Verb: Evaluate, Value: dimensionOf(unit.clone())})
	}
	unit.Fits, s.Var.unit, s.Var.Added = true, unit, true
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

func lowerProduct(l *lowerer, e *Expr) *Expr {
	a, b := e.Args[0], e.Args[1]
	switch {
	case e.Type == lpo.Any:
		return apply(e.Span, DynamicMul, e.Type, l.expect(a, lpo.IntKind, lpo.VectorKind), l.expect(b, lpo.IntKind, lpo.VectorKind))
	case e.Type == lpo.Int && a.Type == lpo.Int:
		return as(Mul)(l, e)
	case e.Type == lpo.Int:
		return dot(e, a, b)
	}
	// j * (k*v) and (k*v) * j scale v once.
	if factor, vector := multiple(b); b.Type == lpo.Vector && vector != b {
		e.Args = []*Expr{apply(e.Span, Mul, lpo.Int, a, factor), vector}
	} else if factor, vector := multiple(a); a.Type == lpo.Vector && vector != a && (pure(b) || pure(vector)) {
		e.Args = []*Expr{apply(e.Span, Mul, lpo.Int, factor, b), vector}
	}
	switch factor, vector := multiple(as(Scale)(l, e)); {
	case factor.Op != Constant || factor.Number != 0:
		return e
	case vector.Op == Unit:
		return apply(e.Span, Zeros, e.Type, dimensionOf(vector))
	default:
		return apply(e.Span, Zeros, e.Type, apply(e.Span, Len, lpo.Int, vector))
	}
}

// dimensionOf returns that of a unit vector, and fails as making it would.
func dimensionOf(unit *Expr) *Expr {
	if pure(unit) {
		return unit.Args[1]
	}
	return apply(unit.Span, Dimension, lpo.Int, unit.Args...)
}

// dot lowers a scalar product. It scales the result rather than an operand,
// so 2*v*[i;n], which groups to the left, reads one element.
func dot(e, v, w *Expr) *Expr {
	if factor, vector := multiple(v); vector != v {
		return apply(e.Span, Mul, lpo.Int, factor, dot(e, vector, w))
	}
	if factor, vector := multiple(w); vector != w && (pure(factor) || pure(v)) {
		return apply(e.Span, Mul, lpo.Int, factor, dot(e, v, vector))
	}
	if w.Op != Unit && v.Op == Unit && (pure(v) || pure(w)) {
		v, w = w, v
	}
	unit := w
	if unit.Op != Unit {
		return apply(e.Span, Dot, lpo.Int, v, w)
	}
	at := func(vector *Expr) *Expr {
		return apply(e.Span, At, lpo.Int, vector, unit.Args[0].clone(), unit.Args[1].clone())
	}
	if v.Op == AddScaled && IsPlace(v.Args[0]) && IsPlace(v.Args[2]) && pure(v.Args...) && pure(unit.Args...) {
		// One element of a sum is the sum of two elements.
		first, second := at(apply(v.Span, Matching, lpo.Vector, v.Args[0], v.Args[2])), at(v.Args[2].clone())
		if !v.Args[1].IsOne() {
			second = apply(e.Span, Mul, lpo.Int, v.Args[1], second)
		}
		return apply(e.Span, Add, lpo.Int, first, second)
	}
	return apply(e.Span, At, lpo.Int, v, unit.Args[0], unit.Args[1])
}
