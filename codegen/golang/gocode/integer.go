package gocode

import (
	"cmp"
	"go/token"
	"math/big"
	"strconv"

	"github.com/dave/jennifer/jen"

	"lpgo/rt"
)

// An Integer is a type of integers that wrap: Int32 or Int64.
type Integer uint

// The types of integer.
const (
	Int32 Integer = 32
	Int64 Integer = 64
)

// Type returns the Go type.
func (t Integer) Type() *jen.Statement { return jen.Id("int" + strconv.Itoa(int(t))) }

// Typed returns e, converted if it is an untyped constant.
func (t Integer) Typed(e Expr) Expr {
	if !e.IsConstant() {
		return e
	}
	return Atom(t.Type().Call(e.Code))
}

// AsIndex returns e as an index into so many elements, or into a slice if that is 0. Go refuses a constant that it can see is out of range.
func (t Integer) AsIndex(e Expr, length int64) Expr {
	if e.IsConstant() && (e.constant.Sign() < 0 || e.constant.Int64() >= cmp.Or(length, rt.MaxElements)) {
		return Call(RT("InOrder"), t.Typed(e))
	}
	return e
}

// Negate returns -e.
func (t Integer) Negate(e Expr) Expr {
	negation := Expr{Code: jen.Op("-").Add(e.within(token.HighestPrec)), Calls: e.Calls, Checks: e.Checks, precedence: token.UnaryPrec, weight: e.weight + 1, negated: &e}
	if e.IsConstant() {
		return t.settle(negation, new(big.Int).Neg(e.constant))
	}
	return negation
}

// Apply applies +, -, * or /. A constant divisor must not be zero.
func (t Integer) Apply(a Expr, op token.Token, b Expr) Expr {
	op, b = withoutSign(op, b)
	e := t.apply(a, op, b)
	switch { // A quotient keeps its sign, since -x/2 and -(x/2) differ for the least integer.
	case op != token.MUL || e.IsConstant() && e.constant.Int64() == -1<<(t-1):
	case a.negated != nil:
		e.negated = new(t.apply(*a.negated, op, b))
	case b.negated != nil:
		e.negated = new(t.apply(a, op, *b.negated))
	}
	return e
}

func (t Integer) apply(a Expr, op token.Token, b Expr) Expr {
	e := binary(a, nil, op, b)
	if !a.IsConstant() || !b.IsConstant() {
		return e
	}
	exact := map[token.Token]func(z, x, y *big.Int) *big.Int{
		token.ADD: (*big.Int).Add, token.SUB: (*big.Int).Sub, token.MUL: (*big.Int).Mul, token.QUO: (*big.Int).Quo,
	}[op]
	return t.settle(e, exact(new(big.Int), a.constant, b.constant))
}

// withoutSign turns + -b, which is how two of the languages subtract, into - b, and - -b into + b.
func withoutSign(op token.Token, b Expr) (token.Token, Expr) {
	switch {
	case b.negated != nil && op == token.ADD:
		return token.SUB, *b.negated
	case b.negated != nil && op == token.SUB:
		return token.ADD, *b.negated
	}
	return op, b
}

// settle returns the constant expression e, or its wrapped value if Go, whose
// constants are exact, would reject it or take long over it.
func (t Integer) settle(e Expr, exact *big.Int) Expr {
	low := new(big.Int).And(exact, new(big.Int).SetUint64(1<<64-1)).Uint64()
	wrapped := int64(low) << (64 - t) >> (64 - t)
	if !exact.IsInt64() || exact.Int64() != wrapped || e.weight > heavy/2 {
		return Int(wrapped)
	}
	e.constant = exact
	return e
}
