package interp

import (
	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// applies returns the operands of e if it applies op, and nil otherwise.
func applies(op *repeat.Op, e repeat.Expr) []repeat.Expr {
	if operation, ok := e.(*repeat.Operation); ok && operation.Op == op {
		return operation.Operands
	}
	return nil
}

// integer compiles e, and returns its register: to, which is written only last, or another.
func (c *repeatCompiler) integer(expr repeat.Expr, to *value) *value {
	if repeat.IsBool(expr) {
		c.truthOf(expr)
		c.fail(expr.Place(), rt.ExpectingInteger)
		return to
	}
	switch e := expr.(type) {
	case *repeat.IntLit:
		return c.number(e.Value)
	case *repeat.Name:
		return c.read(e, to)
	case *repeat.Element:
		bySum, byProduct := arrayAt, arrayAtScaled
		if c.plan.IsUnsure(e.Array) {
			bySum, byProduct = arrayGet, arrayGetScaled
		}
		in := c.element(e, bySum, byProduct)
		in.to = to
		return c.emit(e.Span, in)
	case *repeat.Operation:
		in := c.arithmetic(e)
		in.to = to
		return c.emit(nowhere, in)
	case *repeat.Chain:
		for _, segment := range e.Segments {
			c.soFar = c.operand(segment)
		}
	}
	return c.soFar
}

func (c *repeatCompiler) operand(e repeat.Expr) *value { return c.integer(e, new(value)) }

func (c *repeatCompiler) arithmetic(e *repeat.Operation) instruction {
	left, right := e.Operands[0], e.Operands[len(e.Operands)-1]
	_, byConstant := right.(*repeat.IntLit)
	switch {
	case e.Op == repeat.Neg:
		return instruction{op: subtract, a: c.number(0), b: c.operand(left)}
	case e.Op == repeat.Sub && !byConstant:
		return instruction{op: subtract, a: c.operand(left), b: c.operand(right)}
	}
	if x, y, added, isProduct := c.product(e); isProduct {
		return instruction{op: mulAdd, a: x, b: y, c: added}
	}
	a, b := c.terms(e)
	return instruction{op: add, a: a, b: b}
}

// product compiles e as x*y + added, if it has that shape.
func (c *repeatCompiler) product(e repeat.Expr) (x, y, added *value, ok bool) {
	if factors := applies(repeat.Mul, e); factors != nil {
		return c.operand(factors[0]), c.operand(factors[1]), c.number(0), true
	}
	if terms := applies(repeat.Add, e); terms != nil {
		if factors := applies(repeat.Mul, terms[0]); factors != nil {
			return c.operand(factors[0]), c.operand(factors[1]), c.operand(terms[1]), true
		}
		if factors := applies(repeat.Mul, terms[1]); factors != nil {
			added = c.operand(terms[0])
			return c.operand(factors[0]), c.operand(factors[1]), added, true
		}
	}
	return nil, nil, nil, false
}

// terms compiles an integer as the sum of two registers.
func (c *repeatCompiler) terms(e repeat.Expr) (a, b *value) {
	if terms := applies(repeat.Add, e); terms != nil {
		return c.operand(terms[0]), c.operand(terms[1])
	}
	if terms := applies(repeat.Sub, e); terms != nil {
		if literal, ok := terms[1].(*repeat.IntLit); ok {
			return c.operand(terms[0]), c.number(-literal.Value)
		}
	}
	return c.operand(e), c.number(0)
}

// element compiles an array and an index, and returns the instruction that reaches the element.
func (c *repeatCompiler) element(e *repeat.Element, bySum, byProduct opcode) instruction {
	held := c.array(e.Array)
	if x, y, added, isProduct := c.product(e.Index); isProduct {
		return instruction{op: byProduct, a: held, b: x, d: y, c: added}
	}
	x, y := c.terms(e.Index)
	return instruction{op: bySum, a: held, b: x, c: y}
}

func (c *repeatCompiler) truthOf(e repeat.Expr) *value {
	return c.truthInto(new(value), func(wanted bool, to *label) { c.test(e, wanted, to) })
}

// test jumps if a condition has the wanted value.
func (c *repeatCompiler) test(expr repeat.Expr, wanted bool, to *label) {
	if !repeat.IsBool(expr) {
		c.operand(expr)
		c.fail(expr.Place(), rt.ExpectingBoolean)
		return
	}
	switch e := expr.(type) {
	case *repeat.BoolLit:
		if e.Value == wanted {
			c.jump(to)
		}
		return
	case *repeat.Operation:
		switch e.Op {
		case repeat.Not:
			c.test(e.Operands[0], !wanted, to)
		case repeat.Or, repeat.And:
			c.either(e.Op == repeat.Or, wanted, to, func(i int, wanted bool, to *label) { c.test(e.Operands[i], wanted, to) })
		case repeat.Equal:
			c.compare(level, c.operand(e.Operands[0]), c.operand(e.Operands[1]), wanted, to)
		default:
			c.compare(below|level, c.operand(e.Operands[0]), c.operand(e.Operands[1]), wanted, to)
		}
		return
	case *repeat.Chain:
		for _, segment := range e.Segments {
			c.soFar = c.truthOf(segment)
		}
	}
	c.compare(level, c.soFar, c.number(0), !wanted, to)
}
