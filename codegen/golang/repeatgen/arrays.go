package repeatgen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/frontend/repeat"
	"lpgo/frontend/source"
)

// rt counts only the heap against the limit on memory, so only a short array lies elsewhere.
const (
	mostPerCall = 64
	mostInAll   = 1 << 17
)

// arrayLength returns that of the Go array that a web is, or 0.
func (v *variable) arrayLength() int64 {
	if v.storage != asArray || v.tracked || len(v.Decls) > 1 || v.Has(repeat.RefParam) {
		return 0
	}
	if size := v.Decls[0].Size; v.Static() && size <= mostInAll || !v.Free && size <= mostPerCall {
		return size
	}
	return 0
}

func (g *generator) newArray(d *repeat.Decl) gocode.Expr {
	size := gocode.Int(d.Size)
	if v := g.variableOf(d.Web); v.tracked {
		return v.bound(gocode.Call(gocode.RT(g.Failing("NewArray", d.Span)), gocode.Text(d.Name), size))
	}
	if d.Size <= mostPerCall {
		return gocode.Call(jen.Id("make"), gocode.Atom(jen.Index().Int64()), size)
	}
	return gocode.Call(gocode.RT(g.Failing("Make", d.Span)), size)
}

// element returns one of a plain array, whose index Go checks.
func (g *generator) element(e *repeat.Element, at source.Span) gocode.Expr {
	return g.array(e.Array).Index(g.Check(at), g.index(e))
}

func (g *generator) index(e *repeat.Element) gocode.Expr {
	return gocode.Int64.AsIndex(g.integer(e.Index), g.variableOf(e.Array.Web).length)
}

// elementAssignment evaluates the index, then the value, and only then checks the index.
func (g *generator) elementAssignment(target *repeat.Element, value repeat.Expr) jen.Code {
	if g.variableOf(target.Array.Web).tracked {
		return g.array(target.Array).Method(g.Failing("Set", target.Span), g.integer(target.Index), g.integer(value)).Code
	}
	index, at, op := g.index(target), target.Span, token.ASSIGN
	var stored gocode.Expr
	if e, ok := value.(*repeat.Operation); ok && isArithmetic(e.Op) && isAlike(e.Operands[0], target) && !index.HasTurn() {
		if stored = g.integer(e.Operands[1]); !stored.Calls {
			at, op = e.Operands[0].Place(), operators[e.Op]
		}
	}
	if op != token.ASSIGN {
		return gocode.Update(g.array(target.Array).Index(g.Check(at), index), op, stored)
	}
	// vet would object to a[i] = a[i].
	if stored = g.integer(value); index.Checks && stored.HasTurn() || isAlike(value, target) && !index.IsConstant() {
		index = gocode.Call(gocode.RT("InOrder"), index)
	} else if isAlike(value, target) {
		return gocode.Discard(stored)
	}
	return gocode.Assign(g.array(target.Array).Index(g.Check(at), index), stored)
}

// isAlike reports whether two expressions are written alike.
func isAlike(a, b repeat.Expr) (alike bool) {
	switch a := a.(type) {
	case *repeat.IntLit:
		b, ok := b.(*repeat.IntLit)
		alike = ok && a.Value == b.Value
	case *repeat.Name:
		b, ok := b.(*repeat.Name)
		alike = ok && a.Web == b.Web
	case *repeat.Element:
		b, ok := b.(*repeat.Element)
		alike = ok && a.Array.Web == b.Array.Web
	case *repeat.Operation:
		b, ok := b.(*repeat.Operation)
		alike = ok && a.Op == b.Op
	}
	return alike && slices.EqualFunc(repeat.Parts(a), repeat.Parts(b), isAlike)
}
