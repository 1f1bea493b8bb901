package rt

import "iter"

// A List is a sequence whose top is its last element. The zero List is empty.
//
// Its elements lie in a stack of chunks, which lists share: a list sees the
// first n items of its top chunk, and all that this chunk stands on. A push
// takes the next slot of the chunk if no other list has, and starts a new
// chunk otherwise. So no push or pop ever copies an element.
type List[T any] struct {
	top    *chunk[T]
	front  *front[T] // elements put before the chunks; nil if there are none
	n      int32     // 0 only if top is nil
	length int32
}

type chunk[T any] struct {
	below  *chunk[T]
	spare  *chunk[T] // an emptied successor, kept for a list that hovers at this boundary
	items  []T       // the slots that some list has taken
	belowN uint16    // how many items of below this chunk stands on
	frozen uint16    // the items before this index may be seen by several lists
	// outgrown is set once a chunk twice as large has been started on this
	// one. Filling a chunk pays for one such successor, and no more.
	outgrown bool
	small    [2]T // the items of a smallest chunk, which saves an allocation
}

const maxChunk = 1 << 15

// ListOf returns the list of the given elements.
func ListOf[T any](elements ...T) List[T] {
	var l List[T]
	for _, element := range elements {
		l = l.Push(element)
	}
	return l
}

// Len returns the number of elements.
func (l List[T]) Len() int32 { return l.length }

// Share marks l as having another holder, and returns it.
func (l List[T]) Share() List[T] {
	if l.top != nil {
		l.top.frozen = max(l.top.frozen, uint16(l.n))
	}
	if l.front != nil {
		l.front.items.Share()
	}
	return l
}

// Top returns the last element.
func (l List[T]) Top() T {
	if l.n == 0 {
		return l.front.last()
	}
	return l.top.items[l.n-1]
}

// Pop returns l without its last element. It consumes l.
func (l List[T]) Pop() List[T] {
	if l.n <= 1 {
		return l.popChunk()
	}
	l.n--
	l.length--
	if c := l.top; l.n >= int32(c.frozen) {
		c.items = c.items[:l.n] // no other list saw the slot, so it is free again
	}
	return l
}

func (l List[T]) popChunk() List[T] {
	if l.n == 0 {
		return List[T]{front: l.front.withoutLast(), length: l.length - 1}
	}
	rest := List[T]{l.top.below, l.front, int32(l.top.belowN), l.length - 1}
	if l.top.frozen > 0 {
		return rest.Share() // whoever shares a chunk shares all below it
	}
	if rest.isTopFull() {
		rest.top.spare = l.top
	}
	return rest
}

// Push returns l with element added at the end. It consumes l.
func (l List[T]) Push(element T) List[T] {
	c := l.top
	if c == nil || int(l.n) != len(c.items) || len(c.items) == cap(c.items) || l.length == MaxElements {
		return l.pushChunk(element)
	}
	c.items = c.items[:l.n+1]
	c.items[l.n] = element
	l.n++
	l.length++
	return l
}

// Push is l.Push(element) for when element must be evaluated before l.
func Push[T any](element T, l List[T]) List[T] { return l.Push(element) }

func (l List[T]) pushChunk(element T) List[T] {
	if l.length == MaxElements {
		panic(TooManyElements)
	}
	var c *chunk[T]
	switch full := l.isTopFull(); {
	case full && l.top.spare != nil:
		c, l.top.spare = l.top.spare, nil
	case full && !l.top.outgrown:
		l.top.outgrown = true
		c = &chunk[T]{items: make([]T, min(max(2*l.n, 8), maxChunk))}
	default:
		c = new(chunk[T])
		c.items = c.small[:]
	}
	c.below, c.belowN, c.items = l.top, uint16(l.n), append(c.items[:0], element)
	return List[T]{c, l.front, 1, l.length + 1}
}

func (l List[T]) isTopFull() bool { return l.top != nil && int(l.n) == cap(l.top.items) }

// Concat returns the elements of l, then those of m. It consumes both, and
// takes time in line with the shorter.
func (l List[T]) Concat(m List[T]) List[T] {
	// Adding an element at the front costs about as much as this many pushes.
	const prependCost = 16
	switch {
	case l.length+m.length > MaxElements:
		panic(TooManyElements)
	case l.length == 0:
		return m
	case m.length == 1:
		return l.Push(m.Top())
	case l.length*prependCost < m.length:
		return m.prepend(l)
	}
	for _, run := range m.runs(make([][]T, 0, 4)) {
		l = l.pushRun(run)
	}
	return l
}

// pushRun adds elements whose slots no list will write again. A long run is
// not copied: it becomes a full, frozen chunk.
func (l List[T]) pushRun(run []T) List[T] {
	const long = 64
	for len(run) >= long {
		n := min(len(run), maxChunk)
		c := &chunk[T]{below: l.top, belowN: uint16(l.n), items: run[:n:n], frozen: uint16(n), outgrown: true}
		l, run = List[T]{c, l.front, int32(n), l.length + int32(n)}, run[n:]
	}
	for _, element := range run {
		l = l.Push(element)
	}
	return l
}

// runs returns the elements, first to last, as slices. It appends to the
// empty buffer, which lets a short list do without allocation.
func (l List[T]) runs(buffer [][]T) [][]T {
	for c, n := l.top, int(l.n); c != nil; c, n = c.below, int(c.belowN) {
		buffer = append(buffer, c.items[:n])
	}
	if l.front != nil {
		buffer = append(buffer, l.front.elements())
	}
	for i, j := 0, len(buffer)-1; i < j; i, j = i+1, j-1 {
		buffer[i], buffer[j] = buffer[j], buffer[i]
	}
	return buffer
}

// All yields the elements, first to last.
func (l List[T]) All() iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, run := range l.runs(make([][]T, 0, 4)) {
			for _, element := range run {
				if !yield(element) {
					return
				}
			}
		}
	}
}

// Equal compares by structure.
func (l List[T]) Equal(m List[T]) bool { return l.EqualFunc(m, equal[T]) }

// EqualFunc compares from the top down, until it meets a part that both share.
func (l List[T]) EqualFunc(m List[T], same func(a, b T) bool) bool {
	if l.length != m.length {
		return false
	}
	for l, m = l.Share(), m.Share(); l != m; l, m = l.Pop(), m.Pop() {
		if !same(l.Top(), m.Top()) {
			return false
		}
	}
	return true
}

// PrintTo writes l as [1, 2].
func (l List[T]) PrintTo(o *Output) {
	o.Text("[")
	separator := ""
	for element := range l.All() {
		o.Text(separator)
		Write(o, element)
		separator = ", "
	}
	o.Text("]")
}
