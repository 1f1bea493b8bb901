package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
)

var (
	arithmetic = map[lpo.Op]token.Token{lpo.Add: token.ADD, lpo.Sub: token.SUB, lpo.Mul: token.MUL, lpo.Div: token.QUO}
	logic      = map[lpo.Op]token.Token{lpo.Or: token.LOR, lpo.And: token.LAND, lpo.Less: token.LSS, lpo.Equal: token.EQL}
)

func isScalarArithmetic(e *lpo.Operation) bool {
	return arithmetic[e.Op] != token.ILLEGAL && e.Type == lpo.Int && e.Operands[0].Facts().Type == lpo.Int
}

func typeOf(e lpo.Expr) func() jen.Code { return func() jen.Code { return goType(e.Facts().Type) } }

// typed translates e for a place where Go infers a type from it.
func (g *generator) typed(e lpo.Expr) gocode.Expr { return gocode.Int32.Typed(g.expression(e)) }

func (g *generator) expressions(list ...lpo.Expr) []gocode.Expr {
	translated := make([]gocode.Expr, len(list))
	for i, e := range list {
		translated[i] = g.expression(e)
	}
	return translated
}

func (g *generator) expression(expr lpo.Expr) (translated gocode.Expr) {
	switch e := expr.(type) {
	case *lpo.IntLit:
		translated = gocode.Int(int64(e.Value))
	case *lpo.BoolLit:
		translated = gocode.Bool(e.Value)
	case *lpo.Ident:
		translated = g.read(e)
	case *lpo.Operation:
		translated = gocode.Lighten(closed(e, g.operation(e)), typeOf(e))
	case *lpo.Chain:
		translated = g.Chain(len(e.Segments), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
			g.soFar = soFar
			return g.expression(e.Segments[i]), typeOf(e.Segments[i])
		})
	case *lpo.SoFar:
		translated = g.soFar
	}
	if expr.Facts().Shared {
		return translated.Method("Share")
	}
	return translated
}

func (g *generator) operation(e *lpo.Operation) gocode.Expr {
	if read, ok := e.AsElementRead(); ok {
		return g.method(e, "At", g.expressions(read.Vector, read.Index, read.Dim))
	}
	if add, ok := e.AsElementAdd(); ok {
		return g.method(e, "AddAt", g.expressions(add.Vector, add.Amount, add.Index, add.Dim))
	}
	if add, ok := e.AsScaledAdd(); ok {
		return g.method(e, "AddScaled", g.expressions(add.Vector, add.Factor, add.Scaled))
	}
	if e.Op == lpo.Pop && isLiteral(e.Operands[0]) && len(e.Operands[0].(*lpo.Operation).Operands) == 1 {
		return gocode.Call(gocode.RT("ListOf").Types(goType(e.Type.Elem))) // how the language writes an empty list
	}

	x := g.operands(e)
	switch first := e.Operands[0].Facts().Type; {
	case e.Op == lpo.Div && (!x[1].IsConstant() || x[1].Is(0)):
		return gocode.Call(gocode.RT(g.Failing("Div", e.Span)), x...)
	case isScalarArithmetic(e):
		return gocode.Int32.Apply(x[0], arithmetic[e.Op], x[1])
	case logic[e.Op] != token.ILLEGAL && first.Flat:
		return gocode.Binary(x[0], logic[e.Op], x[1])
	case e.Op == lpo.Mul && first == lpo.Int:
		return g.reversed(e, "Scale", x)
	case e.Op == lpo.Mul && e.Type == lpo.Vector:
		return x[0].Method("Scale", x[1])
	}

	switch e.Op {
	case lpo.Neg:
		return gocode.Int32.Negate(x[0])
	case lpo.Not:
		return gocode.Unary(token.NOT, x[0])
	case lpo.Equal:
		return x[0].Method("Equal", x[1])
	case lpo.MakePair:
		return gocode.Call(gocode.RT("PairOf"), gocode.Int32.Typed(x[0]), gocode.Int32.Typed(x[1]))
	case lpo.Fst:
		return x[0].Field("Fst")
	case lpo.Snd:
		return x[0].Field("Snd")
	case lpo.Length:
		return x[0].Method("Len")
	case lpo.Push:
		return g.reversed(e, "Push", x)
	case lpo.MakeList:
		return g.listLiteral(e, x)
	case lpo.MakeUnit:
		return gocode.Call(gocode.RT(g.Failing("Unit", e.Span)), x...)
	case lpo.MakeDict:
		return gocode.Call(constructor("DictOf", x[1]), x...)
	}
	if e.Taken {
		return g.method(e, "Take", x)
	}
	return g.method(e, methods[e.Op], x)
}

// methods holds the operations that are a method of their first operand, and can fail.
var methods = map[lpo.Op]string{
	lpo.Top: "Top", lpo.Pop: "Pop", lpo.Concat: "Concat", lpo.Add: "Add", lpo.Mul: "Dot",
	lpo.Get: "Get", lpo.Delete: "Delete", lpo.Update: "Set",
}

func (g *generator) method(e *lpo.Operation, name string, operands []gocode.Expr) gocode.Expr {
	return operands[0].Method(g.Failing(name, e.Span), operands[1:]...)
}

// reversed translates an operation that is a method of its second operand. Go
// evaluates the receiver first; where that could be noticed, rt has a function
// of the same name, with the operands in source order.
func (g *generator) reversed(e *lpo.Operation, name string, x []gocode.Expr) gocode.Expr {
	if e.Op == lpo.Push {
		name = g.Failing(name, e.Span)
	}
	if x[0].Calls && !lpo.IsPlace(e.Operands[1]) {
		return gocode.Call(gocode.RT(name), x...)
	}
	return x[1].Method(name, x[0])
}

// constructor returns a generic function of rt, with its type argument if Go would infer int.
func constructor(name string, elements ...gocode.Expr) jen.Code {
	if slices.ContainsFunc(elements, func(e gocode.Expr) bool { return !e.IsConstant() }) {
		return gocode.RT(name)
	}
	return gocode.RT(name).Types(jen.Int32())
}

// listLiteral builds a very long list from pieces.
func (g *generator) listLiteral(e *lpo.Operation, elements []gocode.Expr) gocode.Expr {
	const piece = 200
	pieces := slices.Collect(slices.Chunk(elements, piece))
	return g.Chain(len(pieces), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
		list := gocode.Call(constructor("ListOf", pieces[i]...), pieces[i]...)
		if i > 0 {
			list = soFar.Method("Concat", list)
		}
		return list, func() jen.Code { return unboxedType(e.Type) }
	})
}

// isLiteral reports whether e is made of constants, pairs and list literals only.
func isLiteral(expr lpo.Expr) bool {
	switch e := expr.(type) {
	case *lpo.IntLit, *lpo.BoolLit:
		return true
	case *lpo.Operation:
		return (e.Op == lpo.MakeList || e.Op == lpo.MakePair) &&
			!slices.ContainsFunc(e.Operands, func(x lpo.Expr) bool { return !isLiteral(x) })
	}
	return false
}
