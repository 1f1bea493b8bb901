package interp

import (
	"math/bits"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// expression compiles e to the form of its type.
func (c *lpoCompiler) expression(expr lpo.Expr) (compiled code) {
	switch e := expr.(type) {
	case *lpo.IntLit:
		compiled = number(e.Value)
	case *lpo.BoolLit:
		compiled = constant(e.Value)
	case *lpo.Ident:
		if compiled = c.variables[e.Var]; e.Var == nil {
			compiled = computed(fail[value](c.machine, e.Span, rt.Undeclared(e.Name)))
		}
	case *lpo.Operation:
		compiled = c.operation(e)
	case *lpo.Chain:
		compiled = chainOf(e.Segments, &c.soFar, func(segment lpo.Expr) operand[value] { return as[value](c, segment) })
	case *lpo.SoFar:
		compiled = operand[value]{slot: c.soFar}
	}
	if boxed, ok := compiled.(operand[value]); ok {
		compiled = formFor(expr.Facts().Type).unbox(boxed, nil)
	}
	if expr.Facts().Shared {
		compiled = compiled.shared()
	}
	return compiled
}

func (c *lpoCompiler) operation(e *lpo.Operation) code {
	first, last := e.Operands[0], e.Operands[len(e.Operands)-1]
	switch e.Op {
	case lpo.Or:
		return or(as[bool](c, first), as[bool](c, last))
	case lpo.And:
		return and(as[bool](c, first), as[bool](c, last))
	case lpo.Not:
		return not(as[bool](c, first))
	case lpo.Neg:
		return negation(as[int32](c, first))
	case lpo.Less:
		return compare("<", as[int32](c, first), as[int32](c, last))
	case lpo.Equal:
		return c.equality(e)
	case lpo.Div:
		return c.division(e)
	case lpo.Add, lpo.Sub, lpo.Mul:
		if c.dialect.Collection == lpo.VectorKind && (e.Type != lpo.Int || first.Facts().Type != lpo.Int) {
			return c.vectorOperation(e)
		}
		return arithmetic(e.Op.String(), as[int32](c, first), as[int32](c, last))
	case lpo.MakePair:
		a, b := as[value](c, first), as[value](c, last)
		return computed(func() pair { return pair{Fst: a.get(), Snd: b.get()} })
	case lpo.Fst, lpo.Snd:
		return component(as[pair](c, first), e.Op)
	case lpo.MakeUnit:
		return c.vectorOperation(e)
	}

	ints := holdsInts(e.Type)
	if e.Op == lpo.Top || e.Op == lpo.Length || e.Op == lpo.Get {
		ints = holdsInts(first.Facts().Type)
	}
	switch lists := c.dialect.Collection == lpo.ListKind; {
	case lists && ints:
		return listOperation[int32](c, e)
	case lists:
		return listOperation[value](c, e)
	case ints:
		return dictOperation[int32](c, e)
	}
	return dictOperation[value](c, e)
}

func component(p operand[pair], which lpo.Op) operand[value] {
	switch {
	case p.slot != nil && which == lpo.Fst:
		return operand[value]{slot: &p.slot.Fst}
	case p.slot != nil:
		return operand[value]{slot: &p.slot.Snd}
	case which == lpo.Fst:
		return computed(func() value { return p.eval().Fst })
	}
	return computed(func() value { return p.eval().Snd })
}

func (c *lpoCompiler) equality(e *lpo.Operation) code {
	left, right := e.Operands[0], e.Operands[1]
	if left.Facts().Type == lpo.Int && right.Facts().Type == lpo.Int {
		return compare("==", as[int32](c, left), as[int32](c, right))
	}
	m, a, b := c.machine, as[value](c, left), as[value](c, right)
	return computed(func() bool {
		x, y := a.get(), b.get()
		m.at = e.Span
		return equal(x, y, 0)
	})
}

func (c *lpoCompiler) division(e *lpo.Operation) code {
	m, a, b := c.machine, as[int32](c, e.Operands[0]), as[int32](c, e.Operands[1])
	if divisor, ok := e.Operands[1].(*lpo.IntLit); ok && bits.OnesCount32(uint32(divisor.Value)) == 1 {
		// A shift rounds down, so a negative dividend is first raised.
		shift, raise := bits.TrailingZeros32(uint32(divisor.Value)), divisor.Value-1
		return computed(func() int32 {
			x := a.get()
			return (x + x>>31&raise) >> (shift & 31)
		})
	}
	return computed(func() int32 {
		x, y := a.get(), b.get()
		m.at = e.Span
		return rt.Div(x, y)
	})
}
