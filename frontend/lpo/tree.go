package lpo

import "lpgo/frontend/source"

// A Program is a parsed program of some dialect.
type Program struct {
	Dialect  *Dialect
	Body     *Block
	Comments []source.Comment
	Vars     []*Var // in order of declaration
	Types    Types
}

// A Var is a declared variable.
type Var struct {
	Name     string
	Declared source.Span // of its name
	Scope    source.Span // from its declaration to the end of its block
	Type     *Type
	Replaces *Var // an earlier variable of the same name in the same block
	Hidden   bool // a later variable of the same name hides it somewhere
}

// A Block is a sequence of statements with a scope of its own.
type Block struct {
	source.Span
	Stmts []Stmt
}

// A Stmt is a *Declare, *Assign, *Print, *Assert, *If, *While or *For.
type Stmt interface {
	Place() source.Span
}

type (
	// Declare is `var Name = Value`.
	Declare struct {
		source.Span
		Name  *Ident
		Value Expr
	}

	// Assign is `Name = Value`.
	Assign struct {
		source.Span
		Name  *Ident
		Value Expr
	}

	// Print is `print Value`.
	Print struct {
		source.Span
		Value Expr
	}

	// Assert is `assert Cond`.
	Assert struct {
		source.Span
		Cond Expr
	}

	// If is `if (Cond) Then else Else`. Else may be nil.
	If struct {
		source.Span
		Cond       Expr
		Then, Else *Block
	}

	// While is `while (Cond) Body`.
	While struct {
		source.Span
		Cond Expr
		Body *Block
	}

	// For is the dialect's loop over a collection.
	For struct {
		source.Span
		Name *Ident
		Over Expr
		Body *Block
	}
)

// An Expr is an *IntLit, *BoolLit, *Ident, *Operation, *Chain or *SoFar.
type Expr interface {
	Place() source.Span
	Facts() *Node
}

// A Node is what every expression has.
type Node struct {
	source.Span
	Type *Type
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

	// Ident is a name. Var is nil if it is not declared.
	Ident struct {
		Node
		Name string
		Var  *Var
	}

	// Operation applies an operator to operands, which are in source order.
	Operation struct {
		Node
		Op       *Op
		Name     *Ident // of the variable that Op declares, if any
		Operands []Expr
	}

	// Chain is a long chain of operators, in segments: see scan.Chain.
	Chain struct {
		Node
		Segments []Expr
	}

	// SoFar is the value of the previous segment of a Chain. It is the leftmost
	// leaf of its own segment.
	SoFar struct{ Node }
)

// Inspect calls visit for each statement and expression of a block, outer ones first.
func Inspect(b *Block, visit func(node interface{ Place() source.Span })) {
	var expression func(e Expr)
	expression = func(e Expr) {
		visit(e)
		for _, part := range parts(e) {
			expression(part)
		}
	}
	for _, stmt := range b.Stmts {
		var blocks []*Block
		switch visit(stmt); s := stmt.(type) {
		case *Declare:
			expression(s.Value)
		case *Assign:
			expression(s.Value)
		case *Print:
			expression(s.Value)
		case *Assert:
			expression(s.Cond)
		case *If:
			expression(s.Cond)
			blocks = []*Block{s.Then, s.Else}
		case *While:
			expression(s.Cond)
			blocks = []*Block{s.Body}
		case *For:
			expression(s.Over)
			blocks = []*Block{s.Body}
		}
		for _, inner := range blocks {
			if inner != nil {
				Inspect(inner, visit)
			}
		}
	}
}

// parts returns the expressions directly inside e.
func parts(e Expr) []Expr {
	switch e := e.(type) {
	case *Operation:
		return e.Operands
	case *Chain:
		return e.Segments
	}
	return nil
}
