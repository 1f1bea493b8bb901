package interp

// An operand gives a value: from a slot if it is a variable or a constant,
// which saves a call, and from a closure otherwise.
type operand[T any] struct {
	slot *T
	eval func() T
}

func constant[T any](value T) operand[T] { return operand[T]{slot: &value} }

func computed[T any](eval func() T) operand[T] { return operand[T]{eval: eval} }

func (o operand[T]) get() T { return load(o.slot, o.eval) }

// load is apart from get because Go inlines the call of a parameter more readily.
func load[T any](slot *T, eval func() T) T {
	if slot != nil {
		return *slot
	}
	return eval()
}

func (o operand[T]) closure() func() T {
	if slot := o.slot; slot != nil {
		return func() T { return *slot }
	}
	return o.eval
}

type integer interface{ int32 | int64 }

// arithmetic applies +, - or *.
func arithmetic[T integer](operator string, a, b operand[T]) operand[T] {
	switch operator {
	case "+":
		return computed(func() T { return a.get() + b.get() })
	case "-":
		return computed(func() T { return a.get() - b.get() })
	}
	return computed(func() T { return a.get() * b.get() })
}

func negation[T integer](a operand[T]) operand[T] { return arithmetic("-", constant(T(0)), a) }

// comparison applies <, <= or equality.
func comparison[T integer](operator string, a, b operand[T]) operand[bool] {
	switch operator {
	case "<":
		return computed(func() bool { return a.get() < b.get() })
	case "<=":
		return computed(func() bool { return a.get() <= b.get() })
	}
	return computed(func() bool { return a.get() == b.get() })
}

func or(a, b operand[bool]) operand[bool] { return computed(func() bool { return a.get() || b.get() }) }

func and(a, b operand[bool]) operand[bool] {
	return computed(func() bool { return a.get() && b.get() })
}

func not(a operand[bool]) operand[bool] { return computed(func() bool { return !a.get() }) }

// chainOf compiles a chain. The value so far passes from each segment to the
// next in a slot, which compile finds in *soFar when it meets that leaf.
func chainOf[Expr, T any](segments []Expr, soFar **T, compile func(Expr) operand[T]) operand[T] {
	slot := new(T)
	steps := make([]operand[T], len(segments))
	for i, segment := range segments {
		*soFar = slot
		steps[i] = compile(segment)
	}
	return computed(func() (result T) {
		for _, step := range steps {
			*slot = result
			result = step.get()
		}
		return result
	})
}
