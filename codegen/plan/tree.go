package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// This file has the ways to walk, match and build the tree of a plan.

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

// IsOne reports whether e is the constant 1.
func (e *Expr) IsOne() bool { return e.Op == Constant && e.Number == 1 }

// Values returns those of a DictOf, without their keys.
func (e *Expr) Values() (values []*Expr) {
	for entry := range slices.Chunk(e.Args, 2) {
		values = append(values, entry[1])
	}
	return values
}

// isSimple reports whether e costs nothing to evaluate twice.
func isSimple(e *Expr) bool {
	return e.Op == Constant || e.Op == Read || (e.Op == Neg || e.Op == Fst || e.Op == Snd) && isSimple(e.Args[0])
}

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

// eachExpr calls visit for every expression of the plan.
func (p *Plan) eachExpr(visit func(*Expr)) { p.Body.walk(func(s *Stmt) { s.Value.walk(visit) }) }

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

func apply(at source.Span, op *Op, t *lpo.Type, args ...*Expr) *Expr {
	return &Expr{Span: at, Op: op, Type: t, Args: args}
}

// like returns an operation whose result is of the type and the class of e.
func like(e *Expr, op *Op, args ...*Expr) *Expr {
	return &Expr{Span: e.Span, Op: op, Type: e.Type, Shape: e.Shape, Args: args}
}

// wrap turns e into an operation on what it was, so that nothing that points at it has to change.
func (e *Expr) wrap(op *Op) {
	operand := *e
	*e = *like(e, op, &operand)
}

func integer(at source.Span, n int32) *Expr {
	return &Expr{Span: at, Op: Constant, Type: lpo.Int, Number: n}
}

func read(at source.Span, v *Var) *Expr {
	return &Expr{Span: at, Op: Read, Type: v.Type, Shape: v.Shape, Var: v}
}

// setAside replaces an expression with a new variable, and returns its declaration, to stand just before a statement.
func (p *Plan) setAside(name string, slot **Expr, before *Stmt) *Stmt {
	value, v := *slot, p.added(name, (*slot).Type)
	v.Shape = value.Shape
	*slot = read(value.Span, v)
	(*slot).version = versionOf(value)
	return &Stmt{Span: before.opening(), Verb: Declare, Var: v, Value: value}
}

func (p *Plan) added(name string, t *lpo.Type) *Var {
	p.Vars, p.isVersioned = append(p.Vars, &Var{Name: name, Type: t, Added: true}), false
	return p.Vars[len(p.Vars)-1]
}
