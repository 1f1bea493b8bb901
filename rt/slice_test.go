package rt

import (
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestAFrontChangesNoOtherList(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var front Front[int]
		var lists, models [3][]int
		for step := range 300 {
			to, from := rapid.IntRange(0, 2).Draw(t, "to"), rapid.IntRange(0, 2).Draw(t, "from")
			if len(lists[from]) > 0 && rapid.IntRange(0, 3).Draw(t, "pop") == 0 {
				lists[to], models[to] = Pop(lists[from]), Pop(models[from])
			} else {
				lists[to], models[to] = front.Prepend(lists[from], step), slices.Concat([]int{step}, models[from])
			}
			if !slices.EqualFunc(lists[:], models[:], slices.Equal) {
				t.Fatalf("got %v, want %v", lists, models)
			}
		}
	})
}

func TestAQueueAllocatesSeldom(t *testing.T) {
	var front Front[int]
	queue := make([]int, 1000)
	if allocations := testing.AllocsPerRun(1, func() {
		for range 10_000 {
			queue = front.Prepend(Pop(queue), 1)
		}
	}); allocations > 11 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestOuterProducts(t *testing.T) {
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
		product := Join(Split(Outer(nil, a, b), int32(len(a))))
		for _, got := range [][]int32{AddOuter(nil, start, a, b), Sum(nil, Times(1, start), Times(1, product)), AddOuter(start, start, a, b)} {
			if !slices.Equal(got, want) {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	})
}

func TestGosOwnChecksAreOurFaults(t *testing.T) {
	three, zero := make([]int64, 3), 0
	for _, c := range []struct {
		language, message string
		fail              func()
	}{
		{"repeat", "Index -4000000000 out of bounds for length 3", func() { three[int64(zero)-4e9]++ }},
		{"vectors", "Index 3 out of bounds for length 3", func() { three[int32(zero)+3]++ }},
		{"lists", EmptyListAccess.Message(), func() { _ = three[:zero-1] }},
		{"lists", DivisionByZero.Message(), func() { three[0] /= int64(zero) }},
	} {
		wantFault(t, c.message, func() {
			defer func() { panic(faultOf(recover().(runtime.Error), c.language)) }()
			c.fail()
		})
	}
}
