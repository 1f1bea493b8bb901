package lpo

import (
	"fmt"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Check gives every expression and variable its type. It goes left to right,
// and returns the first static error.
func (p *Program) Check() (err *source.Diagnostic) {
	defer source.Catch(&err)
	c := &checker{Program: p, types: p.Types}
	c.block(p.Body)
	return nil
}

type checker struct {
	*Program
	types Types
	soFar *Type // of the previous segment of the innermost chain
}

func (c *checker) block(b *Block) {
	for _, stmt := range b.Stmts {
		c.statement(stmt)
	}
}

func (c *checker) statement(stmt Stmt) {
	switch s := stmt.(type) {
	case *Declare:
		v := s.Name.Var
		v.Type = c.expression(s.Value)
		if v.Replaces != nil && !c.Dialect.MayRedeclare {
			panic(source.StaticError(s.Name.Span, rt.Redeclared(v.Name).Message()).Because(v.Replaces.Declared,
				fmt.Sprintf("drop `var` to assign to `%s`, which this block has already declared", v.Name)))
		}
	case *Assign:
		v := c.lookUp(s.Name, "to declare it, write `var "+s.Name.Name+" = …`")
		c.match(s.Value, v.Type, v.Declared, "`"+v.Name+"` keeps the type that it was declared with")
	case *Print:
		c.expression(s.Value)
	case *Assert:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `assert`")
	case *If:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `if`")
		c.block(s.Then)
		if s.Else != nil {
			c.block(s.Else)
		}
	case *While:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `while`")
		c.block(s.Body)
	case *For:
		element := c.Dialect.Loop.check(c, &Operation{Node: Node{Span: s.Span}, Op: c.Dialect.Loop, Operands: []Expr{s.Over}})
		s.Name.Var.Type = limited(element, s.Name.Span)
		c.block(s.Body)
	}
}

// lookUp returns the variable of a name. If there is none, fallback is the
// help to give when nothing suggests a better one.
func (c *checker) lookUp(name *Ident, fallback string) *Var {
	if name.Var != nil {
		return name.Var
	}
	d := source.StaticError(name.Span, rt.Undeclared(name.Name).Message())
	candidates := c.Dialect.Tokens.Words()
	for _, v := range c.Vars {
		switch ended := v.Scope.End <= name.Start; {
		case v.Name == name.Name && ended:
			d.Because(v.Declared, "declare `"+v.Name+"` before the block: it is visible only in the block that declares it")
		case v.Name != name.Name && !ended && v.Scope.Start < name.Start:
			candidates = append(candidates, v.Name)
		}
	}
	if d.Help == "" {
		d.Help = source.DidYouMean(name.Name, slices.Values(candidates))
		if d.Help != "" {
			d.Help += " Otherwise, "
		}
		d.Help += fallback
	}
	panic(d)
}

// match checks that e has the wanted type. origin is what asks for that type, and why explains it.
func (c *checker) match(e Expr, wanted *Type, origin source.Span, why string) {
	if found := c.expression(e); found != wanted {
		panic(c.noteMistaken(source.Mismatch(e.Place(), found.String(), wanted.String()).Because(origin, why), found, wanted))
	}
}

// noteMistaken adds to d what the dialect has to say of any of the types, and returns d.
func (c *checker) noteMistaken(d *source.Diagnostic, types ...*Type) *source.Diagnostic {
	for _, t := range types {
		if explain := c.Dialect.mistaken; explain != nil && explain(t) != "" {
			d.Notes = []string{explain(t)}
		}
	}
	return d
}

// shaped checks that e has a type of one of the kinds, and returns it.
func (c *checker) shaped(e Expr, origin source.Span, why string, kinds ...Kind) *Type {
	found := c.expression(e)
	if !slices.Contains(kinds, found.Kind) {
		wanted := kinds[0].String()
		for _, kind := range kinds[1:] {
			wanted += " or " + kind.String()
		}
		panic(source.Mismatch(e.Place(), found.String(), wanted).Because(origin, why))
	}
	return found
}

func limited(t *Type, at source.Span) *Type {
	if t.Parts > MaxTypeParts {
		panic(source.StaticError(at, "Type larger than the limit of 1,000 parts"))
	}
	if t.Cells > rt.MaxElements {
		panic(source.StaticError(at, rt.TooManyElements.Message()))
	}
	return t
}

func (c *checker) expression(expr Expr) (t *Type) {
	switch e := expr.(type) {
	case *IntLit:
		t = Int
	case *BoolLit:
		t = Bool
	case *Ident:
		t = c.lookUp(e, "declare it first, with `var "+e.Name+" = …`").Type
	case *Operation:
		t = limited(e.Op.check(c, e), e.Span)
	case *Chain:
		for _, segment := range e.Segments {
			t = c.expression(segment)
			c.soFar = t
		}
	case *SoFar:
		t = c.soFar
	}
	expr.Facts().Type = t
	return t
}

// operand checks that an operand of e has a type of one of the kinds, and returns it.
func (c *checker) operand(e *Operation, i int, kinds ...Kind) *Type {
	return c.shaped(e.Operands[i], e.Span, worksOn(e), kinds...)
}

func worksOn(e *Operation) string {
	return "that is what `" + e.Op.String() + "` works on in this expression"
}

// collection checks what a loop goes through.
func (c *checker) collection(loop *Operation, kind Kind) *Type {
	return c.shaped(loop.Operands[0], loop.Span, "a collection is needed by this loop", kind)
}

// likeFirst checks that the second operand has t, the type of the first, and returns t.
func (c *checker) likeFirst(e *Operation, t *Type) *Type {
	c.match(e.Operands[1], t, e.Operands[0].Place(), "the right side of `"+e.Op.String()+"` must have the type of its left side")
	return t
}
