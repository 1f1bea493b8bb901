package lpo

import (
	"fmt"
	"slices"

	"lpgo/frontend/source"
	"lpgo/rt"
)

// Check gives every expression and variable its type, and prepares the program
// for an engine. It goes left to right, and returns the first static error.
func (p *Program) Check() (err *source.Diagnostic) {
	defer source.Catch(&err)
	c := &checker{Program: p, types: typeTable{}}
	c.block(p.Body)
	markShared(p)
	return nil
}

type checker struct {
	*Program
	types typeTable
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
		over := c.shaped(s.Over, s.Span, "a collection is needed by this loop", c.Dialect.Collection)
		switch v := s.Name.Var; over.Kind {
		case VectorKind:
			v.Type = Int
		case ListKind:
			v.Type = over.Elem
		case DictKind:
			v.Type = limited(c.types.pair(Int, over.Elem), s.Name.Span)
		}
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
		panic(source.Mismatch(e.Place(), found.String(), wanted.String()).Because(origin, why))
	}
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
		t = limited(c.operation(e), e.Span)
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

func (c *checker) operation(e *Operation) *Type {
	first, last := e.Operands[0], e.Operands[len(e.Operands)-1]
	needs := "that is what `" + e.Op.String() + "` works on in this expression"
	operand := func(x Expr, kinds ...Kind) *Type { return c.shaped(x, e.Span, needs, kinds...) }
	all := func(kind Kind) {
		for _, x := range e.Operands {
			operand(x, kind)
		}
	}
	likeFirst := func(t *Type) *Type {
		c.match(last, t, first.Place(), "the right side of `"+e.Op.String()+"` must have the type of its left side")
		return t
	}
	key := func(x Expr) { c.match(x, Int, e.Span, "keys are integers in every dictionary, as in this one") }
	vectors := c.Dialect.Collection == VectorKind

	switch e.Op {
	case Or, And, Not:
		all(BoolKind)
		return Bool
	case Equal:
		likeFirst(c.expression(first))
		return Bool
	case Less:
		all(IntKind)
		return Bool
	case Add:
		if vectors {
			return likeFirst(operand(first, IntKind, VectorKind))
		}
	case Mul:
		if vectors {
			return product(operand(first, IntKind, VectorKind), operand(last, IntKind, VectorKind))
		}

	case MakePair:
		return c.types.pair(c.expression(first), c.expression(last))
	case Fst:
		return operand(first, PairKind).Fst
	case Snd:
		return operand(first, PairKind).Snd

	case MakeList:
		elem := c.expression(first)
		for _, x := range e.Operands[1:] {
			c.match(x, elem, first.Place(), "every element of a list must have the type of the first")
		}
		return c.types.collection(ListKind, elem)
	case Push:
		list := c.types.collection(ListKind, c.expression(first))
		c.match(last, list, first.Place(), "the list must hold values like the one that is pushed")
		return list
	case Concat:
		return likeFirst(operand(first, ListKind))
	case Top:
		return operand(first, ListKind).Elem
	case Pop:
		return operand(first, ListKind)
	case Length:
		operand(first, ListKind)
		return Int

	case MakeUnit:
		needs = "an index and a dimension, both integers, make this vector"
		all(IntKind)
		return Vector

	case MakeDict:
		key(first)
		return c.types.collection(DictKind, c.expression(last))
	case Get, Delete, Update:
		needs = "only a dictionary can stand before `[…]`, as in this expression"
		dict := operand(first, DictKind)
		key(e.Operands[1])
		if e.Op == Get {
			return dict.Elem
		}
		if e.Op == Update {
			c.match(last, dict.Elem, first.Place(), "a new value must have the type of those already in the dictionary")
		}
		return dict
	}
	all(IntKind) // what is left is arithmetic on integers
	return Int
}

// product returns the type of a*b, where each is Int or Vector.
func product(a, b *Type) *Type {
	if a == b {
		return Int
	}
	return Vector
}
