package repeat

import (
	"strconv"

	"lpgo/frontend/source"
)

// Description says what a declaration makes.
func (d *Decl) Description() string {
	return map[Form]string{
		IntDecl: "int", ValParam: "int, by value", RefParam: "by reference", ProcDecl: "procedure", ArrayDecl: "array of " + strconv.FormatInt(d.Size, 10),
	}[d.Form]
}

// VisitTypes calls note for each expression, with what it is, or what its place demands.
func VisitTypes(p *Program, note func(at source.Span, typ string)) {
	var expressions func(...Expr)
	expressions = func(all ...Expr) {
		for _, e := range all {
			if element, ok := e.(*Element); ok {
				note(element.Array.Span, "array")
			}
			note(e.Place(), map[bool]string{false: "int", true: "bool"}[IsBool(e)])
			expressions(Parts(e)...)
		}
	}
	visit := func(cmd Cmd) {
		switch c := cmd.(type) {
		case *Assign:
			expressions(c.Target, c.Value)
		case *Call:
			if _, mayBeAnything := c.Arg.(*Name); !mayBeAnything {
				expressions(c.Arg)
			}
		case *If:
			for _, arm := range c.Arms {
				expressions(arm.Cond)
			}
		}
	}
	for _, proc := range p.Procs {
		EachCommand(proc.Body, visit)
	}
	EachCommand(p.Body, visit)
}
