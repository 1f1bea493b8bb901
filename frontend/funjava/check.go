package funjava

import (
	"fmt"
	"maps"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Check gives every expression and parameter its type, and returns the first static error.
func (p *Program) Check() *source.Diagnostic { return source.First(p.CheckAll(1, nil)) }

// CheckAll is Check, but goes on with the next declaration, argument or operand after an error, up to so many.
// What an error leaves unknown causes no more, and nor do the parts of the program that are only guessed.
func (p *Program) CheckAll(most int, isGuessed func(source.Span) bool) []*source.Diagnostic {
	c := &checker{program: p, interfaces: map[string]*Interface{}, unsound: map[Type]bool{}, findings: source.Findings{Most: most, IsGuessed: isGuessed}}
	return c.findings.Collect(c.whole)
}

func (c *checker) whole() {
	p := c.program
	for _, decl := range p.Interfaces {
		c.unsound[Type(decl.Name.Text)] = !c.findings.Check(decl.Span, func() { c.declare(decl) })
		c.isNameLost = c.isNameLost || decl.Name.Text == source.Placeholder
	}
	for _, decl := range p.Interfaces {
		c.findings.Check(decl.Span, func() { c.known(decl.Result) })
		for _, param := range decl.Params {
			c.findings.Check(decl.Span, func() { c.known(param.TypeName) })
		}
		c.findings.Check(decl.Span, func() { distinct(decl.Params) })
	}
	if local := p.Local; local != nil {
		head := local.Var.TypeName.To(local.Var.Span)
		if c.findings.Check(head, func() { c.known(local.Var.TypeName) }) {
			c.match(local.Value, local.Var.TypeName, "the value must have the type that its variable is declared with")
		} else {
			c.isNameLost, c.unsound[local.Var.TypeName.Type] = true, true
		}
		c.visible = append(c.visible, local.Var.Text)
	}
	c.findings.Check(p.Println, func() { c.typeOf(p.Printed) })
}

type checker struct {
	program    *Program
	interfaces map[string]*Interface
	visible    []string // for suggestions
	soFar      Type     // of the previous segment of the innermost chain

	findings   source.Findings
	unsound    map[Type]bool // the types whose declarations have an error
	isNameLost bool          // a declaration's name is a guess, so an undeclared name may be that one
}

func (c *checker) declare(decl *Interface) {
	name := decl.Name
	if earlier := c.interfaces[name.Text]; earlier != nil {
		panic(source.StaticError(name.Span, "Interface "+name.Text+" already declared").
			Because(earlier.Name.Span, "rename it, or the earlier interface"))
	}
	if c.interfaces[name.Text] = decl; name.Text == c.program.Class.Text {
		panic(source.StaticError(name.Span, "Interface "+name.Text+" has the name of the class").
			Because(c.program.Class.Span, "rename it, or the class"))
	}
}

// sound stops at a type that an earlier error has left unknown.
func (c *checker) sound(t Type) Type {
	if c.unsound[t] || t != Int && t != Boolean && c.interfaces[string(t)] == nil {
		panic(source.Echo)
	}
	return t
}

func (c *checker) undeclared(name string) {
	if c.findings.NoteUndeclared(name); c.isNameLost {
		panic(source.Echo)
	}
}

func (c *checker) known(t TypeName) {
	if t.Type == Int || t.Type == Boolean || c.interfaces[string(t.Type)] != nil {
		return
	}
	c.undeclared(string(t.Type))
	d := source.StaticError(t.Span, "Undeclared interface "+string(t.Type))
	names := append(slices.Collect(maps.Keys(c.interfaces)), string(Int), string(Boolean))
	d.Help = "a type is `int`, `boolean` or an interface of the program"
	d.Suggest(string(t.Type), slices.Values(names))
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
	visible, statement := c.visible, c.program.Println
	// A guess anywhere in a statement may have changed its shape, and so what is wanted of each part.
	if local := c.program.Local; local != nil && e.Place().End <= local.End {
		statement = local.Span
	}
	c.findings.Check(statement, func() { c.matchOrStop(e, wanted, why) })
	c.visible = visible
}

func (c *checker) matchOrStop(e Expr, wanted TypeName, why string) {
	c.sound(wanted.Type)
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
	for i, param := range lambda.Params {
		param.TypeName = target.Params[i].TypeName
		c.visible = append(c.visible, param.Text)
	}
	c.match(lambda.Body, target.Result, "a lambda gives what its interface's method returns")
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
	expr.Facts().Type = c.sound(t)
	return t
}

func (c *checker) lookUp(name *Name) *Var {
	if name.Var != nil {
		return name.Var
	}
	c.undeclared(name.Text)
	d := source.StaticError(name.Span, rt.Undeclared(name.Text).Message())
	d.Help = "a name is a parameter of a lambda around it, or the variable that main declares"
	d.Suggest(name.Text, slices.Values(append(c.visible, "true", "false")))
	if local := c.program.Local; local != nil && local.Var.Text == name.Text {
		d.Because(local.Var.Span, "a variable is not visible in its own initialiser").Fix = nil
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
