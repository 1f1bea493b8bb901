package repeat

import (
	"cmp"
	"slices"
)

// A linear is constant + the sum of factor*variable.
type linear struct {
	constant int64
	factors  map[*Web]int64
}

// large is beyond any index. Numbers under it can be multiplied without wrapping.
const large = 1 << 30

// linear returns an expression as a sum of small multiples of variables, if it is one.
func (f *filler) linear(expr Expr, depth int) (l linear, ok bool) {
	const deepest = 8 // also stops at a variable whose one value mentions itself
	switch e := expr.(type) {
	case *IntLit:
		return linear{constant: e.Value}, e.Value < large
	case *Name:
		if value := f.constants[e.Web]; value != nil && depth < deepest {
			if l, ok := f.linear(value, depth+1); ok && len(l.factors) == 0 {
				return l, true
			}
		}
		return linear{factors: map[*Web]int64{e.Web: 1}}, true
	case *Operation:
		if e.Op != Add && e.Op != Sub && e.Op != Mul || depth >= deepest {
			break
		}
		a, okA := f.linear(e.Operands[0], depth+1)
		b, okB := f.linear(e.Operands[1], depth+1)
		switch {
		case !okA || !okB:
		case e.Op == Add:
			return a.plus(1, b)
		case e.Op == Sub:
			return a.plus(-1, b)
		case len(a.factors) == 0:
			return linear{}.plus(a.constant, b)
		case len(b.factors) == 0:
			return linear{}.plus(b.constant, a)
		}
	}
	return linear{}, false
}

// plus returns l + k*m, and whether its numbers are all small.
func (l linear) plus(k int64, m linear) (sum linear, small bool) {
	sum = linear{l.constant + k*m.constant, map[*Web]int64{}}
	small = max(sum.constant, -sum.constant) < large
	for v, factor := range l.factors {
		sum.factors[v] = factor
	}
	for v, factor := range m.factors {
		sum.factors[v] += k * factor
		small = small && max(sum.factors[v], -sum.factors[v]) < large
	}
	return sum, small
}

// reach returns the values of an index, if it takes all between its least and its greatest.
func (l linear) reach(counters map[*Web]span) (reached span, whole bool) {
	type term struct {
		factor int64
		span
	}
	var terms []term
	for counter, factor := range l.factors {
		values, counted := counters[counter]
		if !counted || factor <= 0 {
			return span{}, false
		}
		terms = append(terms, term{factor, values})
	}
	slices.SortFunc(terms, func(a, b term) int { return cmp.Compare(a.factor, b.factor) })
	reached = span{l.constant, l.constant}
	for _, t := range terms {
		if t.factor > reached.high-reached.low+1 {
			return span{}, false
		}
		reached = span{reached.low + t.factor*t.low, reached.high + t.factor*t.high}
	}
	return reached, true
}
