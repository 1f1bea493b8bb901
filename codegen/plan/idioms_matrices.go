package plan

import "slices"

// With their sizes checked, the operations of matrices cannot fail, so their operands may go in any order.

// joinedIdiom makes one literal of [a] @ [b] @ ….
func joinedIdiom(e *Expr) *Expr {
	if a, b := e.Args[0], e.Args[1]; a.Op == ListOf && b.Op == ListOf && len(a.Args)+len(b.Args) <= maxLiteral {
		return like(e, ListOf, slices.Concat(a.Args, b.Args)...)
	}
	return e
}

// outerIdiom recognises [k] * v, which is how the language scales a vector.
func outerIdiom(e *Expr) *Expr {
	for i, single := range e.Args {
		if other := e.Args[1-i]; single.Op == ListOf && len(single.Args) == 1 {
			scaled := fittingSum(other, single.Args[0], other)
			scaled.Span = e.Span
			return like(e, Reshape, scaled)
		}
	}
	return e
}

// rowSumIdiom adds a flattened product without making it.
func rowSumIdiom(e *Expr) *Expr {
	terms := []*Expr{e.Args[1], e.Args[3]}
	for i, term := range terms {
		if product := unshaped(term); product.Op == Outer {
			return like(e, AddOuter, terms[1-i], product.Args[0], product.Args[1])
		}
	}
	return e
}
