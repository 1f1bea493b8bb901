package plan

import (
	"errors"
	"slices"

	"lpgo/codegen/plan/pass"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Plan is a program, ready for an engine.
type Plan struct {
	Body     *Block
	Vars     []*Var
	Comments []source.Comment

	engine      Engine
	unoptimised bool
	limits      limits
	longest     int32 // array
	classes     []*Shape
	writes      map[*Var]int // as of a statement
}

// An Engine is what a plan is for.
type Engine uint8

// The engines.
const (
	Compiler Engine = iota
	Interpreter
)

// Passes lists the passes, in order.
var Passes = []pass.Pass[*Plan]{
	{Name: "lower", Required: true, Run: (*Plan).findVersions},
	{Name: "walks", Run: (*Plan).walkInStep},
	{Name: "pairs", Run: (*Plan).splitPairs},
	{Name: "reorder", Run: func(p *Plan) { p.readFirst(); p.findVersions() }},
	{Name: "hoist", Run: func(p *Plan) { p.hoist(); p.findVersions() }},
	{Name: "take", Run: (*Plan).markTaken},
	{Name: "classes", Required: true, Run: (*Plan).findClasses},
	{Name: "names", Run: (*Plan).nameParts},
	{Name: "forms", Required: true, Run: func(p *Plan) { p.findHolders(); p.markShared(); p.chooseForms(); p.usePlainForms() }},
	{Name: "scalars", Run: (*Plan).splitArrays},
	{Name: "recycle", Run: func(p *Plan) { p.recycle(); p.findVersions() }},
	{Name: "count", Run: (*Plan).countLoops},
	{Name: "room", Run: (*Plan).makeRoom},
	{Name: "entries", Run: (*Plan).pointAtEntries},
}

// Make returns the plan of a program whose types have been checked or inferred.
func Make(program *lpo.Program, engine Engine, options pass.Options) *Plan {
	p := build(program, engine, options, rt.MaxArray)
	if engine == Interpreter && p.makesArraysInLoops() { // it gains only from those that become variables
		return build(program, engine, options, 0)
	}
	return p
}

func build(program *lpo.Program, engine Engine, options pass.Options, longestArray int32) *Plan {
	p := lower(program)
	p.engine, p.longest, p.unoptimised, p.limits = engine, longestArray, options.Unoptimised, usualLimits
	if options.LowThresholds {
		p.longest, p.limits = min(p.longest, 2), lowLimits
	}
	if options.Unoptimised {
		p.longest = 0
	}
	pass.Run(p, Passes, options)
	return p
}

// Check returns an error if a statement has no value.
func (p *Plan) Check() (err error) {
	p.Body.walk(func(s *Stmt) {
		if s.Value == nil {
			err = errors.New("a statement has no value")
		}
	})
	return err
}

// A Var is a variable of the program, or one that the plan adds.
type Var struct {
	Name    string
	Type    *lpo.Type
	Shape   *Shape
	IsEntry bool // it stands for an entry of a dictionary, in place
	Added   bool // or it repeats a name in its block: either way, it needs a name of its own

	assigned bool     // after its declaration
	only     *Version // that it has, if it is not
	reads    int      // in the whole program
	unit     *Expr    // that stands for it
	hidden   bool     // another variable of its name hides it somewhere
	borrowed bool     // something else holds its value, so it has none to give away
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
	For                  // Var, over the collection Value, and Body
	Repeat               // Body, Value times; Var, if any, counts them from 0
)

// A Stmt is a statement. One that the plan adds has an empty span.
type Stmt struct {
	source.Span
	Verb        Verb
	Var         *Var
	Value       *Expr
	Body, Else  *Block
	First, Step *Stmt
	Heir        *Var // of an Assign: it gets the memory that Var had

	writes map[*Var]int      // of one with a body: how often it declares or assigns each variable
	before map[*Var]*Version // of those variables, as it starts
	holder *Var              // of a For: it stands for the loop, as a holder of the collection
}

// An Expr applies an operation to arguments, which are evaluated in order.
type Expr struct {
	source.Span
	Op    Op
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
	// Fits says that the dimensions in the operation are known to be right.
	Fits bool
	// Into is the variable whose memory a new plain value takes, or the rt.Front of a Prepend. It may be nil.
	Into *Var

	version *Version // of Read
	rivals  *rivals  // of an operand that its operation keeps
}

// walk calls visit for e and all that is in it.
func (e *Expr) walk(visit func(*Expr)) {
	visit(e)
	for _, arg := range e.Args {
		arg.walk(visit)
	}
}

// replace puts in place of each part of e, from the inside out, what change makes of it.
func (e *Expr) replace(change func(*Expr) *Expr) *Expr {
	for i, arg := range e.Args {
		e.Args[i] = arg.replace(change)
	}
	return change(e)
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

// IsPlace reports whether e only reads a variable or a component of one.
func IsPlace(e *Expr) bool { return placeOf(e) != nil }

// placeOf returns that variable, or nil.
func placeOf(e *Expr) *Var {
	for e.Op == Fst || e.Op == Snd || e.Op == Expect {
		e = e.Args[0]
	}
	if e.Op == Read {
		return e.Var
	}
	return nil
}

// rootOf returns the variable of which e reads a part, or nil.
func rootOf(e *Expr) *Var {
	for e.Op.Projects() {
		e = e.Args[0]
	}
	return placeOf(e)
}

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

// eachBlock calls visit for the body of the plan, and then for each block in it.
func (p *Plan) eachBlock(visit func(*Block)) {
	visit(p.Body)
	p.Body.walk(func(s *Stmt) {
		for _, b := range []*Block{s.Body, s.Else} {
			if b != nil {
				visit(b)
			}
		}
	})
}

// rewrite puts what change returns in place of each statement, the inner ones
// first. It also passes the outermost loop around the statement, or nil.
func (b *Block) rewrite(loop *Stmt, change func(s, loop *Stmt) []*Stmt) {
	if b == nil {
		return
	}
	stmts := make([]*Stmt, 0, len(b.Stmts))
	for _, s := range b.Stmts {
		inner := loop
		if loop == nil && s.IsLoop() {
			inner = s
		}
		s.Body.rewrite(inner, change)
		s.Else.rewrite(inner, change)
		stmts = append(stmts, change(s, loop)...)
	}
	b.Stmts = stmts
}

// IsLoop reports whether s may run its body many times.
func (s *Stmt) IsLoop() bool { return s.Verb == While || s.Verb == For || s.Verb == Repeat }

func (s *Stmt) stores() bool { return s.Verb == Declare || s.Verb == Assign }

func (s *Stmt) opening() source.Span { return source.Span{Start: s.Start, End: s.Start} }

func (s *Stmt) closing() source.Span { return source.Span{Start: s.End, End: s.End} }

func apply(at source.Span, op Op, t *lpo.Type, args ...*Expr) *Expr {
	return &Expr{Span: at, Op: op, Type: t, Args: args}
}

// like returns an operation whose result is of the type and the class of e.
func like(e *Expr, op Op, args ...*Expr) *Expr {
	return &Expr{Span: e.Span, Op: op, Type: e.Type, Shape: e.Shape, Args: args}
}

func integer(at source.Span, n int32) *Expr { return &Expr{Span: at, Type: lpo.Int, Number: n} }

func read(at source.Span, v *Var) *Expr {
	return &Expr{Span: at, Op: Read, Type: v.Type, Shape: v.Shape, Var: v, version: v.only}
}

// setAside replaces an expression with a new variable, and returns its declaration, to stand just before a statement.
func (p *Plan) setAside(name string, slot **Expr, before *Stmt) *Stmt {
	value, v := *slot, p.added(name, (*slot).Type)
	v.Shape, v.only = value.Shape, versionOf(value)
	*slot = read(value.Span, v)
	return &Stmt{Span: before.opening(), Verb: Declare, Var: v, Value: value}
}

func (p *Plan) added(name string, t *lpo.Type) *Var {
	p.Vars = append(p.Vars, &Var{Name: name, Type: t, Added: true})
	return p.Vars[len(p.Vars)-1]
}
