// This file decides between which numbers an expression lies, and what a test tells of its variables.
// If n lies between 0 and 9, then 2*n + 1 lies between 1 and 19, and where `n <= i` fails, i is at most 8.

package repeatplan

import (
	"math"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

// rangeOf returns the values that an integer may have.
func (s state) rangeOf(expr repeat.Expr) numeric.Interval {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return numeric.Exactly(e.Value)
	case *repeat.Name:
		return s.rangeAt(e.Web)
	case *repeat.Operation:
		switch e.Op {
		case repeat.Neg:
			return numeric.Exactly(0).Minus(s.rangeOf(e.Operands[0]))
		case repeat.Add:
			return s.rangeOf(e.Operands[0]).Plus(s.rangeOf(e.Operands[1]))
		case repeat.Sub:
			return s.rangeOf(e.Operands[0]).Minus(s.rangeOf(e.Operands[1]))
		case repeat.Mul:
			return s.rangeOf(e.Operands[0]).Times(s.rangeOf(e.Operands[1]))
		}
	}
	return numeric.Any
}

// A relation is how the left side of a comparison stands to its right side.
type relation uint8

const (
	unknown relation = iota
	equal
	unequal
	atMost
	less
)

// compare returns what it means for a condition to have a value.
func compare(cond repeat.Expr, holds bool) (left repeat.Expr, r relation, right repeat.Expr) {
	switch test, ok := cond.(*repeat.Operation); {
	case !ok:
	case test.Op == repeat.Not:
		return compare(test.Operands[0], !holds)
	case test.Op == repeat.Equal && holds:
		return test.Operands[0], equal, test.Operands[1]
	case test.Op == repeat.Equal:
		return test.Operands[0], unequal, test.Operands[1]
	case test.Op == repeat.AtMost && holds:
		return test.Operands[0], atMost, test.Operands[1]
	case test.Op == repeat.AtMost:
		return test.Operands[1], less, test.Operands[0]
	}
	return nil, unknown, nil
}

// assuming returns the state in which a condition has a value. No run reaches it if the ranges rule that value out.
func (s state) assuming(cond repeat.Expr, holds bool) state {
	left, r, right := compare(cond, holds)
	a, b := s.rangeOf(left), s.rangeOf(right)
	switch {
	case r == unequal && a.IsExact() && a == b, r == less && a.Low >= b.High:
		return state{}
	case r == unequal:
		return s.narrowed(left, without(a, b)).narrowed(right, without(b, a))
	case r == equal:
		return s.narrowed(left, b).narrowed(right, a)
	case r == atMost:
		return s.narrowed(left, upTo(b.High)).narrowed(right, from(a.Low))
	case r == less:
		return s.narrowed(left, upTo(b.High-1)).narrowed(right, from(a.Low+1))
	}
	return s
}

// without returns an interval less one number, if that is at an end of it. The interval holds another number too.
func without(values, number numeric.Interval) numeric.Interval {
	switch number {
	case numeric.Exactly(values.Low):
		values.Low++
	case numeric.Exactly(values.High):
		values.High--
	}
	return values
}

func upTo(high int64) numeric.Interval { return numeric.Interval{Low: math.MinInt64, High: high} }

func from(low int64) numeric.Interval { return numeric.Interval{Low: low, High: math.MaxInt64} }

// narrowed returns the state in which an expression is known to lie in an interval.
func (s state) narrowed(e repeat.Expr, to numeric.Interval) state {
	values, possible := s.rangeOf(e).Intersection(to)
	if !s.reached || !possible {
		return state{}
	}
	if name, ok := e.(*repeat.Name); ok {
		return s.withRange(name.Web, values)
	}
	return s
}

// A variable is a symbol in a linear form.
type variable struct{ *repeat.Web }

func (v variable) Same(other variable) bool { return v == other }

// maxTerms bounds the variables in each operand of a linear form, since a long sum would cost the square of its length.
// An index needs one for each dimension of its table.
const maxTerms = 4

type linear = numeric.Linear[variable, int64]

// linear returns an expression as a sum of multiples of the variables whose values are not known, if it is one.
func (s state) linear(expr repeat.Expr) (form linear, ok bool) {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return linear{Constant: e.Value}, true
	case *repeat.Name:
		if values := s.rangeAt(e.Web); values.IsExact() {
			return linear{Constant: values.Low}, true
		}
		return numeric.Of[int64](variable{e.Web}), true
	case *repeat.Operation:
		a, ok := s.linear(e.Operands[0])
		if !ok || e.Op.GivesBool || len(a.Terms) > maxTerms {
			return form, false
		} else if e.Op == repeat.Neg {
			return form.Plus(-1, a), true
		}
		switch b, ok := s.linear(e.Operands[1]); {
		case len(b.Terms) > maxTerms:
		case ok && e.Op == repeat.Add:
			return a.Plus(1, b), true
		case ok && e.Op == repeat.Sub:
			return a.Plus(-1, b), true
		case ok && e.Op == repeat.Mul:
			return a.Times(b)
		}
	}
	return form, false
}

// offset returns by how much an expression exceeds a variable, if that is a constant.
func (s state) offset(e repeat.Expr, web *repeat.Web) (offset int64, constant bool) {
	form, ok := s.linear(e)
	offset, constant = form.Distance(numeric.Of[int64](variable{web}))
	return offset, ok && constant
}
