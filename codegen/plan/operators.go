package plan

import (
	"sync"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// A rule lowers an operator, given its lowered operands in a node with no Op yet.
type rule func(l *lowerer, e *Expr) *Expr

// operators has the rule of each operator of each dialect.
var operators = sync.OnceValue(func() map[*lpo.Op]rule {
	const (
		integer, boolean, pair, anything = lpo.IntKind, lpo.BoolKind, lpo.PairKind, lpo.AnyKind
		list, dict, set, row             = lpo.ListKind, lpo.DictKind, lpo.SetKind, lpo.RowKind
	)
	return map[*lpo.Op]rule{
		lpo.Or: as(Or, boolean, boolean), lpo.And: as(And, boolean, boolean), lpo.Not: as(Not, boolean),
		lpo.Equal: as(Equal), lpo.Less: as(Less, integer, integer), lpo.Neg: lowerNegation,
		lpo.Add: as(Add, integer, integer), lpo.Sub: as(Sub, integer, integer), lpo.Mul: as(Mul, integer, integer), lpo.Div: as(Div, integer, integer),
		lpo.MakePair: as(PairOf), lpo.CallPair: as(PairOf), lpo.Fst: as(Fst, pair), lpo.Snd: as(Snd, pair),

		lpo.MakeList: as(ListOf), lpo.Push: as(Push, anything, list), lpo.Pop: as(Pop, list), lpo.Top: as(Top, list),
		lpo.Length: as(Len, list), lpo.Concat: as(Concat, list, list),

		lpo.MakeUnit: as(Unit, integer, integer), lpo.VectorAdd: lowerVectorSum, lpo.VectorMul: lowerVectorProduct,

		lpo.MakeDict: as(DictOf, integer), lpo.Get: as(Get, dict, integer), lpo.Update: as(Set, dict, integer), lpo.Delete: as(Delete, dict, integer),

		lpo.MakeSet: as(SetOf), lpo.Comprehension: as(Image, set), lpo.In: as(Has, anything, set), lpo.Size: as(Len, set),
		lpo.Union: as(Union, set, set), lpo.Difference: as(Without, set, set),

		lpo.MakeRow: sized(lowerSingle, as(ListOf)), lpo.Cat: sized(as(Joined), as(Concat, row, row)),
		lpo.Zip: sized(lowerZip, loose(as(LooseZip, row, row))), lpo.Flatten: sized(as(Reshape), loose(as(LooseFlatten, row))),
		lpo.RowAdd: arithmetic(Add, lowerRowSum, LooseAdd), lpo.RowMul: arithmetic(Mul, as(Outer), LooseMul),
		lpo.RowFst: projection(Fst, Firsts, LooseFst), lpo.RowSnd: projection(Snd, Seconds, LooseSnd),
	}
})

// A dialect is what else lowering needs to know of one.
type dialect struct {
	collection lpo.Kind // what its for loop goes through
	// fault describes an operand that is of none of the kinds.
	fault func(found lpo.Kind, kinds ...lpo.Kind) rt.Fault
}

var dialects = map[*lpo.Dialect]dialect{
	lpo.Lists:    {lpo.ListKind, expecting},
	lpo.Vectors:  {lpo.VectorKind, expecting},
	lpo.Dicts:    {lpo.DictKind, expecting},
	lpo.Sets:     {lpo.SetKind, expecting},
	lpo.Matrices: {lpo.RowKind, wrongValue},
}

// as is the rule of an operator that is one operation, whose first operands must be of the kinds.
func as(op *Op, kinds ...lpo.Kind) rule {
	return func(l *lowerer, e *Expr) *Expr {
		for i, kind := range kinds {
			if kind != lpo.AnyKind {
				e.Args[i] = l.expect(e.Args[i], kind)
			}
		}
		e.Op = op
		return e
	}
}

// lowerNegation reads -1 as one number, since the languages have no negative literals.
func lowerNegation(l *lowerer, e *Expr) *Expr {
	if operand := e.Args[0]; operand.Op == Constant && operand.Type == lpo.Int {
		return integer(e.Span, -operand.Number)
	}
	return as(Neg, lpo.IntKind)(l, e)
}

func lowerVectorSum(l *lowerer, e *Expr) *Expr {
	switch e.Type {
	case lpo.Int:
		return as(Add, lpo.IntKind, lpo.IntKind)(l, e)
	case lpo.Any:
		e.Op, e.Args[0], e.Mismatch = DynamicAdd, l.expect(e.Args[0], lpo.IntKind, lpo.VectorKind), expecting
		return e
	}
	return apply(e.Span, AddScaled, e.Type, e.Args[0], integer(e.Span, 1), l.expect(e.Args[1], lpo.VectorKind))
}

func lowerVectorProduct(l *lowerer, e *Expr) *Expr {
	switch a, b := e.Args[0], e.Args[1]; {
	case e.Type == lpo.Any:
		return apply(e.Span, DynamicMul, e.Type, l.expect(a, lpo.IntKind, lpo.VectorKind), l.expect(b, lpo.IntKind, lpo.VectorKind))
	case e.Type == lpo.Vector:
		return as(Scale)(l, e)
	case a.Type == lpo.Vector:
		return as(Dot)(l, e)
	}
	return as(Mul)(l, e)
}

func expecting(_ lpo.Kind, kinds ...lpo.Kind) rt.Fault {
	if len(kinds) > 1 {
		return rt.Problem("Expecting an integer or a vector")
	}
	return map[lpo.Kind]rt.Problem{
		lpo.IntKind: rt.ExpectingInteger, lpo.BoolKind: rt.ExpectingBoolean, lpo.PairKind: "Expecting a pair",
		lpo.VectorKind: "Expecting a vector", lpo.ListKind: "Expecting a list", lpo.DictKind: "Expecting a dictionary",
		lpo.SetKind: "Expecting a set",
	}[kinds[0]]
}
