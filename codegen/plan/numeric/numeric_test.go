package numeric

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

var edges = rapid.OneOf(rapid.Int64Range(-9, 9), rapid.Int64(), rapid.SampledFrom([]int64{math.MinInt64, math.MaxInt64, math.MinInt32, math.MaxInt32}))

// around draws an integer, and an interval that holds it.
func around(t *rapid.T) (int64, Interval) {
	n := edges.Draw(t, "n")
	return n, Exactly(n).Union(Exactly(edges.Draw(t, "end")))
}

func TestAnIntervalHoldsEveryResultOrGivesUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, a := around(t)
		y, b := around(t)
		for got, exact := range map[*Interval]*big.Int{
			new(a.Plus(b)):  new(big.Int).Add(big.NewInt(x), big.NewInt(y)),
			new(a.Minus(b)): new(big.Int).Sub(big.NewInt(x), big.NewInt(y)),
			new(a.Times(b)): new(big.Int).Mul(big.NewInt(x), big.NewInt(y)),
		} {
			if *got != Any && (!exact.IsInt64() || !got.Covers(Exactly(exact.Int64()))) {
				t.Fatalf("%v does not hold %v", *got, exact)
			}
		}
	})
	if got := (Interval{-2, 3}).Times(Interval{4, 5}).Minus(Interval{0, 1}).Plus(Exactly(0)); got != (Interval{-11, 15}) {
		t.Errorf("got %v", got)
	}
}

type name int

func (a name) Same(b name) bool { return a == b }

func TestALinearFormWrapsAsTheLanguageDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.Int32(), 3, 3).Draw(t, "values")
		var form Linear[name, int32]
		var want int32
		for range 5 {
			k, symbol, constant := rapid.Int32().Draw(t, "k"), rapid.IntRange(0, 2).Draw(t, "symbol"), rapid.Int32().Draw(t, "constant")
			form = form.Plus(k, Of[int32](name(symbol))).Plus(1, Linear[name, int32]{Constant: constant})
			want += k*values[symbol] + constant
		}
		got := form.Constant
		for _, term := range form.Terms {
			got += term.Factor * values[term.Symbol]
		}
		if within := form.Range(func(s name) Interval { return Exactly(int64(values[s])) }); got != want || !within.Covers(Exactly(int64(want))) {
			t.Fatalf("%v is %d in %v, not %d", form, got, within, want)
		}
	})
}

func TestDistanceAndProduct(t *testing.T) {
	i, j, two := Of[int32](name(0)), Of[int32](name(1)), Linear[name, int32]{Constant: 2}
	twice, linear := two.Times(i.Plus(1, two))
	if apart, constant := twice.Distance(i.Plus(1, i)); !linear || !constant || apart != 4 {
		t.Errorf("2*(i + 2) - (i + i) is %d, %v", apart, constant)
	}
	if _, constant := i.Distance(j); constant {
		t.Error("i - j is a constant")
	}
	if _, linear := i.Times(j); linear {
		t.Error("i*j is linear")
	}
}

func TestACounterTakesTheTurnsThatItSays(t *testing.T) {
	for start := int64(-7); start <= 7; start++ {
		for _, step := range []int64{-3, -1, 1, 2} {
			c, taken := Counter{Exactly(start), Exactly(2), step}, int64(0)
			for i := start; (2-i)*step >= 0; i += step {
				if taken++; !c.Values().Covers(Exactly(i)) {
					t.Errorf("%v leaves out %d", c, i)
				}
			}
			if turns, known := c.Turns(); !known || turns != taken {
				t.Errorf("%v takes %d turns, not %d", c, taken, turns)
			}
		}
	}
}
