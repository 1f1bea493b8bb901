// Package repeatgen translates Repeat to Go: procedures are functions, repeat
// is for, and each web of the scope analysis is one Go variable.
//
// Dynamic scope costs nothing where a name has one meaning. Where it has
// several, its variable is at package level, and each declaration saves the
// outer value and restores it at the end of its scope. A procedure that a
// break can leave returns whether one did.
package repeatgen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan/repeatplan"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

type generator struct {
	*gocode.File
	program   *repeatplan.Plan
	variables []*variable // by the index of the web
	functions map[*repeat.Proc]string
	// unshadowable holds the names of package-level things that the generated
	// code may mention where the user's program does not.
	unshadowable map[string]bool
	depth        string // the name of the last parameter, in a procedure that may be deep in calls

	// About the command being translated.
	caller     *repeat.Proc // nil in the main command
	loops      int          // how many it is in
	enclosures []*enclosure // the innermost last
	braces     *goBlock     // the innermost
	soFar      gocode.Expr  // the previous segment of the innermost chain
}

// Translate returns the file, and the body of its program.
func Translate(file *source.File, program *repeatplan.Plan) (*gocode.File, []jen.Code) {
	var names []string
	for _, web := range program.Webs {
		names = append(names, web.Name)
	}
	g := &generator{
		File: gocode.NewFile(file, program.Comments, names), program: program,
		functions: map[*repeat.Proc]string{}, unshadowable: map[string]bool{}, braces: &goBlock{declared: map[string]bool{}},
	}
	g.depth = g.Fresh("depth")
	g.planVariables()

	body := g.globals()
	for _, proc := range program.Procs {
		g.Declare(gocode.Blank())
		g.Declare(g.Statement(proc.Decl.Span, func() []jen.Code { return []jen.Code{g.procedure(proc)} })...)
	}
	body = append(body, g.mainCommand()...)
	for _, v := range g.variables {
		v.settle()
	}
	return g.File, body
}

// globals declares the variables at package level, and returns the statements that set up the globals.
func (g *generator) globals() (setup []jen.Code) {
	for _, d := range g.program.Globals {
		v := g.variableOf(d.Web)
		if !v.packageLevel {
			setup = append(setup, g.Statement(d.Span, func() []jen.Code { return g.local(d) })...)
			continue
		}
		g.Declare(g.Statement(d.Span, func() []jen.Code { return []jen.Code{v.declaration()} })...)
		if !v.needsNoSetUp() {
			setup = append(setup, gocode.Assign(v.expr(), g.fresh(d)))
		}
	}
	for _, v := range g.variables {
		if !v.packageLevel {
			continue
		}
		first := v.Decls[0] // globals come first
		if first.Form == repeat.ProcDecl {
			setup = append(setup, gocode.Assign(v.expr(), g.fresh(first)))
		}
		if !first.Global || first.Form == repeat.ProcDecl {
			g.Declare(v.declaration())
		}
	}
	return setup
}

func (g *generator) mainCommand() []jen.Code {
	program := &enclosure{kind: loop}
	body := g.within(program, func() code { return g.command(g.program.Body) })
	if program.left {
		g.braces.ended = true
		if !body.stops {
			body.add(jen.Break())
		}
		body = plain(jen.Comment("A break outside any loop ends the program, as it ends this loop."), jen.For().Block(body.lines...))
	}
	if body.stops {
		return body.lines
	}
	for _, d := range g.program.Printed {
		body.add(gocode.Call(gocode.RT("PrintGlobal"), gocode.Text(d.Name), g.printable(d)).Code)
	}
	return body.lines
}

func (g *generator) procedure(proc *repeat.Proc) jen.Code {
	g.caller = proc
	defer func() { g.caller = nil }()

	var params []jen.Code
	body := g.within(&enclosure{kind: function}, func() code {
		return g.inBraces(func() code {
			return g.scope(func(scope *enclosure) (lines []jen.Code) {
				params, lines = g.parameter(proc.Param, scope)
				return lines
			}, func() code { return g.block(proc.Body) })
		})
	})
	if g.program.Proc(proc).TakesDepth() {
		params = append(params, jen.Id(g.depth).Add(gocode.RT("Depth")))
	}
	return body.function(jen.Func().Id(g.functions[proc]).Params(params...), g.program.Proc(proc).MayBreak)
}
