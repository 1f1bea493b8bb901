package lpo

import (
	"strings"

	"lpgo/frontend/term"
)

// Term returns the program in constructor form.
func (p *Program) Term() *term.Term { return term.New("Prog", blockTerm(p.Body)) }

func blockTerm(b *Block) *term.Term {
	return term.List(b.Stmts, func(s Stmt) *term.Term { return statementTerm(s).As(term.Statement, s.Place()) })
}

func statementTerm(stmt Stmt) *term.Term {
	value := func(e Expr) *term.Term { return expressionTerm(e, nil) }
	switch s := stmt.(type) {
	case *Declare:
		return term.New("Declare", term.String(s.Name.Name), value(s.Value))
	case *Assign:
		return term.New("Assign", term.String(s.Name.Name), value(s.Value))
	case *Print:
		return term.New("Print", value(s.Value))
	case *Assert:
		return term.New("Assert", value(s.Cond))
	case *If:
		if s.Else == nil {
			return term.New("If", value(s.Cond), blockTerm(s.Then))
		}
		return term.New("IfElse", value(s.Cond), blockTerm(s.Then), blockTerm(s.Else))
	case *While:
		return term.New("While", value(s.Cond), blockTerm(s.Body))
	}
	s := stmt.(*For)
	return term.New("For", term.String(s.Name.Name), value(s.Over), blockTerm(s.Body))
}

// expressionTerm puts the segments of a chain together again: soFar is the previous one.
func expressionTerm(expr Expr, soFar *term.Term) (t *term.Term) {
	switch e := expr.(type) {
	case *IntLit:
		t = term.New("Int", term.Int(int64(e.Value)))
	case *BoolLit:
		t = term.New("Bool", term.Bool(e.Value))
	case *Ident:
		t = term.New("Var", term.String(e.Name))
	case *Operation:
		operands := term.List(e.Operands, func(x Expr) *term.Term { return expressionTerm(x, soFar) })
		switch {
		case strings.Contains(e.Op.Spelling, string(more)):
			t = term.New(e.Op.Name, operands)
		case e.Name != nil:
			t = term.New(e.Op.Name, append([]*term.Term{term.String(e.Name.Name)}, operands.Args...)...)
		default:
			t = term.New(e.Op.Name, operands.Args...)
		}
	case *Chain:
		for _, segment := range e.Segments {
			t = expressionTerm(segment, t)
		}
	case *SoFar:
		t = soFar
	}
	return t.As(term.Expression, expr.Place())
}
