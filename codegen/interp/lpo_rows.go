package interp

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// rowOperation compiles an operation on the sized vectors of matrices. Those of
// integers hold int32, for rt's arithmetic, and others words or values.
func rowOperation(c *lpoCompiler, e *plan.Expr, to *value) {
	x := c.values(e.Args)
	first, last := x[0], x[len(x)-1]
	result, a, b := rowIn[int32](to), rowIn[int32](first), rowIn[int32](last)
	own := func(r rt.Row[int32]) rt.Row[int32] { // which may be overwritten
		if e.Reuses == nil {
			return r.Copy(len(r.Items()))
		}
		return r
	}
	var do func()
	switch e.Op {
	case plan.Len:
		do = func() { to.word = wordOf(a.Len()) }
	case plan.RowSum:
		if e.Reuses == e.Args[1] {
			a, b = b, a
		}
		do = func() { *result = rt.Sum(own(*a), *b) }
	case plan.Item:
		do = cellsFor(e.Args[0].Type).item(to, first, last)
	case plan.Outer:
		do = func() { *result = rt.Outer(*a, *b) }
	case plan.AddOuter:
		middle := rowIn[int32](x[1])
		do = func() { *result = rt.AddOuter(own(*a), *middle, *b) }
	default:
		do = cellsFor(e.Type).operation(e, to, x)
	}
	c.perform(e.Span, do)
}

// rowCells works on the rows of one type of cell.
type rowCells interface {
	operation(e *plan.Expr, to *value, x []*value) func()
	// at returns a cell of a row.
	at(row *value, i int32) value
	// item compiles the reading of one.
	item(to, row, index *value) func()
	// split returns a vector of vectors with each as a value.
	split(row *value, t *lpo.Type) rt.Row[value]
}

// cells converts between a cell and a value.
type cells[T any] struct {
	fromValue func(value) T
	toValue   func(T) value
}

func cellsFor(row *lpo.Type) rowCells {
	switch cell := formOf(plan.CellType(row)); formOf(row).layout {
	case 0:
		same := func(v value) value { return v }
		return cells[value]{same, same}
	case isWord:
		return cells[int32]{func(v value) int32 { return v.integer() }, integerValue}
	default:
		return cells[word]{func(v value) word { return v.word }, func(w word) value { return value{word: w, form: cell} }}
	}
}

func (k cells[T]) at(row *value, i int32) value { return k.toValue(rowIn[T](row).At(i)) }

func (k cells[T]) item(to, row, index *value) func() {
	if _, integers := any(k).(cells[int32]); integers {
		return func() { to.word = wordOf(rowIn[int32](row).At(index.integer())) }
	}
	return func() { *to = k.at(row, index.integer()) }
}

func (k cells[T]) split(row *value, t *lpo.Type) rt.Row[value] {
	rows := rt.Split(*rowIn[T](row), int32(t.Elem.Size)).Items()
	return rt.Tabulate(int32(t.Size), func(i int32) (inner value) {
		*rowIn[T](&inner), inner.form = rows[i], formOf(t.Elem)
		return inner
	})
}

// operation compiles one whose result has these cells.
func (k cells[T]) operation(e *plan.Expr, to *value, x []*value) func() {
	first, last, size := x[0], x[len(x)-1], int32(e.Type.Size)
	result := rowIn[T](to)
	tabulate := func(cell func(i int32) value) func() {
		return func() { *result = rt.Tabulate(size, func(i int32) T { return k.fromValue(cell(i)) }) }
	}
	switch e.Op {
	case plan.RowOf:
		return tabulate(func(i int32) value { return *x[i] })
	case plan.Reshape:
		return func() { *result = rowIn[T](first).Reshape(size) }
	case plan.Part:
		return func() { *result = rowIn[T](first).Part(last.integer(), size, int32(e.Type.Cells)) }
	case plan.RowConcat:
		return func() { *result = rowIn[T](first).Concat(*rowIn[T](last)) }
	case plan.Join:
		return func() {
			rows := rowIn[value](first).Items()
			*result = rt.Join(rt.Tabulate(size, func(i int32) rt.Row[T] { return *rowIn[T](&rows[i]) }))
		}
	}
	from := cellsFor(e.Args[0].Type)
	switch e.Op {
	case plan.Split:
		return func() { *rowIn[value](to) = from.split(first, e.Type) }
	case plan.Zip:
		other, pair := cellsFor(e.Args[1].Type), formOf(e.Type.Elem)
		return tabulate(func(i int32) value { return pairOf(pair, from.at(first, i), other.at(last, i)) })
	}
	return tabulate(func(i int32) value { return partOf(from.at(first, i), int(e.Op-plan.Firsts)) })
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
