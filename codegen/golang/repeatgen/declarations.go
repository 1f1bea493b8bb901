package repeatgen

import (
	"go/token"
	"strings"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// fresh returns what a declaration binds its name to.
func (g *generator) fresh(d *repeat.Decl) gocode.Expr {
	v := g.variableOf(d.Web)
	switch d.Form {
	case repeat.ProcDecl:
		return gocode.Call(gocode.RT("BindProc"), gocode.Text(d.Name))
	case repeat.ArrayDecl:
		return g.newArray(d)
	}
	if v.tracked {
		return v.holding(gocode.Call(gocode.RT("NewVar")))
	}
	return gocode.Call(jen.Id("new"), gocode.Atom(jen.Int64()))
}

// bound converts an rt.Ref or an rt.Array to the storage of v.
func (v *variable) bound(e gocode.Expr) gocode.Expr {
	if v.storage == asBinding {
		return e.Method("Bind")
	}
	return e
}

// holding converts an rt.Var to the storage of v.
func (v *variable) holding(e gocode.Expr) gocode.Expr {
	if v.storage == byValue {
		return e
	}
	return v.bound(gocode.Call(gocode.RT("NewRef"), e))
}

// local declares a variable of the innermost Go block.
func (g *generator) local(d *repeat.Decl) []jen.Code {
	v := g.variableOf(d.Web)
	g.nameLocal(v)
	v.discard = jen.Null()
	if v.storage == byValue && !v.tracked {
		v.openings = &openings{declaration: jen.Null()}
		return []jen.Code{v.openings.declaration, v.discard}
	}
	if v.length > 0 {
		return []jen.Code{v.declaration(), v.discard}
	}
	return []jen.Code{jen.Id(v.name).Op(":=").Add(g.fresh(d).Code), v.discard}
}

// declare translates a declaration of a block.
func (g *generator) declare(d *repeat.Decl, scope *enclosure) []jen.Code {
	v := g.variableOf(d.Web)
	if !v.packageLevel {
		return g.local(d)
	}
	lines := g.save(d, scope)
	if v.needsNoSetUp() {
		return lines // every read comes after a write, so the old value can stay
	}
	return append(lines, gocode.Assign(v.expr(), g.fresh(d)))
}

// save keeps the outer meaning of a package-level variable until scope is left, if that is needed again.
func (g *generator) save(d *repeat.Decl, scope *enclosure) []jen.Code {
	if !g.program.Saves(d) {
		return nil
	}
	v := g.variableOf(d.Web)
	outer := gocode.Atom(jen.Id(g.temporary("outer" + strings.ToUpper(v.name[:1]) + v.name[1:])))
	discard := jen.Null()
	scope.restores = append(scope.restores, gocode.Assign(v.expr(), outer))
	scope.ifNeverLeft = append(scope.ifNeverLeft, func() { discard.Add(gocode.Discard(outer)) })
	return []jen.Code{jen.Add(outer.Code).Op(":=").Id(v.name), discard}
}

// parameter returns the Go parameter of a procedure, and the statements that bind the name to it.
func (g *generator) parameter(d *repeat.Decl, scope *enclosure) (params, lines []jen.Code) {
	v := g.variableOf(d.Web)
	goType := v.goType()
	if d.Form == repeat.ValParam {
		goType = jen.Int64()
	}
	if !v.packageLevel {
		if g.nameLocal(v); d.Form == repeat.RefParam || !v.tracked {
			return []jen.Code{jen.Id(v.name).Add(goType)}, nil
		}
	}

	arg := gocode.Atom(jen.Id(g.temporary(v.name + "Arg")))
	params = []jen.Code{jen.Add(arg.Code, goType)}
	switch {
	case d.Form == repeat.RefParam:
	case v.tracked:
		arg = v.holding(gocode.Call(gocode.RT("VarOf"), arg))
	case v.storage == byPointer:
		arg = gocode.Unary(token.AND, arg)
	}
	if v.packageLevel {
		return params, append(g.save(d, scope), gocode.Assign(v.expr(), arg))
	}
	v.discard = jen.Null()
	return params, []jen.Code{jen.Id(v.name).Op(":=").Add(arg.Code), v.discard}
}
