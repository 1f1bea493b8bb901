package rt

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestRowArithmeticLeavesSharedOperandsAlone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cells := func(least, most int) []int32 { return rapid.SliceOfN(rapid.Int32(), least, most).Draw(t, "cells") }
		a, b := cells(1, 70), cells(1, 4)
		start := cells(len(a)*len(b), len(a)*len(b))
		var want []int32
		for _, y := range b {
			for _, x := range a {
				want = append(want, start[len(want)]+x*y)
			}
		}
		kept := RowOf(slices.Clone(start)...)
		product := Outer(RowOf(a...), RowOf(b...))
		for _, got := range []Row[int32]{AddOuter(kept.Share(), RowOf(a...), RowOf(b...)), Sum(kept.Share(), Join(Split(product, int32(len(a)))))} {
			if !slices.Equal(got.Items(), want) || !slices.Equal(kept.Items(), start) || int(product.Len()) != len(b) {
				t.Fatalf("got %v, want %v", got.Items(), want)
			}
		}
	})
}
