package repeatgen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
)

// An opening is the start of a local variable's life. Repeat declares it at the
// top of its block, but Go reads better with the declaration at the first
// value. That works if an assignment mentions it first, in a Go block that
// holds every later mention. It is known only at the end, so both start empty.
type opening struct {
	declaration *jen.Statement // where Repeat has it
	assignment  *jen.Statement // the first, if that may be the declaration
	value       gocode.Expr
	home        *goBlock // of the assignment
	pinned      bool     // the declaration must stay where it is
}

func (o *opening) mention() {
	if o != nil && (o.home == nil || o.home.ended) {
		o.pinned = true
	}
}

// assign returns an assignment to a plain variable.
func (g *generator) assign(v *variable, value gocode.Expr) jen.Code {
	o := v.opening
	if o == nil || o.pinned || o.home != nil {
		return gocode.Assign(v.expr(), value)
	}
	o.assignment, o.value, o.home = jen.Null(), value, g.braces
	return o.assignment
}

// settle writes what had to wait until all the uses of a variable were known.
func (v *variable) settle() {
	name := gocode.Atom(jen.Id(v.name))
	if v.discard != nil && !v.read {
		v.discard.Add(gocode.Discard(name))
	}
	switch o := v.opening; {
	case o == nil:
	case o.home != nil && !o.pinned && v.read:
		o.assignment.Add(name.Code).Op(":=").Add(gocode.Int64.Typed(o.value).Code)
	default:
		if o.declaration.Add(v.declaration()); o.home != nil {
			o.assignment.Add(gocode.Assign(name, o.value))
		}
	}
}
