package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

func (g *generator) rowOperation(e *plan.Expr, x []gocode.Expr) gocode.Expr {
	switch e.Op {
	case plan.RowOf:
		return gocode.Call(constructor("RowOf", x...), x...)
	case plan.Reshape:
		return x[0].Method("Reshape", gocode.Int(e.Type.Size))
	case plan.Part:
		return x[0].Method("Part", x[1], gocode.Int(e.Type.Size), gocode.Int(e.Type.Cells))
	case plan.Split:
		return gocode.Call(gocode.RT("Split"), x[0], gocode.Int(e.Type.Elem.Size))
	case plan.Zip:
		return eachCell("BoxEach", e.Type.Elem, gocode.Call(gocode.RT("Zip"), x...))
	case plan.Firsts:
		return gocode.Call(gocode.RT("Firsts"), eachCell("UnboxEach", e.Args[0].Type.Elem, x[0]))
	case plan.Seconds:
		return gocode.Call(gocode.RT("Seconds"), eachCell("UnboxEach", e.Args[0].Type.Elem, x[0]))
	}
	// A sum overwrites its first operand.
	switch e.Reuses {
	case nil:
		x[0] = x[0].Method("Copy", gocode.Int(e.Type.Cells))
	case e.Args[1]:
		x[0], x[1] = x[1], x[0]
	}
	return gocode.Call(gocode.RT(map[plan.Op]string{plan.RowSum: "Sum", plan.AddOuter: "AddOuter"}[e.Op]), x...)
}

// eachCell boxes or unboxes the cells of a vector, if their type is boxed.
func eachCell(function string, cell *lpo.Type, row gocode.Expr) gocode.Expr {
	if !isBoxed(cell) {
		return row
	}
	return gocode.Call(jen.Add(gocode.RT(function)).Types(unboxedType(cell)), row)
}
