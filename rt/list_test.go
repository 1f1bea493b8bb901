package rt

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestListsMatchACopyingModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[List[int32], []int32]
		vs := newVariables(func() entry { return entry{} })
		var next int32
		times := rapid.SampledFrom([]int{1, 1, 1, 2, 3, 9, 31, 70, 300, 5000})
		t.Repeat(map[string]func(*rapid.T){
			"push": func(t *rapid.T) {
				l, model := vs.operand(t)
				model = slices.Clone(model)
				for range times.Draw(t, "times") {
					next++
					l, model = l.Push(next), append(model, next)
				}
				vs.store(t, l, model)
			},
			"pop": func(t *rapid.T) {
				l, model := vs.operand(t)
				for range min(len(model), times.Draw(t, "times")) {
					if l.Top() != model[len(model)-1] {
						t.Fatalf("top is %d, want the last of %v", l.Top(), model)
					}
					l, model = l.Pop(), model[:len(model)-1]
				}
				vs.store(t, l, model)
			},
			"prepend": func(t *rapid.T) {
				l, model := vs.operand(t)
				for range min(300, times.Draw(t, "times")) {
					next++
					if l, model = l.Prepend(next), slices.Concat([]int32{next}, model); next%7 == 0 {
						l, model = l.Prepend(-next, next), slices.Concat([]int32{-next, next}, model)
					}
				}
				vs.store(t, l, model)
			},
			"borrow": func(t *rapid.T) {
				from := vs.any(t)
				l, model := from.value, from.model
				for range min(len(model), times.Draw(t, "times")) {
					l, model = l.Pop(), model[:len(model)-1]
				}
				vs.store(t, l.Share(), model)
			},
			"concat": func(t *rapid.T) {
				l, a := vs.operand(t)
				if m, b := vs.operand(t); len(a)+len(b) < 30_000 {
					vs.store(t, l.Concat(m), slices.Concat(a, b))
				}
			},
			"equal": func(t *rapid.T) {
				a, b := vs.any(t), vs.any(t)
				if a.value.Equal(b.value) != slices.Equal(a.model, b.model) || !a.value.Equal(ListOf(a.model...)) {
					t.Fatalf("wrong equality of %v and %v", a.model, b.model)
				}
			},
			"": func(t *rapid.T) {
				for _, v := range vs.all {
					if got := v.value.Items(); !slices.Equal(got, v.model) || int(v.value.Len()) != len(got) {
						t.Fatalf("got %v of length %d, want %v", got, v.value.Len(), v.model)
					}
				}
			},
		})
	})
}

func TestListHoveringAtItsCapacityAllocatesNothing(t *testing.T) {
	var l List[int32]
	for l.Len() < 1000 || cap(l.run) > len(l.run)+1 {
		l = l.Push(0)
	}
	if allocations := testing.AllocsPerRun(100, func() { l = l.Push(1).Push(2).Pop().Pop() }); allocations != 0 {
		t.Errorf("%v allocations for each turn", allocations)
	}
}

func TestListLimit(t *testing.T) {
	var l List[int32]
	for part, missing := ListOf[int32](7), MaxElements; missing > 0; missing /= 2 {
		if missing%2 == 1 {
			l = part.Share().Concat(l)
		}
		if missing > 1 {
			part = part.Share().Concat(part)
		}
	}
	if l.Len() != MaxElements || l.Top() != 7 {
		t.Fatalf("the longest list has length %d", l.Len())
	}
	wantFault(t, TooManyElements.Message(), func() { l.Share().Push(1) })
	wantFault(t, TooManyElements.Message(), func() { ListOf[int32](1).Concat(l.Share()) })
}

func TestEmptyList(t *testing.T) {
	wantFault(t, "Undefined operation on the empty list", func() { ListOf(true).Pop().Top() })
	wantFault(t, "Undefined operation on the empty list", func() { ListOf[bool]().Pop() })
}
