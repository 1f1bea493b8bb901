package funjava

import (
	"fmt"
	"strings"
)

// Format returns the program as text, with no comments and no more brackets than it needs.
func (p *Program) Format() string {
	f := &formatter{}
	for _, decl := range p.Interfaces {
		fmt.Fprintf(f, "interface %s { %s %s", decl.Name.Text, decl.Result.Type, decl.Method.Text)
		list(f, decl.Params, func(v *Var) { fmt.Fprint(f, v.TypeName.Type, " ", v.Text) })
		f.WriteString("; }\n")
	}
	fmt.Fprintf(f, "class %s {\n  public static void main(String[] args) {\n", p.Class.Text)
	if local := p.Local; local != nil {
		fmt.Fprintf(f, "    %s %s = ", local.Var.TypeName.Type, local.Var.Text)
		f.expression(local.Value, lambdaLevel)
		f.WriteString(";\n")
	}
	f.WriteString("    System.out.println(")
	f.expression(p.Printed, lambdaLevel)
	return f.String() + ");\n  }\n}\n"
}

type formatter struct{ strings.Builder }

func list[T any](f *formatter, items []T, write func(T)) {
	f.WriteString("(")
	for i, item := range items {
		if i > 0 {
			f.WriteString(", ")
		}
		write(item)
	}
	f.WriteString(")")
}

// The levels of precedence.
const (
	lambdaLevel = iota
	sumLevel
	callLevel
)

func precedence(expr Expr) int {
	switch e := expr.(type) {
	case *Lambda:
		return lambdaLevel
	case *Sum:
		return sumLevel
	case *Chain:
		return precedence(e.Segments[0])
	}
	return callLevel
}

// expression writes e, in brackets if it binds less tightly than least.
func (f *formatter) expression(expr Expr, least int) {
	whole := func(e Expr) { f.expression(e, lambdaLevel) }
	if precedence(expr) < least {
		list(f, []Expr{expr}, whole)
		return
	}
	switch e := expr.(type) {
	case *IntLit:
		if e.Value < 0 { // FUNJAVA has no minus sign
			fmt.Fprintf(f, "%#o", uint32(e.Value))
		} else {
			fmt.Fprint(f, e.Value)
		}
	case *BoolLit:
		fmt.Fprint(f, e.Value)
	case *Name:
		f.WriteString(e.Text)
	case *Sum:
		f.expression(e.Left, sumLevel)
		f.WriteString(" + ")
		f.expression(e.Right, callLevel)
	case *Lambda:
		list(f, e.Params, func(v *Var) { f.WriteString(v.Text) })
		f.WriteString(" -> ")
		whole(e.Body)
	case *Call:
		f.expression(e.Receiver, callLevel)
		f.WriteString("." + e.Method.Text)
		list(f, e.Args, whole)
	case *Chain:
		for _, segment := range e.Segments {
			whole(segment)
		}
	}
}
