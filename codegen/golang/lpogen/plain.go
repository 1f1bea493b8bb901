package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// plainOperation translates one on slices or arrays.
func (g *generator) plainOperation(e *plan.Expr) gocode.Expr {
	switch e.Op {
	case plan.ListOf:
		return g.plainLiteral(e)
	case plan.Len:
		if e.Args[0].Type.Kind == lpo.ListKind {
			return gocode.Harmless(gocode.RT("Int32"), g.asInt(e))
		}
		return gocode.Convert(jen.Int32(), g.asInt(e))
	case plan.Room:
		n, known := plan.ConstantOf(e.Args[0])
		if isPlainLength(e.Args[0]) || known && 0 <= n && n <= plan.MostMadeUnasked {
			return gocode.Harmless(jen.Id("make"), gocode.Atom(goType(e.Type, e.Shape)), gocode.Int(0), g.size(e.Args[0]))
		}
		return gocode.Harmless(gocode.RT(e.Op.Plain).Types(elementType(e.Type, e.Shape)), g.expression(e.Args[0]))
	case plan.Item:
		element := g.expression(e.Args[0]).Index(nil, g.expression(e.Args[1]))
		element.Checks = false // no vector of matrices, and no array, changes within a statement
		return element
	case plan.Top, plan.Pop:
		if atEnd, ok := g.fromTheEnd(e); ok {
			return atEnd
		}
	case plan.At:
		if e.Fits {
			return g.element(e, g.expression(e.Args[0]), g.expression(e.Args[1]))
		}
	}
	if e.Op == plan.Push || e.Op == plan.Append {
		g.Widest = max(g.Widest, mostBytes(e.Type.Elem))
	}
	x := g.expressions(e.Args)
	switch e.Op {
	case plan.Push:
		if x[0].HasTurn() && x[1].HasTurn() {
			return gocode.Call(gocode.RT(e.Op.Plain).Types(elementType(e.Type, e.Shape)), x...)
		}
		return gocode.Call(jen.Id("append"), x[1], x[0])
	case plan.Append:
		return gocode.Call(jen.Id("append"), x...)
	case plan.Prepend:
		return g.read(e.Into).Method(g.name(e, e.Op.Plain), x[1], x[0])
	case plan.Clip:
		return gocode.Harmless(jen.Qual("slices", "Clip"), x[0])
	case plan.Reshape:
		return x[0]
	case plan.Sliced:
		if plan.IsPlace(e.Args[0]) && !x[0].HasTurn() {
			return x[0].Upto(nil, nil)
		}
	case plan.Arrayed:
		return gocode.Convert(goType(e.Type, e.Shape), x[0])
	case plan.Sum:
		terms := []gocode.Expr{g.into(e)}
		for term := range slices.Chunk(x, 2) {
			terms = append(terms, gocode.Harmless(gocode.RT("Times"), term...))
		}
		x = terms
	case plan.Zeros:
		if dim, known := plan.ConstantOf(e.Args[0]); known && dim <= plan.MostMadeUnasked && e.Into == nil {
			return gocode.Harmless(jen.Id("make"), gocode.Atom(jen.Index().Int32()), x[0])
		}
		fallthrough
	case plan.Copy, plan.Unit, plan.Outer, plan.AddOuter:
		x = append([]gocode.Expr{g.into(e)}, x...)
	case plan.Part:
		x = append(x, gocode.Int(e.Type.Cells))
	case plan.Split:
		x = append(x, gocode.Int(e.Type.Elem.Cells))
	case plan.Zip:
		if isBoxed(e.Type.Elem) {
			return gocode.Call(gocode.RT("Boxes"), g.call(e, "Zip", x...))
		}
	case plan.Firsts, plan.Seconds:
		if pairs := e.Args[0]; isBoxed(pairs.Type.Elem) {
			x[0] = gocode.Call(gocode.RT("Unboxes").Types(unboxedType(pairs.Type.Elem, pairs.Shape.Part(0))), x[0])
		}
	}
	if e.Op.Plain == "" {
		panic(plan.Unknown(engine, e))
	}
	return g.call(e, e.Op.Plain, x...)
}

// fromTheEnd translates a Top or a Pop of a list that has a name, after any number of pops.
func (g *generator) fromTheEnd(e *plan.Expr) (_ gocode.Expr, ok bool) {
	named, back := e.Args[0], int64(1)
	for ; named.Op == plan.Pop; named = named.Args[0] {
		back++
	}
	if !plan.IsPlace(named) || named.Contains(func(x *plan.Expr) bool { return isBoxed(x.Type) }) {
		return gocode.Expr{}, false
	}
	list := g.expression(named)
	end := gocode.Int32.Apply(gocode.Convert(jen.Id("len"), list), token.SUB, gocode.Int(back))
	if e.Op == plan.Top {
		return list.Index(g.Check(e.Span), end), true
	}
	return list.Upto(g.Check(e.Span), end.Code), true
}

// into returns the memory in which rt is to build e.
func (g *generator) into(e *plan.Expr) gocode.Expr {
	if e.Into == nil {
		return gocode.Atom(jen.Nil())
	}
	return g.read(e.Into)
}

func isPlainLength(e *plan.Expr) bool {
	return e.Op == plan.Len && e.Args[0].Shape.IsPlain() && !isKeyed(e.Args[0])
}

// isSumOfLengths reports whether e adds or subtracts two lengths, or one and a constant. That cannot wrap, so Go's int will do.
func isSumOfLengths(e *plan.Expr) bool {
	isSmall := func(x *plan.Expr) bool {
		return isPlainLength(x) || x.Op == plan.Constant && max(int64(x.Number), -int64(x.Number)) <= rt.MaxElements
	}
	return (e.Op == plan.Add || e.Op == plan.Sub) && isSmall(e.Args[0]) && isSmall(e.Args[1]) && slices.ContainsFunc(e.Args, isPlainLength)
}

// asInt translates an integer to Go's int, which is what len gives.
func (g *generator) asInt(e *plan.Expr) gocode.Expr {
	if isSumOfLengths(e) {
		return gocode.Int64.Apply(g.asInt(e.Args[0]), arithmetic[e.Op], g.asInt(e.Args[1]))
	}
	if isPlainLength(e) {
		return gocode.Convert(jen.Id("len"), g.expression(e.Args[0]))
	}
	x := g.expression(e)
	if x.IsConstant() {
		return x
	}
	return gocode.Convert(jen.Int(), x)
}

// size translates an integer for a place that takes one of any type.
func (g *generator) size(e *plan.Expr) gocode.Expr {
	if isPlainLength(e) {
		return g.asInt(e)
	}
	return g.expression(e)
}

// element returns the one that an At or an AddAt reaches.
func (g *generator) element(e *plan.Expr, vector, index gocode.Expr) gocode.Expr {
	var length int32
	if of := e.Args[0].Shape; of.Form() == plan.Array {
		length = of.Length()
	}
	if !e.MayFail() {
		return vector.Index(nil, index)
	}
	return vector.Index(g.Check(e.Span), gocode.Int32.AsIndex(index, int64(length)))
}
