package lpo

import "lpgo/frontend/scan"

// Vectors is the language of Genoa's LPO 2022/23.
var Vectors = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("foreach", "in"),
		Symbols:  symbols(map[scan.Kind]string{"[": "OPEN_VECT", "]": "CLOSE_VECT", ",": "PAIR_OP", ";": "SEPARATOR"}),
		Hints: hints("the only loop of vectors is `foreach x in vector { … }`", lackingOperators("vectors", map[string]string{
			"[":  "vectors has no indexing: write element i of v as `v * [i;dimension]`",
			"[]": "a vector is written `[index;dimension]`",
			":":  "dictionaries belong to the language dicts; a vector is written `[index;dimension]`",
		})),
	},
	Infix:  [][]*Op{{MakePair}, {And}, {Equal}, {VectorAdd}, {VectorMul}},
	Prefix: []*Op{Neg, Not, Fst, Snd},
	Atoms:  []*Op{MakeUnit},
	Loop: &Op{"For", "foreach $ in _",
		func(c *checker, e *Operation) *Type {
			c.collection(e, VectorKind)
			return Int
		}, gives(IntKind)},
	slips: func(c *scan.Cursor, expected scan.Kind) string {
		if expected == ";" && !c.At("=") {
			return "a vector is written `[index;dimension]`"
		}
		return ""
	},
}

// The operators of vectors. Its + and * also work on integers.
var (
	MakeUnit = &Op{"Vector", "[_;_]",
		func(c *checker, e *Operation) *Type {
			for _, x := range e.Operands {
				c.shaped(x, e.Span, "an index and a dimension, both integers, make this vector", IntKind)
			}
			return Vector
		}, gives(VectorKind)}
	VectorAdd = &Op{"Add", "_ + _",
		func(c *checker, e *Operation) *Type { return c.likeFirst(e, c.operand(e, 0, IntKind, VectorKind)) },
		func(in *inferrer, x []*shape) *shape {
			if isNumeric(x[0].kind) {
				return in.shape(x[0].kind)
			}
			return in.shape(AnyKind)
		}}
	VectorMul = &Op{"Mul", "_ * _",
		func(c *checker, e *Operation) *Type {
			if c.operand(e, 0, IntKind, VectorKind) == c.operand(e, 1, IntKind, VectorKind) {
				return Int
			}
			return Vector
		},
		func(in *inferrer, x []*shape) *shape {
			switch {
			case !isNumeric(x[0].kind) || !isNumeric(x[1].kind):
				return in.shape(AnyKind)
			case x[0].kind == x[1].kind:
				return in.shape(IntKind)
			}
			return in.shape(VectorKind)
		}}
)

func isNumeric(kind Kind) bool { return kind == IntKind || kind == VectorKind }
