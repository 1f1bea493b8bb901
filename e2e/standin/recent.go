package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"lpgo/frontend/lpo"
)

// key returns a text that is the same for equal values, and for no others.
func key(v value) string {
	var parts []string
	switch v := v.(type) {
	case set:
		parts = slices.Sorted(maps.Keys(v))
	case pair:
		parts = []string{key(v[0]), key(v[1])}
	case list, row, dict, vector:
		for _, element := range elements(v) {
			parts = append(parts, key(element))
		}
	default:
		return fmt.Sprint(v)
	}
	return fmt.Sprintf("%T(%s)", v, strings.Join(parts, " "))
}

func (r *lpoRun) comprehension(e *lpo.Operation) set {
	from, image := r.evaluate(e.Operands[0]).(set), set{}
	for name, element := range from {
		r.within(map[string]value{e.Name.Name: element}, func() {
			result := r.evaluate(e.Operands[1])
			if !has("image-keeps-repeats") {
				name = key(result)
			}
			image[name] = result
		})
	}
	return image
}

// applyRecent applies an operator of sets or matrices, and returns nil for any other.
func applyRecent(op *lpo.Op, x []value) value {
	first, last := x[0], x[len(x)-1]
	switch op {
	case lpo.MakeSet:
		return set{key(first): first}
	case lpo.Size:
		return int32(len(first.(set)))
	case lpo.In:
		_, isSet := first.(set)
		return last.(set)[key(first)] != nil && !(isSet && has("sets-by-identity"))
	case lpo.Union:
		union := first.(set)
		if !has("union-in-place") {
			union = maps.Clone(union)
		}
		maps.Copy(union, last.(set))
		return union
	case lpo.Difference:
		if has("difference-backwards") {
			first, last = last, first
		}
		rest, gone := maps.Clone(first.(set)), last.(set)
		maps.DeleteFunc(rest, func(name string, _ value) bool { return gone[name] != nil })
		return rest
	case lpo.MakeRow:
		return row{first}
	case lpo.Cat:
		return slices.Concat(first.(row), last.(row))
	case lpo.Flatten:
		var flat row
		for _, inner := range first.(row) {
			if flat = append(flat, inner.(row)...); has("flatten-backwards") {
				flat = slices.Concat(inner.(row), flat[:len(flat)-len(inner.(row))])
			}
		}
		return flat
	}
	return applyToElements(op, first, last)
}

func applyToElements(op *lpo.Op, first, last value) value {
	each := func(v value, f func(i int, element value) value) (results row) {
		for i, element := range v.(row) {
			results = append(results, f(i, element))
		}
		return results
	}
	plain := map[*lpo.Op]*lpo.Op{lpo.RowAdd: lpo.Add, lpo.RowMul: lpo.Mul, lpo.RowFst: lpo.Fst, lpo.RowSnd: lpo.Snd, lpo.Zip: lpo.MakePair}[op]
	switch _, isRow := first.(row); {
	case plain == nil:
		return nil
	case !isRow && op != lpo.Zip:
		return apply(plain, []value{first, last})
	case op == lpo.RowFst || op == lpo.RowSnd:
		return each(first, func(_ int, element value) value { return apply(plain, []value{element}) })
	case op == lpo.RowMul:
		if has("outer-transposed") {
			first, last = last, first
		}
		return each(last, func(_ int, y value) value {
			return each(first, func(_ int, x value) value { return x.(int32) * y.(int32) })
		})
	case len(first.(row)) != len(last.(row)) && !(has("zip-any-size") && op == lpo.Zip):
		panic("the sizes differ")
	}
	return each(first, func(i int, x value) value { return apply(plain, []value{x, last.(row)[i%len(last.(row))]}) })
}
