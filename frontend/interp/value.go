package interp

import (
	"unsafe"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// A value is a register, or an element that is not a word. Go cannot make new
// instances of rt's generic types while a program runs, so each collection has
// two: of words, and of values.
//
// A value has room for any type of rt, which an instruction reads in place
// through a view: see view.go. The compiler knows the type, so nothing is
// tested or allocated on the way.
type value struct {
	first, second unsafe.Pointer
	word          word
	rest          [2]int64
	// form is set when the register is made, and is copied with it. Only what
	// works on any type reads it, and the checks of dynamic types.
	form form
}

// A word is an integer, a boolean, or a pair of those. A 32-bit integer is in
// the upper half, where it wraps and compares as Repeat's 64-bit ones do, so
// both share their instructions. The second of a pair is in the lower half.
type word = int64

const (
	half       = 32
	truth word = 1 << half
)

func wordOf(n int32) word { return word(n) << half }

func truthOf(holds bool) word {
	if holds {
		return truth
	}
	return 0
}

func (v *value) integer() int32 { return int32(v.word >> half) }

// A form says what a value holds.
type form struct {
	kind   lpo.Kind
	layout layout // of the value, or of its elements if it is a collection
}

// A layout says which halves of a word are used, and for what.
type layout uint8

const (
	isWord layout = 1 << iota
	isPair
	upperBool
	lowerBool
)

func layoutOf(t *lpo.Type) layout {
	switch {
	case t == lpo.Int:
		return isWord
	case t == lpo.Bool:
		return isWord | upperBool
	case t.Kind == lpo.PairKind && t.Flat && t.Parts == 3:
		return isPair | layoutOf(t.Fst) | layoutOf(t.Snd)&upperBool<<1
	}
	return 0
}

func formOf(t *lpo.Type) form {
	if t.Elem != nil {
		return form{t.Kind, layoutOf(t.Elem)}
	}
	return form{t.Kind, layoutOf(t)}
}

// A box holds a pair that is not a word.
type box struct {
	parts  [2]value
	shared bool // so are its parts, which learn it when they are read
}

func (b *box) part(i int) value {
	if b.shared {
		return b.parts[i].Share()
	}
	return b.parts[i]
}

// Share returns v for another holder.
func (v value) Share() value {
	switch words := v.form.layout != 0; v.form.kind {
	case lpo.PairKind:
		if !words {
			(*boxIn(&v)).shared = true
		}
	case lpo.VectorKind:
		vectorIn(&v).Share()
	case lpo.ListKind: // Share touches no element, so either instance will do
		*listIn[word](&v) = listIn[word](&v).Share()
	case lpo.DictKind:
		if words {
			dictIn[word](&v).Share()
		} else {
			dictIn[value](&v).Share()
		}
	}
	return v
}

func (*value) ShareOf(v value) value    { return v.Share() }
func (*value) AreEqual(a, b value) bool { return equal(&a, &b, 0) }

// equal compares by structure. Values of different kinds are unequal. Only an
// unchecked program can nest values deeply enough to overflow depth.
func equal(a, b *value, depth rt.Depth) bool {
	if a.form != b.form {
		return false
	}
	inside := func(x, y value) bool { return equal(&x, &y, depth.Next()) }
	switch words := a.form.layout != 0; {
	case a.form.kind == lpo.PairKind && !words:
		x, y := &(*boxIn(a)).parts, &(*boxIn(b)).parts
		return inside(x[0], y[0]) && inside(x[1], y[1])
	case a.form.kind == lpo.VectorKind:
		return vectorIn(a).Equal(*vectorIn(b))
	case a.form.kind == lpo.ListKind && words:
		return listIn[word](a).Equal(*listIn[word](b))
	case a.form.kind == lpo.ListKind:
		return listIn[value](a).EqualFunc(*listIn[value](b), inside)
	case a.form.kind == lpo.DictKind && words:
		return dictIn[word](a).Equal(*dictIn[word](b))
	case a.form.kind == lpo.DictKind:
		return dictIn[value](a).EqualFunc(*dictIn[value](b), inside)
	}
	return a.word == b.word
}

// PrintTo writes v.
func (v value) PrintTo(o *rt.Output) {
	layout := v.form.layout
	writeWord := func(o *rt.Output, w word) { layout.write(o, w) }
	switch words := layout != 0; {
	case v.form.kind == lpo.PairKind && !words:
		parts := (*boxIn(&v)).parts
		rt.PairOf(parts[0], parts[1]).PrintTo(o)
	case v.form.kind == lpo.VectorKind:
		vectorIn(&v).PrintTo(o)
	case v.form.kind == lpo.ListKind && words:
		listIn[word](&v).PrintFunc(o, writeWord)
	case v.form.kind == lpo.ListKind:
		listIn[value](&v).PrintTo(o)
	case v.form.kind == lpo.DictKind && words:
		dictIn[word](&v).PrintFunc(o, writeWord)
	case v.form.kind == lpo.DictKind:
		dictIn[value](&v).PrintTo(o)
	default:
		layout.write(o, v.word)
	}
}

func (l layout) write(o *rt.Output, w word) {
	switch {
	case l&isPair != 0:
		upper, lower := value{word: w &^ (truth - 1)}, value{word: w << half}
		upper.form.layout, lower.form.layout = isWord|l&upperBool, isWord|l&lowerBool>>1
		rt.PairOf(upper, lower).PrintTo(o)
	case l&upperBool != 0:
		rt.Write(o, w != 0)
	default:
		rt.Write(o, int32(w>>half))
	}
}
