package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// This file lowers the operators of matrices. A vector whose size is known is a slice, with
// vectors of vectors stored flat. One of an unchecked program is loose: a list of any values.

// sized picks a rule by whether the size of the result is known.
func sized(known, unknown rule) rule {
	return func(l *lowerer, e *Expr) *Expr {
		if e.Type.Size > 0 {
			return known(l, e)
		}
		return unknown(l, e)
	}
}

// loose gives an operation that checks elements the wording of its faults.
func loose(lower rule) rule {
	return func(l *lowerer, e *Expr) *Expr {
		e.Mismatch = wrongValue
		return lower(l, e)
	}
}

// either is the rule of an operator that takes a vector or one other kind, as only the run can tell.
func either(op *Op, other lpo.Kind) rule {
	return loose(func(l *lowerer, e *Expr) *Expr {
		e.Op, e.Args[0] = op, l.expect(e.Args[0], other, lpo.RowKind)
		return e
	})
}

func arithmetic(ofIntegers *Op, ofRows rule, ofAny *Op) rule {
	return func(l *lowerer, e *Expr) *Expr {
		if e.Type == lpo.Int {
			return as(ofIntegers, lpo.IntKind, lpo.IntKind)(l, e)
		}
		return sized(ofRows, either(ofAny, lpo.IntKind))(l, e)
	}
}

func projection(ofPair, ofRow, ofAny *Op) rule {
	return func(l *lowerer, e *Expr) *Expr {
		switch from := e.Args[0].Type; {
		case from.Kind == lpo.PairKind:
			return as(ofPair)(l, e)
		case from.Size == 0:
			return either(ofAny, lpo.PairKind)(l, e)
		case e.Type.Elem.Kind == lpo.RowKind:
			return apply(e.Span, Join, e.Type, apply(e.Span, ofRow, splitType(e.Type), e.Args...))
		}
		return as(ofRow)(l, e)
	}
}

func lowerSingle(l *lowerer, e *Expr) *Expr {
	if e.Type.Elem.Kind == lpo.RowKind {
		return as(Reshape)(l, e)
	}
	return as(ListOf)(l, e)
}

func lowerZip(l *lowerer, e *Expr) *Expr {
	return apply(e.Span, Zip, e.Type, splitRows(e.Args[0]), splitRows(e.Args[1]))
}

func lowerRowSum(_ *lowerer, e *Expr) *Expr {
	return fittingSum(e, integer(e.Span, 1), e.Args[0], integer(e.Span, 1), e.Args[1])
}

// fittingSum returns a sum of multiples of vectors whose dimensions are sure to be equal.
func fittingSum(e *Expr, terms ...*Expr) *Expr {
	sum := like(e, Sum, terms...)
	sum.Fits = true
	return sum
}

func unshaped(e *Expr) *Expr {
	for e.Op == Reshape {
		e = e.Args[0]
	}
	return e
}

// SizeType is that of rt.Size.
var SizeType = &lpo.Type{Kind: lpo.RowKind, Elem: lpo.Any, Parts: 1}

func hasRow(t *lpo.Type) bool {
	return t.Size > 0 || t.Kind == lpo.PairKind && (hasRow(t.Fst) || hasRow(t.Snd))
}

// printSizes has a statement print its size in place of each vector, whose slice does not know it.
// It returns the statements that must come first.
func (l *lowerer) printSizes(s *Stmt) (stmts []*Stmt) {
	var shown func(e *Expr) *Expr
	shown = func(e *Expr) *Expr {
		switch {
		case e.Type.Size > 0:
			return &Expr{Span: e.Span, Op: Size, Type: SizeType, Number: int32(e.Type.Size)}
		case !hasRow(e.Type):
			return e
		case e.Op != PairOf:
			if e.Op != Read {
				stmts = append(stmts, l.plan.setAside("shown", &e, s))
			}
			e = apply(e.Span, PairOf, e.Type, apply(e.Span, Fst, e.Type.Fst, e), apply(e.Span, Snd, e.Type.Snd, e.clone()))
		}
		fst, snd := shown(e.Args[0]), shown(e.Args[1])
		return apply(e.Span, PairOf, l.Types.Pair(fst.Type, snd.Type), fst, snd)
	}
	s.Value = shown(s.Value)
	return stmts
}

// splitRows returns a collection with its elements apart, which only a vector of vectors needs.
func splitRows(e *Expr) *Expr {
	if e.Type.Size == 0 || e.Type.Elem.Kind != lpo.RowKind {
		return e
	}
	return apply(e.Span, Split, splitType(e.Type), e)
}

// splitType returns the type of a vector of vectors that is not stored flat.
func splitType(t *lpo.Type) *lpo.Type {
	split := *t
	split.Cells = 0
	return &split
}

// CellType returns the type of what the slice of a vector holds.
func CellType(t *lpo.Type) *lpo.Type {
	if t.Cells == 0 {
		return t.Elem
	}
	return t.Innermost()
}

// wrongValue is the wording of matrices for a value that is of none of the kinds.
func wrongValue(found lpo.Kind, kinds ...lpo.Kind) rt.Fault {
	names := map[lpo.Kind]string{lpo.IntKind: "IntValue", lpo.BoolKind: "BoolValue", lpo.PairKind: "PairValue", lpo.RowKind: "VectorValue"}
	expected := names[kinds[0]]
	if len(kinds) > 1 {
		expected += " or VectorValue<" + expected + ">"
	}
	return rt.Problem("Found " + names[found] + ", expected " + expected)
}
