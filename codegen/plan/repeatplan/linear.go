package repeatplan

import (
	"cmp"
	"slices"

	"lpgo/frontend/repeat"
)

// A linear is constant + the sum of factor*variable.
type linear struct {
	constant int64
	factors  map[*repeat.Web]int64
}

// large is beyond any index. Numbers under it can be multiplied without wrapping.
const large = 1 << 30

// linear returns an expression as a sum of small multiples of variables, if it is one.
func (w *writes) linear(expr repeat.Expr, depth int) (l linear, ok bool) {
	const deepest = 8
	switch e := expr.(type) {
	case *repeat.IntLit:
		return linear{constant: e.Value}, e.Value < large
	case *repeat.Name:
		if value, known := w.known[e]; known {
			return linear{constant: value}, isModest(span{value, value})
		}
		return linear{factors: map[*repeat.Web]int64{e.Web: 1}}, true
	case *repeat.Operation:
		if e.Op != repeat.Add && e.Op != repeat.Sub && e.Op != repeat.Mul || depth >= deepest {
			break
		}
		a, okA := w.linear(e.Operands[0], depth+1)
		b, okB := w.linear(e.Operands[1], depth+1)
		switch {
		case !okA || !okB:
		case e.Op == repeat.Add:
			return a.plus(1, b)
		case e.Op == repeat.Sub:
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
	sum = linear{l.constant + k*m.constant, map[*repeat.Web]int64{}}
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

// distance returns how far one element of an array is after another, if that is a constant.
func (w *writes) distance(a, b *repeat.Element) (apart int64, known bool) {
	difference, known := w.linear(&repeat.Operation{Op: repeat.Sub, Operands: []repeat.Expr{a.Index, b.Index}}, 0)
	for _, factor := range difference.factors {
		known = known && factor == 0
	}
	return difference.constant, known && a.Array.Web == b.Array.Web
}

// reach returns the values of an index, if it takes all between its least and its greatest.
func (l linear) reach(counters map[*repeat.Web]span) (reached span, whole bool) {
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
