package repeat

import "lpgo/frontend/source"

// A Program is a parsed Repeat program.
type Program struct {
	Globals  []*Decl // variables and arrays
	Procs    []*Proc
	Body     Cmd
	Comments []source.Comment

	// Set by Analyse.
	Webs    []*Web
	Printed []*Decl // the globals that no later declaration hides
}

// A Form is a way to declare a name.
type Form uint8

// The forms of declaration.
const (
	IntDecl Form = iota
	ArrayDecl
	ProcDecl
	ValParam
	RefParam
)

// A Decl declares a name.
type Decl struct {
	source.Span
	Form Form
	Name string
	Size int64 // of an array
	Proc *Proc // that a ProcDecl declares

	// Set by Analyse.
	Web    *Web
	Owner  *Proc // whose parameter or local it is; nil in the main command
	Global bool
}

// A Proc is a procedure. Its Decl spans all of it.
type Proc struct {
	Decl  *Decl
	Param *Decl
	Body  *Block
}

// A Cmd is a *Skip, *Break, *Assign, *Call, *Seq, *If, *Repeat or *Block.
type Cmd interface {
	Place() source.Span
}

type (
	// Skip is `skip`.
	Skip struct{ source.Span }

	// Break is `break`.
	Break struct{ source.Span }

	// Assign is `Target := Value`. Target is a *Name or an *Element.
	Assign struct {
		source.Span
		Target, Value Expr
	}

	// Call is `Name(Arg)`.
	Call struct {
		source.Span
		Name    *Name
		Arg     Expr
		Targets []*Proc // set by Analyse: the procedures that it may call
	}

	// Seq is two or more commands.
	Seq struct {
		source.Span
		Cmds []Cmd
	}

	// If is a conditional. A chain of `else if` is one If with many arms, so
	// that its length does not count as depth.
	If struct {
		source.Span
		Arms []Arm
		Else Cmd
	}

	// Repeat is `repeat Body forever`.
	Repeat struct {
		source.Span
		Body Cmd
	}

	// Block is `{ Decls; Body }`.
	Block struct {
		source.Span
		Decls []*Decl
		Body  Cmd
	}
)

// An Arm is `if Cond then Then`.
type Arm struct {
	source.Span
	Cond Expr
	Then Cmd
}

// An Expr is an *IntLit, *BoolLit, *Name, *Element, *Operation, *Chain or *SoFar.
type Expr interface {
	Place() source.Span
}

type (
	// IntLit is a number.
	IntLit struct {
		source.Span
		Value int64
	}

	// BoolLit is true or false.
	BoolLit struct {
		source.Span
		Value bool
	}

	// Name is a use of a name.
	Name struct {
		source.Span
		Text string

		// Set by Analyse.
		Web *Web
	}

	// Element is `Array[Index]`.
	Element struct {
		source.Span
		Array *Name
		Index Expr
	}

	// Operation applies an operator to one operand or two.
	Operation struct {
		source.Span
		Op       *Op
		Operands []Expr
	}

	// Chain is a long chain of operators, in segments: see scan.Chain.
	Chain struct {
		source.Span
		Segments []Expr
	}

	// SoFar is the value of the previous segment of a Chain. It is the leftmost
	// leaf of its own segment.
	SoFar struct {
		source.Span
		IsBool bool
	}
)

// IsBool reports whether e gives a boolean. Only integers can be stored, so
// the form of an expression tells its type.
func IsBool(expr Expr) bool {
	switch e := expr.(type) {
	case *BoolLit:
		return true
	case *Operation:
		return e.Op.GivesBool
	case *Chain:
		return IsBool(e.Segments[0])
	case *SoFar:
		return e.IsBool
	}
	return false
}

// Parts returns the expressions directly inside e, but for an array's name.
func Parts(e Expr) []Expr {
	switch e := e.(type) {
	case *Element:
		return []Expr{e.Index}
	case *Operation:
		return e.Operands
	case *Chain:
		return e.Segments
	}
	return nil
}

// AsWhile returns a loop as "while cond is goesOn, do body", if it opens by
// testing whether to break. Otherwise cond is nil, and body is the whole.
func (r *Repeat) AsWhile() (cond Expr, goesOn bool, body Cmd) {
	cmds := []Cmd{r.Body}
	if seq, ok := r.Body.(*Seq); ok {
		cmds = seq.Cmds
	}
	test, ok := cmds[0].(*If)
	if !ok || len(test.Arms) > 1 {
		return nil, false, r.Body
	}
	if _, breaks := test.Arms[0].Then.(*Break); breaks {
		body = test.Else
	} else if _, breaks := test.Else.(*Break); breaks {
		goesOn, body = true, test.Arms[0].Then
	} else {
		return nil, false, r.Body
	}
	if len(cmds) > 1 {
		body = &Seq{Span: r.Body.Place(), Cmds: append([]Cmd{body}, cmds[1:]...)}
	}
	return test.Arms[0].Cond, goesOn, body
}

// EachCommand calls visit for a command and all that are in it.
func EachCommand(cmd Cmd, visit func(Cmd)) {
	switch visit(cmd); c := cmd.(type) {
	case *Seq:
		for _, each := range c.Cmds {
			EachCommand(each, visit)
		}
	case *If:
		for _, arm := range c.Arms {
			EachCommand(arm.Then, visit)
		}
		EachCommand(c.Else, visit)
	case *Repeat:
		EachCommand(c.Body, visit)
	case *Block:
		EachCommand(c.Body, visit)
	}
}
