package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Plan is a program, ready for an engine.
type Plan struct {
	Body     *Block
	Vars     []*Var
	Comments []source.Comment
}

// A Var is a variable of the program, or one that the plan adds.
type Var struct {
	Name  string
	Type  *lpo.Type
	Added bool // or it repeats a name in its block: either way, it needs a name of its own

	writes   []int32 // where the statements that change it end, in order
	takes    []take  // in order too
	value    *Expr   // that it is declared with
	declared int32   // where its declaration ends
	read     bool    // somewhere in the source
	resized  bool    // it may be given a vector of another dimension
	hidden   bool    // another variable of its name hides it somewhere
	borrowed bool    // something else holds its value, so it has none to give away
	lender   *Var    // that holds it, and must not change meanwhile; may be nil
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
	While                // Value and Body
	For                  // Var, over the collection Value, and Body
	Repeat               // Body, Value times; Var, if any, counts them from 0
)

// A Stmt is a statement. One that the plan adds has an empty span.
type Stmt struct {
	source.Span
	Verb       Verb
	Var        *Var
	Value      *Expr
	Body, Else *Block
}

// An Expr applies an operation to arguments, which are evaluated in order.
type Expr struct {
	source.Span
	Op   Op
	Type *lpo.Type
	Args []*Expr

	Var      *Var                                              // of Read; or that the operation binds for its last argument
	Number   int32                                             // of Constant; 1 for true
	Fault    rt.Fault                                          // of Fail
	Mismatch func(found lpo.Kind, wanted ...lpo.Kind) rt.Fault // of what checks kinds
	Kinds    []lpo.Kind                                        // of Expect

	// Shared says that the value is about to get a second holder, so the engine
	// must take what its Share method returns.
	Shared bool
	// Exposed says that a Top or a Pop stays within what an Expose has prepared.
	Exposed bool
	// Reuses is the argument whose memory the result may take, or nil. Only an
	// operation that can choose has one.
	Reuses *Expr
}

// walk calls visit for e and all that is in it.
func (e *Expr) walk(visit func(*Expr)) {
	visit(e)
	for _, arg := range e.Args {
		arg.walk(visit)
	}
}

func (e *Expr) clone() *Expr {
	copied := *e
	copied.Args = nil
	for _, arg := range e.Args {
		copied.Args = append(copied.Args, arg.clone())
	}
	return &copied
}

// Contains reports whether e or any expression in it satisfies wanted.
func (e *Expr) Contains(wanted func(*Expr) bool) bool {
	return wanted(e) || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return arg.Contains(wanted) })
}

// Is reports whether e just reads a variable.
func (e *Expr) Is(v *Var) bool { return e.Op == Read && e.Var == v }

func (e *Expr) mentions(v *Var) bool { return e.Contains(func(x *Expr) bool { return x.Is(v) }) }

// walk calls visit for each statement of b, at any depth. b may be nil.
func (b *Block) walk(visit func(*Stmt)) {
	if b != nil {
		for _, s := range b.Stmts {
			s.walk(visit)
		}
	}
}

func (s *Stmt) walk(visit func(*Stmt)) {
	visit(s)
	s.Body.walk(visit)
	s.Else.walk(visit)
}

// IsLoop reports whether s may run its body many times.
func (s *Stmt) IsLoop() bool { return s.Verb == While || s.Verb == For || s.Verb == Repeat }

// same reports whether two expressions are written alike.
func same(a, b *Expr) bool {
	return a.Op == b.Op && a.Var == b.Var && a.Number == b.Number && a.Op != SoFar && slices.EqualFunc(a.Args, b.Args, same)
}

// rootOf returns the variable of which e reads a part, or nil.
func rootOf(e *Expr) *Var {
	for e.Op.traits().projects {
		e = e.Args[0]
	}
	if e.Op == Read {
		return e.Var
	}
	return nil
}

// changes reports whether a statement that ends after from, and by to, changes v.
func (v *Var) changes(from, to int32) bool {
	i, _ := slices.BinarySearch(v.writes, from+1)
	return i < len(v.writes) && v.writes[i] <= to
}

// changes reports the same of any variable that e reads.
func (e *Expr) changes(from, to int32) bool {
	return e.Contains(func(x *Expr) bool { return x.Op == Read && x.Var.changes(from, to) })
}

// changesIn returns the statements of a loop that give v a value.
func (v *Var) changesIn(loop *Stmt) (changes []*Stmt) {
	loop.walk(func(s *Stmt) {
		if s.Var == v {
			changes = append(changes, s)
		}
	})
	return changes
}
