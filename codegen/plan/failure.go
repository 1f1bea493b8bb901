package plan

import "lpgo/frontend/lpo"

// The first error of a run wins, so no pass may drop an operation that can fail, or move one past another.

// A failure says when an operation can fail.
type failure uint8

const (
	never failure = iota + 1
	mayFail
	ifDivisorIsZero
	unlessItFits
	ifNoSuchUnit    // Its last two operands are an index and a dimension.
	ifNoSuchElement // So are these, and the dimension must be that of the vector.
	ifNestedDeeply  // Only values of dynamic types can nest beyond the limit.
	ifPersistent    // rt's list keeps to the limit on elements; a slice meets it when it is measured.
)

// MayFail reports whether the operation of e itself can fail.
func (e *Expr) MayFail() bool {
	switch last := len(e.Args) - 1; e.Op.failure {
	case never:
		return false
	case ifDivisorIsZero:
		divisor := linearOf(e.Args[last])
		return !divisor.IsConstant() || divisor.Constant == 0
	case unlessItFits:
		return !e.Fits
	case ifNoSuchUnit:
		return !e.Fits && !isInRange(e.Args[last-1], e.Args[last])
	case ifNoSuchElement:
		return !e.Fits || !isInRange(e.Args[last-1], e.Args[last])
	case ifNestedDeeply:
		return isOpen(e.Type) || len(e.Args) > 0 && isOpen(e.Args[0].Type)
	case ifPersistent:
		return !e.Shape.IsPlain()
	}
	return true
}

// isOpen reports whether a type has a part that only the run can tell.
func isOpen(t *lpo.Type) bool {
	return t != nil && !t.Flat && (t == lpo.Any || isOpen(t.Fst) || isOpen(t.Snd) || isOpen(t.Elem))
}

// pure reports whether none of the expressions can fail, so that they may be evaluated at any point.
func pure(exprs ...*Expr) bool {
	for _, e := range exprs {
		if e.Contains((*Expr).MayFail) {
			return false
		}
	}
	return true
}
