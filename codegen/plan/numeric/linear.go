package numeric

import "slices"

// A Symbol stands for an integer that only the run can tell.
type Symbol[S any] interface {
	// Same reports whether two symbols are sure to stand for one integer.
	Same(S) bool
}

// A Word is a language's type of integer.
type Word interface{ int32 | int64 }

// A Linear is a constant plus multiples of symbols, such as 3*i + j - 1.
//
// Its arithmetic wraps just as the language's does. So two forms that are equal stand for
// equal integers, whatever overflows on the way. A Linear is never changed, so copies share their terms.
type Linear[S Symbol[S], N Word] struct {
	Constant N
	Terms    []Term[S, N] // No symbol is there twice, and no factor is 0.
}

// A Term is a multiple of a symbol.
type Term[S Symbol[S], N Word] struct {
	Factor N
	Symbol S
}

// Of returns the form that is just a symbol.
func Of[N Word, S Symbol[S]](symbol S) Linear[S, N] {
	return Linear[S, N]{Terms: []Term[S, N]{{1, symbol}}}
}

// IsConstant reports whether l has no symbol.
func (l Linear[S, N]) IsConstant() bool { return len(l.Terms) == 0 }

// Plus returns l + k*m.
func (l Linear[S, N]) Plus(k N, m Linear[S, N]) Linear[S, N] {
	sum := Linear[S, N]{l.Constant + k*m.Constant, l.Terms}
	if m.IsConstant() {
		return sum
	}
	sum.Terms = slices.Clone(l.Terms)
	for _, term := range m.Terms {
		if i := sum.index(term.Symbol); i >= 0 {
			sum.Terms[i].Factor += k * term.Factor
		} else {
			sum.Terms = append(sum.Terms, Term[S, N]{k * term.Factor, term.Symbol})
		}
	}
	sum.Terms = slices.DeleteFunc(sum.Terms, func(term Term[S, N]) bool { return term.Factor == 0 })
	return sum
}

func (l Linear[S, N]) index(symbol S) int {
	return slices.IndexFunc(l.Terms, func(term Term[S, N]) bool { return term.Symbol.Same(symbol) })
}

// Times returns l*m, and whether that is linear.
func (l Linear[S, N]) Times(m Linear[S, N]) (product Linear[S, N], linear bool) {
	switch {
	case l.IsConstant():
		return product.Plus(l.Constant, m), true
	case m.IsConstant():
		return product.Plus(m.Constant, l), true
	}
	return product, false
}

// Distance returns l - m, and whether that is a constant.
func (l Linear[S, N]) Distance(m Linear[S, N]) (apart N, constant bool) {
	difference := l.Plus(-1, m)
	return difference.Constant, difference.IsConstant()
}

// Range returns the interval of l, given those of its symbols. It is [Any] if l may wrap.
func (l Linear[S, N]) Range(of func(S) Interval) Interval {
	total := Exactly(int64(l.Constant))
	for _, term := range l.Terms {
		total = total.Plus(of(term.Symbol).Times(Exactly(int64(term.Factor))))
	}
	if int64(N(total.Low)) != total.Low || int64(N(total.High)) != total.High {
		return Any
	}
	return total
}
