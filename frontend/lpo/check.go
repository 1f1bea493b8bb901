package lpo

import (
	"fmt"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Check gives every expression and variable its type. It goes left to right,
// and returns the first static error.
func (p *Program) Check() *source.Diagnostic {
	return source.First(p.CheckAll(1, nil))
}

// CheckAll is Check, but goes on with the next statement after an error, up to so many. What an error leaves
// unknown has no type, and causes no more. Nor do the parts of the program that are only guessed.
func (p *Program) CheckAll(most int, isGuessed func(source.Span) bool) []*source.Diagnostic {
	c := &checker{Program: p, types: p.Types, findings: source.Findings{Most: most, IsGuessed: isGuessed}}
	return c.findings.Collect(func() { c.block(p.Body) })
}

type checker struct {
	*Program
	types    Types
	soFar    *Type // of the previous segment of the innermost chain
	findings source.Findings
	nameless int // declarations whose names were lost, and that no undeclared name has been put down to yet
}

func (c *checker) block(b *Block) {
	for _, stmt := range b.Stmts {
		head, declared, blocks := partsOf(stmt)
		if !c.findings.Check(head, func() { c.head(stmt) }) && declared != nil {
			if declared.Var.Type = nil; declared.Name == source.Placeholder {
				c.nameless++
			}
		}
		for _, inner := range blocks {
			if inner != nil {
				c.block(inner)
			}
		}
	}
}

// partsOf returns the place of what comes before a statement's blocks, the name that it declares, and the blocks.
func partsOf(stmt Stmt) (head source.Span, declared *Ident, blocks [2]*Block) {
	switch s := stmt.(type) {
	case *Declare:
		declared = s.Name
	case *If:
		blocks = [2]*Block{s.Then, s.Else}
	case *While:
		blocks[0] = s.Body
	case *For:
		declared, blocks[0] = s.Name, s.Body
	}
	if head = stmt.Place(); blocks[0] != nil {
		head.End = blocks[0].Start
	}
	return head, declared, blocks
}

// head checks a statement, but for its blocks.
func (c *checker) head(stmt Stmt) {
	switch s := stmt.(type) {
	case *Declare:
		v := s.Name.Var
		v.Type = c.expression(s.Value)
		if v.Replaces != nil && v.Replaces.Type != nil && !c.Dialect.MayRedeclare {
			d := source.StaticError(s.Name.Span, rt.Redeclared(v.Name).Message())
			d.Fix = &source.Edit{Span: source.Span{Start: s.Start, End: s.Name.Start}}
			panic(d.Because(v.Replaces.Declared, fmt.Sprintf("drop `var` to assign to `%s`, which this block has already declared", v.Name)))
		}
	case *Assign:
		v := c.lookUp(s.Name, "to declare it, write `var "+s.Name.Name+" = …`", "var ")
		c.match(s.Value, v.Type, v.Declared, "`"+v.Name+"` keeps the type that it was declared with")
	case *Print:
		c.expression(s.Value)
	case *Assert:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `assert`")
	case *If:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `if`")
	case *While:
		c.match(s.Cond, Bool, s.Span, "a condition is needed by this `while`")
	case *For:
		element := c.Dialect.Loop.check(c, &Operation{Node: Node{Span: s.Span}, Op: c.Dialect.Loop, Operands: []Expr{s.Over}})
		s.Name.Var.Type = limited(element, s.Name.Span)
	}
}

// lookUp returns the variable of a name. If there is none, fallback is the
// help to give when nothing suggests a better one, and prefix is what that puts before the name, if anything.
func (c *checker) lookUp(name *Ident, fallback, prefix string) *Var {
	if name.Var != nil && name.Var.Type != nil {
		return name.Var
	} else if name.Var != nil {
		panic(source.Echo)
	}
	if c.findings.NoteUndeclared(name.Name); c.nameless > 0 {
		c.nameless--
		panic(source.Echo)
	}
	d := source.StaticError(name.Span, rt.Undeclared(name.Name).Message())
	candidates := c.Dialect.Tokens.Words()
	for _, v := range c.Vars {
		switch ended := v.Scope.End <= name.Start; {
		case v.Name == name.Name && ended:
			d.Because(v.Declared, "declare `"+v.Name+"` before the block: it is visible only in the block that declares it")
		case v.Name != name.Name && v.Name != source.Placeholder && !ended && v.Scope.Start < name.Start:
			candidates = append(candidates, v.Name)
		}
	}
	if d.Help == "" {
		if d.Suggest(name.Name, slices.Values(candidates)); d.Help != "" {
			d.Help += " Otherwise, "
		} else if prefix != "" {
			d.Fix = &source.Edit{Span: name.Span, Text: prefix + name.Name}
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
		t = c.lookUp(e, "declare it first, with `var "+e.Name+" = …`", "").Type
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
