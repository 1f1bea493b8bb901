package smallstep

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// Expressions change nothing, so a step evaluates one whole, as the spec does.

// A value is an integer or a boolean.
type value struct {
	n             int64
	isBool, truth bool
}

func truth(b bool) value { return value{isBool: true, truth: b} }

func (c *Config) integer(e repeat.Expr) int64 { return c.typed(e, false, value{}).n }

func (c *Config) boolean(e repeat.Expr) bool { return c.typed(e, true, value{}).truth }

func (c *Config) typed(e repeat.Expr, wantBool bool, soFar value) value {
	v := c.evaluate(e, soFar)
	switch {
	case v.isBool && !wantBool:
		panic(&Error{rt.ExpectingInteger, e.Place()})
	case !v.isBool && wantBool:
		panic(&Error{rt.ExpectingBoolean, e.Place()})
	}
	return v
}

// evaluate returns the value of e. soFar is that of the previous segment of a chain.
func (c *Config) evaluate(expr repeat.Expr, soFar value) value {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return value{n: e.Value}
	case *repeat.BoolLit:
		return truth(e.Value)
	case *repeat.Name:
		n, written := c.store[c.denoted(e, repeat.Variable).at]
		if !written {
			panic(&Error{rt.Unwritten(e.Text), e.Span})
		}
		return value{n: n}
	case *repeat.Element:
		array, index := c.denoted(e.Array, repeat.Array), c.integer(e.Index)
		n, written := c.store[cell(array, index, e)]
		if !written {
			panic(&Error{rt.UnwrittenElement{Array: array.decl.Name, Index: index}, e.Span})
		}
		return value{n: n}
	case *repeat.Operation:
		return c.apply(e.Op, c.typed(e.Operands[0], e.Op.TakesBool, soFar), e.Operands[len(e.Operands)-1])
	case *repeat.Chain:
		for _, segment := range e.Segments {
			soFar = c.evaluate(segment, soFar)
		}
	}
	return soFar
}

func (c *Config) apply(op *repeat.Op, left value, right repeat.Expr) value {
	switch op {
	case repeat.Not:
		return truth(!left.truth)
	case repeat.Or:
		return truth(left.truth || c.boolean(right))
	case repeat.And:
		return truth(left.truth && c.boolean(right))
	case repeat.Equal:
		return truth(left.n == c.integer(right))
	case repeat.AtMost:
		return truth(left.n <= c.integer(right))
	case repeat.Add:
		return value{n: left.n + c.integer(right)}
	case repeat.Sub:
		return value{n: left.n - c.integer(right)}
	case repeat.Mul:
		return value{n: left.n * c.integer(right)}
	}
	return value{n: -left.n}
}

// denoted returns what name stands for, which must be of a wanted kind.
func (c *Config) denoted(name *repeat.Name, wanted repeat.Kinds) denotation {
	d, declared := c.lookUp(name.Text)
	switch {
	case !declared:
		panic(&Error{rt.Undeclared(name.Text), name.Span})
	case d.kind&wanted == 0:
		panic(&Error{rt.WrongKind{Name: name.Text, Is: d.kind.Noun(), Wanted: wanted.Noun()}, name.Span})
	}
	return d
}

// cell returns the location of an element.
func cell(array denotation, index int64, at *repeat.Element) location {
	if index < 0 || index >= array.decl.Size {
		panic(&Error{rt.BadIndex{OfArray: true, Index: index, Length: array.decl.Size}, at.Span})
	}
	return array.at + location(index)
}

// referent returns what a ref parameter is bound to.
func (c *Config) referent(arg repeat.Expr) denotation {
	switch e := arg.(type) {
	case *repeat.Name:
		return c.denoted(e, repeat.Variable|repeat.Array|repeat.Procedure)
	case *repeat.Element:
		return denotation{kind: repeat.Variable, at: cell(c.denoted(e.Array, repeat.Array), c.integer(e.Index), e)}
	}
	panic(&Error{rt.NotAReference, arg.Place()})
}
