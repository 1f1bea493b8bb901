package repeat

import "lpgo/frontend/scan"

// An Op is an operator.
type Op struct {
	Token                scan.Kind
	TakesBool, GivesBool bool
	constructor          string
	precedence           int
	prefix               bool
}

// The operators.
var (
	Or     = &Op{Token: "or", constructor: "Or", precedence: 0, TakesBool: true, GivesBool: true}
	And    = &Op{Token: "and", constructor: "And", precedence: 1, TakesBool: true, GivesBool: true}
	Not    = &Op{Token: "not", constructor: "Not", precedence: 2, TakesBool: true, GivesBool: true, prefix: true}
	Equal  = &Op{Token: "=", constructor: "Eq", precedence: 3, GivesBool: true}
	AtMost = &Op{Token: "<=", constructor: "Leq", precedence: 3, GivesBool: true}
	Add    = &Op{Token: "+", constructor: "Add", precedence: 4}
	Sub    = &Op{Token: "-", constructor: "Sub", precedence: 4}
	Mul    = &Op{Token: "*", constructor: "Mul", precedence: 5}
	Neg    = &Op{Token: "-", constructor: "Neg", precedence: 6, prefix: true}
)

// levels holds the operators of each precedence, loosest first.
var levels = [][]*Op{{Or}, {And}, {Not}, {Equal, AtMost}, {Add, Sub}, {Mul}, {Neg}}

const (
	loopHint    = "the only loop of Repeat is `repeat … forever`, which `break` leaves"
	commentHint = "a comment starts with `//` and runs to the end of its line"
)

// Tokens is the scanner's table for Repeat.
var Tokens = &scan.Table{
	Keywords: []scan.Kind{
		"int", "var", "array", "proc", "val", "ref", "nullvar", "nullproc",
		"skip", "break", "repeat", "forever", "if", "then", "else", "and", "or", "not",
	},
	Symbols: scan.Symbols(map[scan.Kind]string{
		":=": "ASSIGN", "=": "EQ", "<=": "LEQ", "-": "MINUS", "*": "TIMES", ",": "COMMA",
		"[": "OPEN_ARRAY", "]": "CLOSE_ARRAY",
	}),
	Aliases: map[string]scan.Kind{"∧": "and", "∨": "or", "¬": "not", "≤": "<=", "×": "*"},
	Hints: map[string]string{
		"while": loopHint, "for": loopHint, "foreach": loopHint, "until": loopHint,
		"/*": commentHint, "#": commentHint,
		"print": "Repeat has no `print`: a run prints its global variables when it ends",
		"var":   "declare a variable as `int x`, before the first command of the program or of a block",
		"==":    "write `=` to compare", "&": "write `and`", "|": "write `or`", "!": "write `not`",
		"!=": "there is no `!=`: write `a != b` as `not a = b`",
		"<":  "Repeat has only `<=`: write `a < b` as `not b <= a`",
		">":  "Repeat has only `<=`: write `a > b` as `not a <= b`",
		">=": "Repeat has only `<=`: write `a >= b` as `b <= a`",
		"/":  "Repeat has no division: subtract in a loop",
		":":  "write `:=` to assign, with no space in it",
	},
}
