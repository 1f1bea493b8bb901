package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// unrolled returns s with its arithmetic on arrays written out, element by
// element. An operation that cannot be gets its operands as slices.
func unrolled(s *Stmt) *Stmt {
	if !s.IsUpdate() {
		s.Value = s.Value.replace(unroll)
		return s
	}
	for i, arg := range s.Value.Args {
		s.Value.Args[i] = arg.replace(unroll)
	}
	return s
}

func unroll(e *Expr) *Expr {
	isArray := func(e *Expr) bool { return e.Shape.Form() == Array }
	switch e.Op {
	case Zeros, Unit, AddAt, Sum, Dot, Joined, Clip, Zip, Firsts, Seconds, Outer, AddOuter, Part, Split, Join:
	case At:
		if e.Fits {
			return e
		}
	default:
		return e
	}
	if !isArray(e) && !slices.ContainsFunc(e.Args, isArray) {
		return e
	}
	if written := writtenOut(e); written != nil {
		return written
	}
	for i, arg := range e.Args {
		if isArray(arg) {
			if e.Args[i] = sliced(arg); i == 0 && (e.Op == AddAt || e.Op == Part || e.Op == Split) && e.Args[i].Op == Sliced {
				e.Args[i] = like(e.Args[i], Copy, e.Args[i]) // since the result is, or lies in, that memory
			}
		}
	}
	if !isArray(e) {
		return e
	}
	array := like(e, Arrayed, e)
	e.Shape = anySlice
	return array
}

var anySlice = &Shape{kind: lpo.VectorKind, form: Slice}

func sliced(array *Expr) *Expr {
	switch array = unshaped(array); array.Op {
	case Arrayed:
		return array.Args[0]
	case ListOf:
		array.Shape = anySlice
		return array
	}
	slice := like(array, Sliced, array)
	slice.Shape = anySlice
	return slice
}

// lanes returns the elements of an array, or nil if they cannot be had one by one.
func lanes(array *Expr) (elements []*Expr) {
	switch array = unshaped(array); {
	case array.Shape.Form() != Array:
	case array.Op == ListOf:
		return slices.Clone(array.Args)
	case IsPlace(array):
		for i := range array.Shape.Length() {
			elements = append(elements, apply(array.Span, Item, lpo.Int, array.clone(), integer(array.Span, i)))
		}
	}
	return elements
}

// writtenOut returns an operation on arrays as one on their elements, or nil.
func writtenOut(e *Expr) *Expr {
	if !pure(e) {
		return nil
	}
	zeros := func() (elements []*Expr) {
		for range e.Shape.Length() {
			elements = append(elements, integer(e.Span, 0))
		}
		return elements
	}
	switch e.Op {
	case Zeros:
		return like(e, ListOf, zeros()...)
	case AddAt:
		if index, known := ConstantOf(e.Args[2]); known && lanes(e.Args[0]) != nil {
			elements := lanes(e.Args[0])
			elements[index] = plusProduct(elements[index], integer(e.Span, 1), e.Args[1])
			return like(e, ListOf, elements...)
		}
	case Part:
		if whole, index := e.Args[0], e.Args[1]; e.Shape.Form() == Array && IsPlace(whole) && isSimple(index) {
			elements := zeros()
			for i := range elements {
				at := plusConstant(times(index.clone(), integer(e.Span, e.Shape.Length())), int32(i))
				elements[i] = apply(e.Span, Item, lpo.Int, whole.clone(), at)
			}
			return like(e, ListOf, elements...)
		}
	case Sum:
		if e.Shape.Form() != Array {
			return nil
		}
		totals := zeros()
		for term := range slices.Chunk(e.Args, 2) {
			elements := lanes(term[1])
			if elements == nil || !isSmall(term[0]) {
				return nil
			}
			for i, element := range elements {
				totals[i] = plusProduct(totals[i], term[0].clone(), element)
			}
		}
		return like(e, ListOf, totals...)
	case Dot:
		if a, b := lanes(e.Args[0]), lanes(e.Args[1]); a != nil && b != nil {
			total := integer(e.Span, 0)
			for i := range a {
				total = plusProduct(total, a[i], b[i])
			}
			return total
		}
	}
	return nil
}

// plusProduct returns total + a*b, none of which can fail.
func plusProduct(total, a, b *Expr) *Expr {
	isZero := func(e *Expr) bool { return e.Op == Constant && e.Number == 0 }
	switch {
	case isZero(a) || isZero(b):
		return total
	case isZero(total):
		return times(a, b)
	case a.Op == Constant && a.Number < -1:
		return apply(total.Span, Sub, lpo.Int, total, times(integer(a.Span, -a.Number), b))
	}
	return apply(total.Span, Add, lpo.Int, total, times(a, b))
}

// isSmall reports whether a factor can be written once for each element.
func isSmall(e *Expr) bool {
	return isSimple(e) || e.Op == Neg && isSmall(e.Args[0]) || e.Op == Mul && isSimple(e.Args[0]) && isSimple(e.Args[1])
}
