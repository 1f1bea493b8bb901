package interp

import (
	"math/bits"
	"slices"

	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// value compiles e, and returns the one register that then holds it.
func (c *lpoCompiler) value(e *plan.Expr) *value { return c.whole(c.expression(e, nil)) }

func (c *lpoCompiler) values(list []*plan.Expr) []*value {
	registers := make([]*value, len(list))
	for i, e := range list {
		registers[i] = c.value(e)
	}
	return registers
}

// expression compiles e. into may suggest a register of its type, which is written only last.
func (c *lpoCompiler) expression(e *plan.Expr, into *value) (result operand) {
	switch e.Op {
	case plan.Constant:
		result = c.constant(e.Type, e.Number)
	case plan.Read:
		result = c.variables[e.Var]
	case plan.SoFar:
		result = c.soFar
	case plan.Chain:
		for _, segment := range e.Args {
			result = c.expression(segment, nil)
			if result.parts != nil {
				result = operand{typ: result.typ, register: c.whole(result)}
			}
			c.soFar = result
		}
	case plan.PairOf:
		result = operand{typ: e.Type, parts: &[2]operand{c.expression(e.Args[0], nil), c.expression(e.Args[1], nil)}}
	case plan.Fst, plan.Snd:
		result = c.part(c.expression(e.Args[0], nil), bit(e.Op == plan.Snd), into)
	case plan.Size:
		result = operand{typ: e.Type, register: &value{word: wordOf(e.Number), form: form{kind: lpo.RowKind, plain: true}}}
	case plan.Reshape, plan.Sliced, plan.Arrayed:
		result = operand{typ: e.Type, register: c.value(e.Args[0])}
	case plan.Expect:
		result = operand{typ: e.Type, register: c.expect(e)}
	default:
		if into == nil {
			into = register(e.Type)
		}
		into.form.plain = e.Shape.IsPlain()
		c.operation(e, into)
		result = operand{typ: e.Type, register: into}
	}
	if e.Shared {
		return c.shared(result)
	}
	return result
}

func (c *lpoCompiler) constant(t *lpo.Type, n int32) operand {
	key := value{word: wordOf(n), form: formOf(t)}
	if c.constants[key] == nil {
		c.constants[key] = &key
	}
	return operand{typ: t, register: c.constants[key]}
}

func (c *lpoCompiler) expect(e *plan.Expr) *value {
	checked := c.value(e.Args[0])
	verify := func() {
		if !slices.Contains(e.Kinds, checked.form.kind) {
			panic(e.Mismatch(checked.form.kind, e.Kinds...))
		}
	}
	c.emit(e.Span, instruction{op: expectKind, a: checked, b: &value{form: form{kind: e.Kinds[0]}}, do: verify})
	return checked
}

func (c *lpoCompiler) operation(e *plan.Expr, to *value) {
	switch e.Op {
	case plan.Fail:
		c.values(e.Args)
		c.fail(e.Span, e.Fault)
	case plan.Assert:
		holds := new(label)
		c.test(e.Args[0], true, holds)
		c.fail(e.Span, rt.AssertionFailed)
		c.mark(holds)
	case plan.Or, plan.And, plan.Not, plan.Less, plan.Equal:
		c.truthInto(to, func(wanted bool, target *label) { c.test(e, wanted, target) })
	case plan.Add, plan.Sub, plan.Mul, plan.Div, plan.Neg:
		c.arithmetic(e, to)
	default:
		c.collectionOperation(e, to)
	}
}

// test jumps if a condition has the wanted value.
func (c *lpoCompiler) test(e *plan.Expr, wanted bool, to *label) {
	switch e.Op {
	case plan.Not:
		c.test(e.Args[0], !wanted, to)
	case plan.Or, plan.And:
		c.either(e.Op == plan.Or, wanted, to, func(i int, wanted bool, to *label) { c.test(e.Args[i], wanted, to) })
	case plan.Less:
		c.compare(below, c.value(e.Args[0]), c.value(e.Args[1]), wanted, to)
	case plan.Equal:
		a, b := c.value(e.Args[0]), c.value(e.Args[1])
		if t := e.Args[0].Type; layoutOf(t) == 0 || t != e.Args[1].Type {
			x, y, verdict := a, b, new(value)
			c.perform(e.Span, func() { verdict.word = truthOf(equal(x, y, 0)) })
			a, b = verdict, c.number(truth)
		}
		c.compare(level, a, b, wanted, to)
	default:
		c.compare(level, c.value(e), c.number(0), !wanted, to)
	}
}

func (c *lpoCompiler) arithmetic(e *plan.Expr, to *value) {
	emit := func(at *plan.Expr, op opcode, operands ...*plan.Expr) {
		x := append(c.values(operands), c.number(0), c.number(0))
		c.emit(at.Span, instruction{op: op, to: to, a: x[0], b: x[1], c: x[2]})
	}
	left, right := e.Args[0], e.Args[len(e.Args)-1]
	switch {
	case e.Op == plan.Neg:
		c.emit(e.Span, instruction{op: subtract, to: to, a: c.number(0), b: c.value(left)})
	case e.Op == plan.Div && isPowerOfTwo(right):
		power := word(bits.TrailingZeros32(uint32(right.Number)))
		c.emit(e.Span, instruction{op: shift32, to: to, a: c.value(left), b: c.value(right), c: c.number(power)})
	case e.Op == plan.Div:
		c.emit(e.Span, instruction{op: divide32, to: to, a: c.value(left), b: c.value(right), c: c.number(wordOf(1))})
	case truncated(e) != nil:
		emit(truncated(e), divide32, truncated(e).Args[0], truncated(e).Args[1], truncated(e).Args[1])
	case e.Op == plan.Sub && truncated(right) != nil && isAlike(left, truncated(right).Args[0]):
		emit(truncated(right), remainder32, truncated(right).Args...)
	case e.Op == plan.Mul:
		emit(e, mulAdd32, left, right)
	case e.Op == plan.Add && left.Op == plan.Mul:
		emit(e, mulAdd32, left.Args[0], left.Args[1], right)
	case e.Op == plan.Add && right.Op == plan.Mul:
		x := c.values([]*plan.Expr{left, right.Args[0], right.Args[1]})
		c.emit(e.Span, instruction{op: mulAdd32, to: to, a: x[1], b: x[2], c: x[0]})
	case e.Op == plan.Add && right.Op == plan.Neg:
		emit(e, subtract, left, right.Args[0])
	case e.Op == plan.Sub && right.Op != plan.Constant:
		emit(e, subtract, left, right)
	default: // an addition can be fused with a jump
		a, b := c.terms(e)
		c.emit(e.Span, instruction{op: add, to: to, a: a, b: b})
	}
}

// terms compiles an integer as the sum of two registers.
func (c *lpoCompiler) terms(e *plan.Expr) (a, b *value) {
	switch {
	case e.Op == plan.Sub && e.Args[1].Op == plan.Constant:
		return c.value(e.Args[0]), c.number(wordOf(-e.Args[1].Number))
	case e.Op == plan.Add:
		return c.value(e.Args[0]), c.value(e.Args[1])
	}
	return c.value(e), c.number(0)
}

func isPowerOfTwo(e *plan.Expr) bool {
	return e.Op == plan.Constant && e.Number > 0 && e.Number&(e.Number-1) == 0
}

// truncated returns the division in a/b*b, which is how lists takes a remainder; or nil.
func truncated(e *plan.Expr) *plan.Expr {
	for i := 0; e.Op == plan.Mul && i < 2; i++ {
		if division := e.Args[i]; division.Op == plan.Div && !isPowerOfTwo(division.Args[1]) && isAlike(division.Args[1], e.Args[1-i]) {
			return division
		}
	}
	return nil
}

// isAlike reports whether two expressions are one variable, or one constant.
func isAlike(a, b *plan.Expr) bool {
	return a.Op == plan.Read && b.Is(a.Var) || a.Op == plan.Constant && b.Op == plan.Constant && a.Number == b.Number
}

// collectionOperation passes an operation to the file of its collection, with the right type of element.
func (c *lpoCompiler) collectionOperation(e *plan.Expr, to *value) {
	of := e
	switch {
	case e.Op == plan.Has:
		of = e.Args[1]
	case e.Op.Projects() || e.Type.Flat && len(e.Args) > 0:
		of = e.Args[0]
	}
	collection := of.Type
	type compiler = func(*lpoCompiler, *plan.Expr, *value)
	compilers := [2]compiler{(*lpoCompiler).vectorOperation, (*lpoCompiler).vectorOperation}
	switch kind := collection.Kind; {
	case looseOperations[e.Op] != nil:
		compilers = [2]compiler{looseOperation, looseOperation}
	case kind == lpo.RowKind && collection.Size > 0:
		compilers = [2]compiler{rowOperation, rowOperation}
	case kind == lpo.VectorKind && of.Shape.IsPlain():
		compilers = [2]compiler{plainVectorOperation, plainVectorOperation}
	case kind == lpo.ListKind && of.Shape.IsPlain():
		compilers = [2]compiler{plainListOperation[value], plainListOperation[word]}
	case kind == lpo.ListKind || kind == lpo.RowKind:
		compilers = [2]compiler{listOperation[value], listOperation[word]}
	case kind == lpo.DictKind:
		compilers = [2]compiler{dictOperation[value], dictOperation[word]}
	case kind == lpo.SetKind:
		compilers = [2]compiler{setOperation[value], setOperation[word]}
	}
	compilers[formOf(collection).layout&isWord](c, e, to)
}

// unknown returns what to panic with for an operation that has no code here.
func unknown(e *plan.Expr) error { return plan.Unknown("the interpreter", e) }

// holdsWords reports whether T is word.
func holdsWords[T element]() bool {
	_, words := any(new(T)).(*word)
	return words
}

// pick returns the opcode for a collection of T.
func pick[T element](forWords, forValues opcode) opcode {
	if holdsWords[T]() {
		return forWords
	}
	return forValues
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
