package interp

import (
	"slices"

	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// rowOperation compiles an operation on the sized vectors of matrices. Those of
// integers hold int32, for rt's arithmetic, and others words or values.
func rowOperation(c *lpoCompiler, e *plan.Expr, to *value) {
	switch e.Op {
	case plan.Zeros, plan.Sum, plan.Outer, plan.AddOuter:
		plainVectorOperation(c, e, to)
	case plan.Item:
		if e.Type == lpo.Int {
			plainVectorOperation(c, e, to)
			return
		}
		row, index, cells := c.value(e.Args[0]), c.value(e.Args[1]), cellsFor(e.Args[0].Type)
		c.perform(e.Span, func() { *to = cells.at(row, int(index.integer())) })
	default:
		c.perform(e.Span, cellsFor(e.Type).operation(c, e, to, c.values(e.Args)))
	}
}

// rowCells works on the rows of one type of cell.
type rowCells interface {
	operation(c *lpoCompiler, e *plan.Expr, to *value, x []*value) func()
	// at returns a cell of a row.
	at(row *value, i int) value
	// part returns an element of a vector of vectors.
	part(row *value, i int32, t *lpo.Type) value
}

// cells converts between a cell and a value.
type cells[T any] struct {
	fromValue func(value) T
	toValue   func(T) value
}

var integerCells = cells[int32]{func(v value) int32 { return v.integer() }, integerValue}

func cellsFor(row *lpo.Type) rowCells {
	switch cell := formOf(plan.CellType(row)); formOf(row).layout {
	case 0:
		same := func(v value) value { return v }
		return cells[value]{same, same}
	case isWord:
		return integerCells
	default:
		return cells[word]{func(v value) word { return v.word }, func(w word) value { return value{word: w, form: cell} }}
	}
}

func (k cells[T]) at(row *value, i int) value { return k.toValue((*sliceIn[T](row))[i]) }

func (k cells[T]) part(row *value, i int32, t *lpo.Type) (inner value) {
	*sliceIn[T](&inner), inner.form = rt.Part(*sliceIn[T](row), i, int32(t.Cells)), formOf(t)
	return inner
}

// operation compiles one whose result has these cells.
func (k cells[T]) operation(c *lpoCompiler, e *plan.Expr, to *value, x []*value) func() {
	result, into := sliceIn[T](to), memoryFor[T](c, e)
	if e.Op == plan.ListOf {
		return func() {
			row := slices.Grow((*into)[:0], len(x))
			for _, cell := range x {
				row = append(row, k.fromValue(*cell))
			}
			*result = row
		}
	}
	first, last, size, from := x[0], x[len(x)-1], int(e.Type.Size), cellsFor(e.Args[0].Type)
	tabulate := func(cell func(i int) value) func() {
		return func() { *result = rt.Tabulate(size, func(i int) T { return k.fromValue(cell(i)) }) }
	}
	switch e.Op {
	case plan.Part:
		return func() { *to = k.part(first, last.integer(), e.Type) }
	case plan.Join:
		return func() {
			*result = rt.Join(rt.Tabulate(size, func(i int) []T { return *sliceIn[T](&(*sliceIn[value](first))[i]) }))
		}
	case plan.Split:
		return tabulate(func(i int) value { return from.part(first, int32(i), e.Type.Elem) })
	case plan.Zip:
		other, pair := cellsFor(e.Args[1].Type), formOf(e.Type.Elem)
		return tabulate(func(i int) value { return pairOf(pair, from.at(first, i), other.at(last, i)) })
	case plan.Firsts, plan.Seconds:
		return tabulate(func(i int) value { return partOf(from.at(first, i), bit(e.Op == plan.Seconds)) })
	}
	return sliceAction(e, result, into, x)
}

func pairOf(f form, fst, snd value) value {
	pair := value{word: fst.word | word(uint64(snd.word)>>half), form: f}
	if f.layout == 0 {
		*boxIn(&pair) = &box{parts: [2]value{fst, snd}}
	}
	return pair
}

func partOf(pair value, i int) value {
	if pair.form.layout != 0 {
		return pair.form.layout.half(pair.word, i)
	}
	return (*boxIn(&pair)).parts[i].Share()
}
