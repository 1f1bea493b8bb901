package funjava

// EachExpression calls visit for each expression of a program, outer ones first.
func EachExpression(p *Program, visit func(Expr)) {
	var each func(...Expr)
	each = func(all ...Expr) {
		for _, expr := range all {
			switch visit(expr); e := expr.(type) {
			case *Sum:
				each(e.Left, e.Right)
			case *Lambda:
				each(e.Body)
			case *Call:
				each(e.Receiver)
				each(e.Args...)
			case *Chain:
				each(e.Segments...)
			}
		}
	}
	if p.Local != nil {
		each(p.Local.Value)
	}
	each(p.Printed)
}
