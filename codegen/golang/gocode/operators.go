package gocode

import (
	"go/token"

	"github.com/dave/jennifer/jen"
)

// Unary applies a prefix operator other than the minus sign.
func Unary(op token.Token, e Expr) Expr {
	// !!x stays as it is, since vet would object if x = !!x became x = x.
	if op == token.NOT && e.opposite != nil && e.opposite.precedence < token.HighestPrec {
		opposite := *e.opposite
		opposite.opposite = &e
		return opposite
	}
	result := e.inside(jen.Op(op.String()).Add(e.within(token.UnaryPrec)))
	if result.precedence = token.UnaryPrec; op == token.NOT {
		result.opposite = &e
	}
	return result
}

// comparisons gives for each the one that holds when it does not, and the one that means the same with its operands swapped.
var comparisons = map[token.Token]struct{ opposite, mirrored token.Token }{
	token.EQL: {token.NEQ, token.EQL}, token.NEQ: {token.EQL, token.NEQ},
	token.LSS: {token.GEQ, token.GTR}, token.GEQ: {token.LSS, token.LEQ},
	token.GTR: {token.LEQ, token.LSS}, token.LEQ: {token.GTR, token.GEQ},
}

var duals = map[token.Token]token.Token{token.LAND: token.LOR, token.LOR: token.LAND}

// Binary applies a logical operator or a comparison. A constant goes on the right of a comparison.
func Binary(a Expr, op token.Token, b Expr) Expr {
	comparison, compares := comparisons[op]
	if compares && a.isFixed() && !b.isFixed() {
		return Mirrored(a, op, b)
	}
	e := binary(a, nil, op, b)
	if compares {
		e.opposite = new(binary(a, nil, comparison.opposite, b))
	} else if dual, isLogical := duals[op]; isLogical && a.opposite != nil && b.opposite != nil {
		e.opposite = new(binary(*a.opposite, nil, dual, *b.opposite))
	}
	return e
}

// Mirrored returns the comparison `a op b` with b written first. At most one of them may have a turn in the order.
func Mirrored(a Expr, op token.Token, b Expr) Expr { return Binary(b, comparisons[op].mirrored, a) }

func binary(a Expr, site jen.Code, op token.Token, b Expr) Expr {
	x, e := inOrder(a, b)
	e.precedence = op.Precedence()
	right := e.precedence + 1
	if op == token.LAND || op == token.LOR { // Go orders these as it does calls, and their grouping makes no difference.
		x, e.Calls, e.Checks, right = []Expr{a, b}, e.HasTurn(), false, e.precedence
	}
	e.Code = x[0].within(e.precedence).Add(optional(site)).Op(op.String()).Add(x[1].within(right))
	return e
}

// Divide returns a / b, for a divisor that is no constant.
func Divide(a Expr, site jen.Code, b Expr) Expr {
	quotient := binary(a, site, token.QUO, b)
	quotient.Checks = true
	return quotient
}
