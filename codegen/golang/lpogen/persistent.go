package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// persistentOperation translates one on a list or a vector of rt. Most are a method of their first argument.
func (g *generator) persistentOperation(e *plan.Expr, x []gocode.Expr) gocode.Expr {
	name := e.Op.Persistent
	if name == "" {
		panic(plan.Unknown(engine, e))
	}
	switch e.Op {
	case plan.ListOf:
		return g.inPieces(e, x, func(piece []gocode.Expr) gocode.Expr {
			return gocode.Call(constructor(e, name, piece...), piece...)
		})
	case plan.Unit, plan.Zeros:
		return g.call(e, name, x...)
	case plan.Push, plan.Scale:
		if e.Op != plan.Scale || e.Args[0].Type == lpo.Int {
			return g.reversed(e, name, x)
		}
	case plan.Prepend:
		return x[1].Method(g.name(e, name), x[0])
	case plan.Append:
		if len(x) == 2 {
			name = "Push"
		}
	}
	// A number has no methods.
	if e.Args[0].Type.Flat {
		panic(plan.Unknown(engine, e))
	}
	return x[0].Method(g.name(e, name), x[1:]...)
}

// reversed translates an operation that is a method of its second argument. Go
// evaluates the receiver first; where that could be noticed, rt has a function
// of the same name, with the arguments in source order.
func (g *generator) reversed(e *plan.Expr, name string, x []gocode.Expr) gocode.Expr {
	if x[0].HasTurn() && !plan.IsPlace(e.Args[1]) {
		return g.call(e, name, x...)
	}
	return x[1].Method(g.name(e, name), x[0])
}

// constructor returns a generic function of rt, with its type argument if Go could not infer it from the elements.
func constructor(e *plan.Expr, name string, elements ...gocode.Expr) jen.Code {
	if slices.ContainsFunc(elements, func(e gocode.Expr) bool { return !e.IsConstant() }) {
		return gocode.RT(name)
	}
	return gocode.RT(name).Types(elementType(e.Type, e.Shape))
}
