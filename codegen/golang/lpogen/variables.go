package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// A variable is declared before it is known whether anything reads it, or
// whether another function uses it. So its name and declaration start empty,
// and settleVariables fills them in.
type variable struct {
	*plan.Var
	name        *jen.Statement
	constant    gocode.Expr // Its value, if it is a constant of Go.
	declare     func()      // nil if the plan has no use for it
	function    string      // that declares it
	read        bool
	isMentioned bool // It is read or assigned.
	hoisted     bool // another function uses it
	rank        int  // among the variables in scope that the plan adds under its name
}

func (g *generator) mention(of *plan.Var) gocode.Expr {
	v := g.variables[of]
	v.hoisted = v.hoisted || v.function != g.function
	v.isMentioned = true
	return gocode.Atom(v.name)
}

func (g *generator) read(v *plan.Var) gocode.Expr {
	g.variables[v].read = true
	if constant := g.variables[v].constant; constant.IsConstant() {
		constant = constant.Called("")
		constant.Code = g.mention(v).Code
		return constant
	}
	return g.mention(v)
}

// introduce starts the scope of a variable. It returns the operator that gives
// the first value, and a statement to follow that: `_ = x` if Go would
// otherwise refuse the variable as unused.
func (g *generator) introduce(of *plan.Var) (operator, discard *jen.Statement) {
	v, operator, discard := g.variables[of], jen.Null(), jen.Null()
	if v.function = g.function; v.Added {
		v.rank = g.added[v.Name]
		g.added[v.Name]++
	}
	v.declare = func() {
		if v.hoisted {
			operator.Op("=")
		} else if operator.Op(":="); !v.read {
			discard.Add(gocode.Discard(gocode.Atom(v.name)))
		}
	}
	return operator, discard
}

// leave ends the scope of a variable, which may be nil.
func (g *generator) leave(v *plan.Var) {
	if v != nil && v.Added {
		g.added[v.Name]--
	}
}

func (g *generator) declaration(s *plan.Stmt) []jen.Code {
	if e := s.Value; isZeros(e) || len(e.Args) == 0 && !isBoxed(e.Type) && (e.Op == plan.ListOf || e.Op == plan.DictOf || e.Op == plan.SetOf || e.Op == plan.Front) {
		return g.emptyDeclaration(s.Var)
	}
	if s.Var.IsConstant {
		return g.constantDeclaration(s)
	}
	value := g.typed(s.Value)
	operator, discard := g.introduce(s.Var)
	return []jen.Code{jen.Add(g.variables[s.Var].name, operator, value.Code), discard}
}

func (g *generator) constantDeclaration(s *plan.Stmt) []jen.Code {
	v, value, line := g.variables[s.Var], g.expression(s.Value), jen.Null()
	g.introduce(s.Var)
	v.constant, v.declare = value, func() {
		if v.hoisted {
			number, _ := plan.ConstantOf(s.Value)
			g.Declare(jen.Const().Add(v.name).Op("=").Add(gocode.Int(int64(number)).Code))
		} else {
			line.Const().Add(v.name).Op("=").Add(value.Code)
		}
	}
	return []jen.Code{line}
}

func (g *generator) emptyDeclaration(of *plan.Var) []jen.Code {
	_, discard := g.introduce(of)
	v, line, t := g.variables[of], jen.Null(), goType(of.Type, of.Shape)
	settle := v.declare
	v.declare = func() {
		if settle(); v.hoisted {
			line.Add(v.name).Op("=").Add(t).Values()
		} else {
			line.Var().Add(v.name, t)
		}
	}
	return []jen.Code{line, discard}
}

// settleVariables names and declares each variable. One that several functions
// use moves to package level, which is safe because nothing is recursive.
func (g *generator) settleVariables(vars []*plan.Var) {
	namesakes := map[string]int{}
	for _, v := range vars {
		namesakes[v.Name]++
	}
	type rankedName struct {
		name string
		rank int
	}
	var shared []jen.Code
	addedNames := map[rankedName]string{}
	for _, each := range vars {
		v := g.variables[each]
		if v.declare == nil {
			continue
		}
		name := g.Keep(v.Name)
		if key := (rankedName{v.Name, v.rank}); v.hoisted && (v.Added || namesakes[v.Name] > 1) {
			name = g.Fresh(name)
		} else if v.Added {
			if addedNames[key] == "" {
				addedNames[key] = g.Fresh(name)
			}
			name = addedNames[key]
		}
		v.name.Id(name)
		if v.declare(); v.hoisted && !v.IsConstant {
			shared = append(shared, jen.Id(name).Add(goType(v.Type, v.Shape)))
		}
	}
	if shared != nil {
		g.Declare(jen.Comment("The program is cut into parts, which share these variables."), jen.Var().Defs(shared...))
	}
}
