package lpo

import "lpgo/frontend/scan"

// Sets is the language of Genoa's LPO 2024/25.
var Sets = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("assert", "for", "in", "while"),
		Symbols:  symbols(map[scan.Kind]string{",": "PAIR_OP", `\`: "DIFF", "++": "UNION", "#": "SIZE", "|": "EXP_SEP"}),
		Hints: hints("the only loop of sets is `while (condition) { … }`; `{for x in set | value}` makes a set from another", lackingOperators("sets", map[string]string{
			"in": "", "#": "", "|": "", "||": "sets has no `||`: write `a || b` as `!(!a && !b)`",
			"[": "sets has no `[…]`: write a set as `{a} ++ {b}`", "@": "write the union of two sets as `a ++ b`",
		})),
	},
	Infix:  [][]*Op{{MakePair}, {And}, {Equal}, {In}, {Difference, Union}, {Add}, {Mul}},
	Prefix: []*Op{Neg, Not, Size, Fst, Snd},
	Atoms:  []*Op{MakeSet, Comprehension},
	slips: func(c *scan.Cursor, expected scan.Kind) string {
		switch {
		case c.Previous.Kind == "{" && c.At("}"):
			return "neither a block nor a set literal can be empty: write the empty set as `{0} \\ {0}`"
		case expected == "|" || c.Previous.Kind == "|" && expected == "":
			return "a set is made from another as `{for x in set | value}`"
		case c.At("for") && expected == "":
			return "sets has no for loop: use `while`, or make a set with `{for x in set | value}`"
		}
		return ""
	},
	mistaken: func(t *Type) string {
		if t.Kind == SetKind && t.Elem.Kind == PairKind {
			return "`{a, b}` holds one pair; a set of two elements is `{a} ++ {b}`"
		}
		return ""
	},
}

// The operators of sets.
var (
	MakeSet = &Op{"Set", "{_}",
		func(c *checker, e *Operation) *Type { return c.types.Collection(SetKind, c.expression(e.Operands[0])) },
		func(in *inferrer, x []*shape) *shape { return in.shape(SetKind, x[0]) }}
	Comprehension = &Op{"SetOf", "{for $ in _ | _}",
		func(c *checker, e *Operation) *Type {
			e.Name.Var.Type = c.shaped(e.Operands[0], e.Span, "a set is needed by this `for`", SetKind).Elem
			return c.types.Collection(SetKind, c.expression(e.Operands[1]))
		},
		func(in *inferrer, x []*shape) *shape { return in.shape(SetKind, x[1]) }}
	In = &Op{"In", "_ in _",
		func(c *checker, e *Operation) *Type {
			set := c.types.Collection(SetKind, c.expression(e.Operands[0]))
			c.match(e.Operands[1], set, e.Operands[0].Place(), "the set must hold values like the one that is looked for")
			return Bool
		},
		func(in *inferrer, x []*shape) *shape {
			in.flow(x[0], in.as(SetKind, x[1]).parts[0])
			return in.shape(BoolKind)
		}}
	Union      = joins("Union", "_ ++ _", SetKind)
	Difference = joins("Diff", `_ \ _`, SetKind)
	Size       = counts("Size", "#_", SetKind)
)
