package funjava

import "lpgo/frontend/term"

// Term returns the program with the constructors of the course's Standard ML
// datatypes. A program that declares no variable has no parts for one.
func (p *Program) Term() *term.Term {
	parts := []*term.Term{term.List(p.Interfaces, interfaceTerm)}
	if local := p.Local; local != nil {
		parts = append(parts, typeTerm(local.Var.TypeName), varTerm(local.Var).As(term.Statement, local.Span), valueTerm(local.Value))
	}
	return term.New("Prog", append(parts, valueTerm(p.Printed))...)
}

// nameTerm is a character, as in the course, or a string if the name is longer.
func nameTerm(constructor, name string) *term.Term {
	if len(name) == 1 {
		return term.New(constructor, term.New(`#"`+name+`"`))
	}
	return term.New(constructor, term.String(name))
}

func varTerm(v *Var) *term.Term { return nameTerm("Var", v.Text) }

func typeTerm(t TypeName) *term.Term {
	switch t.Type {
	case Int:
		return term.New("Int")
	case Boolean:
		return term.New("Boolean")
	}
	return term.New("ClassInterfaceType", nameTerm("N", string(t.Type)))
}

func interfaceTerm(decl *Interface) *term.Term {
	types := term.List(decl.Params, func(v *Var) *term.Term { return typeTerm(v.TypeName) })
	t := term.New("Interface", nameTerm("N", decl.Name.Text), typeTerm(decl.Result), types, term.List(decl.Params, varTerm))
	return t.As(term.Statement, decl.Span)
}

func valueTerm(e Expr) *term.Term { return expressionTerm(e, nil) }

// expressionTerm puts the segments of a chain together again: soFar is the previous one.
func expressionTerm(expr Expr, soFar *term.Term) (t *term.Term) {
	switch e := expr.(type) {
	case *IntLit:
		t = term.New("Cons", term.Int(int64(e.Value)))
	case *BoolLit:
		t = term.New("BoolCons", term.Int(map[bool]int64{true: 1}[e.Value]))
	case *Name:
		t = term.New("VarExp", nameTerm("Var", e.Text))
	case *Sum:
		t = term.New("Plus", expressionTerm(e.Left, soFar), valueTerm(e.Right))
	case *Lambda:
		t = term.New("Lambda", term.List(e.Params, varTerm), valueTerm(e.Body))
	case *Call:
		receiver := expressionTerm(e.Receiver, soFar)
		if _, isName := e.Receiver.(*Name); isName {
			receiver = receiver.Args[0] // the course's Apply takes a variable
		}
		t = term.New("Apply", receiver, term.List(e.Args, valueTerm))
	case *Chain:
		for _, segment := range e.Segments {
			t = expressionTerm(segment, t)
		}
	case *SoFar:
		t = soFar
	}
	return t.As(term.Expression, expr.Place())
}
