package rt

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestVectorsMatchACopyingModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[Vector, []int32]
		dim := rapid.SampledFrom([]int32{1, 3, 4, 5, 21, 64, 65, 200, 2000}).Draw(t, "dimension")
		vs := newVariables(func() entry { return entry{ZeroVector(dim), make([]int32, dim)} })
		indices := rapid.OneOf(rapid.Int32Range(0, min(dim-1, 2)), rapid.Int32Range(0, dim-1))
		numbers := rapid.OneOf(rapid.Int32Range(-2, 2), rapid.Int32())
		check := func(t *rapid.T, v entry) {
			if got := v.value.Items(); !slices.Equal(got, v.model) {
				t.Fatalf("got %v, want %v", got, v.model)
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"add at": func(t *rapid.T) {
				v, model := vs.operand(t)
				model = slices.Clone(model)
				for range rapid.SampledFrom([]int{1, 1, 2, 40}).Draw(t, "times") {
					i, amount := indices.Draw(t, "index"), numbers.Draw(t, "amount")
					v = v.AddAt(amount, i, dim)
					model[i] += amount
				}
				vs.store(t, v, model)
			},
			"combine": func(t *rapid.T) {
				v, a := vs.operand(t)
				borrowed, other := *vs.any(t), *vs.any(t)
				w, b, factor := borrowed.value, borrowed.model, numbers.Draw(t, "factor")
				ka, kb := int32(1), factor
				switch rapid.IntRange(0, 2).Draw(t, "operation") {
				case 0:
					v = v.Add(factor, w)
				case 1:
					v, a = other.value.Share().Add(factor, w), other.model
				case 2:
					v, ka, kb = v.Scale(factor), factor, 0
				}
				model := make([]int32, dim)
				for i := range model {
					model[i] = ka*a[i] + kb*b[i]
				}
				vs.store(t, v, model)
			},
			"add to itself": func(t *rapid.T) {
				v, model := vs.operand(t)
				vs.store(t, v.Add(1, v), Sum(nil, Times(2, model)))
			},
			"read": func(t *rapid.T) {
				a, b, i := vs.any(t), vs.any(t), indices.Draw(t, "index")
				if a.value.At(i, dim) != a.model[i] || a.value.Equal(b.value) != slices.Equal(a.model, b.model) ||
					a.value.Dot(b.value) != dotPortable(a.model, b.model) {
					t.Fatalf("wrong element %d, equality or product of %v and %v", i, a.model, b.model)
				}
			},
			// Reading a whole vector flattens it, so it is a step of its own, not done after each.
			"read all": func(t *rapid.T) { check(t, *vs.any(t)) },
		})
		for _, v := range vs.all {
			check(t, v)
		}
	})
}

func TestKernelsMatchThePortableLoops(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, offset := rapid.IntRange(0, 140).Draw(t, "length"), rapid.IntRange(0, 3).Draw(t, "misalignment")
		cells := rapid.SliceOfN(rapid.Int32(), n+offset, n+offset)
		a, b, factor := cells.Draw(t, "a")[offset:], cells.Draw(t, "b")[offset:], rapid.Int32().Draw(t, "factor")
		if got, want := dot(a, b), dotPortable(a, b); got != want {
			t.Fatalf("dot product is %d, want %d", got, want)
		}
		got, want := make([]int32, n+1), make([]int32, n+1) // the last must stay 0
		for _, run := range []struct {
			sum func([]int32, []Term)
			out []int32
		}{{sum, got[:n]}, {sumPortable, want[:n]}} {
			run.sum(run.out, []Term{{a, factor}})
			run.sum(run.out, []Term{{b, 1}, {run.out, -3}, {a, factor + 1}})
		}
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestAHugeSparseVectorIsNeverSpeltOut(t *testing.T) {
	v := UnitVector(5, MaxElements).Scale(3).Add(1, UnitVector(7, MaxElements))
	if v.Dot(v) != 10 || v.At(5, MaxElements) != 3 || !v.isSparse() {
		t.Errorf("product %d, sparse %v", v.Dot(v), v.isSparse())
	}
}

func TestVectorFaults(t *testing.T) {
	for message, c := range map[string]struct{ length, index, dim int32 }{
		"Negative vector dimension -1":         {2, -2, -1},
		"Index -1 out of bounds for length 4":  {4, -1, 4},
		"Index 0 out of bounds for length 0":   {2, 0, 0},
		"Index 3 out of bounds for length 3":   {2, 3, 3},
		TooManyElements.Message():              {2, 0, MaxElements + 1},
		"Vectors must have the same dimension": {2, 0, 3},
	} {
		wantFault(t, message, func() { ZeroVector(c.length).AddAt(0, c.index, c.dim) })
		wantFault(t, message, func() { AddAt(make([]int32, c.length), 0, c.index, c.dim) })
		wantFault(t, message, func() { ZeroVector(c.length).Add(0, UnitVector(c.index, c.dim)) })
		wantFault(t, message, func() { Sum(nil, Times(1, make([]int32, c.length)), Times(0, Unit(nil, c.index, c.dim))) })
	}
}
