package interp

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// vectorOperation compiles one on persistent vectors, or on values of dynamic types.
func (c *lpoCompiler) vectorOperation(e *plan.Expr, to *value) {
	c.perform(e.Span, vectorAction(e, to, c.values(e.Args)))
}

func vectorAction(e *plan.Expr, to *value, x []*value) func() {
	first, last := x[0], x[len(x)-1]
	result, v, w := vectorIn(to), vectorIn(first), vectorIn(last)
	switch e.Op {
	case plan.Unit:
		return func() { *result = rt.UnitVector(first.integer(), last.integer()) }
	case plan.Dimension:
		return func() { to.word = wordOf(rt.Dimension(first.integer(), last.integer())) }
	case plan.Zeros:
		return func() { *result = rt.ZeroVector(first.integer()) }
	case plan.Len:
		return func() { to.word = wordOf(v.Len()) }
	case plan.AddAt:
		amount, index := x[1], x[2]
		return func() { *result = v.AddAt(amount.integer(), index.integer(), last.integer()) }
	case plan.At:
		index := x[1]
		return func() { to.word = wordOf(v.At(index.integer(), last.integer())) }
	case plan.AddScaled:
		factor := x[1]
		return func() { *result = v.Add(factor.integer(), *w) }
	case plan.Scale:
		factor := last
		if e.Args[0].Type == lpo.Int {
			factor, v = first, w
		}
		return func() { *result = v.Scale(factor.integer()) }
	case plan.Dot:
		return func() { to.word = wordOf(v.Dot(*w)) }
	case plan.DynamicAdd:
		return func() { *to = dynamicSum(first, last, e.Mismatch) }
	case plan.DynamicMul:
		return func() { *to = dynamicProduct(first, last) }
	}
	panic(unknown(e))
}

// A mismatch words the fault of a value that is of none of the wanted kinds.
type mismatch = func(found lpo.Kind, wanted ...lpo.Kind) rt.Fault

func integerValue(n int32) value {
	return value{word: wordOf(n), form: form{kind: lpo.IntKind, layout: isWord}}
}

func vectorValue(v rt.Vector) (held value) {
	*vectorIn(&held), held.form.kind = v, lpo.VectorKind
	return held
}

// dynamicSum adds to an integer or a vector what must be the like.
func dynamicSum(a, b *value, mismatch mismatch) value {
	switch {
	case a.form.kind != b.form.kind:
		panic(mismatch(b.form.kind, a.form.kind))
	case a.form.kind == lpo.VectorKind:
		return vectorValue(vectorIn(a).Add(1, *vectorIn(b)))
	}
	return integerValue(a.integer() + b.integer())
}

// dynamicProduct multiplies two values that are integers or vectors.
func dynamicProduct(a, b *value) value {
	switch aIsVector, bIsVector := a.form.kind == lpo.VectorKind, b.form.kind == lpo.VectorKind; {
	case aIsVector && bIsVector:
		return integerValue(vectorIn(a).Dot(*vectorIn(b)))
	case aIsVector:
		return vectorValue(vectorIn(a).Scale(b.integer()))
	case bIsVector:
		return vectorValue(vectorIn(b).Scale(a.integer()))
	}
	return integerValue(a.integer() * b.integer())
}
