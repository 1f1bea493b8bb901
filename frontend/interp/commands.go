package interp

// A command runs, and reports whether a break came out of it. Only Repeat has
// break, but its commands and the statements of the other languages are so
// alike that they share the closures below.
type command = func() (broke bool)

// A sequence is commands that run in order.
type sequence []command

// joined returns s as one command. A short sequence is unrolled, so that the
// processor sees each call go to one place.
func (s sequence) joined() command {
	switch len(s) {
	case 0:
		return func() bool { return false }
	case 1:
		return s[0]
	case 2:
		a, b := s[0], s[1]
		return func() bool { return a() || b() }
	case 3:
		a, b, c := s[0], s[1], s[2]
		return func() bool { return a() || b() || c() }
	case 4:
		a, b, c, d := s[0], s[1], s[2], s[3]
		return func() bool { return a() || b() || c() || d() }
	}
	return func() bool {
		for _, step := range s {
			if step() {
				return true
			}
		}
		return false
	}
}

// assignInteger has a closure for each common shape of the value.
func assignInteger[T integer](slot *T, value operand[T]) command {
	s := sumOf(value)
	x, y, a, b, constant, rest := s.x, s.y, s.a, s.b, s.constant, s.rest
	switch {
	case s.isOffset():
		return func() bool { *slot = *x + constant; return false }
	case rest == nil && b == 0:
		return func() bool { *slot = a**x + constant; return false }
	case rest == nil:
		return func() bool { *slot = a**x + b**y + constant; return false }
	case a == 0 && b == 0 && s.factor == 1:
		return func() bool { *slot = rest() + constant; return false }
	case b == 0 && s.factor == 1:
		return func() bool { *slot = rest() + a**x + constant; return false }
	}
	return func() bool { *slot = s.get(); return false }
}

func conditional[T integer](cond operand[bool], then, otherwise command) command {
	c := comparisonOf[T](cond)
	if x, low, width, ok := c.asRange(); ok {
		return func() bool {
			if uint64(*x)-low <= width {
				return then()
			}
			return otherwise()
		}
	}
	return func() bool {
		if c.holds(c.left.get(), c.right.get()) {
			return then()
		}
		return otherwise()
	}
}

func while[T integer](m *machine, cond operand[bool], body command) command {
	c := comparisonOf[T](cond)
	if x, low, width, ok := c.asRange(); ok {
		return func() bool {
			for uint64(*x)-low <= width && !body() {
				m.turn()
			}
			return false
		}
	}
	return func() bool {
		for c.holds(c.left.get(), c.right.get()) && !body() {
			m.turn()
		}
		return false
	}
}
