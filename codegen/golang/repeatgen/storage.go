package repeatgen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// A storage is a way to hold what a name stands for.
type storage uint8

const (
	nothing   storage = iota // an undeclared name, or a procedure known beforehand
	byValue                  // int64, or rt.Var if the web is tracked
	byPointer                // *int64, or rt.Ref if the web is tracked
	asArray                  // a slice or a Go array, or rt.Array if the web is tracked
	asBinding                // rt.Binding, checked at each use
)

func storageOf(web *repeat.Web) storage {
	switch {
	case web.Mixed():
		return asBinding
	case web.Kinds == repeat.Array:
		return asArray
	case web.Kinds != repeat.Variable:
		return nothing
	// A reference must not point at a variable that a later declaration reuses.
	case web.Has(repeat.RefParam) || web.Passed && web.Free && !web.Static():
		return byPointer
	}
	return byValue
}

// A variable is the Go variable of a web.
type variable struct {
	*repeat.Web
	storage      storage
	tracked      bool
	constant     *repeat.IntLit // if it is a Go constant
	length       int64          // if it is a Go array
	packageLevel bool
	name         string
	read         bool
	discard      *jen.Statement // after a local declaration, for `_ = name`
	openings     *openings      // of a plain local variable
}

func (g *generator) variableOf(web *repeat.Web) *variable { return g.variables[web.Index] }

// planVariables chooses the storage of each web, and names what is at package level.
func (g *generator) planVariables() {
	claimed := map[string]bool{}
	claim := func(userName string) string {
		name := g.Keep(userName)
		if claimed[name] {
			return g.Fresh(name)
		}
		claimed[name] = true
		return name
	}
	for _, proc := range g.program.Procs {
		g.functions[proc] = claim(proc.Decl.Name)
		g.unshadowable[g.functions[proc]] = true
	}
	cut := gocode.TooLarge(g.program.Body.Place())
	for _, web := range g.program.Webs {
		v := &variable{Web: web, storage: storageOf(web), tracked: g.program.IsTracked(web)}
		v.length = v.arrayLength()
		if v.packageLevel = v.storage != nothing && (web.Free || cut && web.Static()); v.packageLevel {
			v.name, v.constant = claim(web.Name), g.program.Constant(web)
			g.unshadowable[v.name] = g.unshadowable[v.name] || !web.Static() || !web.Decls[0].Global
		}
		g.variables = append(g.variables, v)
	}
}

// nameLocal names a variable of the innermost Go block.
func (g *generator) nameLocal(v *variable) {
	if v.name = g.Keep(v.Name); g.unshadowable[v.name] || g.braces.declared[v.name] || v.Decls[0].Global && g.isPackageName(v.name) {
		v.name = g.Fresh(v.name)
	}
	g.braces.declared[v.name] = true
}

func (g *generator) isPackageName(name string) bool {
	_, claimed := g.unshadowable[name]
	return claimed
}

func (v *variable) goType() *jen.Statement {
	switch {
	case v.storage == asBinding:
		return gocode.RT("Binding")
	case v.length > 0:
		return jen.Index(jen.Lit(int(v.length))).Int64()
	case v.storage == asArray && v.tracked:
		return gocode.RT("Array")
	case v.storage == asArray:
		return jen.Index().Int64()
	case v.storage == byPointer && v.tracked:
		return gocode.RT("Ref")
	case v.storage == byPointer:
		return jen.Op("*").Int64()
	case v.tracked:
		return gocode.RT("Var")
	}
	return jen.Int64()
}

// needsNoSetUp reports whether Go's own variable is all the memory that a declaration needs.
func (v *variable) needsNoSetUp() bool { return v.storage == byValue && !v.tracked || v.length > 0 }

// spec returns what follows var or const in its declaration.
func (v *variable) spec() jen.Code {
	if v.constant != nil {
		return jen.Id(v.name).Op("=").Add(gocode.Int(v.constant.Value).Code)
	}
	return jen.Id(v.name).Add(v.goType())
}

// declaration returns that of a local variable.
func (v *variable) declaration() jen.Code { return jen.Var().Add(v.spec()) }

// expr returns the variable as the target of an assignment.
func (v *variable) expr() gocode.Expr {
	v.openings.mention(false)
	return gocode.Atom(jen.Id(v.name))
}

// use returns the variable as an operand.
func (v *variable) use() gocode.Expr {
	if v.read = true; v.constant != nil {
		return gocode.Int(v.constant.Value).Called(v.name)
	}
	v.openings.mention(true)
	return v.expr()
}

// checked returns a binding, checked by one of its methods.
func (g *generator) checked(name *repeat.Name, method string) gocode.Expr {
	return g.variableOf(name.Web).use().Method(g.Failing(method, name.Span), gocode.Text(name.Text))
}

// location returns the integer location of a name: an int64 that can be
// assigned if the web is not tracked, and otherwise something with Get and Set.
func (g *generator) location(name *repeat.Name) gocode.Expr {
	switch v := g.variableOf(name.Web); {
	case v.storage == asBinding:
		return g.checked(name, "Var")
	case v.storage == byPointer && !v.tracked:
		return gocode.Unary(token.MUL, v.use())
	default:
		return v.use()
	}
}

// pointer returns a reference to the integer location of a name.
func (g *generator) pointer(name *repeat.Name) gocode.Expr {
	switch v := g.variableOf(name.Web); {
	case v.storage == asBinding:
		return g.checked(name, "Var")
	case v.storage == byPointer:
		return v.use()
	case v.tracked:
		return v.use().Method("Ref")
	default:
		return gocode.Unary(token.AND, v.use())
	}
}

func (g *generator) array(name *repeat.Name) gocode.Expr {
	if name.Web.Mixed() {
		return g.checked(name, "Array")
	}
	return g.variableOf(name.Web).use()
}

// binding returns what a declared name stands for, as an rt.Binding.
func (g *generator) binding(name *repeat.Name) gocode.Expr {
	switch v := g.variableOf(name.Web); {
	case v.Kinds&repeat.Nothing != 0:
		return g.checked(name, "Declared")
	case v.storage == asBinding:
		return v.use()
	case v.storage == asArray:
		return v.use().Method("Bind")
	case v.storage == nothing:
		return gocode.Call(gocode.RT("BindProc"), gocode.Text(name.Text))
	}
	return g.pointer(name).Method("Bind")
}

// printable returns a global as rt.PrintGlobal takes it.
func (g *generator) printable(d *repeat.Decl) gocode.Expr {
	name := &repeat.Name{Span: d.Span, Text: d.Name, Web: d.Web}
	switch v := g.variableOf(d.Web); {
	case v.length > 0:
		return gocode.Harmless(gocode.RT("SliceOf"), g.array(name).Upto(nil, nil))
	case d.Form == repeat.ArrayDecl && !v.tracked:
		return gocode.Harmless(gocode.RT("SliceOf"), g.array(name))
	case d.Form == repeat.ArrayDecl:
		return g.array(name)
	}
	return gocode.Int64.Typed(g.location(name))
}
