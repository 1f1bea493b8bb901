// Package term is a syntax tree in constructor form, the same for every
// language. It is what `lpgo ast` prints and what the shrinker cuts.
package term

import (
	"strconv"

	"lpgo/frontend/source"
)

// A Term is a constructor applied to arguments, a list, or an atom.
type Term struct {
	Head string // empty for a list
	Args []*Term
	Role Role
	Span source.Span // of a term with a role

	width int // when written on one line
}

// A Role says where in a program a term's text may stand.
type Role uint8

// The roles.
const (
	Detail Role = iota
	Expression
	Statement // or a declaration
)

// New returns a constructor applied to arguments.
func New(head string, args ...*Term) *Term {
	t := &Term{Head: head, Args: args}
	opening, closing := t.brackets()
	t.width = len(opening) + len(closing) + max(0, len(args)-1)
	for _, arg := range args {
		t.width += arg.width
	}
	return t
}

// List returns the list of the terms of items.
func List[T any](items []T, termOf func(T) *Term) *Term {
	terms := make([]*Term, len(items))
	for i, item := range items {
		terms[i] = termOf(item)
	}
	return New("", terms...)
}

// Int returns the atom of a number.
func Int(n int64) *Term { return New(strconv.FormatInt(n, 10)) }

// Bool returns the atom of a truth value.
func Bool(b bool) *Term { return New(strconv.FormatBool(b)) }

// String returns the atom of a name.
func String(name string) *Term { return New(`"` + name + `"`) }

// As gives t a role and a place, and returns it.
func (t *Term) As(role Role, at source.Span) *Term {
	t.Role, t.Span = role, at
	return t
}

// brackets returns the text before and after the arguments.
func (t *Term) brackets() (opening, closing string) {
	switch {
	case t.Head == "":
		return "[", "]"
	case len(t.Args) == 0:
		return t.Head, ""
	case len(t.Args) == 1 && (t.Args[0].Head == "" || len(t.Args[0].Args) == 0):
		return t.Head + " ", ""
	}
	return t.Head + " (", ")"
}
