package repeat

import (
	"strconv"

	"lpgo/frontend/source"
)

// VisitTypes calls note for each declaration and expression, with what it is, or what its place demands.
func VisitTypes(p *Program, note func(at source.Span, typ string)) {
	v := typeVisitor{note}
	v.declarations(p.Globals...)
	for _, proc := range p.Procs {
		v.declarations(proc.Param)
		v.commands(proc.Body)
	}
	v.commands(p.Body)
}

type typeVisitor struct{ note func(source.Span, string) }

func (v typeVisitor) declarations(decls ...*Decl) {
	for _, d := range decls {
		v.note(d.Span, map[Form]string{
			IntDecl: "int", ValParam: "int, by value", RefParam: "by reference", ArrayDecl: "array of " + strconv.FormatInt(d.Size, 10),
		}[d.Form])
	}
}

func (v typeVisitor) commands(cmds ...Cmd) {
	for _, cmd := range cmds {
		switch c := cmd.(type) {
		case *Assign:
			v.expressions(c.Target, c.Value)
		case *Call:
			v.note(c.Name.Span, "procedure")
			if _, mayBeAnything := c.Arg.(*Name); !mayBeAnything {
				v.expressions(c.Arg)
			}
		case *Seq:
			v.commands(c.Cmds...)
		case *If:
			for _, arm := range c.Arms {
				v.expressions(arm.Cond)
				v.commands(arm.Then)
			}
			v.commands(c.Else)
		case *Repeat:
			v.commands(c.Body)
		case *Block:
			v.declarations(c.Decls...)
			v.commands(c.Body)
		}
	}
}

func (v typeVisitor) expressions(all ...Expr) {
	for _, e := range all {
		if element, ok := e.(*Element); ok {
			v.note(element.Array.Span, "array")
		}
		v.note(e.Place(), map[bool]string{false: "int", true: "bool"}[IsBool(e)])
		v.expressions(Parts(e)...)
	}
}
