package lpo

import "lpgo/frontend/scan"

// An Op is an operator.
type Op uint8

// The operators of all dialects.
const (
	MakePair Op = iota
	Or
	And
	Equal
	Less
	Concat
	Add
	Sub
	Mul
	Div
	Neg
	Not
	Fst
	Snd
	Top
	Pop
	Length
	Push     // push(element, list)
	MakeList // [a, b, …]
	MakeUnit // [index;dimension]
	MakeDict // [key:value]
	Get      // dict[key]
	Delete   // dict[key:]
	Update   // dict[key:value]
)

var operators = [...]struct {
	constructor string    // in the tree that `lpgo ast` prints
	token       scan.Kind // that stands for it, or opens it
}{
	MakePair: {"Pair", ","}, Or: {"Or", "||"}, And: {"And", "&&"}, Equal: {"Eq", "=="}, Less: {"Less", "<"},
	Concat: {"Concat", "@"}, Add: {"Add", "+"}, Sub: {"Sub", "-"}, Mul: {"Mul", "*"}, Div: {"Div", "/"},
	Neg: {"Neg", "-"}, Not: {"Not", "!"}, Fst: {"Fst", "fst"}, Snd: {"Snd", "snd"},
	Top: {"Top", "top"}, Pop: {"Pop", "pop"}, Length: {"Length", "length"}, Push: {"Push", "push"},
	MakeList: {"List", "["}, MakeUnit: {"Vector", "["}, MakeDict: {"Dict", "["},
	Get: {"Get", "["}, Delete: {"Delete", "["}, Update: {"Update", "["},
}

// String returns the token that stands for op, or opens it.
func (op Op) String() string { return string(operators[op].token) }

// Projects reports whether op reads out a part of its first operand.
func (op Op) Projects() bool { return op == Fst || op == Snd || op == Top || op == Get }
