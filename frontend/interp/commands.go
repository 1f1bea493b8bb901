package interp

// A command runs, and reports whether a break came out of it. Only Repeat has
// break, but its commands and the statements of the other languages are so
// alike that they share the closures below.
type command = func() (broke bool)

// A sequence is commands that run in order. The closure that holds one runs it
// in line, which saves a call.
type sequence []command

func (s sequence) run() (broke bool) {
	for _, step := range s {
		if step() {
			return true
		}
	}
	return false
}

// assignInteger has a closure for each common shape of the value.
func assignInteger[T integer](slot *T, value operand[T]) command {
	s := sumOf(value)
	x, y, a, b, constant, rest := s.x, s.y, s.a, s.b, s.constant, s.rest
	switch {
	case rest == nil && b == 0:
		return func() bool { *slot = a**x + constant; return false }
	case rest == nil:
		return func() bool { *slot = a**x + b**y + constant; return false }
	case a == 0 && b == 0 && s.factor == 1:
		return func() bool { *slot = rest() + constant; return false }
	}
	return func() bool { *slot = s.get(); return false }
}

func conditional[T integer](cond operand[bool], then, otherwise sequence) command {
	c := comparisonOf[T](cond)
	if x, low, width, ok := c.asRange(); ok {
		return func() bool {
			steps := otherwise
			if uint64(*x)-low <= width {
				steps = then
			}
			return steps.run()
		}
	}
	return func() bool {
		if c.holds(c.left.get(), c.right.get()) {
			return then.run()
		}
		return otherwise.run()
	}
}

func while[T integer](m *machine, cond operand[bool], body sequence) command {
	c := comparisonOf[T](cond)
	if x, low, width, ok := c.asRange(); ok {
		return func() bool {
			for uint64(*x)-low <= width && !body.run() {
				m.turn()
			}
			return false
		}
	}
	return func() bool {
		for c.holds(c.left.get(), c.right.get()) && !body.run() {
			m.turn()
		}
		return false
	}
}
