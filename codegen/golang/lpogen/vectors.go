package lpogen

import (
	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

func (g *generator) scale(e *plan.Expr, x []gocode.Expr) gocode.Expr {
	name := "Scale"
	if e.Reuses == nil {
		name = "Times" // the vector is a variable, so Go may evaluate it first
	}
	if e.Args[0].Type == lpo.Int {
		return g.reversed(e, name, x)
	}
	return x[0].Method(g.name(e, name), x[1])
}

// sum picks the method of v + factor*w that overwrites the operand which the plan names.
func (g *generator) sum(e *plan.Expr, x []gocode.Expr) gocode.Expr {
	v, factor, w := x[0], x[1], x[2]
	name := map[*plan.Expr]string{nil: "Plus", e.Args[0]: "Add", e.Args[2]: "Add"}[e.Reuses]
	switch backwards := e.Reuses == e.Args[2]; {
	case backwards && w.Calls && (v.Calls || factor.Calls), backwards && v.Calls && factor.Calls:
		return gocode.Call(gocode.RT(g.name(e, "AddInto")), x...)
	case backwards && factor.Is(1):
		return w.Method(g.name(e, name), v)
	case backwards:
		return w.Method(g.name(e, "ScaleAdd"), factor, v)
	case factor.Is(1):
		return v.Method(g.name(e, name), w)
	}
	return v.Method(g.name(e, name+"Scaled"), factor, w)
}
