package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// The operations that work on a value of any type, by its form. Sharing and
// counting touch no element, so for those either instance of a collection will do.

// Share returns v for another holder.
func (v value) Share() value {
	switch words := v.form.layout != 0; {
	case v.form.kind == lpo.PairKind && !words:
		(*boxIn(&v)).shared = true
	case v.form.plain:
	case v.form.kind == lpo.VectorKind:
		vectorIn(&v).Share()
	case v.form.kind == lpo.ListKind || v.form.kind == lpo.RowKind:
		*listIn[word](&v) = listIn[word](&v).Share()
	case v.form.kind == lpo.DictKind || v.form.kind == lpo.SetKind: // a set starts with its dictionary
		dictIn[word](&v).Share()
	}
	return v
}

func (*value) ShareOf(v value) value    { return v.Share() }
func (*value) AreEqual(a, b value) bool { return equal(&a, &b, 0) }
func (*value) HashOf(v value) uint32    { return hash(&v, 0) }

// equal compares by structure. Values of different kinds are unequal. Only an
// unchecked program can nest values deeply enough to overflow depth.
func equal(a, b *value, depth rt.Depth) bool {
	if a.form != b.form {
		return false
	}
	inside := func(x, y value) bool { return equal(&x, &y, depth.Next()) }
	switch kind, words := a.form.kind, a.form.layout != 0; {
	case kind == lpo.PairKind && !words:
		x, y := &(*boxIn(a)).parts, &(*boxIn(b)).parts
		return inside(x[0], y[0]) && inside(x[1], y[1])
	case kind == lpo.VectorKind && a.form.plain, a.form.sized && a.form.layout == isWord:
		return rt.Ints(*sliceIn[int32](a)).Equal(*sliceIn[int32](b))
	case kind == lpo.VectorKind:
		return vectorIn(a).Equal(*vectorIn(b))
	case (kind == lpo.ListKind || a.form.sized) && words:
		return listIn[word](a).Equal(*listIn[word](b))
	case kind == lpo.ListKind || kind == lpo.RowKind:
		return listIn[value](a).EqualFunc(*listIn[value](b), inside)
	case kind == lpo.DictKind && a.form.plain && words:
		return tableIn[word](a).Equal(*tableIn[word](b))
	case kind == lpo.DictKind && a.form.plain:
		return tableIn[value](a).EqualFunc(*tableIn[value](b), inside)
	case kind == lpo.SetKind && a.form.plain:
		return setsOf(a.form).equal(a, b)
	case kind == lpo.DictKind && words:
		return dictIn[word](a).Equal(*dictIn[word](b))
	case kind == lpo.DictKind:
		return dictIn[value](a).EqualFunc(*dictIn[value](b), inside)
	case kind == lpo.SetKind && words:
		return setIn[word](a).Equal(*setIn[word](b))
	case kind == lpo.SetKind:
		return setIn[value](a).EqualFunc(*setIn[value](b), inside)
	}
	return a.word == b.word
}

// hash works on what a set can hold.
func hash(v *value, depth rt.Depth) uint32 {
	switch {
	case v.form.kind == lpo.SetKind:
		return rt.Hash(*setIn[word](v))
	case v.form.layout == 0:
		parts := &(*boxIn(v)).parts
		return rt.HashBoth(hash(&parts[0], depth.Next()), hash(&parts[1], depth.Next()))
	}
	return rt.Hash(v.word)
}

// PrintTo writes v.
func (v value) PrintTo(o *rt.Output) {
	layout := v.form.layout
	switch kind, words := v.form.kind, layout != 0; {
	case kind == lpo.PairKind && !words:
		parts := (*boxIn(&v)).parts
		rt.PairOf(parts[0], parts[1]).PrintTo(o)
	case kind == lpo.VectorKind && v.form.plain:
		rt.Ints(*sliceIn[int32](&v)).PrintTo(o)
	case kind == lpo.VectorKind:
		vectorIn(&v).PrintTo(o)
	case kind == lpo.ListKind && words:
		listIn[word](&v).PrintFunc(o, layout.write)
	case kind == lpo.ListKind:
		listIn[value](&v).PrintTo(o)
	case kind == lpo.DictKind && v.form.plain && words:
		tableIn[word](&v).PrintFunc(o, layout.write)
	case kind == lpo.DictKind && v.form.plain:
		tableIn[value](&v).PrintTo(o)
	case kind == lpo.SetKind && v.form.plain:
		setsOf(v.form).print(&v, o)
	case kind == lpo.DictKind && words:
		dictIn[word](&v).PrintFunc(o, layout.write)
	case kind == lpo.DictKind:
		dictIn[value](&v).PrintTo(o)
	case kind == lpo.SetKind:
		setIn[word](&v).PrintTo(o)
	case kind == lpo.RowKind && v.form.plain:
		rt.Size(v.integer()).PrintTo(o)
	case kind == lpo.RowKind:
		rt.Size(listIn[value](&v).Len()).PrintTo(o)
	default:
		layout.write(o, v.word)
	}
}
