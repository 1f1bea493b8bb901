package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// This file translates the expressions of dictionaries and sets, in each form. keyed_updates.go has their statements,
// and frames.go the dictionaries that are arrays or slices.

func isKeyed(e *plan.Expr) bool { return e.Type.Kind == lpo.DictKind || e.Type.Kind == lpo.SetKind }

// isUpdate reports whether e makes a new version of its first operand, which is a dictionary or a set.
func isUpdate(e *plan.Expr) bool {
	return slices.Contains([]*plan.Op{plan.Set, plan.Delete, plan.Insert, plan.Remove, plan.Union, plan.Without}, e.Op)
}

// movesEntries reports whether evaluating e may move or overwrite those of a plain dictionary or set.
func movesEntries(e *plan.Expr) bool {
	return e.Contains(func(x *plan.Expr) bool {
		return x.Op == plan.Equal && !x.Args[0].Type.Flat && x.Args[0].Shape.Form() != plan.Array || x.Op == plan.Clone || x.Shape.IsPlain() && x.Shape.Form() != plan.Array && (isUpdate(x) || x.Op == plan.Copy && !x.HasFrame())
	})
}

func (g *generator) keyedOperation(e *plan.Expr) gocode.Expr {
	switch e.Op {
	case plan.DictOf:
		return g.dictLiteral(e)
	case plan.SetOf:
		if isIntSet(e.Type, e.Shape) {
			return gocode.Call(setConstructor(e), g.expressions(e.Args)...)
		} else if len(e.Args) == 0 {
			return gocode.Harmless(setConstructor(e).Types(elementType(e.Type, e.Shape)))
		}
		return gocode.Call(setConstructor(e), append([]gocode.Expr{g.typed(e.Args[0])}, g.expressions(e.Args[1:])...)...)
	case plan.Blank:
		return blank(e)
	case plan.Room:
		return gocode.Harmless(gocode.RT("NewTable").Types(elementType(e.Type, e.Shape)), g.expression(e.Args[0]))
	}
	switch from := e.Args[0]; {
	case e.Op == plan.Clone:
		return g.clone(e)
	case from.HasFrame():
		return g.frameOperation(e)
	case e.Op == plan.Get:
		return g.operand(from).Method(g.name(e, e.Op.Persistent), g.expression(e.Args[1]))
	case e.Op == plan.Len && from.Type.Kind == lpo.DictKind:
		return g.operand(from).Method(e.Op.Persistent)
	case e.Op == plan.Len:
		return g.receiver(from).Method(e.Op.Persistent)
	case e.Op == plan.Copy:
		return g.operand(from).Method(e.Op.Plain)
	case !isUpdate(e):
		panic(plan.Unknown(engine, e))
	}
	x := g.arguments(e)
	return x[0].Method(g.name(e, e.Op.Persistent), x[1:]...)
}

// isAddressable reports whether operand gives a variable, a part of one, or a pointer.
func (g *generator) isAddressable(e *plan.Expr) bool {
	switch {
	case e.Shared || isBoxed(e.Type):
		return false
	case e.Op == plan.Get && e.Args[0].Shape.Form() == plan.Table:
		return !g.mayMove && !e.Type.Flat
	case e.Op == plan.Get && e.Args[0].Shape.Form() == plan.Slice:
		return !g.mayMove
	case e.Op == plan.Fst || e.Op == plan.Snd || e.Op == plan.Get && e.Args[0].Shape.Form() == plan.Array:
		return g.isAddressable(e.Args[0])
	}
	return e.Op == plan.Read
}

// operand translates a value of which a field, an element or a method is wanted. One that lies in a table is not copied out of it.
func (g *generator) operand(e *plan.Expr) gocode.Expr {
	if e.Op == plan.Get && e.Args[0].Shape.Form() == plan.Table && e.Shape.Form() != plan.Slice && g.isAddressable(e) {
		return g.pointer(e)
	}
	return g.opened(e)
}

// pointer returns where in its table the value of a Get is.
func (g *generator) pointer(e *plan.Expr) gocode.Expr {
	return gocode.Lighten(g.operand(e.Args[0]).Method(g.name(e, "At"), g.expression(e.Args[1])), func() jen.Code { return jen.Op("*").Add(goType(e.Type, e.Shape)) })
}

// receiver is operand for a method that needs a pointer, as those of the plain forms do.
func (g *generator) receiver(e *plan.Expr) gocode.Expr {
	if e.Shape.IsPlain() && e.Shape.Form() != plan.Slice && !g.isAddressable(e) {
		return gocode.Harmless(gocode.RT("Addr"), g.expression(e))
	}
	return g.operand(e)
}

// clone translates the copy of a dictionary and of those in it.
func (g *generator) clone(e *plan.Expr) gocode.Expr {
	copyOne := gocode.Atom(elementType(e.Type, e.Shape).Dot(plan.Copy.Plain))
	if e.Shape.Part(0).Form() == plan.Slice {
		copyOne = gocode.Atom(jen.Qual("slices", "Clone").Types(elementType(e.Type, e.Shape)))
	}
	if e.HasFrame() {
		return gocode.Call(gocode.RT("Map"), g.expression(e.Args[0]), copyOne)
	}
	return g.operand(e.Args[0]).Method(e.Op.Plain, copyOne)
}

// lent translates an operand that a method only reads. A plain set is too large a header to pass by value.
func (g *generator) lent(e *plan.Expr) gocode.Expr {
	switch {
	case e.Type.Kind != lpo.SetKind || !e.Shape.IsPlain():
		return g.expression(e)
	case g.isAddressable(e):
		return gocode.Unary(token.AND, g.expression(e))
	}
	return g.receiver(e)
}

func (g *generator) dictLiteral(e *plan.Expr) gocode.Expr {
	var keys []gocode.Expr
	for i := 0; i < len(e.Args); i += 2 {
		keys = append(keys, g.expression(e.Args[i]))
	}
	slice := jen.Index().Add(elementType(e.Type, e.Shape))
	switch values := e.Values(); {
	case len(values) == 0 && e.Shape.IsPlain(): // A literal would need brackets in the header of an if.
		return gocode.Harmless(gocode.RT("NewTable").Types(elementType(e.Type, e.Shape)), gocode.Int(0))
	case len(values) == 0:
		return gocode.Harmless(gocode.RT("NewDict").Types(elementType(e.Type, e.Shape)))
	case isZeros(e):
		return gocode.Literal(unboxedType(e.Type, e.Shape), nil)
	case e.HasFrame():
		return gocode.Literal(goType(e.Type, e.Shape), g.items(values))
	case e.Shape.Form() == plan.Persistent:
		dict := gocode.Call(gocode.RT(e.Op.Persistent), keys[0], g.typed(values[0]))
		for i := 1; i < len(values); i++ {
			dict = dict.Method(plan.Set.Persistent, keys[i], g.expression(values[i]))
		}
		return dict
	case int64(e.Args[len(e.Args)-2].Number)-int64(e.Args[0].Number) == int64(len(values)-1):
		return gocode.Call(gocode.RT("TableFrom"), keys[0], gocode.Literal(slice, g.items(values)))
	default:
		return gocode.Call(gocode.RT(e.Op.Plain), gocode.Literal(jen.Index().Int32(), keys), gocode.Literal(slice, g.items(values)))
	}
}

func setConstructor(e *plan.Expr) *jen.Statement {
	if isIntSet(e.Type, e.Shape) {
		return gocode.RT("IntSetOf")
	} else if e.Shape.IsPlain() {
		return gocode.RT(e.Op.Plain)
	}
	return gocode.RT(e.Op.Persistent)
}

// membership translates `x in s`. Go evaluates a receiver first; where that could be noticed, a function takes the two in their order.
func (g *generator) membership(e *plan.Expr) gocode.Expr {
	element, set := g.expression(e.Args[0]), e.Args[1]
	switch {
	case !element.HasTurn() || plan.IsPlace(set):
		return g.receiver(set).Method(g.name(e, e.Op.Persistent), element)
	case set.Shape.IsPlain():
		return g.call(e, e.Op.Plain, element, gocode.Harmless(gocode.RT("Addr"), g.expression(set)))
	}
	return g.call(e, e.Op.Persistent, element, g.opened(set))
}

// image translates a comprehension that is not a loop of its own. Its element becomes a function literal.
func (g *generator) image(e *plan.Expr) gocode.Expr {
	last := len(e.Args) - 1
	var gathered gocode.Expr
	if e.Op != plan.Image {
		gathered = g.opened(e.Args[0])
	}
	over := g.elements(e.Args[last-1])
	g.introduce(e.Var)
	defer g.leave(e.Var)
	param := jen.Add(g.mention(e.Var).Code, goType(e.Var.Type, e.Var.Shape))
	elements := gocode.Call(gocode.RT("Map"), over, gocode.Lambda([]jen.Code{param}, elementType(e.Type, e.Shape), g.expression(e.Args[last])))
	if elements.Code = jen.Add(elements.Code).Op("..."); e.Op == plan.Image {
		return gocode.Call(setConstructor(e), elements)
	}
	return gathered.Method(g.name(e, e.Op.Persistent), elements)
}
