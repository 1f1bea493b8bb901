package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// vectorOperation compiles a unit vector, or a + or * that may involve vectors. Elements
// are mostly reached through plain variables, and then the closure makes no calls.
func (c *lpoCompiler) vectorOperation(e *lpo.Operation) code {
	m, at := c.machine, e.Span
	if read, ok := e.AsElementRead(); ok {
		vector, index, dim := as[rt.Vector](c, read.Vector), as[int32](c, read.Index), as[int32](c, read.Dim)
		if v, i, n := vector.slot, index.slot, dim.slot; v != nil && i != nil && n != nil {
			return computed(func() int32 { m.at = at; return v.At(*i, *n) })
		}
		return computed(func() int32 {
			v, i, n := vector.get(), index.get(), dim.get()
			m.at = at
			return v.At(i, n)
		})
	}
	if add, ok := e.AsElementAdd(); ok {
		vector, amount := as[rt.Vector](c, add.Vector), as[int32](c, add.Amount)
		index, dim := as[int32](c, add.Index), as[int32](c, add.Dim)
		return computed(func() rt.Vector {
			v, k, i, n := vector.get(), amount.get(), index.get(), dim.get()
			m.at = at
			return v.AddAt(k, i, n)
		})
	}

	left, right := e.Operands[0], e.Operands[1]
	switch {
	case e.Op == lpo.MakeUnit:
		return binary(m, e, as[int32](c, left), as[int32](c, right), rt.Unit)
	case e.Type == lpo.Any:
		return c.dynamicArithmetic(e)
	case e.Op == lpo.Add:
		return binary(m, e, as[rt.Vector](c, left), as[rt.Vector](c, right), rt.Vector.Add)
	case e.Type == lpo.Int:
		return binary(m, e, as[rt.Vector](c, left), as[rt.Vector](c, right), rt.Vector.Dot)
	case left.Facts().Type == lpo.Int:
		return binary(m, e, as[int32](c, left), as[rt.Vector](c, right), rt.Scale)
	}
	return binary(m, e, as[rt.Vector](c, left), as[int32](c, right), rt.Vector.Scale)
}

// updateInPlace compiles `v = v + k*[i;n]`, which is how vectors assigns to an
// element, to one closure. It returns nil for any other assignment.
func (c *lpoCompiler) updateInPlace(v *lpo.Var, e lpo.Expr) command {
	sum, ok := e.(*lpo.Operation)
	if !ok {
		return nil
	}
	add, _ := sum.AsElementAdd()
	if name, ok := add.Vector.(*lpo.Ident); !ok || name.Var != v || name.Shared {
		return nil
	}
	m, vector := c.machine, c.variables[v].(operand[rt.Vector]).slot
	amount, index, dim := as[int32](c, add.Amount), as[int32](c, add.Index), as[int32](c, add.Dim)
	if k, i, n, at := amount.slot, index.slot, dim.slot, sum.Span; k != nil && i != nil && n != nil {
		return func() bool { m.at = at; *vector = vector.AddAt(*k, *i, *n); return false }
	}
	return func() bool {
		k, i, n := amount.get(), index.get(), dim.get()
		m.at = sum.Span
		*vector = vector.AddAt(k, i, n)
		return false
	}
}

// dynamicArithmetic compiles + or * on operands whose types only the run can tell.
func (c *lpoCompiler) dynamicArithmetic(e *lpo.Operation) code {
	left := c.numeric(e.Operands[0])
	if e.Op == lpo.Mul {
		return binary(c.machine, e, left, c.numeric(e.Operands[1]), multiply)
	}
	return binary(c.machine, e, left, as[value](c, e.Operands[1]), add)
}

// numeric compiles an operand that must be an integer or a vector.
func (c *lpoCompiler) numeric(e lpo.Expr) operand[value] {
	unchecked, fault := as[value](c, e), fail[value](c.machine, e.Place(), expectingNumeric)
	return computed(func() value {
		v := unchecked.get()
		if kind := v.kind(); kind != lpo.IntKind && kind != lpo.VectorKind {
			fault()
		}
		return v
	})
}

func add(a, b value) value {
	if a.kind() != b.kind() {
		panic(expecting[a.kind()])
	}
	if v, isVector := a.ref.(rt.Vector); isVector {
		return value{ref: v.Add(b.ref.(rt.Vector))}
	}
	return value{n: a.n + b.n}
}

func multiply(a, b value) value {
	v, aIsVector := a.ref.(rt.Vector)
	w, bIsVector := b.ref.(rt.Vector)
	switch {
	case aIsVector && bIsVector:
		return value{n: v.Dot(w)}
	case aIsVector:
		return value{ref: v.Scale(b.n)}
	case bIsVector:
		return value{ref: w.Scale(a.n)}
	}
	return value{n: a.n * b.n}
}
