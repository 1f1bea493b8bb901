package repeatplan

import (
	"math"
	"math/big"

	"lpgo/frontend/repeat"
)

// A span is the integers from low to high.
type span struct{ low, high int64 }

var anyInteger = span{math.MinInt64, math.MaxInt64}

// calculate returns the range of an operation that is greatest and least at the ends of its operands' ranges.
func calculate(a, b span, exact func(z, x, y *big.Int) *big.Int) span {
	result := span{math.MaxInt64, math.MinInt64}
	if a == anyInteger || b == anyInteger {
		return anyInteger
	}
	for _, x := range []int64{a.low, a.high} {
		for _, y := range []int64{b.low, b.high} {
			z := exact(new(big.Int), big.NewInt(x), big.NewInt(y))
			if !z.IsInt64() { // it may wrap
				return anyInteger
			}
			result = span{min(result.low, z.Int64()), max(result.high, z.Int64())}
		}
	}
	return result
}

var arithmetic = map[*repeat.Op]func(z, x, y *big.Int) *big.Int{repeat.Add: (*big.Int).Add, repeat.Sub: (*big.Int).Sub, repeat.Mul: (*big.Int).Mul}

// rangeOf returns the values that an integer may have.
func (s state) rangeOf(expr repeat.Expr) span {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return span{e.Value, e.Value}
	case *repeat.Name:
		return s[e.Web.Index].value
	case *repeat.Operation:
		if e.Op == repeat.Neg {
			return calculate(span{}, s.rangeOf(e.Operands[0]), (*big.Int).Sub)
		} else if exact := arithmetic[e.Op]; exact != nil {
			return calculate(s.rangeOf(e.Operands[0]), s.rangeOf(e.Operands[1]), exact)
		}
	}
	return anyInteger
}

// limit narrows the range of a variable, unless it may change under another name.
func (s state) limit(web *repeat.Web, to span) {
	if value := &s[web.Index].value; effects(nil).on(web) == 0 && max(value.low, to.low) <= min(value.high, to.high) {
		*value = span{max(value.low, to.low), min(value.high, to.high)}
	}
}

// assume narrows the ranges to where a condition has a value.
func (s state) assume(cond repeat.Expr, holds bool) {
	test, ok := cond.(*repeat.Operation)
	switch {
	case !ok:
	case test.Op == repeat.Not:
		s.assume(test.Operands[0], !holds)
	case test.Op == repeat.And && holds, test.Op == repeat.Or && !holds:
		s.assume(test.Operands[0], holds)
		s.assume(test.Operands[1], holds)
	case test.Op == repeat.AtMost || test.Op == repeat.Equal:
		for i, operand := range test.Operands {
			if name, ok := operand.(*repeat.Name); ok {
				s.limit(name.Web, allowed(s.rangeOf(name), test.Op, i == 0, s.rangeOf(test.Operands[1-i]), holds))
			}
		}
	}
}

// ensures reports whether a condition, which may be nil, is sure to have a value.
func (s state) ensures(cond repeat.Expr, holds bool) bool {
	test, ok := cond.(*repeat.Operation)
	if !ok || test.Op != repeat.AtMost && test.Op != repeat.Equal {
		return ok && test.Op == repeat.Not && s.ensures(test.Operands[0], !holds)
	}
	a, b := s.rangeOf(test.Operands[0]), s.rangeOf(test.Operands[1])
	if holds {
		return a.high <= b.low && (test.Op == repeat.AtMost || b.high <= a.low)
	}
	return b.high < a.low || test.Op == repeat.Equal && a.high < b.low
}

// allowed returns the values of one side of a comparison for which that may have a value.
func allowed(own span, op *repeat.Op, onLeft bool, other span, holds bool) span {
	switch {
	case op == repeat.Equal && holds:
		return other
	case op == repeat.Equal:
		if other.low == other.high && own.low < own.high && own.low == other.low {
			own.low++
		} else if other.low == other.high && own.low < own.high && own.high == other.low {
			own.high--
		}
		return own
	case onLeft == holds: // it is the smaller
		if !holds && other.high > math.MinInt64 {
			other.high--
		}
		return span{math.MinInt64, other.high}
	case !holds && other.low < math.MaxInt64:
		other.low++
	}
	return span{other.low, math.MaxInt64}
}

// undergo widens the ranges to hold whatever commands with some effects do, any number of times.
func (s state) undergo(all effects) {
	const reach = 1 << 56 // of small steps, in any run
	widen := func(web *repeat.Web) {
		value, effect := &s[web.Index].value, all.on(web)
		if effect&overwrites != 0 {
			*value = anyInteger
		} else if effect&changes != 0 {
			*value = calculate(*value, span{-reach * int64(min(1, effect&lowers)), reach * int64(min(1, effect&raises))}, (*big.Int).Add)
		}
	}
	for web := range all {
		if web != anyWeb {
			widen(web)
			continue
		}
		for i := range s {
			s[i].value = anyInteger
		}
	}
}
