package repeatgen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
)

// A group is the constants, or the variables, at package level. If there are several, they share their keyword.
type group struct {
	keyword string
	size    int
	lines   []jen.Code
}

func (gr *group) entry(spec jen.Code) []jen.Code {
	if gr.size == 1 {
		spec = jen.Id(gr.keyword).Add(spec)
	}
	return []jen.Code{spec}
}

func (gr *group) code() []jen.Code {
	if gr.size > 1 {
		return []jen.Code{jen.Id(gr.keyword).Defs(gr.lines...), gocode.Blank()}
	}
	return append(gr.lines, gocode.Blank())
}

// globals declares the variables at package level, and returns the statements that set up the globals.
func (g *generator) globals() (setup []jen.Code) {
	constants, variables := &group{keyword: "const"}, &group{keyword: "var"}
	groupOf := func(v *variable) *group {
		if v.constant != nil {
			return constants
		}
		return variables
	}
	for _, v := range g.variables {
		if v.packageLevel {
			groupOf(v).size++
		}
	}
	for _, d := range g.program.Globals {
		v := g.variableOf(d.Web)
		if !v.packageLevel {
			setup = append(setup, g.Statement(d.Span, func() []jen.Code { return g.local(d) })...)
			continue
		}
		spec, gr := v.spec(), groupOf(v)
		switch {
		case v.needsNoSetUp():
		case d.Form == repeat.IntDecl:
			spec = gocode.Assign(v.expr(), g.fresh(d))
		default: // Making an array may fail, which only a running program can report.
			setup = append(setup, gocode.Assign(v.expr(), g.fresh(d)))
		}
		gr.lines = append(gr.lines, g.Statement(d.Span, func() []jen.Code { return gr.entry(spec) })...)
	}
	for _, v := range g.variables {
		if !v.packageLevel {
			continue
		}
		first := v.Decls[0] // Globals come first.
		if first.Form == repeat.ProcDecl {
			setup = append(setup, gocode.Assign(v.expr(), g.fresh(first)))
		}
		if gr := groupOf(v); !first.Global || first.Form == repeat.ProcDecl {
			gr.lines = append(gr.lines, gr.entry(v.spec())...)
		}
	}
	g.Declare(constants.code()...)
	g.Declare(variables.code()...)
	return setup
}
