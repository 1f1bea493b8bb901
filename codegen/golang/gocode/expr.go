package gocode

import (
	"go/token"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"
)

// An Expr is a Go expression, with what is needed to put it inside another.
type Expr struct {
	Code jen.Code
	// Go makes the calls of a statement first, in order, and then does its own
	// checks, in order too. Calls and Checks say which of the two an expression has left.
	Calls, Checks bool

	precedence int
	weight     int      // about how many nodes it has
	constant   *big.Int // if it is an untyped integer constant
	pointer    *Expr    // of *p: p
	truth      bool     // It is true or false itself.
	negated    *Expr    // Its negation, if that has one minus sign fewer: 2*b for -2*b.
	opposite   *Expr    // Its logical negation, if that needs no ! in front: a >= b for a < b.
}

// Atom returns a name, or other code that never needs brackets.
func Atom(code jen.Code) Expr { return Expr{Code: code, precedence: token.HighestPrec, weight: 1} }

// Bool returns true or false.
func Bool(value bool) Expr {
	e := Atom(jen.Lit(value))
	e.truth = true
	return e
}

// Text returns a string literal.
func Text(value string) Expr { return Atom(jen.Lit(value)) }

// Int returns an untyped constant.
func Int(value int64) Expr {
	e := Atom(jen.Id(strconv.FormatInt(value, 10)))
	if e.constant = big.NewInt(value); value < 0 {
		e.precedence = token.UnaryPrec
		if value != math.MinInt32 && value != math.MinInt64 { // Their negations do not fit their types.
			e.negated = new(Int(-value))
		}
	}
	return e
}

// Called returns a constant under a name.
func (e Expr) Called(name string) Expr {
	e.Code, e.precedence, e.negated = jen.Id(name), token.HighestPrec, nil
	return e
}

// IsConstant reports whether e is an untyped integer constant, from which Go would infer int.
func (e Expr) IsConstant() bool { return e.constant != nil }

func (e Expr) isFixed() bool { return e.IsConstant() || e.truth }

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

// inOrder returns operands that Go evaluates from left to right, and what they add up to, with no code.
func inOrder(operands ...Expr) (ordered []Expr, all Expr) {
	ordered, all = slices.Clone(operands), Atom(nil)
	for i, e := range slices.Backward(ordered) {
		if e.Checks && all.Calls {
			e = Call(RT("InOrder"), e)
		}
		ordered[i], all.Calls, all.Checks, all.weight = e, all.Calls || e.Calls, all.Checks || e.Checks, all.weight+e.weight
	}
	return ordered, all
}

func optional(code jen.Code) jen.Code {
	if code == nil {
		return jen.Null()
	}
	return code
}

func codesOf(list []Expr) []jen.Code {
	codes := make([]jen.Code, len(list))
	for i, e := range list {
		codes[i] = e.Code
	}
	return codes
}

// Call returns e(args).
func (e Expr) Call(args ...Expr) Expr {
	args, call := inOrder(args...)
	call.Code, call.Calls, call.Checks, call.weight = e.within(token.HighestPrec).Call(codesOf(args)...), true, false, call.weight+e.weight
	return call
}

// Method returns e.name(args).
func (e Expr) Method(name string, args ...Expr) Expr {
	operands, _ := inOrder(append([]Expr{e}, args...)...)
	return operands[0].Field(name).Call(operands[1:]...)
}

// Harmless returns the call of a function that neither fails nor writes, so that only its arguments have a turn in the order.
func Harmless(function jen.Code, args ...Expr) Expr {
	call := Call(function, args...)
	call.Calls = slices.ContainsFunc(args, Expr.HasTurn)
	return call
}

// HasTurn reports whether it matters when e is evaluated.
func (e Expr) HasTurn() bool { return e.Calls || e.Checks }

// Convert returns to(e), where to is a type or len.
func Convert(to jen.Code, e Expr) Expr { return e.inside(jen.Add(to).Call(e.Code)) }

// inside returns code that holds e, and adds no check or call to it.
func (e Expr) inside(code jen.Code) Expr {
	return Expr{Code: code, Calls: e.Calls, Checks: e.Checks, precedence: token.HighestPrec, weight: e.weight + 1}
}

// Literal returns a composite literal. Its type may be nil, and it may have a key for each item.
func Literal(of jen.Code, items []Expr, keys ...jen.Code) Expr {
	items, e := inOrder(items...)
	codes := codesOf(items)
	for i, key := range keys {
		codes[i] = jen.Add(key).Op(":").Add(codes[i])
	}
	const longEntry = 3
	braces := jen.Options{Open: "{", Close: "}", Separator: ",", Multi: of != nil && keys != nil && e.weight > longEntry*len(items)}
	e.Code, e.Calls = jen.Add(optional(of)).Custom(braces, codes...), e.HasTurn() // Go may fill it ahead of other checks
	return e
}

// Field returns e.name.
func (e Expr) Field(name string) Expr {
	if e.pointer != nil {
		e = *e.pointer
	}
	return e.inside(e.within(token.HighestPrec).Dot(name))
}

// Target returns *e.
func (e Expr) Target() Expr {
	target := Unary(token.MUL, e)
	target.pointer = &e
	return target
}

// Index returns e[index]. site is what [File.Check] gives, or nil if the index cannot fail.
func (e Expr) Index(site jen.Code, index Expr) Expr {
	x, element := inOrder(e, index)
	element.Code, element.Checks = x[0].within(token.HighestPrec).Add(optional(site)).Index(x[1].Code), true
	return element
}

// Upto returns e[:end], which Go evaluates as early as a call. end may be nil.
func (e Expr) Upto(site, end jen.Code) Expr {
	part := e.inside(e.within(token.HighestPrec).Add(optional(site)).Index(jen.Op(":").Add(optional(end))))
	part.Calls, part.Checks = site != nil || e.HasTurn(), false
	return part
}

// Lambda returns a function literal, on one line if it fits.
func Lambda(params []jen.Code, result jen.Code, body Expr) Expr {
	e := Atom(jen.Func().Params(params...).Add(result).Custom(jen.Options{Open: "{", Close: "}"}, jen.Return(body.Code)))
	e.weight += body.weight
	return e
}
