package plan

import (
	"fmt"
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// lower makes the first plan from the typed tree. Each operator becomes one operation,
// with a check of each operand whose kind only the run can tell:
//
//	print top l + 1      print Expect(Top(Expect(l))) + 1
func (p *Plan) lower() {
	l := &lowerer{Program: p.program, dialect: dialects[p.program.Dialect], plan: p, vars: map[*lpo.Var]*Var{}}
	for _, v := range l.Vars {
		l.vars[v] = &Var{Name: v.Name, Type: v.Type, Added: v.Replaces != nil, hidden: v.Hidden}
		p.Vars = append(p.Vars, l.vars[v])
	}
	p.Body, p.Comments = l.block(l.Body), l.Comments
}

type lowerer struct {
	*lpo.Program
	dialect dialect
	plan    *Plan
	vars    map[*lpo.Var]*Var
}

// isIdle recognises x = x, the only way to do nothing in a block.
func isIdle(s *lpo.Assign) bool {
	value, isName := s.Value.(*lpo.Ident)
	return isName && value.Var != nil && value.Var == s.Name.Var
}

func (l *lowerer) block(b *lpo.Block) *Block {
	if b == nil {
		return nil
	}
	lowered := &Block{Span: b.Span}
	for _, stmt := range b.Stmts {
		if s, assigns := stmt.(*lpo.Assign); assigns && isIdle(s) {
			continue
		}
		s := l.statement(stmt)
		if s.Verb == Print && hasRow(s.Value.Type) {
			lowered.Stmts = append(lowered.Stmts, l.printSizes(s)...)
		}
		lowered.Stmts = append(lowered.Stmts, s)
	}
	return lowered
}

func (l *lowerer) statement(stmt lpo.Stmt) *Stmt {
	at := stmt.Place()
	switch s := stmt.(type) {
	case *lpo.Declare:
		v, value := l.vars[s.Name.Var], l.expression(s.Value)
		if v.Added && !l.Dialect.MayRedeclare {
			// It stays a declaration, so that every variable of a plan has one.
			value = failing(s.Name.Span, rt.Redeclared(v.Name), value)
			value.Type = v.Type
		}
		return &Stmt{Span: at, Verb: Declare, Var: v, Value: value}
	case *lpo.Assign:
		value := l.expression(s.Value)
		if s.Name.Var == nil {
			return &Stmt{Span: at, Verb: Evaluate, Value: failing(s.Name.Span, rt.Undeclared(s.Name.Name), value)}
		}
		return &Stmt{Span: at, Verb: Assign, Var: l.vars[s.Name.Var], Value: value}
	case *lpo.Print:
		return &Stmt{Span: at, Verb: Print, Value: l.expression(s.Value)}
	case *lpo.Assert:
		return &Stmt{Span: at, Verb: Evaluate, Value: apply(at, Assert, Nothing, l.condition(s.Cond))}
	case *lpo.If:
		return &Stmt{Span: at, Verb: If, Value: l.condition(s.Cond), Body: l.block(s.Then), Else: l.block(s.Else)}
	case *lpo.While:
		return &Stmt{Span: at, Verb: While, Value: l.condition(s.Cond), Body: l.block(s.Body)}
	case *lpo.For:
		over := splitRows(l.expect(l.expression(s.Over), l.dialect.collection))
		loop := &Stmt{Span: at, Verb: For, Var: l.vars[s.Name.Var], Value: over, Body: l.block(s.Body)}
		if over.Type.Kind == lpo.DictKind {
			l.pairEntry(loop)
		}
		return loop
	}
	panic(fmt.Errorf("the plan has no statement for %T", stmt))
}

// pairEntry gives a loop over a dictionary a variable for the key and one for the value. Its body starts by making their pair.
func (l *lowerer) pairEntry(loop *Stmt) {
	entry, at := loop.Var, source.Span{Start: loop.Body.Start, End: loop.Body.Start}
	loop.Key, loop.Var = l.plan.added(entry.Name+"Key", lpo.Int), l.plan.added(entry.Name+"Value", loop.Value.Type.Elem)
	pair := apply(at, PairOf, entry.Type, read(at, loop.Key), read(at, loop.Var))
	if entry.Type == lpo.Any {
		pair.Type = l.Types.Dynamic(lpo.PairKind)
	}
	entry.Added = entry.hidden // It now shares a scope with the body's variables.
	loop.Body.Stmts = slices.Insert(loop.Body.Stmts, 0, &Stmt{Span: at, Verb: Declare, Var: entry, Value: pair})
}

func (l *lowerer) condition(e lpo.Expr) *Expr { return l.expect(l.expression(e), lpo.BoolKind) }

func (l *lowerer) expression(expr lpo.Expr) *Expr {
	lowered := &Expr{Span: expr.Place(), Type: expr.Facts().Type}
	switch e := expr.(type) {
	case *lpo.IntLit:
		lowered.Op, lowered.Number = Constant, e.Value
	case *lpo.BoolLit:
		if lowered.Op = Constant; e.Value {
			lowered.Number = 1
		}
	case *lpo.Ident:
		if e.Var == nil {
			return failing(e.Span, rt.Undeclared(e.Name))
		}
		lowered.Op, lowered.Var = Read, l.vars[e.Var]
	case *lpo.Operation:
		if e.Name != nil {
			lowered.Var = l.vars[e.Name.Var]
		}
		for _, operand := range e.Operands {
			lowered.Args = append(lowered.Args, l.expression(operand))
		}
		lower := operators()[e.Op]
		if lower == nil {
			panic(fmt.Errorf("the plan has no operation for the operator %s: give it one in codegen/plan/operators.go", e.Op.Name))
		}
		return lower(l, lowered)
	case *lpo.Chain:
		lowered.Op = Chain
		for _, segment := range e.Segments {
			lowered.Args = append(lowered.Args, l.expression(segment))
		}
	case *lpo.SoFar:
		lowered.Op = SoFar
	}
	return lowered
}

// expect returns e, with a check at run time unless it is sure to be of one of the kinds.
func (l *lowerer) expect(e *Expr, kinds ...lpo.Kind) *Expr {
	if slices.Contains(kinds, e.Type.Kind) {
		return e
	}
	checked := apply(e.Span, Expect, lpo.Any, e)
	if checked.Kinds, checked.Mismatch = kinds, l.dialect.fault; len(kinds) == 1 {
		checked.Type = l.Types.Dynamic(kinds[0])
	}
	return checked
}

func failing(at source.Span, fault rt.Fault, first ...*Expr) *Expr {
	return &Expr{Span: at, Op: Fail, Type: lpo.Any, Args: first, Fault: fault}
}
