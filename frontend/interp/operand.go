package interp

// An operand gives a value: from a slot if it is a variable or a constant,
// which saves a call, and from a closure otherwise.
type operand[T any] struct {
	slot *T
	eval func() T
	// shape is the *sum or *comparison that eval computes, if it is one. A
	// closure that wants the value can then compute it without the call.
	shape any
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
