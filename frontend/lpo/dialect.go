package lpo

import (
	"maps"

	"lpgo/frontend/scan"
)

// A Dialect is what sets one of the three languages apart.
type Dialect struct {
	Tokens     *scan.Table
	Collection Kind // its one kind of collection

	infix  [][]Op           // by precedence, loosest first
	prefix []Op             // they bind tighter than any infix operator
	calls  map[scan.Kind]Op // operators written keyword(a, b)
	// loop is the header of the for loop, in which Ident stands for the
	// variable and collection for the expression.
	loop      []scan.Kind
	needsElse bool
	// MayRedeclare lets var declare a name again in one scope.
	MayRedeclare bool
}

const collection scan.Kind = "EXPRESSION"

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
			":":  "dictionaries belong to the language dicts; a list is written `[a, b]`",
		}),
	},
	Collection:   ListKind,
	infix:        [][]Op{{Or}, {And}, {Equal}, {Less}, {Concat}, {Add, Sub}, {Mul, Div}},
	prefix:       []Op{Neg, Not, Fst, Snd, Top, Pop, Length},
	calls:        map[scan.Kind]Op{"push": Push, "pair": MakePair},
	loop:         []scan.Kind{"for", scan.Ident, "in", collection},
	needsElse:    true,
	MayRedeclare: true,
}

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
	Collection: VectorKind,
	infix:      [][]Op{{MakePair}, {And}, {Equal}, {Add}, {Mul}},
	prefix:     []Op{Neg, Not, Fst, Snd},
	loop:       []scan.Kind{"foreach", scan.Ident, "in", collection},
}

// Dicts is the language of Genoa's LPO 2023/24.
var Dicts = &Dialect{
	Tokens: &scan.Table{
		Keywords: keywords("for", "of"),
		Symbols:  symbols(map[scan.Kind]string{"[": "OPEN_DICT", "]": "CLOSE_DICT", ",": "PAIR_OP", ":": "DICT_OP"}),
		Hints: hints("the only loop of dicts is `for (var p of dictionary) { … }`", lackingOperators("dicts", map[string]string{
			"[]": "a dictionary literal has one entry: write the empty dictionary as `[0:0][0:]`",
		})),
	},
	Collection: DictKind,
	infix:      [][]Op{{MakePair}, {And}, {Equal}, {Add}, {Mul}},
	prefix:     []Op{Neg, Not, Fst, Snd},
	loop:       []scan.Kind{"for", "(", "var", scan.Ident, "of", collection, ")"},
}

func keywords(own ...scan.Kind) []scan.Kind {
	return append(own, "var", "print", "if", "else", "fst", "snd")
}

func symbols(own map[scan.Kind]string) map[scan.Kind]string {
	maps.Copy(own, map[scan.Kind]string{"-": "MINUS", "*": "TIMES", "!": "NOT", "&&": "AND", "==": "EQ"})
	return scan.Symbols(own)
}

func hints(loops string, own map[string]string) map[string]string {
	maps.Copy(own, map[string]string{
		"for": loops, "foreach": loops, "while": loops, "repeat": loops, "in": loops, "of": loops,
		":=": "write `=` to assign", "!=": "there is no `!=`: write `a != b` as `!(a == b)`",
		"&": "write `&&`", "and": "write `&&`", "not": "write `!`", "int": "declare a variable with `var x = …`",
		"/*": "a comment starts with `//` and runs to the end of its line",
		"#":  "a comment starts with `//` and runs to the end of its line",
	})
	return own
}

// lackingOperators adds the hints of the two dialects that have few operators.
func lackingOperators(dialect string, own map[string]string) map[string]string {
	or := dialect + " has no `||`: write `a || b` as `!(!a && !b)`"
	order := dialect + " compares only with `==`; `<` belongs to the language lists"
	maps.Copy(own, map[string]string{
		"-": dialect + " has no subtraction: write `a - b` as `a + -b`",
		"/": dialect + " has no division; `/` belongs to the language lists",
		"@": dialect + " has no lists; `@` belongs to the language lists",
		"|": or, "or": or, "<": order, ">": order,
	})
	return own
}
