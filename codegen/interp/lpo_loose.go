package interp

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// looseOperation compiles an operation of an unchecked matrices program. Its
// vectors are lists of any values, whose kinds are checked one by one.
func looseOperation(c *lpoCompiler, e *plan.Expr, to *value) {
	x, l, apply := c.values(e.Args), loose{e.Mismatch}, looseOperations[e.Op]
	a, b := x[0], x[len(x)-1]
	c.perform(e.Span, func() { *to = apply(l, *a, *b) })
}

var looseOperations = map[*plan.Op]func(l loose, a, b value) value{
	plan.LooseAdd:     loose.add,
	plan.LooseMul:     loose.multiply,
	plan.LooseZip:     func(l loose, a, b value) value { return l.together(a, b, loosePair) },
	plan.LooseFlatten: func(l loose, a, _ value) value { return l.flatten(a) },
	plan.LooseFst:     func(l loose, a, _ value) value { return l.part(a, 0) },
	plan.LooseSnd:     func(l loose, a, _ value) value { return l.part(a, 1) },
}

type loose struct{ mismatch mismatch }

func (l loose) need(kind lpo.Kind, v value) *value {
	if v.form.kind != kind {
		panic(l.mismatch(v.form.kind, kind))
	}
	return &v
}

func (l loose) integer(v value) int32 { return l.need(lpo.IntKind, v).integer() }

func (l loose) list(v value) rt.List[value] { return *listIn[value](l.need(lpo.RowKind, v)) }

func looseVector(list rt.List[value]) (v value) {
	*listIn[value](&v), v.form.kind = list, lpo.RowKind
	return v
}

func loosePair(fst, snd value) value { return pairOf(form{kind: lpo.PairKind}, fst, snd) }

func (l loose) each(v value, f func(i int, element value) value) value {
	items := l.list(v).Items()
	results := make([]value, len(items))
	for i, element := range items {
		results[i] = f(i, element)
	}
	return looseVector(rt.ListOf(results...))
}

// together combines the elements of two vectors of one size.
func (l loose) together(a, b value, combine func(x, y value) value) value {
	if l.list(a).Len() != l.list(b).Len() {
		panic(rt.SizeMismatch)
	}
	others := l.list(b).Items()
	return l.each(a, func(i int, x value) value { return combine(x, others[i]) })
}

func (l loose) add(a, b value) value {
	sum := func(x, y value) value { return integerValue(l.integer(x) + l.integer(y)) }
	if a.form.kind == lpo.IntKind {
		return sum(a, b)
	}
	return l.together(a, b, sum)
}

func (l loose) multiply(a, b value) value {
	product := func(x, y value) value { return integerValue(l.integer(x) * l.integer(y)) }
	if a.form.kind == lpo.IntKind {
		return product(a, b)
	}
	if int64(l.list(a).Len())*int64(l.list(b).Len()) > rt.MaxElements {
		panic(rt.TooManyElements)
	}
	return l.each(b, func(_ int, y value) value {
		return l.each(a, func(_ int, x value) value { return product(x, y) })
	})
}

func (l loose) flatten(v value) value {
	var flat rt.List[value]
	for _, inner := range l.list(v).Items() {
		flat = flat.Concat(l.list(inner).Share())
	}
	return looseVector(flat)
}

func (l loose) part(v value, i int) value {
	if v.form.kind == lpo.PairKind {
		return partOf(v, i)
	}
	return l.each(v, func(_ int, pair value) value { return partOf(*l.need(lpo.PairKind, pair), i) })
}
