package plan

import (
	"maps"
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

func lower(program *lpo.Program) *Plan {
	l := &lowerer{Program: program, plan: &Plan{Comments: program.Comments}, vars: map[*lpo.Var]*Var{}}
	l.dialect = dialects[program.Dialect]
	l.rules = coreRules()
	maps.Copy(l.rules, l.dialect.rules())
	for _, v := range program.Vars {
		l.vars[v] = &Var{Name: v.Name, Type: v.Type, Added: v.Replaces != nil, hidden: v.Hidden}
		l.plan.Vars = append(l.plan.Vars, l.vars[v])
	}
	lpo.Inspect(program.Body, func(node interface{ Place() source.Span }) {
		if s, ok := node.(*lpo.Assign); ok && s.Name.Var != nil && !isIdle(s) {
			l.vars[s.Name.Var].assigned = true
		}
	})
	l.plan.Body = l.block(program.Body)
	l.plan.Body.walk(func(s *Stmt) { s.Value = s.Value.replace(spellUnit) })
	return l.plan
}

// A rule lowers an operator, given its lowered operands in a node with no Op yet.
type rule func(l *lowerer, e *Expr) *Expr

// A dialect is what lowering needs to know of one.
type dialect struct {
	collection lpo.Kind
	rules      func() map[*lpo.Op]rule
	// fault describes an operand that is of none of the kinds.
	fault func(found lpo.Kind, kinds ...lpo.Kind) rt.Fault
}

var dialects = map[*lpo.Dialect]dialect{
	lpo.Lists:    {lpo.ListKind, listRules, expecting},
	lpo.Vectors:  {lpo.VectorKind, vectorRules, expecting},
	lpo.Dicts:    {lpo.DictKind, dictRules, expecting},
	lpo.Sets:     {lpo.SetKind, setRules, expecting},
	lpo.Matrices: {lpo.RowKind, rowRules, wrongValue},
}

type lowerer struct {
	*lpo.Program
	dialect dialect
	rules   map[*lpo.Op]rule
	plan    *Plan
	vars    map[*lpo.Var]*Var
	target  *Var // of the assignment being lowered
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
		if s, assigns := stmt.(*lpo.Assign); !assigns || !isIdle(s) {
			lowered.Stmts = append(lowered.Stmts, l.expand(l.statement(stmt))...)
		}
	}
	return lowered
}

// expand returns the statements that stand for one.
func (l *lowerer) expand(s *Stmt) []*Stmt {
	switch {
	case s.Verb == Declare && s.Value.Op == Unit && !s.Var.assigned:
		return l.nameUnit(s)
	case s.Verb == Print && hasRow(s.Value.Type):
		return l.printSizes(s)
	}
	return []*Stmt{s}
}

func (l *lowerer) statement(stmt lpo.Stmt) *Stmt {
	at := stmt.Place()
	switch s := stmt.(type) {
	case *lpo.Declare:
		v, value := l.vars[s.Name.Var], l.expression(s.Value)
		if v.Added && !l.Dialect.MayRedeclare {
			return &Stmt{Span: at, Verb: Evaluate, Value: failure(s.Name.Span, rt.Redeclared(v.Name), value)}
		}
		if !v.assigned {
			v.only = versionOf(value)
		}
		return &Stmt{Span: at, Verb: Declare, Var: v, Value: value}
	case *lpo.Assign:
		l.target = l.vars[s.Name.Var]
		value := l.expression(s.Value)
		if s.Name.Var == nil {
			return &Stmt{Span: at, Verb: Evaluate, Value: failure(s.Name.Span, rt.Undeclared(s.Name.Name), value)}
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
	}
	return l.forLoop(stmt.(*lpo.For))
}

func (l *lowerer) condition(e lpo.Expr) *Expr { return l.expect(l.expression(e), lpo.BoolKind) }

// forLoop only counts the turns of a loop that ignores its variable.
func (l *lowerer) forLoop(s *lpo.For) *Stmt {
	v, over := l.vars[s.Name.Var], l.expect(l.expression(s.Over), l.dialect.collection)
	v.borrowed = true
	loop := &Stmt{Span: s.Span, Verb: For, Var: v, Value: over, Body: l.block(s.Body)}
	if v.reads > 0 || v.assigned {
		loop.Value = l.split(over)
		return loop
	}
	loop.Verb, loop.Var, loop.Value = Repeat, nil, apply(over.Span, Len, lpo.Int, over)
	switch {
	case over.Op == Unit:
		loop.Value = dimensionOf(over)
	case over.Type.Size > 0: // with sizes checked, making it cannot fail
		loop.Value = integer(over.Span, int32(over.Type.Size))
	}
	return loop
}

func (l *lowerer) expression(expr lpo.Expr) *Expr {
	lowered := &Expr{Span: expr.Place(), Type: expr.Facts().Type}
	switch e := expr.(type) {
	case *lpo.IntLit:
		lowered.Number = e.Value
	case *lpo.BoolLit:
		if e.Value {
			lowered.Number = 1
		}
	case *lpo.Ident:
		if e.Var == nil {
			return failure(e.Span, rt.Undeclared(e.Name))
		}
		v := l.vars[e.Var]
		if v.reads++; v.unit != nil {
			unit := v.unit.clone()
			unit.Span = e.Span
			return unit
		}
		lowered.Op, lowered.Var, lowered.version = Read, v, v.only
	case *lpo.Operation:
		if e.Name != nil {
			lowered.Var = l.vars[e.Name.Var]
			lowered.Var.borrowed = true
		}
		for _, operand := range e.Operands {
			lowered.Args = append(lowered.Args, l.expression(operand))
		}
		return l.rules[e.Op](l, lowered)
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

func coreRules() map[*lpo.Op]rule {
	const i, b = lpo.IntKind, lpo.BoolKind
	return map[*lpo.Op]rule{
		lpo.Or: as(Or, b, b), lpo.And: as(And, b, b), lpo.Not: as(Not, b), lpo.Equal: as(Equal), lpo.Less: as(Less, i, i),
		lpo.Add: as(Add, i, i), lpo.Sub: as(Sub, i, i), lpo.Mul: as(Mul, i, i), lpo.Div: as(Div, i, i), lpo.Neg: lowerNegation,
		lpo.MakePair: as(PairOf), lpo.CallPair: as(PairOf), lpo.Fst: as(Fst, lpo.PairKind), lpo.Snd: as(Snd, lpo.PairKind),
	}
}

func lowerNegation(l *lowerer, e *Expr) *Expr {
	if operand := e.Args[0]; operand.Op == Constant && operand.Type == lpo.Int {
		return integer(e.Span, -operand.Number)
	}
	return as(Neg, lpo.IntKind)(l, e)
}

// as is the rule of an operator that is one operation, whose first operands must be of the kinds.
func as(op Op, kinds ...lpo.Kind) rule {
	return func(l *lowerer, e *Expr) *Expr {
		for i, kind := range kinds {
			if kind != lpo.AnyKind {
				e.Args[i] = l.expect(e.Args[i], kind)
			}
		}
		e.Op = op
		return e
	}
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

func expecting(_ lpo.Kind, kinds ...lpo.Kind) rt.Fault {
	if len(kinds) > 1 {
		return rt.Problem("Expecting an integer or a vector")
	}
	return map[lpo.Kind]rt.Problem{
		lpo.IntKind: rt.ExpectingInteger, lpo.BoolKind: rt.ExpectingBoolean, lpo.PairKind: "Expecting a pair",
		lpo.VectorKind: "Expecting a vector", lpo.ListKind: "Expecting a list", lpo.DictKind: "Expecting a dictionary",
		lpo.SetKind: "Expecting a set",
	}[kinds[0]]
}

func failure(at source.Span, fault rt.Fault, first ...*Expr) *Expr {
	return &Expr{Span: at, Op: Fail, Type: lpo.Any, Args: first, Fault: fault}
}
