package repeatgen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
	"lpgo/rt"
)

var operators = map[*repeat.Op]token.Token{
	repeat.Or: token.LOR, repeat.And: token.LAND, repeat.Equal: token.EQL, repeat.AtMost: token.LEQ,
	repeat.Add: token.ADD, repeat.Sub: token.SUB, repeat.Mul: token.MUL,
}

func isArithmetic(op *repeat.Op) bool { return !op.GivesBool && op != repeat.Neg }

// fail returns an expression of a type that fails.
func (g *generator) fail(goType jen.Code, at source.Span, fault rt.Fault) gocode.Expr {
	return gocode.Call(gocode.RT(g.Failing("Fail", at)).Types(goType), gocode.Text(fault.Message()))
}

func (g *generator) integer(e repeat.Expr) gocode.Expr {
	if repeat.IsBool(e) {
		return gocode.Call(gocode.RT(g.Failing("NotAnInteger", e.Place())), g.expression(e))
	}
	return g.expression(e)
}

func (g *generator) boolean(e repeat.Expr) gocode.Expr {
	if !repeat.IsBool(e) {
		return gocode.Call(gocode.RT(g.Failing("NotABoolean", e.Place())), g.expression(e))
	}
	return g.expression(e)
}

func typeOf(e repeat.Expr) func() jen.Code {
	return func() jen.Code {
		if repeat.IsBool(e) {
			return jen.Bool()
		}
		return jen.Int64()
	}
}

func (g *generator) expression(expr repeat.Expr) gocode.Expr {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return gocode.Int(e.Value)
	case *repeat.BoolLit:
		return gocode.Bool(e.Value)
	case *repeat.Name:
		return g.read(e)
	case *repeat.Element:
		if fault := e.Array.Web.Misuse(repeat.Array); fault != nil {
			return g.fail(jen.Int64(), e.Array.Span, fault)
		}
		if !g.variableOf(e.Array.Web).tracked {
			return g.element(e, e.Span)
		}
		method := map[bool]string{true: "Get", false: "At"}[g.program.IsUnsure(e.Array) || e.Array.Web.Mixed()]
		return g.array(e.Array).Method(g.Failing(method, e.Span), g.integer(e.Index))
	case *repeat.Operation:
		return gocode.Lighten(g.operation(e), typeOf(e))
	case *repeat.Chain:
		return g.Chain(len(e.Segments), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
			g.soFar = soFar
			return g.expression(e.Segments[i]), typeOf(e)
		})
	}
	return g.soFar
}

func (g *generator) read(name *repeat.Name) gocode.Expr {
	v := g.variableOf(name.Web)
	switch fault := v.Misuse(repeat.Variable); {
	case fault != nil:
		return g.fail(jen.Int64(), name.Span, fault)
	case !v.tracked:
		return g.location(name)
	case v.storage == byValue && !g.program.IsUnsure(name):
		return g.location(name).Field("Value")
	case v.storage == byPointer && !g.program.IsUnsure(name):
		return g.location(name).Method("Value")
	}
	return g.location(name).Method(g.Failing("Get", name.Span), gocode.Text(name.Text))
}

func (g *generator) operation(e *repeat.Operation) gocode.Expr {
	operand := g.integer
	if e.Op.TakesBool {
		operand = g.boolean
	}
	switch first := operand(e.Operands[0]); {
	case e.Op == repeat.Not:
		return gocode.Unary(token.NOT, first)
	case e.Op == repeat.Neg:
		return gocode.Int64.Negate(first)
	case isArithmetic(e.Op):
		return gocode.Int64.Apply(first, operators[e.Op], operand(e.Operands[1]))
	default:
		return gocode.Binary(first, operators[e.Op], operand(e.Operands[1]))
	}
}
