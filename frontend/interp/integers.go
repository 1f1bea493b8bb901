package interp

import "math"

// Calls are what a closure interpreter spends its time on, so integer
// expressions are folded into sums and comparisons, which the closure that
// needs one evaluates in line. `x = 3*x + 1` is then a single call.

type integer interface{ int32 | int64 }

// A sum is constant + a*x + b*y + factor*rest(), where x and y are variables
// and rest may be nil. Integers wrap, so they obey the laws that folding needs.
// Only rest can fail, and nothing assigns within an expression, so order is kept.
type sum[T integer] struct {
	x, y                   *T
	a, b, constant, factor T
	rest                   func() T
}

func (s *sum[T]) get() T { return s.plus(s.rest) }

// plus is apart from get because Go inlines the call of a parameter more readily.
func (s *sum[T]) plus(rest func() T) (total T) {
	if rest != nil {
		total = rest() * s.factor
	}
	return total + s.a**s.x + s.b**s.y + s.constant
}

func (s sum[T]) operand() operand[T] { return operand[T]{eval: func() T { return s.get() }, shape: &s} }

func constantSum[T integer](value T) sum[T] {
	unused := new(T)
	return sum[T]{x: unused, y: unused, constant: value}
}

func number[T integer](value T) operand[T] {
	return operand[T]{slot: &value, shape: new(constantSum(value))}
}

func sumOf[T integer](o operand[T]) *sum[T] {
	if s, ok := o.shape.(*sum[T]); ok {
		return s
	}
	s := constantSum[T](0)
	if o.slot != nil {
		s.x, s.a = o.slot, 1
	} else {
		s.rest, s.factor = o.eval, 1
	}
	return &s
}

func (s *sum[T]) isConstant() bool { return s.a == 0 && s.b == 0 && s.rest == nil }

// isOffset reports whether s is x + constant.
func (s *sum[T]) isOffset() bool { return s.a == 1 && s.b == 0 && s.rest == nil }

func (s sum[T]) times(k T) sum[T] {
	s.a, s.b, s.constant, s.factor = s.a*k, s.b*k, s.constant*k, s.factor*k
	return s
}

// add returns s + t, if that has room in one sum.
func (s sum[T]) add(t sum[T]) (total sum[T], fits bool) {
	include := func(k T, variable *T) bool {
		switch {
		case k == 0:
		case s.a == 0:
			s.a, s.x = k, variable
		case s.b == 0:
			s.b, s.y = k, variable
		default:
			return false
		}
		return true
	}
	fits = include(t.a, t.x) && include(t.b, t.y) && (s.rest == nil || t.rest == nil)
	if s.constant += t.constant; t.rest != nil {
		s.rest, s.factor = t.rest, t.factor
	}
	return s, fits
}

// arithmetic applies +, - or *.
func arithmetic[T integer](operator string, left, right operand[T]) operand[T] {
	a, b := sumOf(left), sumOf(right)
	switch {
	case operator == "*" && a.isConstant():
		return b.times(a.constant).operand()
	case operator == "*" && b.isConstant():
		return a.times(b.constant).operand()
	case operator == "*":
		return computed(func() T { return a.get() * b.get() })
	case operator == "-":
		b = new(b.times(-1))
	}
	if total, fits := a.add(*b); fits {
		return total.operand()
	}
	return computed(func() T { return a.get() + b.get() })
}

func negation[T integer](a operand[T]) operand[T] { return sumOf(a).times(-1).operand() }

// A comparison holds if left and right are in one of the accepted orders.
type comparison[T integer] struct {
	left, right sum[T]
	less, equal bool
}

func (c *comparison[T]) holds(left, right T) bool {
	if left == right {
		return c.equal
	}
	return c.less && left < right
}

// asRange recognises the comparison of a variable with a constant. It holds if
// uint64(*x)-low <= width, which is a single test.
func (c *comparison[T]) asRange() (x *T, low, width uint64, ok bool) {
	variable, limit := &c.left, &c.right
	if c.left.isConstant() {
		variable, limit = limit, variable
	}
	if !limit.isConstant() || !variable.isOffset() || variable.constant != 0 {
		return nil, 0, 0, false
	}
	first, last := int64(limit.constant), int64(limit.constant)
	switch strict := !c.equal; {
	case strict && (first == math.MinInt64 || first == math.MaxInt64):
		return nil, 0, 0, false
	case c.less && variable == &c.left:
		if first = math.MinInt64; strict {
			last--
		}
	case c.less:
		if last = math.MaxInt64; strict {
			first++
		}
	}
	return variable.x, uint64(first), uint64(last - first), true
}

// compare applies <, <= or equality.
func compare[T integer](operator string, a, b operand[T]) operand[bool] {
	c := &comparison[T]{left: *sumOf(a), right: *sumOf(b), less: operator[0] == '<', equal: operator != "<"}
	return operand[bool]{eval: func() bool { return c.holds(c.left.get(), c.right.get()) }, shape: c}
}

// comparisonOf returns any condition as a comparison.
func comparisonOf[T integer](cond operand[bool]) *comparison[T] {
	if c, ok := cond.shape.(*comparison[T]); ok {
		return c
	}
	truth := computed(func() T {
		if cond.get() {
			return 1
		}
		return 0
	})
	return &comparison[T]{left: *sumOf(truth), right: constantSum[T](1), equal: true}
}
