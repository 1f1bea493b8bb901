package repeat

import (
	"slices"

	"lpgo/frontend/source"
	"lpgo/frontend/term"
)

// Term returns the program in constructor form.
func (p *Program) Term() *term.Term {
	procs := term.List(p.Procs, func(proc *Proc) *term.Term { return declTerm(proc.Decl) })
	return term.New("Prog", term.List(p.Globals, declTerm), procs, commandTerm(p.Body))
}

func declTerm(d *Decl) *term.Term {
	name := term.String(d.Name)
	switch d.Form {
	case ValParam:
		return term.New("Val", name)
	case RefParam:
		return term.New("Ref", name)
	case ArrayDecl:
		return term.New("Array", name, term.Int(d.Size)).As(term.Statement, d.Span)
	case ProcDecl:
		return term.New("Proc", name, declTerm(d.Proc.Param), commandTerm(d.Proc.Body)).As(term.Statement, d.Span)
	}
	return term.New("IntVar", name).As(term.Statement, d.Span)
}

func commandTerm(cmd Cmd) (t *term.Term) {
	value := func(e Expr) *term.Term { return expressionTerm(e, nil) }
	switch c := cmd.(type) {
	case *Skip:
		t = term.New("Skip")
	case *Break:
		t = term.New("Break")
	case *Assign:
		t = term.New("Assign", value(c.Target), value(c.Value))
	case *Call:
		t = term.New("Call", term.String(c.Name.Text), value(c.Arg))
	case *Seq:
		t = term.New("Seq", term.List(c.Cmds, commandTerm))
	case *If:
		t = commandTerm(c.Else)
		for _, arm := range slices.Backward(c.Arms) {
			t = term.New("If", value(arm.Cond), commandTerm(arm.Then), t).As(term.Statement, source.Span{Start: arm.Start, End: c.End})
		}
	case *Repeat:
		t = term.New("Repeat", commandTerm(c.Body))
	case *Block:
		t = term.New("Block", term.List(c.Decls, declTerm), commandTerm(c.Body))
	}
	return t.As(term.Statement, cmd.Place())
}

// expressionTerm puts the segments of a chain together again: soFar is the previous one.
func expressionTerm(expr Expr, soFar *term.Term) (t *term.Term) {
	switch e := expr.(type) {
	case *IntLit:
		t = term.New("Int", term.Int(e.Value))
	case *BoolLit:
		t = term.New("Bool", term.Bool(e.Value))
	case *Name:
		t = term.New("Var", term.String(e.Text))
	case *Element:
		t = term.New("Element", term.String(e.Array.Text), expressionTerm(e.Index, nil))
	case *Operation:
		t = term.New(e.Op.constructor, term.List(e.Operands, func(x Expr) *term.Term { return expressionTerm(x, soFar) }).Args...)
	case *Chain:
		for _, segment := range e.Segments {
			t = expressionTerm(segment, t)
		}
	case *SoFar:
		t = soFar
	}
	return t.As(term.Expression, expr.Place())
}
