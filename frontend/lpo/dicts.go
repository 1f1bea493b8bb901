package lpo

import "lpgo/frontend/scan"

// Dicts is the language of Genoa's LPO 2023/24.
var Dicts = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("for", "of"),
		Symbols:  symbols(map[scan.Kind]string{"[": "OPEN_DICT", "]": "CLOSE_DICT", ",": "PAIR_OP", ":": "DICT_OP"}),
		Hints: hints("the only loop of dicts is `for (var p of dictionary) { … }`", lackingOperators("dicts", map[string]string{
			"[]": "a dictionary literal has one entry: write the empty dictionary as `[0:0][0:]`",
		})),
	},
	Infix:   [][]*Op{{MakePair}, {And}, {Equal}, {Add}, {Mul}},
	Prefix:  []*Op{Neg, Not, Fst, Snd},
	Postfix: []*Op{Get, Delete, Update},
	Atoms:   []*Op{MakeDict},
	Loop: &Op{"For", "for (var $ of _)",
		func(c *checker, e *Operation) *Type { return c.types.Pair(Int, c.collection(e, DictKind).Elem) },
		func(in *inferrer, x []*shape) *shape {
			return in.shape(PairKind, in.shape(IntKind), in.as(DictKind, x[0]).parts[0])
		}},
	slips: func(c *scan.Cursor, expected scan.Kind) string {
		switch {
		case expected == "=" && c.At("["):
			return "a dictionary never changes: assign an updated one, as in `d = d[key:value]`"
		case expected == ":" && !c.At("="):
			return "a dictionary is written `[key:value]`"
		}
		return ""
	},
}

// The operators of dicts.
var (
	MakeDict = &Op{"Dict", "[_:_]",
		func(c *checker, e *Operation) *Type {
			c.key(e, 0)
			return c.types.Collection(DictKind, c.expression(e.Operands[1]))
		},
		func(in *inferrer, x []*shape) *shape { return in.shape(DictKind, x[1]) }}
	Get = &Op{"Get", "_[_]",
		func(c *checker, e *Operation) *Type { return c.dictAndKey(e).Elem },
		elementOf(DictKind)}
	Delete = &Op{"Delete", "_[_:]", (*checker).dictAndKey,
		func(in *inferrer, x []*shape) *shape { return in.as(DictKind, x[0]) }}
	Update = &Op{"Update", "_[_:_]",
		func(c *checker, e *Operation) *Type {
			dict := c.dictAndKey(e)
			c.match(e.Operands[2], dict.Elem, e.Operands[0].Place(), "a new value must have the type of those already in the dictionary")
			return dict
		},
		func(in *inferrer, x []*shape) *shape {
			dict := in.as(DictKind, x[0])
			in.flow(x[2], dict.parts[0])
			return dict
		}}
)

func (c *checker) key(e *Operation, operand int) {
	c.match(e.Operands[operand], Int, e.Span, "keys are integers in every dictionary, as in this one")
}

func (c *checker) dictAndKey(e *Operation) *Type {
	dict := c.shaped(e.Operands[0], e.Span, "only a dictionary can stand before `[…]`, as in this expression", DictKind)
	c.key(e, 1)
	return dict
}
