package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// A variable is declared before it is known whether anything reads it, or
// whether another function uses it. So its name and declaration start empty,
// and settleVariables fills them in.
type variable struct {
	*plan.Var
	name     *jen.Statement
	declare  func() // nil if the plan has no use for it
	function string // that declares it
	read     bool
	hoisted  bool // another function uses it
}

func (g *generator) mention(of *plan.Var) gocode.Expr {
	v := g.variables[of]
	v.hoisted = v.hoisted || v.function != g.function
	return gocode.Atom(v.name)
}

func (g *generator) read(v *plan.Var) gocode.Expr {
	g.variables[v].read = true
	return g.mention(v)
}

// introduce starts the scope of a variable. It returns the operator that gives
// the first value, and a statement to follow that: `_ = x` if Go would
// otherwise refuse the variable as unused.
func (g *generator) introduce(of *plan.Var) (operator, discard *jen.Statement) {
	v, operator, discard := g.variables[of], jen.Null(), jen.Null()
	v.function = g.function
	v.declare = func() {
		if v.hoisted {
			operator.Op("=")
		} else if operator.Op(":="); !v.read {
			discard.Add(gocode.Discard(gocode.Atom(v.name)))
		}
	}
	return operator, discard
}

func (g *generator) declaration(s *plan.Stmt) []jen.Code {
	value := g.typed(s.Value)
	operator, discard := g.introduce(s.Var)
	return []jen.Code{jen.Add(g.mention(s.Var).Code, operator, value.Code), discard}
}

func (g *generator) forLoop(s *plan.Stmt) jen.Code {
	elements := g.elements(s.Value, s.Var.Type)
	operator, discard := g.introduce(s.Var)
	header := jen.List(jen.Id("_"), g.mention(s.Var).Code).Add(operator).Range().Add(elements.Code)
	return jen.For(header).Block(append([]jen.Code{discard}, g.block(s.Body)...)...)
}

func (g *generator) countingLoop(s *plan.Stmt) jen.Code {
	if s.Var == nil {
		return jen.For(jen.Range().Add(g.expression(s.Value).Code)).Block(g.block(s.Body)...)
	}
	turns := g.typed(s.Value)
	operator, _ := g.introduce(s.Var)
	return jen.For(jen.Add(g.mention(s.Var).Code, operator).Range().Add(turns.Code)).Block(g.block(s.Body)...)
}

// elements returns the slice that a loop goes through.
func (g *generator) elements(over *plan.Expr, element *lpo.Type) gocode.Expr {
	if (over.Op == plan.ListOf || over.Op == plan.RowOf) && len(over.Args) <= literalPiece {
		return gocode.Slice(goType(element), g.expressions(over.Args)...)
	}
	switch opened := g.opened(over); over.Type.Kind {
	case lpo.ListKind, lpo.RowKind:
		return opened.Method("Items")
	case lpo.DictKind:
		if isBoxed(element) {
			return gocode.Call(gocode.RT("Boxes"), opened.Method("Entries"))
		}
		return opened.Method("Entries")
	default:
		return opened.Method("Elements")
	}
}

// settleVariables names and declares each variable. One that several functions
// use moves to package level, which is safe because nothing is recursive.
func (g *generator) settleVariables(vars []*plan.Var) {
	namesakes := map[string]int{}
	for _, v := range vars {
		namesakes[v.Name]++
	}
	var shared []jen.Code
	for _, each := range vars {
		v := g.variables[each]
		if v.declare == nil {
			continue
		}
		name := g.Keep(v.Name)
		if v.Added || v.hoisted && namesakes[v.Name] > 1 {
			name = g.Fresh(name)
		}
		v.name.Id(name)
		if v.declare(); v.hoisted {
			shared = append(shared, jen.Id(name).Add(goType(v.Type)))
		}
	}
	if shared != nil {
		g.Declare(jen.Comment("The program is cut into parts, which share these variables."), jen.Var().Defs(shared...))
	}
}
