package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// pushIdiom turns push(b, push(a, l)) into Append(l, a, b), which is in the order of Go's append.
func pushIdiom(e *Expr) *Expr {
	switch element, onto := e.Args[0], e.Args[1]; {
	case !pure(element):
	case onto.Op == Append:
		return like(e, Append, append(onto.Args, element)...)
	case IsPlace(onto):
		return like(e, Append, onto, element)
	}
	return e
}

// popIdiom recognises pop [0], which is how the language writes an empty list.
func popIdiom(e *Expr) *Expr {
	if from := e.Args[0]; from.Op == ListOf && len(from.Args) == 1 && pure(from) {
		return like(e, ListOf)
	}
	return e
}

// concatIdiom makes no list of the elements in l @ [a, b], nor in a loop's l = [a, b] @ l.
func (r *recogniser) concatIdiom(e *Expr) *Expr {
	isLiteral := func(e *Expr) bool { return e.Op == ListOf && 0 < len(e.Args) && len(e.Args) <= maxLiteral }
	switch left, right := e.Args[0], e.Args[1]; {
	case e.Type.Kind != lpo.ListKind:
	case isLiteral(right):
		return like(e, Append, append([]*Expr{left}, right.Args...)...)
	case !isLiteral(left) || !r.inLoop || r.stmt.Verb != Assign || !original(right).Is(r.stmt.Var):
	case pure(left) || len(left.Args) == 1 && IsPlace(right): // Go evaluates the list first.
		for _, element := range slices.Backward(left.Args) {
			right = like(e, Prepend, element, right)
		}
		return right
	}
	return e
}
