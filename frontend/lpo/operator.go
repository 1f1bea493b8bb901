package lpo

import (
	"strings"

	"lpgo/frontend/scan"
)

// An Op is an operator: how it is written, and its rules for types. Every field is required.
type Op struct {
	Name string // in the tree that `lpgo ast` prints
	// Spelling is its text, with _ for each operand, $ for a variable that it
	// declares for the last operand, and … for more operands like the one before.
	Spelling string

	// check checks the operands, left to right, and returns the result's type.
	check func(c *checker, e *Operation) *Type
	// infer is given the operands' shapes, and returns the result's.
	infer func(in *inferrer, operands []*shape) *shape
}

// The parts of a spelling that are not tokens.
const (
	hole   scan.Kind = "_"
	binder scan.Kind = "$"
	more   scan.Kind = "…"
)

// spellingParts splits a spelling into words and single characters.
func spellingParts(spelling string) (parts []scan.Kind) {
	inWord := false
	for _, r := range spelling {
		isLetter := 'a' <= r && r <= 'z'
		if isLetter && inWord {
			parts[len(parts)-1] += scan.Kind(r)
		} else if r != ' ' {
			parts = append(parts, scan.Kind(r))
		}
		inWord = isLetter
	}
	return parts
}

// String returns the token of an infix or prefix operator, or the one that opens any other.
func (op *Op) String() string {
	text := strings.TrimLeft(op.Spelling, "_ ")
	return text[:max(1, strings.IndexAny(text, "_ ([{"))]
}
