package lpo

// Vectors has no indexing: programs multiply and add unit vectors instead. The
// engines recognise those forms, in any order of operands, and do them in one
// step. They evaluate the fields below in order, so operands change places
// only where that cannot change which error comes first.

// An ElementRead is Vector * [Index;Dim].
type ElementRead struct {
	Vector, Index, Dim Expr
}

// An ElementAdd is Vector + Amount * [Index;Dim].
type ElementAdd struct {
	Vector, Amount, Index, Dim Expr
}

// A ScaledAdd is Vector + Factor * Scaled, which compiled code does in one pass.
type ScaledAdd struct {
	Vector, Factor, Scaled Expr
}

// AsElementRead recognises the read of one element.
func (e *Operation) AsElementRead() (ElementRead, bool) {
	if e.Op != Mul {
		return ElementRead{}, false
	}
	vector, unit := beside(e, func(x Expr) bool { return as(MakeUnit, x) != nil })
	if unit == nil || vector.Facts().Type != Vector {
		return ElementRead{}, false
	}
	return ElementRead{vector, unit.Operands[0], unit.Operands[1]}, true
}

// AsElementAdd recognises a change to one element.
func (e *Operation) AsElementAdd() (ElementAdd, bool) {
	if e.Op != Add {
		return ElementAdd{}, false
	}
	vector, term := beside(e, func(x Expr) bool {
		_, unit := scaledUnit(x)
		return unit != nil
	})
	if term == nil || vector.Facts().Type != Vector {
		return ElementAdd{}, false
	}
	amount, unit := scaledUnit(term)
	return ElementAdd{vector, amount, unit.Operands[0], unit.Operands[1]}, true
}

// AsScaledAdd recognises the sum of a vector and a multiple of another.
func (e *Operation) AsScaledAdd() (ScaledAdd, bool) {
	if e.Op != Add || e.Type != Vector {
		return ScaledAdd{}, false
	}
	vector, term := beside(e, func(x Expr) bool { return as(Mul, x) != nil })
	if term == nil {
		return ScaledAdd{}, false
	}
	factor, scaled := factorAndVector(term)
	return ScaledAdd{vector, factor, scaled}, factor == term.Operands[0] || !contains(factor, hasEffect)
}

// factorAndVector returns the operands of k*v or v*k.
func factorAndVector(product *Operation) (factor, vector Expr) {
	left, right := product.Operands[0], product.Operands[1]
	if left.Facts().Type == Vector {
		return right, left
	}
	return left, right
}

// scaledUnit recognises amount * [index;dim], and [index;dim] alone.
func scaledUnit(e Expr) (amount Expr, unit *Operation) {
	if unit := as(MakeUnit, e); unit != nil {
		return &IntLit{Node{Span: unit.Span, Type: Int}, 1}, unit
	}
	if scaled := as(Mul, e); scaled != nil {
		amount, unit = beside(scaled, func(x Expr) bool { return as(MakeUnit, x) != nil })
		if unit != nil && amount.Facts().Type == Int {
			return amount, unit
		}
	}
	return nil, nil
}

// scaleLast rewrites (k*v) * w as k * (v*w), and its mirror images. So
// 2*v*[i;n], which groups to the left, reads one element and scales no vector.
func scaleLast(e *Operation) {
	if e.Op != Mul || e.Type != Int {
		return
	}
	for side, operand := range e.Operands {
		scaled := as(Mul, operand)
		if scaled == nil || scaled.Type != Vector {
			continue
		}
		factor, vector := factorAndVector(scaled)
		if alreadyFirst := side == 0 && factor == scaled.Operands[0]; alreadyFirst || !contains(factor, hasEffect) {
			product := &Operation{Node: e.Node, Op: Mul, Operands: e.Operands}
			product.Operands[side] = vector
			e.Operands = []Expr{factor, product}
			return
		}
	}
}

// beside returns the operand of e that satisfies wanted, and the other one,
// provided that the other may be evaluated first.
func beside(e *Operation, wanted func(Expr) bool) (other Expr, found *Operation) {
	left, right := e.Operands[0], e.Operands[1]
	switch {
	case wanted(right):
		return left, right.(*Operation)
	case wanted(left) && !contains(right, hasEffect):
		return right, left.(*Operation)
	}
	return nil, nil
}

// hasEffect reports whether e itself may fail or update a value in place.
func hasEffect(expr Expr) bool {
	switch e := expr.(type) {
	case *IntLit:
		return false
	case *Ident:
		return e.Var == nil
	case *Operation:
		if e.Op == Fst || e.Op == Snd {
			return e.Operands[0].Facts().Type.Kind != PairKind
		}
		for _, operand := range e.Operands {
			if operand.Facts().Type != Int {
				return true
			}
		}
		return e.Op != Add && e.Op != Mul && e.Op != Neg
	}
	return true
}
