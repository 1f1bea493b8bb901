package rt

// A Pair holds two values.
type Pair[A, B any] struct {
	Fst A
	Snd B
}

// PairOf returns the pair (fst, snd).
func PairOf[A, B any](fst A, snd B) Pair[A, B] { return Pair[A, B]{fst, snd} }

// Share returns p for another holder.
func (p Pair[A, B]) Share() Pair[A, B] { return Pair[A, B]{share(p.Fst), share(p.Snd)} }

// Equal compares by structure.
func (p Pair[A, B]) Equal(q Pair[A, B]) bool { return equal(p.Fst, q.Fst) && equal(p.Snd, q.Snd) }

func (*Pair[A, B]) ShareOf(p Pair[A, B]) Pair[A, B] { return p.Share() }
func (*Pair[A, B]) AreEqual(p, q Pair[A, B]) bool   { return p.Equal(q) }

// PrintTo writes p as (1,true).
func (p Pair[A, B]) PrintTo(o *Output) {
	o.Text("(")
	Write(o, p.Fst)
	o.Text(",")
	Write(o, p.Snd)
	o.Text(")")
}
