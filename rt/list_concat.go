package rt

// longList is the length from which a list is linked to another, not copied into it.
const longList = 4096

// Concat returns the elements of l, then those of m. It consumes both, and
// takes time in line with the shorter at most.
func (l List[T]) Concat(m List[T]) List[T] {
	switch a, b := l.Len(), m.Len(); {
	case a+b > MaxElements:
		panic(TooManyElements)
	case a == 0:
		return m
	case b == 0:
		return l
	case b < longList && b <= 8*a+shortRun:
		return l.Append(m.Items()...)
	case a < longList:
		return m.Prepend(l.Items()...)
	}
	return m.onTopOf(join(l.base.asRope(), leaf(l.run)), l.Len())
}

// followsFreeSlots reports whether the run of l starts right after the free
// slots of its array. Those go to the first list that asks for them.
func (l List[T]) followsFreeSlots() bool {
	b := l.base
	return b != nil && b.size == 0 && len(b.last) < cap(b.last) && len(l.run) > 0 && &b.last[:len(b.last)+1][len(b.last)] == &l.run[0]
}

// Prepend returns l with elements added at the front. It consumes l.
func (l List[T]) Prepend(elements ...T) List[T] {
	b, n, extra := l.base, len(l.run), len(elements)
	if int(l.Len())+extra > MaxElements {
		panic(TooManyElements)
	}
	paid := b.len() == 0 && l.mayCopyRun()
	if l.followsFreeSlots() {
		if start := len(b.last) - extra; start >= 0 {
			l.run = b.last[start : start+extra+n : start+extra+cap(l.run)]
			b.last, b.frozen = b.last[:start], b.frozen+int32(extra)
			copy(l.run, elements)
			return l
		}
		b.last, paid = nil, true
	} else if paid && n == cap(l.run) {
		return List[T]{run: append(append(make([]T, 0, extra+n+1), elements...), l.run...)}
	}
	credit := int32(creditPerOperation)
	if b.len() > 0 && b.older != nil {
		credit, b.older.credit = credit+b.older.credit, 0
	}
	if paid || credit >= l.Len() {
		return l.withRoomInFront(elements)
	}
	l = l.onTopOf(leaf(append([]T(nil), elements...)), int32(extra))
	if l.base.older != nil {
		l.base.older.credit = credit
	}
	return l
}

// withRoomInFront copies elements and l into one array, with free slots before them.
func (l List[T]) withRoomInFront(elements []T) List[T] {
	n := len(elements) + int(l.Len())
	front := min(max(n, shortRun), MaxElements-n)
	back := min(cap(l.run)-len(l.run), n, MaxElements-n-front+1)
	array := l.copyTo(append(allocate[T](front + n + back)[:front], elements...))
	b := &base[T]{last: array[:front]}
	if back == 0 {
		b.frozen = int32(n)
	}
	return List[T]{b, array[front:]}
}

// onTopOf returns l with so many elements put before it.
func (l List[T]) onTopOf(front *rope[T], size int32) List[T] {
	b := &base[T]{size: size + l.base.len(), frozen: MaxElements}
	if l.base.len() == 0 {
		b.older, b.last = front.cutLast()
	} else {
		b.older, b.last = join(front, l.base.older), l.base.last
	}
	return List[T]{b, clipped(l.run)}
}

// A rope is runs of elements that never change, as the leaves of an AVL tree.
// nil is the empty rope.
type rope[T any] struct {
	left, right *rope[T]
	run         []T // of a leaf
	height      int32
	// credit grows as elements are put in front, until it pays for copying
	// the list into one array.
	credit int32
}

func leaf[T any](run []T) *rope[T] {
	if len(run) == 0 {
		return nil
	}
	return &rope[T]{run: clipped(run)}
}

func branch[T any](left, right *rope[T]) *rope[T] {
	return &rope[T]{left: left, right: right, height: 1 + max(left.height, right.height)}
}

func (b *base[T]) asRope() *rope[T] {
	if b.len() == 0 {
		return nil
	}
	return join(b.older, leaf(b.last))
}

// join returns the runs of a, then those of b.
func join[T any](a, b *rope[T]) *rope[T] {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	case a.height > b.height+1:
		a, b = a.left, join(a.right, b)
	case b.height > a.height+1:
		a, b = join(a, b.left), b.right
	}
	// The heights now differ by two at most, which one or two rotations repair.
	switch {
	case a.height > b.height+1 && a.left.height >= a.right.height:
		a, b = a.left, branch(a.right, b)
	case a.height > b.height+1:
		a, b = branch(a.left, a.right.left), branch(a.right.right, b)
	case b.height > a.height+1 && b.right.height >= b.left.height:
		a, b = branch(a, b.left), b.right
	case b.height > a.height+1:
		a, b = branch(a, b.left.left), branch(b.left.right, b.right)
	}
	return branch(a, b)
}

// cutLast returns the last run, and the rope of the others.
func (r *rope[T]) cutLast() (others *rope[T], last []T) {
	if r.height == 0 {
		return nil, r.run
	}
	others, last = r.right.cutLast()
	return join(r.left, others), last
}

func (r *rope[T]) copyTo(items []T) []T {
	switch {
	case r == nil:
		return items
	case r.height == 0:
		return append(items, r.run...)
	}
	return r.right.copyTo(r.left.copyTo(items))
}
