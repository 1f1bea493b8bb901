package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// IsFront reports whether t is that of an rt.Front, which has the element and the shape of its list.
func IsFront(t *lpo.Type) bool { return t.Kind == lpo.ListKind && t.Parts == 0 }

// usePlainForms gives the plain classes the operations and the statements that suit them.
func (p *Plan) usePlainForms() {
	var fronts []*Stmt // to declare before the outermost loop
	frontOf := map[*Var]*Var{}
	p.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		if s.Value = s.Value.replace(plainOperation); s.Verb == Evaluate && pure(s.Value) {
			return nil
		}
		s.Value.walk(func(e *Expr) {
			if e.Op == Prepend && e.Shape.IsPlain() {
				if frontOf[s.Var] == nil {
					front := p.added(s.Var.Name+"Front", &lpo.Type{Kind: lpo.ListKind, Elem: e.Type.Elem})
					front.Shape, frontOf[s.Var] = e.Shape, front
					fronts = append(fronts, &Stmt{Verb: Declare, Var: front, Value: like(read(e.Span, front), Front)})
				}
				e.Into = frontOf[s.Var]
			}
		})
		if loop == nil {
			stmts, fronts = placed(fronts, s), nil
			clear(frontOf)
		}
		stmts = append(stmts, p.nameWalked(s, loop != nil)...)
		for _, each := range spread(s) {
			stmts = append(stmts, unrolled(each))
		}
		return stmts
	})
}

// nameWalked returns the declaration of a variable for the table that a loop goes through, if it needs one.
// The loop asks that table for each key. A copy can also use again the memory of the last.
func (p *Plan) nameWalked(s *Stmt, inLoop bool) []*Stmt {
	over := s.Value
	if s.Verb != For || !isKeyed(over.Type) || !over.Shape.isBuffer() {
		return nil
	}
	if needsKeys := s.Key != nil && !over.HasFrame() && s.Key.reads > 0; needsKeys && (!IsPlace(over) || over.changesIn(s)) || over.Op == Copy && inLoop {
		name := "walked"
		if over.Op == Copy && rootOf(over.Args[0]) != nil {
			name = "old" + capitalised(rootOf(over.Args[0]).Name)
		}
		return spread(p.setAside(name, &s.Value, s))
	}
	return nil
}

// placed returns statements that have been given the place just before another.
func placed(stmts []*Stmt, before *Stmt) []*Stmt {
	for _, s := range stmts {
		s.Span = before.opening()
	}
	return stmts
}

func plainOperation(e *Expr) *Expr {
	if e.Op == Dimension && pure(e) {
		return e.Args[1]
	}
	if e.Op == Len && e.Args[0].HasFrame() && pure(e) {
		return integer(e.Span, int32(widthOf(e.Args[0].Shape.Keys())))
	}
	if !e.Shape.IsPlain() {
		if e.Op == Copy || e.Op == Clone || e.Op == Clip { // A later conflict has kept its class persistent after all.
			return e.Args[0]
		}
		return e
	}
	switch e.Op {
	case Zeros:
		if dim := e.Args[0]; dim.Op == Len && e.Shape.Length() > 0 && pure(dim) {
			e.Args[0] = integer(dim.Span, e.Shape.Length())
		}
	case Copy:
		if e.Args[0].Op == Clone {
			return e.Args[0]
		}
	case Insert:
		if literal := e.Args[0]; literal.Op == SetOf && len(literal.Args) < maxLiteral {
			return like(e, SetOf, append(literal.Args, e.Args[1])...)
		}
	case DictOf:
		if e.HasFrame() {
			return inFrame(e)
		}
	case Set:
		return asIncrement(e)
	case Scale:
		return fused(fittingSum(e, e.Args...))
	case AddScaled:
		sum := like(e, Sum, integer(e.Span, 1), e.Args[0], e.Args[1], e.Args[2])
		sum.Fits = e.Fits
		return fused(sum)
	case Sum:
		return fused(e)
	}
	return e
}

// asIncrement turns d[k:d[k] + a + b] into d[k:d[k] + (a + b)], which an engine does with one look-up.
func asIncrement(set *Expr) *Expr {
	var terms []*Expr
	sum := set.Args[2]
	for ; sum.Op == Add && sum.Args[0].Op == Add && len(terms) < maxTerms; sum = sum.Args[0] {
		terms = append(terms, sum.Args[1])
	}
	if terms == nil || like(set, Set, set.Args[0], set.Args[1], sum).OldEntry() == nil || sum.Op != Add {
		return set
	}
	for _, term := range slices.Backward(terms) {
		sum.Args[1] = apply(sum.Span, Add, lpo.Int, sum.Args[1], term)
	}
	set.Args[2] = sum
	return set
}

// fused takes into a Sum the terms of those inside it, so that all are added in one pass.
func fused(sum *Expr) *Expr {
	args := sum.Args
	sum.Args = nil
	for i := 0; i < len(args); i += 2 {
		// The inner terms would be read only after the later operands are evaluated, which may update them in place.
		if slices.ContainsFunc(args[i+2:], updatesSlice) {
			sum.Args = append(sum.Args, args[i], args[i+1])
		} else {
			sum.Args = append(sum.Args, termsOf(args[i], args[i+1])...)
		}
	}
	return sum
}

func updatesSlice(e *Expr) bool {
	return e.Contains(func(x *Expr) bool { return slices.Contains(x.Op.roles, updated) && x.Shape.Form() == Slice })
}

// termsOf returns factor*vector as the arguments of a Sum. It takes apart an inner one that cannot fail.
func termsOf(factor, vector *Expr) (terms []*Expr) {
	inner := unshaped(vector)
	if inner.Op != Sum || !inner.Fits || len(inner.Args) > maxLiteral || len(inner.Args) > 2 && !isSimple(factor) {
		return []*Expr{factor, vector}
	}
	for term := range slices.Chunk(inner.Args, 2) {
		terms = append(terms, times(factor.clone(), term[0]), term[1])
	}
	return terms
}

func times(a, b *Expr) *Expr {
	switch {
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	case a.Op == Constant && a.Number == -1:
		return apply(a.Span, Neg, lpo.Int, b)
	}
	return apply(a.Span, Mul, lpo.Int, a, b)
}

// IsUpdate reports whether s adds to an element of its own plain vector.
func (s *Stmt) IsUpdate() bool {
	e := s.Value
	return s.Verb == Assign && e.Op == AddAt && e.Shape.IsPlain() && e.Fits && e.Args[0].Is(s.Var)
}

// IsShortSum reports whether s builds in its own variable a short sum of variables, for which a plain loop is best.
func (s *Stmt) IsShortSum() bool {
	e := s.Value
	return e.Op == Sum && e.Fits && s.Refills() && e.Shape.isShort() && !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return !isSmall(arg) })
}

// Overwrite returns x and the read of the element, if an update adds x less that element: that is how vectors assigns one.
func (s *Stmt) Overwrite() (value, element *Expr) {
	amount, index := s.Value.Args[1], s.Value.Args[2]
	if _, constant := ConstantOf(index); constant && s.Value.MayFail() {
		return nil, nil
	}
	if amount.Op != Add || amount.Args[1].Op != Neg || index.Contains(func(e *Expr) bool { return !e.Type.Flat || e.MayFail() }) {
		return nil, nil
	}
	if element = amount.Args[1].Args[0]; element.Op == At && element.Fits && element.Args[0].Is(s.Var) && same(element.Args[1], index) {
		return amount.Args[0], element
	}
	return nil, nil
}

// mayHoldStale reports whether a dictionary may hold a stale value on the way, which a later step replaces. No variable may be given one such.
func mayHoldStale(base *Expr, steps []*Expr) bool {
	if base.Type.Kind != lpo.DictKind || base.Shape.holdsNoMemory() {
		return false
	}
	isWritten := func(e *Expr) bool { return e.source() != nil }
	return isHeld(base) || slices.ContainsFunc(steps, func(step *Expr) bool {
		return step.Args[len(step.Args)-1].Contains(isWritten) || step.Args[1].Contains(isWritten)
	})
}

// spread returns `v = w + a*[i;n] + b*[j;n]` as `v = w`, and then a statement for each update. So it does for the updates of dictionaries and sets.
func spread(s *Stmt) (stmts []*Stmt) {
	base, steps := s.Value, []*Expr(nil)
	for ; s.stores() && (base.Op == AddAt || isKeyed(base.Type) && base.source() != nil && base.Var == nil) && base.Shape.IsPlain(); base = base.Args[0] {
		steps = append(steps, base)
	}
	slices.Reverse(steps)
	// The later statements would find something else under these names.
	isStale := func(e *Expr) bool {
		return e.Op == Read && (e.Var.Name == s.Var.Name || e.Var == placeOf(base) && e.Type == lpo.Vector)
	}
	isLiteral := base.Type == lpo.Vector && base.Shape.Form() == Array && !base.Is(s.Var)
	for i, step := range steps {
		if (i > 0 || !base.Is(s.Var)) && slices.ContainsFunc(step.Args[1:], func(e *Expr) bool { return e.Contains(isStale) }) {
			return []*Stmt{s}
		}
		isLiteral = isLiteral && isConstantIn(step.Args[2], step.Args[3]) && step.Fits && pure(step.Args[1])
	}
	if steps == nil || isLiteral || mayHoldStale(base, steps) {
		return []*Stmt{s}
	}
	if !base.Is(s.Var) {
		stmts = append(stmts, &Stmt{Span: s.opening(), Verb: s.Verb, Var: s.Var, Value: base})
	}
	for _, step := range steps {
		step.Args[0] = read(step.Span, s.Var)
		stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Assign, Var: s.Var, Value: step})
	}
	stmts[len(stmts)-1].Span = s.Span
	return stmts
}
