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
	arithmetic = map[*plan.Op]token.Token{
		plan.Add: token.ADD, plan.Sub: token.SUB, plan.Mul: token.MUL, plan.Div: token.QUO,
	}
	logic = map[*plan.Op]token.Token{
		plan.Or: token.LOR, plan.And: token.LAND, plan.Less: token.LSS, plan.Equal: token.EQL,
	}
)

func typeOf(e *plan.Expr) func() jen.Code { return func() jen.Code { return goType(e.Type, e.Shape) } }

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
	isOfList := (name == "Push" || name == "Pop") && !e.Shape.IsPlain()
	if g.loops == 0 && (isOfList || slices.Contains([]string{"Get", "At", "Set", "Delete"}, name) && e.Args[0].Shape.Form() == plan.Table) {
		name = gocode.Once(name)
	}
	if e.MayFail() {
		return g.Failing(name, e.Span)
	}
	return name
}

func (g *generator) operation(e *plan.Expr) gocode.Expr {
	switch {
	case e.Var != nil:
		return g.image(e)
	case e.Op == plan.Less || e.Op == plan.Equal:
		return g.comparison(e)
	case e.Op == plan.Fst || e.Op == plan.Snd:
		return g.operand(e.Args[0]).Field(e.Op.Persistent)
	case e.Op == plan.PairOf || e.Op == plan.Size:
	case e.Op == plan.Has:
		return g.membership(e)
	case isKeyed(e) && !e.Op.Projects() || (e.Op == plan.Get || e.Op == plan.Len) && isKeyed(e.Args[0]):
		return g.keyedOperation(e)
	case e.Op == plan.Top || e.Op == plan.Len || e.Op == plan.Item || e.Op == plan.At || e.Op == plan.Dot:
		if e.Args[0].Shape.IsPlain() {
			return g.plainOperation(e)
		}
	case e.Shape.IsPlain():
		return g.plainOperation(e)
	}
	x := g.arguments(e)
	switch e.Op {
	case plan.Div:
		if x[1].Is(0) { // which Go would refuse
			return g.call(e, e.Op.Persistent, x...)
		} else if !x[1].IsConstant() {
			return gocode.Divide(x[0], g.Check(e.Span), x[1])
		}
		fallthrough
	case plan.Add, plan.Sub, plan.Mul:
		return gocode.Int32.Apply(x[0], arithmetic[e.Op], x[1])
	case plan.And, plan.Or:
		return gocode.Binary(x[0], logic[e.Op], x[1])
	case plan.Neg:
		return gocode.Int32.Negate(x[0])
	case plan.Not:
		return gocode.Unary(token.NOT, x[0])
	case plan.PairOf:
		return gocode.Harmless(gocode.RT("PairOf"), gocode.Int32.Typed(x[0]), gocode.Int32.Typed(x[1]))
	case plan.Size:
		return gocode.Convert(gocode.RT("Size"), gocode.Int(int64(e.Number)))
	case plan.Assert, plan.Dimension:
		return g.call(e, e.Op.Persistent, x...)
	}
	return g.persistentOperation(e, x)
}

// call returns that of a function of rt, which does the operation of e.
func (g *generator) call(e *plan.Expr, function string, args ...gocode.Expr) gocode.Expr {
	return gocode.Call(gocode.RT(g.name(e, function)), args...)
}

func (g *generator) comparison(e *plan.Expr) gocode.Expr {
	a, b := e.Args[0], e.Args[1]
	if a.Type.Kind == lpo.SetKind && a.Shape.IsPlain() {
		return g.receiver(a).Method("Equal", g.lent(b))
	} else if !a.Type.Flat && a.Shape.Form() != plan.Array {
		x := g.arguments(e)
		return x[0].Method(g.name(e, "Equal"), x[1])
	}
	if !slices.ContainsFunc(e.Args, isPlainLength) && !slices.ContainsFunc(e.Args, isSumOfLengths) {
		return gocode.Binary(g.expression(a), logic[e.Op], g.expression(b))
	}
	return gocode.Binary(g.asInt(a), logic[e.Op], g.asInt(b))
}
