package interp

import (
	"unsafe"

	"lpgo/codegen/plan"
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
	sized  bool   // it is a vector of matrices, and not a loose one
	plain  bool   // it is a slice or a table; or else the size of a vector of matrices, to be printed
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
	switch {
	case t.Size > 0:
		return form{t.Kind, layoutOf(plan.CellType(t)), true, true}
	case t.Elem != nil:
		return form{kind: t.Kind, layout: layoutOf(t.Elem)}
	}
	return form{kind: t.Kind, layout: layoutOf(t)}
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

// half returns the first or the second part of a pair that is a word.
func (l layout) half(w word, i int) value {
	part := value{word: w &^ (truth - 1), form: form{kind: lpo.IntKind, layout: isWord | l&upperBool}}
	if i == 1 {
		part.word, part.form.layout = w<<half, isWord|l&lowerBool>>1
	}
	if part.form.layout != isWord {
		part.form.kind = lpo.BoolKind
	}
	return part
}

func (l layout) write(o *rt.Output, w word) {
	switch {
	case l&isPair != 0:
		rt.PairOf(l.half(w, 0), l.half(w, 1)).PrintTo(o)
	case l&upperBool != 0:
		rt.Write(o, w != 0)
	default:
		rt.Write(o, int32(w>>half))
	}
}
