package rt

// What follows serves only programs far larger than people write, on which the
// Go compiler would otherwise take minutes.

// Apart calls part. Going through it keeps Go from inlining the pieces of a
// huge function back into one.
//
//go:noinline
func Apart[T any](part func() T) T { return part() }

// A Box holds a value whose type has very many parts, and hides that type. Go
// compiles generic code anew for each level of a nested type, but only once for a Box.
type Box struct{ held boxed }

type boxed interface {
	Printer
	share() boxed
	equal(boxed) bool
	hash() uint32
}

type holder[T any] struct{ value T }

func (h holder[T]) PrintTo(o *Output)      { Write(o, h.value) }
func (h holder[T]) share() boxed           { return holder[T]{share(h.value)} }
func (h holder[T]) equal(other boxed) bool { return equal(h.value, other.(holder[T]).value) }

func (h holder[T]) hash() uint32 { return Hash(h.value) }

// BoxOf puts a value in a box.
func BoxOf[T any](value T) Box { return Box{holder[T]{value}} }

// Boxes returns each of the values in a box.
func Boxes[T any](values []T) []Box {
	return Tabulate(len(values), func(i int) Box { return BoxOf(values[i]) })
}

// Unbox returns the value in a box.
func Unbox[T any](b Box) T { return b.held.(holder[T]).value }

// Share returns b for another holder.
func (b Box) Share() Box { return Box{b.held.share()} }

func (*Box) ShareOf(b Box) Box      { return b.Share() }
func (*Box) HashOf(b Box) uint32    { return b.held.hash() }
func (*Box) AreEqual(b, c Box) bool { return b.Equal(c) }

// Equal compares by structure.
func (b Box) Equal(c Box) bool { return b.held.equal(c.held) }

// PrintTo writes the value.
func (b Box) PrintTo(o *Output) { b.held.PrintTo(o) }

// Unboxes undoes Boxes.
func Unboxes[T any](boxes []Box) []T {
	return Tabulate(len(boxes), func(i int) T { return Unbox[T](boxes[i]) })
}
