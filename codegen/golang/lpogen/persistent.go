package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// persistentOperation translates one on a collection of rt. Most are a method of their first argument.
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
	case plan.DictOf:
		if len(x) == 0 {
			return gocode.Call(constructor(e, "DictFrom"), gocode.Atom(jen.Nil()))
		}
		return gocode.Call(constructor(e, name, x[1]), x...)
	case plan.SetOf:
		return gocode.Call(constructor(e, name, x...), x...)
	case plan.Unit, plan.Zeros:
		return g.call(e, name, x...)
	case plan.Push, plan.Has, plan.Scale:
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

// dictLiteral translates [a:x][b:y][c:z]…, if the keys are constants that all differ.
func (g *generator) dictLiteral(e *plan.Expr) (literal gocode.Expr, ok bool) {
	var keys []jen.Code
	var values []*plan.Expr
	seen := map[int32]bool{}
	for entry := e; ; entry = entry.Args[0] {
		if entry.Op != plan.Set && entry.Op != plan.DictOf || len(entry.Args) == 0 || entry.Shared && entry != e {
			return literal, false
		}
		key := entry.Args[len(entry.Args)-2]
		if key.Op != plan.Constant || seen[key.Number] {
			return literal, false
		}
		seen[key.Number], keys, values = true, append(keys, jen.Lit(int(key.Number))), append(values, entry.Args[len(entry.Args)-1])
		if entry.Op == plan.DictOf {
			break
		}
	}
	slices.Reverse(keys)
	slices.Reverse(values)
	entries := gocode.Literal(jen.Map(jen.Int32()).Add(elementType(e.Type, nil)), g.items(values), keys...)
	return gocode.Call(gocode.RT("DictFrom"), entries), true
}
