package rt

// A Pair holds two values.
type Pair[A, B any] struct {
	Fst A
	Snd B
}

// PairOf returns the pair (fst, snd).
func PairOf[A, B any](fst A, snd B) Pair[A, B] { return Pair[A, B]{fst, snd} }

// Share marks the collections in p as having another holder, and returns p.
func (p Pair[A, B]) Share() Pair[A, B] {
	share(p.Fst)
	share(p.Snd)
	return p
}

// Equal compares by structure.
func (p Pair[A, B]) Equal(q Pair[A, B]) bool { return equal(p.Fst, q.Fst) && equal(p.Snd, q.Snd) }

// PrintTo writes p as (1,true).
func (p Pair[A, B]) PrintTo(o *Output) {
	o.Text("(")
	Write(o, p.Fst)
	o.Text(",")
	Write(o, p.Snd)
	o.Text(")")
}
