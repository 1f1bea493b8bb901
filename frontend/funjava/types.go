package funjava

import "lpgo/frontend/source"

// VisitTypes calls note for each variable and expression, with its type if Check has given it one.
func VisitTypes(p *Program, note func(at source.Span, typ string)) {
	var visit func(...Expr)
	visit = func(all ...Expr) {
		for _, expr := range all {
			note(expr.Place(), string(expr.Facts().Type))
			switch e := expr.(type) {
			case *Sum:
				visit(e.Left, e.Right)
			case *Lambda:
				for _, param := range e.Params {
					note(param.Span, string(param.TypeName.Type))
				}
				visit(e.Body)
			case *Call:
				visit(e.Receiver)
				visit(e.Args...)
			case *Chain:
				visit(e.Segments...)
			}
		}
	}
	if local := p.Local; local != nil {
		note(local.Var.Span, string(local.Var.TypeName.Type))
		visit(local.Value)
	}
	visit(p.Printed)
}
