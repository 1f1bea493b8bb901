package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
	"lpgo/frontend/lpo/optimise"
)

var (
	arithmetic = map[optimise.Op]token.Token{
		optimise.Add: token.ADD, optimise.Sub: token.SUB, optimise.Mul: token.MUL, optimise.Div: token.QUO,
	}
	logic = map[optimise.Op]token.Token{
		optimise.Or: token.LOR, optimise.And: token.LAND, optimise.Less: token.LSS, optimise.Equal: token.EQL,
	}
	// functions holds the operations that are a function of rt.
	functions = map[optimise.Op]string{
		optimise.Div: "Div", optimise.Assert: "Assert", optimise.Unit: "Unit", optimise.Dimension: "Dimension",
		optimise.Zeros: "Zeros", optimise.Outer: "Outer", optimise.Join: "Join",
	}
	// methods holds those that are a method of their first argument.
	methods = map[optimise.Op]string{
		optimise.Equal: "Equal", optimise.Len: "Len",
		optimise.Top: "Top", optimise.Pop: "Pop", optimise.Concat: "Concat", optimise.Append: "Append",
		optimise.Grow: "Grow", optimise.Expose: "Expose",
		optimise.At: "At", optimise.AddAt: "AddAt", optimise.Dot: "Dot", optimise.Matching: "Matching",
		optimise.Editable: "Editable", optimise.Edited: "Edited",
		optimise.Cells: "Cells", optimise.CellAt: "At", optimise.CellAddAt: "AddAt",
		optimise.Get: "Get", optimise.Take: "Take", optimise.Set: "Set", optimise.Delete: "Delete",
		optimise.Insert: "Add", optimise.Remove: "Remove", optimise.Union: "Union", optimise.Without: "Without",
		optimise.RowConcat: "Concat", optimise.Item: "At",
	}
)

func typeOf(e *optimise.Expr) func() jen.Code { return func() jen.Code { return goType(e.Type) } }

// typed translates e for a place where Go infers a type from it.
func (g *generator) typed(e *optimise.Expr) gocode.Expr { return gocode.Int32.Typed(g.expression(e)) }

func (g *generator) expressions(list []*optimise.Expr) []gocode.Expr {
	translated := make([]gocode.Expr, len(list))
	for i, e := range list {
		translated[i] = g.expression(e)
	}
	return translated
}

func (g *generator) expression(e *optimise.Expr) (translated gocode.Expr) {
	switch e.Op {
	case optimise.Constant:
		if translated = gocode.Int(int64(e.Number)); e.Type == lpo.Bool {
			translated = gocode.Bool(e.Number != 0)
		} else if e.Number < 0 {
			translated = gocode.Int32.Negate(gocode.Int(-int64(e.Number)))
		}
	case optimise.Read:
		translated = g.read(e.Var)
	case optimise.Chain:
		translated = g.Chain(len(e.Args), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
			g.soFar = soFar
			return g.expression(e.Args[i]), typeOf(e.Args[i])
		})
	case optimise.SoFar:
		translated = g.soFar
	default:
		translated = gocode.Lighten(closed(e, g.operation(e)), typeOf(e))
	}
	if e.Shared {
		return translated.Method("Share")
	}
	return translated
}

// name returns that of a function or method of rt, marked with the place of e if e can fail.
func (g *generator) name(e *optimise.Expr, name string) string {
	if g.isOutlined(e) {
		name = gocode.Once(name)
	}
	if e.MayFail() {
		return g.Failing(name, e.Span)
	}
	return name
}

func (g *generator) operation(e *optimise.Expr) gocode.Expr {
	if e.Var != nil {
		return g.image(e)
	}
	x := g.arguments(e)
	switch {
	case arithmetic[e.Op] != token.ILLEGAL && (e.Op != optimise.Div || x[1].IsConstant() && !x[1].Is(0)):
		return gocode.Int32.Apply(x[0], arithmetic[e.Op], x[1])
	case logic[e.Op] != token.ILLEGAL && e.Args[0].Type.Flat:
		return gocode.Binary(x[0], logic[e.Op], x[1])
	case functions[e.Op] != "":
		return gocode.Call(gocode.RT(g.name(e, functions[e.Op])), x...)
	case e.Op == optimise.Append && len(x) == 2:
		return x[0].Method(g.name(e, "Push"), x[1])
	case e.Exposed:
		return x[0].Method(g.name(e, "Exposed"+methods[e.Op]))
	case methods[e.Op] != "":
		return x[0].Method(g.name(e, methods[e.Op]), x[1:]...)
	}
	switch e.Op {
	case optimise.Neg:
		return gocode.Int32.Negate(x[0])
	case optimise.Not:
		return gocode.Unary(token.NOT, x[0])
	case optimise.PairOf:
		return gocode.Call(gocode.RT("PairOf"), gocode.Int32.Typed(x[0]), gocode.Int32.Typed(x[1]))
	case optimise.Fst:
		return x[0].Field("Fst")
	case optimise.Snd:
		return x[0].Field("Snd")
	case optimise.ListOf:
		return g.listLiteral(e, x)
	case optimise.Push:
		return g.reversed(e, "Push", x)
	case optimise.Prepend:
		if len(x) == 2 {
			return x[1].Method(g.name(e, "PushFront"), x[0])
		}
		return x[len(x)-1].Method(g.name(e, "Prepend"), x[:len(x)-1]...)
	case optimise.Sum:
		return g.sum(e, x)
	case optimise.Scale:
		return g.scale(e, x)
	case optimise.DictOf:
		return gocode.Call(constructor("DictOf", x[1]), x...)
	case optimise.SetOf:
		return gocode.Call(constructor("SetOf", x...), x...)
	case optimise.Has:
		return g.reversed(e, "Has", x)
	}
	return g.rowOperation(e, x)
}

// reversed translates an operation that is a method of its second argument. Go
// evaluates the receiver first; where that could be noticed, rt has a function
// of the same name, with the arguments in source order.
func (g *generator) reversed(e *optimise.Expr, name string, x []gocode.Expr) gocode.Expr {
	if x[0].Calls && !optimise.IsPlace(e.Args[1]) {
		return gocode.Call(gocode.RT(g.name(e, name)), x...)
	}
	return x[1].Method(g.name(e, name), x[0])
}

// constructor returns a generic function of rt, with its type argument if Go would infer int.
func constructor(name string, elements ...gocode.Expr) jen.Code {
	if slices.ContainsFunc(elements, func(e gocode.Expr) bool { return !e.IsConstant() }) {
		return gocode.RT(name)
	}
	return gocode.RT(name).Types(jen.Int32())
}
