package plan

import (
	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// This file is all that the passes know of integers. Each has a linear form, which looks through
// the variables that it reads. After `var j = i + 1`, the keys j and i + 2 are sure to differ.

// A symbol is an expression that is no sum or multiple.
type symbol struct{ *Expr }

// Same reports whether two symbols are sure to be equal.
func (a symbol) Same(b symbol) bool { return same(a.Expr, b.Expr) }

type linear = numeric.Linear[symbol, int32]

// maxTerms keeps a long sum from taking quadratic time. An index into a table has two or three.
const maxTerms = 4

func opaque(e *Expr) linear { return numeric.Of[int32](symbol{e}) }

// linearOf returns what e equals if it has a value. A form says nothing of failure: that of 0 * top l is the constant 0.
func linearOf(e *Expr) (form linear) {
	isLinear := true
	switch e.Op {
	case Constant:
		return linear{Constant: e.Number}
	case Read:
		if isLinear = e.version != nil && e.version.value != nil; isLinear {
			form = *e.version.value
		}
	case Dimension:
		form = linearOf(e.Args[1])
	case Neg:
		form = form.Plus(-1, linearOf(e.Args[0]))
	case Add:
		form = linearOf(e.Args[0]).Plus(1, linearOf(e.Args[1]))
	case Sub:
		form = linearOf(e.Args[0]).Plus(-1, linearOf(e.Args[1]))
	case Mul:
		form, isLinear = linearOf(e.Args[0]).Times(linearOf(e.Args[1]))
	default:
		isLinear = false
	}
	if !isLinear || len(form.Terms) > maxTerms {
		return opaque(e)
	}
	return form
}

// ConstantOf returns the value of an integer that cannot fail, and is the same on every run of e.
func ConstantOf(e *Expr) (int32, bool) {
	form := linearOf(e)
	return form.Constant, form.IsConstant() && pure(e)
}

// differ reports whether two integers are sure to be unequal.
func differ(a, b *Expr) bool {
	apart, known := linearOf(a).Distance(linearOf(b))
	return known && apart != 0
}

// agree reports whether two integers are sure to be equal.
func agree(a, b *Expr) bool {
	apart, known := linearOf(a).Distance(linearOf(b))
	return known && apart == 0
}

// isInRange reports whether [index;dim] is sure to exist.
func isInRange(index, dim *Expr) bool {
	i, n := linearOf(index), linearOf(dim)
	if n.IsConstant() {
		return n.Constant <= rt.MaxElements && numeric.Interval{High: int64(n.Constant) - 1}.Covers(i.Range(rangeOf))
	}
	// Otherwise the index must count from 0 the turns of a loop over a vector of that dimension.
	if len(i.Terms) != 1 || i.Terms[0].Factor != 1 {
		return false
	}
	c := counterIn(i.Terms[0].Symbol)
	if c == nil || c.step != 1 || !c.start.IsConstant() || c.start.Constant+i.Constant != 0 {
		return false
	}
	turns, isDimension := c.loop.turns()
	spare, known := n.Distance(turns)
	return isDimension && known && spare == 0
}

func isConstantIn(index, dim *Expr) bool {
	i, knownIndex := ConstantOf(index)
	n, knownDim := ConstantOf(dim)
	return knownIndex && knownDim && 0 <= i && i < n && n <= rt.MaxElements
}

// rangeOf returns the values that a symbol may have.
func rangeOf(s symbol) numeric.Interval {
	c := counterIn(s)
	if c == nil || !c.start.IsConstant() {
		return numeric.Any
	}
	turns, _ := c.loop.turns()
	if !turns.IsConstant() || turns.Constant < 1 {
		return numeric.Any
	}
	start, step := int64(c.start.Constant), int64(c.step)
	return numeric.Counter{Start: numeric.Exactly(start), Last: numeric.Exactly(start + step*int64(turns.Constant-1)), Step: step}.Values()
}

// plusConstant returns the expression e + n.
func plusConstant(e *Expr, n int32) *Expr {
	if e.Op == Add && e.Args[1].Op == Constant {
		e, n = e.Args[0], n+e.Args[1].Number
	}
	switch {
	case e.Op == Constant:
		return integer(e.Span, e.Number+n)
	case n == 0:
		return e
	}
	return apply(e.Span, Add, lpo.Int, e, integer(e.Span, n))
}
