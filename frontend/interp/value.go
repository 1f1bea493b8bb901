package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// A value is any value of lists, vectors or dicts. It serves where the type is
// known only at run time, and for components that are not integers: Go cannot
// make new instances of rt's generic types while a program runs.
type value struct {
	// ref is a bool, a pair, an rt.Vector, or an rt.List or rt.Dict of int32 or
	// of value. It is nil for an integer.
	ref any
	n   int32
}

type pair = rt.Pair[value, value]

func (v value) kind() lpo.Kind {
	switch v.ref.(type) {
	case nil, int32:
		return lpo.IntKind
	case bool:
		return lpo.BoolKind
	case pair:
		return lpo.PairKind
	case rt.Vector:
		return lpo.VectorKind
	case rt.List[int32], rt.List[value]:
		return lpo.ListKind
	}
	return lpo.DictKind
}

// expecting holds the fault for a value that is not of a kind.
var expecting = [...]rt.Problem{
	lpo.IntKind: rt.ExpectingInteger, lpo.BoolKind: rt.ExpectingBoolean, lpo.PairKind: "Expecting a pair",
	lpo.VectorKind: "Expecting a vector", lpo.ListKind: "Expecting a list", lpo.DictKind: "Expecting a dictionary",
}

const expectingNumeric rt.Problem = "Expecting an integer or a vector"

// Share marks v as having another holder. A pair is marked when it becomes a
// value, so that this takes constant time however deep v is.
func (v value) Share() value {
	switch collection := v.ref.(type) {
	case nil:
	case rt.Vector:
		collection.Share()
	case rt.List[int32]:
		collection.Share()
	case rt.List[value]:
		collection.Share()
	case rt.Dict[int32]:
		collection.Share()
	case rt.Dict[value]:
		collection.Share()
	}
	return v
}

func sharePair(p pair) pair { return pair{Fst: p.Fst.Share(), Snd: p.Snd.Share()} }

// PrintTo writes v.
func (v value) PrintTo(o *rt.Output) {
	switch ref := v.ref.(type) {
	case nil:
		rt.Write(o, v.n)
	case bool:
		rt.Write(o, ref)
	case rt.Printer:
		ref.PrintTo(o)
	}
}

// equal compares by structure. Values of different kinds are unequal. Only an
// unchecked program can nest values deeply enough to overflow depth.
func equal(a, b value, depth rt.Depth) bool {
	if a.kind() != b.kind() {
		return false
	}
	inside := func(x, y value) bool { return equal(x, y, depth.Next()) }
	switch x := a.ref.(type) {
	case pair:
		y := b.ref.(pair)
		return inside(x.Fst, y.Fst) && inside(x.Snd, y.Snd)
	case rt.Vector:
		return x.Equal(b.ref.(rt.Vector))
	case rt.List[int32]:
		return x.Equal(b.ref.(rt.List[int32]))
	case rt.List[value]:
		return x.EqualFunc(b.ref.(rt.List[value]), inside)
	case rt.Dict[int32]:
		return x.Equal(b.ref.(rt.Dict[int32]))
	case rt.Dict[value]:
		return x.EqualFunc(b.ref.(rt.Dict[value]), inside)
	}
	return a == b
}
