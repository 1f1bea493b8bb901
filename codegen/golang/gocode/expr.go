package gocode

import (
	"go/token"
	"math/big"
	"strconv"

	"github.com/dave/jennifer/jen"
)

// An Expr is a Go expression, with what is needed to put it inside another.
type Expr struct {
	Code  jen.Code
	Calls bool // evaluating it calls a function, so its turn in the order matters

	precedence int
	weight     int      // about how many nodes it has
	constant   *big.Int // if it is an untyped integer constant
	negated    *Expr    // of -x: x
	opposite   jen.Code // of a comparison
}

// Atom returns a name, or other code that never needs brackets.
func Atom(code jen.Code) Expr { return Expr{Code: code, precedence: token.HighestPrec, weight: 1} }

// Bool returns true or false.
func Bool(value bool) Expr { return Atom(jen.Lit(value)) }

// Text returns a string literal.
func Text(value string) Expr { return Atom(jen.Lit(value)) }

// Int returns an untyped constant.
func Int(value int64) Expr {
	e := Atom(jen.Id(strconv.FormatInt(value, 10)))
	if e.constant = big.NewInt(value); value < 0 {
		e.precedence = token.UnaryPrec
	}
	return e
}

// IsConstant reports whether e is an untyped integer constant, from which Go would infer int.
func (e Expr) IsConstant() bool { return e.constant != nil }

// Is reports whether e is the given integer constant.
func (e Expr) Is(value int64) bool { return e.IsConstant() && e.constant.Int64() == value }

// within returns e, in brackets if it binds less tightly than precedence.
func (e Expr) within(precedence int) *jen.Statement {
	if e.precedence < precedence {
		return jen.Parens(e.Code)
	}
	return jen.Add(e.Code)
}

// Call returns function(args).
func Call(function jen.Code, args ...Expr) Expr { return Atom(function).Call(args...) }

// Call returns e(args).
func (e Expr) Call(args ...Expr) Expr {
	codes := make([]jen.Code, len(args))
	call := Expr{Calls: true, precedence: token.HighestPrec, weight: e.weight + 1}
	for i, arg := range args {
		codes[i] = arg.Code
		call.weight += arg.weight
	}
	call.Code = e.within(token.HighestPrec).Call(codes...)
	return call
}

// Slice returns the literal []element{items}.
func Slice(element jen.Code, items ...Expr) Expr {
	e, codes := Atom(nil), make([]jen.Code, len(items))
	for i, item := range items {
		codes[i], e.Calls, e.weight = item.Code, e.Calls || item.Calls, e.weight+item.weight
	}
	e.Code = jen.Index().Add(element).Values(codes...)
	return e
}

// Field returns e.name.
func (e Expr) Field(name string) Expr {
	return Expr{Code: e.within(token.HighestPrec).Dot(name), Calls: e.Calls, precedence: token.HighestPrec, weight: e.weight + 1}
}

// Method returns e.name(args).
func (e Expr) Method(name string, args ...Expr) Expr { return e.Field(name).Call(args...) }

// Lambda returns a function literal, on one line if it fits.
func Lambda(params []jen.Code, result jen.Code, body Expr) Expr {
	e := Atom(jen.Func().Params(params...).Add(result).Custom(jen.Options{Open: "{", Close: "}"}, jen.Return(body.Code)))
	e.weight += body.weight
	return e
}

// Unary applies a prefix operator other than the minus sign.
func Unary(op token.Token, e Expr) Expr {
	if op == token.NOT && e.opposite != nil {
		e.Code, e.opposite = e.opposite, e.Code
		return e
	}
	return Expr{Code: jen.Op(op.String()).Add(e.within(token.UnaryPrec)), Calls: e.Calls, precedence: token.UnaryPrec, weight: e.weight + 1}
}

var opposites = map[token.Token]token.Token{token.EQL: token.NEQ, token.LSS: token.GEQ, token.LEQ: token.GTR}

// Binary applies a logical operator or a comparison.
func Binary(a Expr, op token.Token, b Expr) Expr {
	level := op.Precedence()
	join := func(op token.Token) jen.Code { return a.within(level).Op(op.String()).Add(b.within(level + 1)) }
	e := Expr{Code: join(op), Calls: a.Calls || b.Calls, precedence: level, weight: a.weight + b.weight + 1}
	if opposite, isComparison := opposites[op]; isComparison {
		e.opposite = join(opposite)
	}
	return e
}
