package funjava

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Check gives every expression and parameter its type, and returns the first static error.
func (p *Program) Check() (err *source.Diagnostic) {
	defer source.Catch(&err)
	c := &checker{program: p, interfaces: map[string]*Interface{}}
	for _, decl := range p.Interfaces {
		name := decl.Name
		if earlier := c.interfaces[name.Text]; earlier != nil {
			panic(source.StaticError(name.Span, "Interface "+name.Text+" already declared").
				Because(earlier.Name.Span, "rename it, or the earlier interface"))
		}
		if name.Text == p.Class.Text {
			panic(source.StaticError(name.Span, "Interface "+name.Text+" has the name of the class").
				Because(p.Class.Span, "rename it, or the class"))
		}
		c.interfaces[name.Text] = decl
	}
	for _, decl := range p.Interfaces {
		c.known(decl.Result)
		for _, param := range decl.Params {
			c.known(param.TypeName)
		}
		distinct(decl.Params)
	}
	if local := p.Local; local != nil {
		c.known(local.Var.TypeName)
		c.match(local.Value, local.Var.TypeName, "the value must have the type that its variable is declared with")
		c.visible = append(c.visible, local.Var.Text)
	}
	c.typeOf(p.Printed)
	return nil
}

type checker struct {
	program    *Program
	interfaces map[string]*Interface
	visible    []string // for suggestions
	soFar      Type     // of the previous segment of the innermost chain
}

func (c *checker) known(t TypeName) {
	if t.Type == Int || t.Type == Boolean || c.interfaces[string(t.Type)] != nil {
		return
	}
	d := source.StaticError(t.Span, "Undeclared interface "+string(t.Type))
	names := append(slices.Collect(maps.Keys(c.interfaces)), string(Int), string(Boolean))
	d.Help = cmp.Or(source.DidYouMean(string(t.Type), slices.Values(names)), "a type is `int`, `boolean` or an interface of the program")
	panic(d)
}

func distinct(params []*Var) {
	seen := map[string]*Var{}
	for _, param := range params {
		if earlier := seen[param.Text]; earlier != nil {
			panic(source.StaticError(param.Span, rt.Redeclared(param.Text).Message()).
				Because(earlier.Span, "rename this parameter, or the earlier one"))
		}
		seen[param.Text] = param
	}
}

// match checks e against the type written at wanted. why says what that place is.
func (c *checker) match(e Expr, wanted TypeName, why string) {
	lambda, isLambda := e.(*Lambda)
	if !isLambda {
		if found := c.typeOf(e); found != wanted.Type {
			panic(source.Mismatch(e.Place(), string(found), string(wanted.Type)).Because(wanted.Span, why))
		}
		return
	}
	target := c.interfaces[string(wanted.Type)]
	if target == nil {
		panic(source.Mismatch(e.Place(), "a lambda", string(wanted.Type)).Because(wanted.Span, why))
	}
	distinct(lambda.Params)
	if len(lambda.Params) != len(target.Params) {
		panic(source.Mismatch(e.Place(), "a lambda with "+counted(len(lambda.Params), "parameter"), fmt.Sprint(len(target.Params))).
			Because(target.Method.Span, "a lambda takes the parameters of its interface's method"))
	}
	outside := len(c.visible)
	for i, param := range lambda.Params {
		param.TypeName = target.Params[i].TypeName
		c.visible = append(c.visible, param.Text)
	}
	c.match(lambda.Body, target.Result, "a lambda gives what its interface's method returns")
	c.visible = c.visible[:outside]
	lambda.Type = wanted.Type
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// ArityMessage describes a call with the wrong number of arguments.
func ArityMessage(found, expected int) string {
	return fmt.Sprintf("Found %s, expected %d", counted(found, "argument"), expected)
}

func (c *checker) typeOf(expr Expr) (t Type) {
	switch e := expr.(type) {
	case *IntLit:
		t = Int
	case *BoolLit:
		t = Boolean
	case *Name:
		t = c.lookUp(e).TypeName.Type
	case *Sum:
		t = Int
		for _, operand := range []Expr{e.Left, e.Right} {
			c.match(operand, TypeName{e.Span, Int}, "that is what `+` works on in this expression")
		}
	case *Lambda:
		d := source.StaticError(e.Span, "Lambda where no interface is expected")
		d.Help = "give the lambda to a variable or a parameter whose type is an interface"
		panic(d)
	case *Call:
		t = c.call(e)
	case *Chain:
		for _, segment := range e.Segments {
			t = c.typeOf(segment)
			c.soFar = t
		}
	case *SoFar:
		t = c.soFar
	}
	expr.Facts().Type = t
	return t
}

func (c *checker) lookUp(name *Name) *Var {
	if name.Var != nil {
		return name.Var
	}
	d := source.StaticError(name.Span, rt.Undeclared(name.Text).Message())
	d.Help = cmp.Or(source.DidYouMean(name.Text, slices.Values(append(c.visible, "true", "false"))),
		"a name is a parameter of a lambda around it, or the variable that main declares")
	if local := c.program.Local; local != nil && local.Var.Text == name.Text {
		d.Because(local.Var.Span, "a variable is not visible in its own initialiser")
	}
	panic(d)
}

func (c *checker) call(e *Call) Type {
	receiver := c.typeOf(e.Receiver)
	target := c.interfaces[string(receiver)]
	switch {
	case target == nil:
		panic(source.Mismatch(e.Receiver.Place(), string(receiver), "an interface").
			Because(e.Method.Span, "only a value of an interface has a method to call"))
	case e.Method.Text != target.Method.Text:
		panic(source.StaticError(e.Method.Span, fmt.Sprintf("Interface %s has no method %s", receiver, e.Method.Text)).
			Because(target.Method.Span, "its method is `"+target.Method.Text+"`"))
	case len(e.Args) != len(target.Params):
		panic(source.StaticError(e.Span, ArityMessage(len(e.Args), len(target.Params))).
			Because(target.Method.Span, "a call has one argument for each parameter of the method"))
	}
	for i, arg := range e.Args {
		c.match(arg, target.Params[i].TypeName, "an argument must have the type of its parameter")
	}
	return target.Result.Type
}
