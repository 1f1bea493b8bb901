// Package funjava is the front end of FUNJAVA, the subset of Java made of
// functional interfaces and lambdas.
//
// [Parse] builds the tree and ties each name to its declaration. [Program.Check]
// is bidirectional: most expressions give their type, but a lambda has none of
// its own, and is checked against the interface expected where it stands.
package funjava

import "lpgo/frontend/source"

// A Program is interfaces and a class whose main method prints one value.
type Program struct {
	Interfaces []*Interface
	Class      Word
	Header     source.Span // of main
	Public     bool        // main is
	Args       Word        // the parameter of main
	Main       source.Span // the body of main
	Local      *Local      // may be nil
	Printed    Expr
	Println    source.Span // the statement that prints
	Comments   []source.Comment
	Names      []string // every declared name, and those of called methods
}

// A Word is a name where it is written.
type Word struct {
	source.Span
	Text string
}

// A Type is the name of a type: Int, Boolean, or that of an interface.
type Type string

// The primitive types.
const (
	Int     Type = "int"
	Boolean Type = "boolean"
)

// A TypeName is a type where it is written.
type TypeName struct {
	source.Span
	Type Type
}

// An Interface declares one method.
type Interface struct {
	source.Span
	Name   Word
	Result TypeName
	Method Word
	Params []*Var
}

// A Var is a parameter, or the variable of main.
type Var struct {
	Word
	// TypeName is written, but for a lambda's parameter: Check gives that the
	// one in its interface.
	TypeName TypeName
	Read     bool
}

// Local is the declaration in main.
type Local struct {
	source.Span
	Var   *Var
	Value Expr
}

// An Expr is an *IntLit, *BoolLit, *Name, *Sum, *Lambda, *Call, *Chain or *SoFar.
type Expr interface {
	Place() source.Span
	Facts() *Node
}

// A Node is what every expression has.
type Node struct {
	source.Span
	Type Type // set by Check
}

// Facts returns the part that all expressions have.
func (n *Node) Facts() *Node { return n }

type (
	// IntLit is a number.
	IntLit struct {
		Node
		Value int32
	}

	// BoolLit is true or false.
	BoolLit struct {
		Node
		Value bool
	}

	// Name is the use of a variable. Var is nil if it is not declared.
	Name struct {
		Node
		Text string
		Var  *Var
	}

	// Sum is Left + Right.
	Sum struct {
		Node
		Left, Right Expr
	}

	// Lambda is (Params) -> Body.
	Lambda struct {
		Node
		Params []*Var
		Body   Expr
	}

	// Call is Receiver.Method(Args).
	Call struct {
		Node
		Receiver Expr
		Method   Word
		Args     []Expr
	}

	// Chain is a long chain of sums or of calls, in segments: see scan.Chain.
	Chain struct {
		Node
		Segments []Expr
	}

	// SoFar is the value of the previous segment of a Chain. It is the leftmost
	// leaf of its own segment.
	SoFar struct{ Node }
)
