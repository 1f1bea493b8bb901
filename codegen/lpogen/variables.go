package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
)

// A variable is declared before it is known whether anything reads it, or
// whether a cut separates it from a use. So its name and declaration start
// empty, and settleVariables fills them in.
type variable struct {
	*lpo.Var
	name    *jen.Statement
	declare func(hoisted bool)
	read    bool
	lastUse int32 // in the generated code; 0 if there is none
}

func (g *generator) mention(name *lpo.Ident) gocode.Expr {
	v := g.variables[name.Var]
	v.lastUse = max(v.lastUse, name.Start)
	return gocode.Atom(v.name)
}

func (g *generator) read(name *lpo.Ident) gocode.Expr {
	g.variables[name.Var].read = true
	return g.mention(name)
}

// discard fills in `_ = x` if Go would otherwise refuse the variable as unused.
func (v *variable) discard(statement *jen.Statement, hoisted bool) {
	if !v.read && !hoisted {
		statement.Add(gocode.Discard(gocode.Atom(v.name)))
	}
}

func (g *generator) declaration(s *lpo.Declare) []jen.Code {
	v, value := g.variables[s.Name.Var], g.expression(s.Value)
	declaration, discard := jen.Null(), jen.Null()
	v.declare = func(hoisted bool) {
		if hoisted {
			declaration.Add(v.name).Op("=").Add(value.Code)
		} else {
			declaration.Add(v.name).Op(":=").Add(gocode.Int32.Typed(value).Code)
		}
		v.discard(discard, hoisted)
	}
	return []jen.Code{declaration, discard}
}

func (g *generator) forLoop(s *lpo.For) jen.Code {
	v, over := g.variables[s.Name.Var], g.opened(s.Over)
	header, discard := jen.Null(), jen.Null()
	v.declare = func(hoisted bool) {
		if v.lastUse == 0 {
			header.Range().Add(over.Method("Len").Code)
			return
		}
		all := over.Method("All")
		if s.Over.Facts().Type.Kind == lpo.DictKind && isBoxed(v.Type) {
			all = gocode.Call(gocode.RT("Boxes"), all)
		}
		header.Add(v.name).Op(map[bool]string{true: "=", false: ":="}[hoisted]).Range().Add(all.Code)
		v.discard(discard, hoisted)
	}
	return jen.For(header).Block(append([]jen.Code{discard}, g.block(s.Body)...)...)
}

// settleVariables names and declares each variable. One that is used across a
// cut moves to package level, which is safe because nothing is recursive.
func (g *generator) settleVariables(vars []*lpo.Var) {
	slices.Sort(g.cuts)
	namesakes := map[string]int{}
	for _, v := range vars {
		namesakes[v.Name]++
	}
	var shared []jen.Code
	for _, each := range vars {
		v := g.variables[each]
		next, _ := slices.BinarySearch(g.cuts, v.Declared.End)
		hoisted := next < len(g.cuts) && g.cuts[next] <= v.lastUse

		name := g.Keep(v.Name)
		if v.Replaces != nil || hoisted && namesakes[v.Name] > 1 {
			name = g.Fresh(name)
		}
		v.name.Id(name)
		if v.declare(hoisted); hoisted {
			shared = append(shared, jen.Id(name).Add(goType(v.Type)))
		}
	}
	if shared != nil {
		g.Declare(jen.Comment("The program is cut into parts, which share these variables."), jen.Var().Defs(shared...))
	}
}
