// Package numeric is what the plans of all languages know about integers: the [Interval] in
// which one lies, the [Linear] form that it equals, and the values that a loop's [Counter] takes.
package numeric

import (
	"math"
	"math/bits"
)

// An Interval is the integers from Low to High, both included.
type Interval struct{ Low, High int64 }

// Any is the interval of an integer of which nothing is known. It is also the result of an operation that may wrap.
var Any = Interval{math.MinInt64, math.MaxInt64}

// Exactly returns the interval that holds only n.
func Exactly(n int64) Interval { return Interval{n, n} }

// IsExact reports whether a holds just one integer.
func (a Interval) IsExact() bool { return a.Low == a.High }

// Covers reports whether all of b lies in a.
func (a Interval) Covers(b Interval) bool { return a.Low <= b.Low && b.High <= a.High }

// Union returns the smallest interval that covers a and b.
func (a Interval) Union(b Interval) Interval { return Interval{min(a.Low, b.Low), max(a.High, b.High)} }

// Intersection returns what a and b have in common, and whether that is anything.
func (a Interval) Intersection(b Interval) (both Interval, any bool) {
	both = Interval{max(a.Low, b.Low), min(a.High, b.High)}
	return both, both.Low <= both.High
}

// Plus returns the interval of a sum.
func (a Interval) Plus(b Interval) Interval {
	return a.combine(b, func(x, y int64) (int64, bool) { return x + y, (x+y > x) == (y > 0) })
}

// Minus returns the interval of a difference.
func (a Interval) Minus(b Interval) Interval {
	return a.combine(b, func(x, y int64) (int64, bool) { return x - y, (x-y < x) == (y > 0) })
}

// Times returns the interval of a product.
func (a Interval) Times(b Interval) Interval {
	return a.combine(b, func(x, y int64) (int64, bool) {
		high, low := bits.Mul64(magnitude(x), magnitude(y))
		return x * y, high == 0 && low <= math.MaxInt64
	})
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

// combine applies an operation that is least and greatest at the ends of its operands' intervals.
func (a Interval) combine(b Interval, apply func(x, y int64) (result int64, fits bool)) Interval {
	all := Interval{math.MaxInt64, math.MinInt64}
	for _, x := range [2]int64{a.Low, a.High} {
		for _, y := range [2]int64{b.Low, b.High} {
			result, fits := apply(x, y)
			if !fits {
				return Any
			}
			all = all.Union(Exactly(result))
		}
	}
	return all
}
