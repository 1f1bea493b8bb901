package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Plan is a program, ready for an engine.
type Plan struct {
	Body     *Block
	Vars     []*Var
	Comments []source.Comment

	program *lpo.Program
	engine  Engine
	limits  limits
	classes []*Shape

	versions    []*Version // All that findVersions found, in the order of the program.
	isVersioned bool       // No pass has added a variable since then.
	isRunnable  bool       // The last required pass has run, so the rule of ownership holds.
}

// An Engine is what a plan is for.
type Engine uint8

// The engines.
const (
	Compiler Engine = iota
	Interpreter
)

// A Var is a variable of the program, or one that the plan adds.
type Var struct {
	Name       string
	Type       *lpo.Type
	Shape      *Shape
	IsConstant bool // It is a number that is better off as a constant of Go.
	Added      bool // It needs a name of its own, since the plan adds it or it repeats a name in its block.

	hidden bool // Another variable of its name hides it somewhere.

	// findVersions sets these.
	reads, assignments int // These count the whole program. A declaration is no assignment.
	current            *Version
}

// A Block is a sequence of statements.
type Block struct {
	source.Span
	Stmts []*Stmt
}

// A Verb is a kind of statement.
type Verb uint8

// The verbs.
const (
	Declare  Verb = iota // Var = Value
	Assign               // Var = Value
	Evaluate             // Value, for its effect or its failure
	Print                // Value
	If                   // Value, Body and Else, which may be nil
	While                // Value and Body, with First before it and Step after each turn, which may be nil
	For                  // Var, over the collection Value, and Body; for a dictionary, Var has each value and Key its key
	Repeat               // Body, Value times; Var, if any, counts them from From
)

// A Stmt is a statement. One that the plan adds has an empty span.
type Stmt struct {
	source.Span
	Verb        Verb
	Var, Key    *Var
	Value       *Expr
	From        int32
	Body, Else  *Block
	First, Step *Stmt
	Heir        *Var // If an assignment takes its value from Heir, that gets the memory that Var had.

	// findVersions sets these.
	writes   map[*Var]int // How often a statement with a body declares or assigns each variable.
	counters []*counter   // Those of a loop.
}

// An Expr applies an operation to arguments, which are evaluated in order.
type Expr struct {
	source.Span
	Op    *Op
	Type  *lpo.Type
	Shape *Shape
	Args  []*Expr

	Var      *Var                                              // of Read; or that the operation binds for its last argument
	Number   int32                                             // of Constant; 1 for true
	Fault    rt.Fault                                          // of Fail
	Mismatch func(found lpo.Kind, wanted ...lpo.Kind) rt.Fault // of what checks kinds
	Kinds    []lpo.Kind                                        // of Expect

	// Shared says that the value is about to get a second holder, so the engine
	// must take what its Share method returns.
	Shared bool
	// Fits says that the dimensions in the operation are known to be right, or that its key is known to be in its frame.
	Fits bool
	// Into is the variable whose memory a new plain value takes, or the rt.Front of a Prepend. It may be nil.
	Into *Var

	version *Version // The one that a Read sees. It is nil in a Read that a pass has just made.
}
