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
		vs := newVariables(func() entry { return entry{Unit(0, dim).Scale(0), make([]int32, dim)} })
		indices := rapid.OneOf(rapid.Int32Range(0, min(dim-1, 2)), rapid.Int32Range(0, dim-1))
		numbers := rapid.OneOf(rapid.Int32Range(-2, 2), rapid.Int32())
		check := func(t *rapid.T, v entry) {
			if got := v.value.Elements(); !slices.Equal(got, v.model) {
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
				switch rapid.IntRange(0, 6).Draw(t, "operation") {
				case 0:
					v, kb = v.Add(w), 1
				case 1:
					v, a, kb = other.value.Plus(w), other.model, 1
				case 2:
					v = v.AddScaled(factor, w)
				case 3:
					v, a = other.value.PlusScaled(factor, w), other.model
				case 4:
					v, ka, kb = v.ScaleAdd(factor, w), factor, 1
				case 5:
					v, ka, kb = v.Scale(factor), factor, 0
				case 6:
					v, ka = w.Times(factor), 0
				}
				model := make([]int32, dim)
				for i := range model {
					model[i] = ka*a[i] + kb*b[i]
				}
				vs.store(t, v, model)
			},
			"add to itself": func(t *rapid.T) {
				v, model := vs.operand(t)
				doubled := make([]int32, dim)
				scalePortable(doubled, model, 2)
				vs.store(t, v.Add(v), doubled)
			},
			"edit cells": func(t *rapid.T) {
				v, model := vs.operand(t)
				v, model = v.Editable(dim), slices.Clone(model)
				cells, i, j := v.Cells(dim), indices.Draw(t, "to"), indices.Draw(t, "from")
				cells.AddAt(cells.At(j)+1, i)
				model[i] += model[j] + 1
				vs.store(t, v.Edited(), model)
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
		if got, want := dotCells(a, b), dotPortable(a, b); got != want {
			t.Fatalf("dot product is %d, want %d", got, want)
		}
		got, want := make([]int32, n+1), make([]int32, n+1) // the last must stay 0
		addCells(got[:n], a, b)
		addPortable(want[:n], a, b)
		scaleCells(got[:n], got[:n], factor)
		scalePortable(want[:n], want[:n], factor)
		addScaledCells(got[:n], a, got[:n], factor)
		addScaledPortable(want[:n], a, want[:n], factor)
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestAHugeSparseVectorIsNeverSpeltOut(t *testing.T) {
	v := Unit(5, MaxElements).Scale(3).Add(Unit(7, MaxElements))
	if v.Dot(v) != 10 || v.At(5, MaxElements) != 3 || !v.isSparse() {
		t.Errorf("product %d, sparse %v", v.Dot(v), v.isSparse())
	}
}

func TestVectorFaults(t *testing.T) {
	wantFault(t, "Negative vector dimension -1", func() { Unit(-2, -1) })
	wantFault(t, "Index -1 out of bounds for length 4", func() { Unit(-1, 4) })
	wantFault(t, "Index 0 out of bounds for length 0", func() { Unit(0, 0) })
	wantFault(t, TooManyElements.Message(), func() { Unit(0, MaxElements+1) })
	wantFault(t, "Vectors must have the same dimension", func() { Unit(0, 2).AddAt(0, 0, 3) })
	wantFault(t, "Vectors must have the same dimension", func() { Unit(0, 2).AddScaled(0, Unit(0, 3)) })
	wantFault(t, "Vectors must have the same dimension", func() { Unit(0, 7).Editable(9).Cells(9).AddAt(1, 0) })
	wantFault(t, "Index 9 out of bounds for length 9", func() { Unit(0, 7).Cells(9).At(9) })
	wantFault(t, "Index 3 out of bounds for length 3", func() { Unit(0, 2).At(3, 3) })
}
