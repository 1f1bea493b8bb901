package rt

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestVectorsMatchACopyingModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type entry = variable[Vector, []int32]
		dim := rapid.SampledFrom([]int32{1, 3, 64, 200, 2000}).Draw(t, "dimension")
		vs := newVariables(func() entry { return entry{Unit(0, dim).Scale(0), make([]int32, dim)} })
		indices := rapid.OneOf(rapid.Int32Range(0, min(dim-1, 2)), rapid.Int32Range(0, dim-1))
		numbers := rapid.OneOf(rapid.Int32Range(-2, 2), rapid.Int32())
		check := func(t *rapid.T, v entry) {
			if got := slices.Collect(v.value.All()); !slices.Equal(got, v.model) {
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
			"add": func(t *rapid.T) {
				v, a := vs.operand(t)
				w, b := vs.operand(t)
				sum := make([]int32, dim)
				addPortable(sum, a, b)
				vs.store(t, v.Add(w), sum)
			},
			"add scaled": func(t *rapid.T) {
				v, a := vs.operand(t)
				w, b := vs.operand(t)
				factor, sum := numbers.Draw(t, "factor"), make([]int32, dim)
				scalePortable(sum, b, factor)
				addPortable(sum, a, sum)
				vs.store(t, v.AddScaled(factor, w), sum)
			},
			"scale": func(t *rapid.T) {
				v, model := vs.operand(t)
				factor, scaled := numbers.Draw(t, "factor"), make([]int32, dim)
				scalePortable(scaled, model, factor)
				vs.store(t, v.Scale(factor), scaled)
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
	wantFault(t, "Index 3 out of bounds for length 3", func() { Unit(0, 2).At(3, 3) })
}
