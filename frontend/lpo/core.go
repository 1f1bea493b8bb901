package lpo

// The operators on integers, booleans and pairs.
var (
	Or    = scalar("Or", "_ || _", Bool, Bool)
	And   = scalar("And", "_ && _", Bool, Bool)
	Not   = scalar("Not", "!_", Bool, Bool)
	Less  = scalar("Less", "_ < _", Int, Bool)
	Add   = scalar("Add", "_ + _", Int, Int)
	Sub   = scalar("Sub", "_ - _", Int, Int)
	Mul   = scalar("Mul", "_ * _", Int, Int)
	Div   = scalar("Div", "_ / _", Int, Int)
	Neg   = scalar("Neg", "-_", Int, Int)
	Equal = &Op{"Eq", "_ == _",
		func(c *checker, e *Operation) *Type {
			c.likeFirst(e, c.expression(e.Operands[0]))
			return Bool
		},
		func(in *inferrer, x []*shape) *shape {
			in.compare(x[0], x[1])
			return in.shape(BoolKind)
		}}

	MakePair = &Op{"Pair", "_, _",
		func(c *checker, e *Operation) *Type {
			return c.types.Pair(c.expression(e.Operands[0]), c.expression(e.Operands[1]))
		},
		func(in *inferrer, x []*shape) *shape { return in.shape(PairKind, x[0], x[1]) }}
	CallPair = &Op{"Pair", "pair(_, _)", MakePair.check, MakePair.infer}
	Fst      = &Op{"Fst", "fst _",
		func(c *checker, e *Operation) *Type { return c.operand(e, 0, PairKind).Fst },
		func(in *inferrer, x []*shape) *shape { return in.as(PairKind, x[0]).parts[0] }}
	Snd = &Op{"Snd", "snd _",
		func(c *checker, e *Operation) *Type { return c.operand(e, 0, PairKind).Snd },
		func(in *inferrer, x []*shape) *shape { return in.as(PairKind, x[0]).parts[1] }}
)

// scalar returns an operator whose operands all have one type.
func scalar(name, spelling string, operands, result *Type) *Op {
	return &Op{name, spelling, func(c *checker, e *Operation) *Type {
		for i := range e.Operands {
			c.operand(e, i, operands.Kind)
		}
		return result
	}, gives(result.Kind)}
}

// gives is the rule of inference for a result with no parts.
func gives(kind Kind) func(*inferrer, []*shape) *shape {
	return func(in *inferrer, _ []*shape) *shape { return in.shape(kind) }
}

// joins returns an operator that makes one collection of two.
func joins(name, spelling string, kind Kind) *Op {
	return &Op{name, spelling,
		func(c *checker, e *Operation) *Type { return c.likeFirst(e, c.operand(e, 0, kind)) },
		func(in *inferrer, x []*shape) *shape {
			left := in.as(kind, x[0])
			in.flow(in.as(kind, x[1]), left)
			return left
		}}
}

// counts returns the operator that gives the size of a collection.
func counts(name, spelling string, kind Kind) *Op {
	return &Op{name, spelling, func(c *checker, e *Operation) *Type {
		c.operand(e, 0, kind)
		return Int
	}, gives(IntKind)}
}

// elementOf is the rule of inference for an element of the first operand.
func elementOf(kind Kind) func(*inferrer, []*shape) *shape {
	return func(in *inferrer, x []*shape) *shape { return in.as(kind, x[0]).parts[0] }
}
