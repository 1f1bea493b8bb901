package lpo

import "lpgo/frontend/scan"

// Lists is the language of Genoa's LPO 2016/17.
var Lists = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("for", "in", "while", "length", "pair", "pop", "push", "top"),
		Symbols: symbols(map[scan.Kind]string{
			"[": "OPEN_LIST", "]": "CLOSE_LIST", ",": "EXP_SEP", "||": "OR", "<": "LESS", "@": "CONCAT", "/": "DIV",
		}),
		Octal: true,
		Hints: hints("the loops of lists are `for x in list { … }` and `while (condition) { … }`", map[string]string{
			">":  "lists has only `<`: write `a > b` as `b < a`",
			"<=": "lists has only `<`: write `a <= b` as `!(b < a)`",
			">=": "lists has only `<`: write `a >= b` as `!(a < b)`",
			"%":  "lists has no `%`: write `a % b` as `a - a / b * b`",
			"|":  "write `||`", "or": "write `||`",
			"[]": "a list literal has at least one element: write the empty list as `pop [0]`",
			",":  "in lists, write a pair as `pair(a, b)`; `push` and `pair` take two operands",
			"++": "write `a @ b` to join two lists; `++` belongs to the languages sets and matrices",
			":":  "dictionaries belong to the language dicts; a list is written `[a, b]`",
		}),
	},
	Infix:  [][]*Op{{Or}, {And}, {Equal}, {Less}, {Concat}, {Add, Sub}, {Mul, Div}},
	Prefix: []*Op{Neg, Not, Fst, Snd, Top, Pop, Length},
	Atoms:  []*Op{MakeList, Push, CallPair},
	Loop: &Op{"For", "for $ in _",
		func(c *checker, e *Operation) *Type { return c.collection(e, ListKind).Elem },
		elementOf(ListKind)},
	NeedsElse:    true,
	MayRedeclare: true,
	slips: func(c *scan.Cursor, expected scan.Kind) string {
		if expected == "else" && !c.At("=") {
			return "in lists every `if` has an `else`: add `else { … }`, with `x = x` inside if there is nothing to do"
		}
		return ""
	},
}

// The operators of lists.
var (
	MakeList = &Op{"List", "[_, …]",
		func(c *checker, e *Operation) *Type {
			first := e.Operands[0]
			elem := c.expression(first)
			for _, x := range e.Operands[1:] {
				c.match(x, elem, first.Place(), "every element of a list must have the type of the first")
			}
			return c.types.Collection(ListKind, elem)
		},
		func(in *inferrer, x []*shape) *shape {
			list := in.shape(ListKind, x[0])
			for _, element := range x[1:] {
				in.flow(element, list.parts[0])
			}
			return list
		}}
	Push = &Op{"Push", "push(_, _)",
		func(c *checker, e *Operation) *Type {
			list := c.types.Collection(ListKind, c.expression(e.Operands[0]))
			c.match(e.Operands[1], list, e.Operands[0].Place(), "the list must hold values like the one that is pushed")
			return list
		},
		func(in *inferrer, x []*shape) *shape {
			list := in.as(ListKind, x[1])
			in.flow(x[0], list.parts[0])
			return list
		}}
	Top = &Op{"Top", "top _",
		func(c *checker, e *Operation) *Type { return c.operand(e, 0, ListKind).Elem },
		elementOf(ListKind)}
	Pop = &Op{"Pop", "pop _",
		func(c *checker, e *Operation) *Type { return c.operand(e, 0, ListKind) },
		func(in *inferrer, x []*shape) *shape { return in.as(ListKind, x[0]) }}
	Concat = joins("Concat", "_ @ _", ListKind)
	Length = counts("Length", "length _", ListKind)
)
