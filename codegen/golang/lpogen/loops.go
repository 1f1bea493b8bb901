package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

func (g *generator) whileLoop(s *plan.Stmt) jen.Code {
	if s.Step == nil {
		return jen.For(g.expression(s.Value).Code).Block(g.block(s.Body)...)
	}
	var first jen.Code = jen.Empty()
	if s.First != nil {
		if first = g.statement(s.First)[0]; s.First.Verb == plan.Declare {
			defer g.leave(s.First.Var)
		}
	}
	return jen.For(first, g.expression(s.Value).Code, g.assignment(s.Step)).Block(g.block(s.Body)...)
}

func (g *generator) countingLoop(s *plan.Stmt) jen.Code {
	turns := s.Value
	if s.Var != nil {
		return g.rangeLoop(s, jen.Null(), g.typed(turns))
	}
	if isPlainLength(turns) {
		turns = turns.Args[0]
	}
	return jen.For(jen.Range().Add(g.expression(turns).Code)).Block(g.block(s.Body)...)
}

func (g *generator) forLoop(s *plan.Stmt) jen.Code {
	return g.rangeLoop(s, jen.Id("_").Op(","), g.elements(s.Value, s.Var.Type))
}

func (g *generator) rangeLoop(s *plan.Stmt, beforeVariable *jen.Statement, over gocode.Expr) jen.Code {
	operator, discard := g.introduce(s.Var)
	defer g.leave(s.Var)
	header := beforeVariable.Add(g.mention(s.Var).Code, operator).Range().Add(over.Code)
	return jen.For(header).Block(append([]jen.Code{discard}, g.block(s.Body)...)...)
}

// elements returns the slice that a loop goes through.
func (g *generator) elements(over *plan.Expr, element *lpo.Type) gocode.Expr {
	switch opened := g.opened(over); {
	case over.Shape.IsPlain():
		return opened
	case over.Type.Kind != lpo.DictKind:
		return opened.Method("Items")
	case isBoxed(element):
		return gocode.Call(gocode.RT("Boxes"), opened.Method("Entries"))
	default:
		return opened.Method("Entries")
	}
}
