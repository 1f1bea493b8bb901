package lpogen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// This file translates the dictionaries that have a frame, and so are Go's own arrays and slices.

// blank translates one that has no entry yet.
func blank(e *plan.Expr) gocode.Expr {
	size := gocode.Int(e.Shape.Keys().High - e.Shape.Keys().Low + 1)
	switch {
	case e.Shape.Form() == plan.Array:
		return gocode.Literal(goType(e.Type, e.Shape), nil)
	case e.Shape.Keys().High-e.Shape.Keys().Low < plan.MostMadeUnasked:
		return gocode.Harmless(jen.Id("make"), gocode.Atom(goType(e.Type, e.Shape)), size)
	}
	return gocode.Call(gocode.RT(e.Op.Plain).Types(elementType(e.Type, e.Shape)), size)
}

func (g *generator) frameOperation(e *plan.Expr) gocode.Expr {
	switch array := e.Args[0]; e.Op {
	case plan.Get:
		return g.slot(e, g.operand(array))
	case plan.Len:
		return gocode.Convert(jen.Int32(), gocode.Convert(jen.Id("len"), gocode.Call(gocode.RT("InOrder"), g.expression(array))))
	case plan.Copy:
		return gocode.Call(gocode.RT(e.Op.Plain), gocode.Atom(jen.Nil()), g.expression(array))
	case plan.Set:
		if array.Shape.Form() == plan.Slice {
			return gocode.Call(gocode.RT("Stored"), g.expression(array), g.frameIndex(e), g.typed(e.Args[2]))
		}
		return gocode.Call(gocode.RT("Replaced"), g.expression(array), g.frameIndex(e), g.typed(e.Args[2]))
	}
	panic(plan.Unknown(engine, e))
}

// slot returns the element that a Get or a Set reaches.
func (g *generator) slot(e *plan.Expr, array gocode.Expr) gocode.Expr {
	keys := e.Args[0].Shape.Keys()
	if e.MayFail() && keys.Low == 0 {
		return array.Index(g.Check(e.Span), gocode.Int32.AsIndex(g.expression(e.Args[1]), keys.High+1))
	}
	// A key may fit only because the same statement has looked it up, and Go may come here first.
	var site jen.Code
	if g.checksFrames && keys.Low == 0 {
		site = g.Check(e.Span)
	}
	index := g.frameIndex(e)
	element := array.Index(site, index)
	element.Checks = g.mayMove || g.checksFrames && keys.Low == 0 || index.Checks || array.Checks && !index.Calls
	return element
}

// frameIndex translates the key of a Get or a Set to an index that is in range.
func (g *generator) frameIndex(e *plan.Expr) gocode.Expr {
	keys, key := e.Args[0].Shape.Keys(), e.Args[1]
	if e.MayFail() {
		return g.call(e, "Slot", g.expression(key), gocode.Int(keys.Low), gocode.Int(keys.High))
	}
	var index gocode.Expr
	switch {
	case key.Op == plan.Constant:
		index = gocode.Int(int64(key.Number - int32(keys.Low)))
	case key.Op == plan.Add && key.Args[1].Op == plan.Constant:
		index = plusConstant(g.expression(key.Args[0]), int64(key.Args[1].Number)-keys.Low)
	default:
		index = plusConstant(g.expression(key), -keys.Low)
	}
	// A key that has been looked up fits wherever the run gets that far, but Go would refuse a constant that does not.
	return gocode.Int32.AsIndex(index, keys.High-keys.Low+1)
}

// plusConstant returns x + n, in 32 bits.
func plusConstant(x gocode.Expr, n int64) gocode.Expr {
	switch n = int64(int32(n)); {
	case n == 0:
		return x
	case n < 0 && int64(int32(-n)) == -n:
		return gocode.Int32.Apply(x, token.SUB, gocode.Int(-n))
	}
	return gocode.Int32.Apply(x, token.ADD, gocode.Int(n))
}
