package lpo

import (
	"fmt"

	"lpgo/frontend/scan"
	"lpgo/frontend/source"
)

// Matrices is the language of Genoa's LPO 2025/26.
var Matrices = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("assert", "for", "in"),
		Symbols:  symbols(map[scan.Kind]string{",": "PAIR_OP", "@": "CAT", "++": "ZIP", "!!": "FLATTEN", "[": "OPEN_VECT", "]": "CLOSE_VECT"}),
		Hints: hints("the only loop of matrices is `for (var x in vector) { … }`", lackingOperators("matrices", map[string]string{
			"[]": "a vector is never empty: `[a]` has one element, and `[a] @ [b]` two", "@": "",
			"[": "matrices has no indexing: go through a vector with `for (var x in vector) { … }`",
			":": "dictionaries belong to the language dicts; a vector is written `[a] @ [b]`",
		})),
	},
	Infix:  [][]*Op{{MakePair}, {And}, {Equal}, {Zip}, {RowAdd}, {RowMul}, {Cat}},
	Prefix: []*Op{Neg, Not, Flatten, RowFst, RowSnd},
	Atoms:  []*Op{MakeRow},
	Loop: &Op{"For", "for (var $ in _)",
		func(c *checker, e *Operation) *Type { return c.collection(e, RowKind).Elem }, gives(AnyKind)},
	slips: func(c *scan.Cursor, expected scan.Kind) string {
		switch {
		case expected == "]" && c.At(";"):
			return "`[index;dimension]` belongs to the language vectors; a vector is written `[a] @ [b]`"
		case expected == "" && c.At("{"):
			return "`{…}` belongs to the language sets; a vector is written `[a] @ [b]`"
		}
		return ""
	},
	mistaken: func(t *Type) string {
		if t.Kind == RowKind && t.Size == 1 && t.Elem.Kind == PairKind {
			return "`[a, b]` holds one pair; a vector of two elements is `[a] @ [b]`"
		}
		return ""
	},
}

// The operators of matrices. Its +, *, fst and snd also work on integers and
// pairs. Sizes are inferred for no unchecked program, and so neither are elements.
var (
	MakeRow = &Op{"Vector", "[_]",
		func(c *checker, e *Operation) *Type { return c.types.Row(c.expression(e.Operands[0]), 1) }, anyRow}
	Cat = &Op{"Cat", "_ @ _",
		func(c *checker, e *Operation) *Type {
			a, b := c.operand(e, 0, RowKind), c.operand(e, 1, RowKind)
			if a.Elem != b.Elem {
				panic(c.mismatch(e, 1, b.Elem.String()+"[]", a.Elem.String()+"[]", "`@` joins vectors whose elements have one type"))
			}
			return c.types.Row(a.Elem, a.Size+b.Size)
		}, anyRow}
	Zip = &Op{"Zip", "_ ++ _",
		func(c *checker, e *Operation) *Type {
			a, b := c.operand(e, 0, RowKind), c.operand(e, 1, RowKind)
			if a.Size != b.Size {
				panic(c.mismatch(e, 1, fmt.Sprintf("%s[%d]", RowKind, b.Size), fmt.Sprintf("%s[%d]", RowKind, a.Size), "`++` pairs the elements of two vectors of one size"))
			}
			return c.types.Row(c.types.Pair(a.Elem, b.Elem), a.Size)
		}, anyRow}
	Flatten = &Op{"Flatten", "!!_",
		func(c *checker, e *Operation) *Type {
			a := c.operand(e, 0, RowKind)
			if a.Elem.Kind != RowKind {
				panic(c.mismatch(e, 0, a.Elem.String()+"[]", "VectorType[]", "`!!` flattens a vector of vectors"))
			}
			return c.types.Row(a.Elem.Elem, a.Elem.Size*a.Size)
		}, anyRow}
	RowAdd = &Op{"Add", "_ + _", func(c *checker, e *Operation) *Type { return c.likeFirst(e, c.integers(e)) }, likeLeft}
	RowMul = &Op{"Mul", "_ * _",
		func(c *checker, e *Operation) *Type {
			a := c.integers(e)
			if a == Int {
				return c.likeFirst(e, Int)
			}
			b := c.expression(e.Operands[1])
			if b.Kind != RowKind || b.Elem != Int {
				panic(c.mismatch(e, 1, b.String(), "INT[]", "`*` multiplies a vector of integers only by another"))
			}
			return c.types.Row(a, b.Size)
		}, likeLeft}
	RowFst = projection(Fst, 0)
	RowSnd = projection(Snd, 1)
)

func anyRow(in *inferrer, operands []*shape) *shape {
	for _, operand := range operands {
		in.flow(operand, in.shape(AnyKind))
	}
	return in.shape(RowKind, in.shape(AnyKind))
}

func likeLeft(in *inferrer, x []*shape) *shape {
	switch x[0].kind {
	case IntKind:
		return in.shape(IntKind)
	case RowKind:
		return anyRow(in, x)
	}
	return in.shape(AnyKind)
}

// projection returns fst or snd, extended to a vector of pairs.
func projection(ofPair *Op, part int) *Op {
	return &Op{ofPair.Name, ofPair.Spelling,
		func(c *checker, e *Operation) *Type {
			switch t := c.expression(e.Operands[0]); {
			case t.Kind == PairKind:
				return [2]*Type{t.Fst, t.Snd}[part]
			case t.Kind != RowKind:
				panic(c.mismatch(e, 0, t.String(), "PairType or PairType[]", worksOn(e)))
			case t.Elem.Kind != PairKind:
				panic(c.mismatch(e, 0, t.Elem.String()+"[]", "PairType[]", worksOn(e)))
			default:
				return c.types.Row([2]*Type{t.Elem.Fst, t.Elem.Snd}[part], t.Size)
			}
		},
		func(in *inferrer, x []*shape) *shape {
			if x[0].kind == PairKind {
				return ofPair.infer(in, x)
			}
			return in.shape(AnyKind)
		}}
}

// integers checks that the first operand is an integer, or a vector of them.
func (c *checker) integers(e *Operation) *Type {
	t := c.expression(e.Operands[0])
	if t != Int && (t.Kind != RowKind || t.Elem != Int) {
		panic(c.mismatch(e, 0, t.String(), "INT or INT[]", worksOn(e)))
	}
	return t
}

func (c *checker) mismatch(e *Operation, operand int, found, expected, why string) *source.Diagnostic {
	d := source.Mismatch(e.Operands[operand].Place(), found, expected).Because(e.Span, why)
	for _, x := range e.Operands[:operand+1] {
		c.noteMistaken(d, x.Facts().Type)
	}
	return d
}
