// Package javagen translates FUNJAVA to Go. An interface becomes a function
// type, and a lambda a closure. One that may recur takes one more argument, the
// depth of calls, so that endless recursion is a clean error and not a crash.
package javagen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/javaplan"
	"lpgo/frontend/funjava"
	"lpgo/frontend/source"
)

type generator struct {
	*gocode.File
	plan       *javaplan.Plan
	interfaces map[funjava.Type]*funjava.Interface
	// standIns rename the variables that are called like an interface: Java
	// keeps the two kinds of name apart, and Go does not.
	standIns map[string]string
	depth    string      // the name of that argument
	hasDepth bool        // the function being translated has it
	soFar    gocode.Expr // the previous segment of the innermost chain
}

// Translate returns the file, and the body of its program.
func Translate(file *source.File, plan *javaplan.Plan) (*gocode.File, []jen.Code) {
	program := plan.Program
	g := &generator{
		plan:       plan,
		File:       gocode.NewFile(file, program.Comments, program.Names),
		interfaces: map[funjava.Type]*funjava.Interface{},
		standIns:   map[string]string{},
	}
	g.depth = g.Fresh("depth")
	for _, decl := range program.Interfaces {
		g.interfaces[funjava.Type(decl.Name.Text)] = decl
	}

	var body []jen.Code
	for _, decl := range program.Interfaces {
		if body == nil && decl.Start > program.Main.Start {
			body = g.main(program)
		}
		g.Declare(g.Statement(decl.Span, func() []jen.Code {
			return []jen.Code{jen.Type().Id(g.Keep(decl.Name.Text)).Func().Params(g.params(funjava.Type(decl.Name.Text), decl.Params)...).Add(g.goType(decl.Result.Type))}
		})...)
	}
	if body == nil {
		body = g.main(program)
	}
	return g.File, body
}

func (g *generator) main(program *funjava.Program) (body []jen.Code) {
	if local := program.Local; local != nil {
		_, isLambda := local.Value.(*funjava.Lambda)
		body = g.Statement(local.Span, func() []jen.Code {
			name := g.name(local.Var)
			lines := []jen.Code{jen.Var().Add(name.Code, g.goType(local.Var.TypeName.Type)).Op("=").Add(g.expression(local.Value).Code)}
			if !local.Var.Read && !isLambda {
				lines = append(lines, gocode.Discard(name))
			}
			return lines
		})
		// Go would inline a local lambda, and then inline nothing in its copies of those inside it.
		if isLambda {
			g.Declare(append([]jen.Code{gocode.Blank()}, body...)...)
			body = nil
		}
	}
	return append(body, g.Statement(program.Println, func() []jen.Code {
		printed := g.expression(program.Printed)
		if g.interfaces[program.Printed.Facts().Type] != nil {
			return []jen.Code{gocode.Discard(printed), gocode.RT("Print").Call(gocode.RT("Closure"))}
		}
		return []jen.Code{gocode.RT("Print").Call(gocode.Int32.Typed(printed).Code)}
	})...)
}

func (g *generator) goType(t funjava.Type) jen.Code {
	switch t {
	case funjava.Int:
		return jen.Int32()
	case funjava.Boolean:
		return jen.Bool()
	}
	return jen.Id(g.Keep(string(t)))
}

func (g *generator) name(v *funjava.Var) gocode.Expr {
	name := g.Keep(v.Text)
	if g.interfaces[funjava.Type(v.Text)] != nil {
		if g.standIns[name] == "" {
			g.standIns[name] = g.Fresh(name)
		}
		name = g.standIns[name]
	}
	return gocode.Atom(jen.Id(name))
}

func (g *generator) params(of funjava.Type, vars []*funjava.Var) (params []jen.Code) {
	for _, v := range vars {
		params = append(params, jen.Add(g.name(v).Code, g.goType(v.TypeName.Type)))
	}
	if g.plan.CountsDepth(of) {
		params = append(params, jen.Id(g.depth).Add(gocode.RT("Depth")))
	}
	return params
}

func (g *generator) typeOf(e funjava.Expr) func() jen.Code {
	return func() jen.Code { return g.goType(e.Facts().Type) }
}

func (g *generator) expression(expr funjava.Expr) (translated gocode.Expr) {
	switch e := expr.(type) {
	case *funjava.IntLit:
		translated = gocode.Int(int64(e.Value))
	case *funjava.BoolLit:
		translated = gocode.Bool(e.Value)
	case *funjava.Name:
		translated = g.name(e.Var)
	case *funjava.Sum:
		translated = gocode.Int32.Apply(g.expression(e.Left), token.ADD, g.expression(e.Right))
	case *funjava.Lambda:
		outside := g.hasDepth
		g.hasDepth = g.plan.CountsDepth(e.Type)
		translated = gocode.Lambda(g.params(e.Type, e.Params), g.goType(g.interfaces[e.Type].Result.Type), g.expression(e.Body))
		g.hasDepth = outside
	case *funjava.Call:
		translated = g.call(e)
	case *funjava.Chain:
		translated = g.Chain(len(e.Segments), func(i int, soFar gocode.Expr) (gocode.Expr, func() jen.Code) {
			g.soFar = soFar
			return g.expression(e.Segments[i]), g.typeOf(e.Segments[i])
		})
	case *funjava.SoFar:
		translated = g.soFar
	}
	return gocode.Lighten(translated, g.typeOf(expr))
}

func (g *generator) call(e *funjava.Call) gocode.Expr {
	callee := g.expression(e.Receiver)
	var args []gocode.Expr
	for _, arg := range e.Args {
		args = append(args, g.expression(arg))
	}
	switch {
	case !g.plan.CountsDepth(e.Receiver.Facts().Type):
	case g.hasDepth:
		args = append(args, g.Deeper(g.depth, e.Span))
	default: // this is main, or else the call leads to no recursion
		args = append(args, gocode.DepthAfter(0))
	}
	return callee.Call(args...)
}
