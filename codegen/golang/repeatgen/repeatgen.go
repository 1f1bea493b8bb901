// Package repeatgen translates Repeat to Go: procedures are functions, repeat
// is for, and each web of the scope analysis is one Go variable.
//
// Dynamic scope costs nothing where a name has one meaning. Where it has
// several, its variable is at package level, and each declaration saves the
// outer value and restores it at the end of its scope, unless nothing needs
// that value again. A procedure that a break can leave returns whether one did.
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
	depth        string                            // the name of the last parameter, in a procedure that may be deep in calls
	temporaries  map[string][]string               // The names that were made from each base.
	starts       map[*repeat.Repeat]*repeat.Assign // The assignment that has moved into the header of each loop.

	// About the command being translated.
	routine    *routine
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
		temporaries: map[string][]string{}, starts: map[*repeat.Repeat]*repeat.Assign{},
	}
	g.depth = g.FirstFree("depth", "callDepth")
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

func (g *generator) mainCommand() []jen.Code {
	g.routine = newRoutine(nil, g.program.Globals, g.program.Body)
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
	if len(g.program.Printed) > 0 {
		body.add(gocode.Blank())
	}
	for _, d := range g.program.Printed {
		body.add(gocode.Call(gocode.RT("PrintGlobal"), gocode.Text(d.Name), g.printable(d)).Code)
	}
	return body.lines
}

func (g *generator) procedure(proc *repeat.Proc) jen.Code {
	g.routine = newRoutine(proc, []*repeat.Decl{proc.Param}, proc.Body)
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
