package gocode

import (
	"go/token"

	"github.com/dave/jennifer/jen"
)

// If returns a conditional with no empty branch that it can do without.
func If(cond Expr, then, otherwise []jen.Code) *jen.Statement {
	switch {
	case len(otherwise) == 0:
		return jen.If(cond.Code).Block(then...)
	case len(then) == 0:
		return jen.If(Unary(token.NOT, cond).Code).Block(otherwise...)
	}
	return jen.If(cond.Code).Block(then...).Else().Block(otherwise...)
}

// AssignAll returns `a, b = x, y`.
func AssignAll(targets, values []Expr) jen.Code {
	values, _ = inOrder(values...)
	return jen.List(codesOf(targets)...).Op("=").List(codesOf(values)...)
}

// Assign returns `target = value`.
func Assign(target, value Expr) jen.Code { return jen.Add(target.Code).Op("=").Add(value.Code) }

// Discard returns `_ = value`, which tells Go that a variable is unused on purpose.
func Discard(value Expr) jen.Code { return Assign(Atom(jen.Id("_")), value) }

// Update returns the statement `target op= value`, in its shortest form.
func Update(target Expr, op token.Token, value Expr) jen.Code {
	op, value = withoutSign(op, value)
	if value.Is(1) && (op == token.ADD || op == token.SUB) {
		return jen.Add(target.Code).Op(op.String() + op.String())
	}
	return jen.Add(target.Code).Op(op.String() + "=").Add(value.Code)
}
