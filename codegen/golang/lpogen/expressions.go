package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

var (
	arithmetic = map[plan.Op]token.Token{
		plan.Add: token.ADD, plan.Sub: token.SUB, plan.Mul: token.MUL, plan.Div: token.QUO,
	}
	logic = map[plan.Op]token.Token{
		plan.Or: token.LOR, plan.And: token.LAND, plan.Less: token.LSS, plan.Equal: token.EQL,
	}
	// functions holds the operations that are a function of rt.
	functions = map[plan.Op]string{
		plan.Div: "Div", plan.Assert: "Assert", plan.Unit: "Unit", plan.Dimension: "Dimension",
		plan.Zeros: "Zeros", plan.Outer: "Outer", plan.Join: "Join",
	}
	// methods holds those that are a method of their first argument.
	methods = map[plan.Op]string{
		plan.Equal: "Equal", plan.Len: "Len",
		plan.Top: "Top", plan.Pop: "Pop", plan.Concat: "Concat", plan.Append: "Append",
		plan.Grow: "Grow", plan.Expose: "Expose",
		plan.At: "At", plan.AddAt: "AddAt", plan.Dot: "Dot", plan.Matching: "Matching",
		plan.Editable: "Editable", plan.Edited: "Edited",
		plan.Cells: "Cells", plan.CellAt: "At", plan.CellAddAt: "AddAt",
		plan.Get: "Get", plan.Take: "Take", plan.Set: "Set", plan.Delete: "Delete",
		plan.Insert: "Add", plan.Remove: "Remove", plan.Union: "Union", plan.Without: "Without",
		plan.RowConcat: "Concat", plan.Item: "At",
	}
)

func typeOf(e *plan.Expr) func() jen.Code { return func() jen.Code { return goType(e.Type) } }

// typed translates e for a place where Go infers a type from it.
func (g *generator) typed(e *plan.Expr) gocode.Expr { return gocode.Int32.Typed(g.expression(e)) }

func (g *generator) expressions(list []*plan.Expr) []gocode.Expr {
	translated := make([]gocode.Expr, len(list))
	for i, e := range list {
		translated[i] = g.expression(e)
	}
	return translated
}

func (g *generator) expression(e *plan.Expr) (translated gocode.Expr) {
	switch e.Op {
	case plan.Constant:
		if translated = gocode.Int(int64(e.Number)); e.Type == lpo.Bool {
			translated = gocode.Bool(e.Number != 0)
		} else if e.Number < 0 {
			translated = gocode.Int32.Negate(gocode.Int(-int64(e.Number)))
		}
	case plan.Read:
		translated = g.read(e.Var)
	case plan.Chain:
		translated = g.Chain(len(e.Args), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
			g.soFar = soFar
			return g.expression(e.Args[i]), typeOf(e.Args[i])
		})
	case plan.SoFar:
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
func (g *generator) name(e *plan.Expr, name string) string {
	if g.isOutlined(e) {
		name = gocode.Once(name)
	}
	if e.MayFail() {
		return g.Failing(name, e.Span)
	}
	return name
}

func (g *generator) operation(e *plan.Expr) gocode.Expr {
	if e.Var != nil {
		return g.image(e)
	}
	x := g.arguments(e)
	switch {
	case arithmetic[e.Op] != token.ILLEGAL && (e.Op != plan.Div || x[1].IsConstant() && !x[1].Is(0)):
		return gocode.Int32.Apply(x[0], arithmetic[e.Op], x[1])
	case logic[e.Op] != token.ILLEGAL && e.Args[0].Type.Flat:
		return gocode.Binary(x[0], logic[e.Op], x[1])
	case functions[e.Op] != "":
		return gocode.Call(gocode.RT(g.name(e, functions[e.Op])), x...)
	case e.Op == plan.Append && len(x) == 2:
		return x[0].Method(g.name(e, "Push"), x[1])
	case e.Exposed:
		return x[0].Method(g.name(e, "Exposed"+methods[e.Op]))
	case methods[e.Op] != "":
		return x[0].Method(g.name(e, methods[e.Op]), x[1:]...)
	}
	switch e.Op {
	case plan.Neg:
		return gocode.Int32.Negate(x[0])
	case plan.Not:
		return gocode.Unary(token.NOT, x[0])
	case plan.PairOf:
		return gocode.Call(gocode.RT("PairOf"), gocode.Int32.Typed(x[0]), gocode.Int32.Typed(x[1]))
	case plan.Fst:
		return x[0].Field("Fst")
	case plan.Snd:
		return x[0].Field("Snd")
	case plan.ListOf:
		return g.listLiteral(e, x)
	case plan.Push:
		return g.reversed(e, "Push", x)
	case plan.Prepend:
		if len(x) == 2 {
			return x[1].Method(g.name(e, "PushFront"), x[0])
		}
		return x[len(x)-1].Method(g.name(e, "Prepend"), x[:len(x)-1]...)
	case plan.Sum:
		return g.sum(e, x)
	case plan.Scale:
		return g.scale(e, x)
	case plan.DictOf:
		return gocode.Call(constructor("DictOf", x[1]), x...)
	case plan.SetOf:
		return gocode.Call(constructor("SetOf", x...), x...)
	case plan.Has:
		return g.reversed(e, "Has", x)
	}
	return g.rowOperation(e, x)
}

// reversed translates an operation that is a method of its second argument. Go
// evaluates the receiver first; where that could be noticed, rt has a function
// of the same name, with the arguments in source order.
func (g *generator) reversed(e *plan.Expr, name string, x []gocode.Expr) gocode.Expr {
	if x[0].Calls && !plan.IsPlace(e.Args[1]) {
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
