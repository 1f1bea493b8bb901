package repeatgen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
)

// Repeat declares a variable at the top of its block, but Go reads better with the declaration at the first value.
// An opening is an assignment that can be one: it holds for the rest of its Go block, like the counter of a loop.
type opening struct {
	statement *jen.Statement
	value     gocode.Expr
	home      *goBlock
	read      bool
}

// The openings of a plain local variable replace its declaration if every mention of it follows one of them, in
// that one's Go block. That is known only at the end of its scope, so all their statements start empty.
type openings struct {
	declaration *jen.Statement // It stands where Repeat has it.
	all         []*opening
	pinned      bool // Some mention follows no opening.
}

// current returns the opening that holds here, or nil.
func (o *openings) current() *opening {
	if last := len(o.all) - 1; last >= 0 && !o.all[last].home.actual().ended {
		return o.all[last]
	}
	return nil
}

func (o *openings) mention(reads bool) {
	if o == nil {
		return
	}
	if current := o.current(); current == nil {
		o.pinned = true
	} else if reads {
		current.read = true
	}
}

// suffice reports whether they can replace the declaration. Go refuses one that nothing reads.
func (o *openings) suffice() bool {
	return o != nil && !o.pinned && len(o.all) > 0 && !slices.ContainsFunc(o.all, func(each *opening) bool { return !each.read })
}

// assign returns an assignment to a plain variable.
func (g *generator) assign(v *variable, value gocode.Expr) jen.Code {
	o := v.openings
	if o == nil || o.pinned || o.current() != nil {
		return gocode.Assign(v.expr(), value)
	}
	o.all = append(o.all, &opening{statement: jen.Null(), value: value, home: g.braces})
	return o.current().statement
}

// settle writes what had to wait until all the uses of a variable were known.
func (v *variable) settle() {
	name, o := gocode.Atom(jen.Id(v.name)), v.openings
	if v.discard != nil && !v.read {
		v.discard.Add(gocode.Discard(name))
	}
	switch {
	case o.suffice():
		for _, each := range o.all {
			each.statement.Add(name.Code).Op(":=").Add(gocode.Int64.Typed(each.value).Code)
		}
	case o != nil:
		o.declaration.Add(v.declaration())
		for _, each := range o.all {
			each.statement.Add(gocode.Assign(name, each.value))
		}
	}
}
