package rt

// A List is the persistent form of a list, whose top is its last element. The zero List is empty.
//
// Most lists are just a Go slice, the run. Lists share an array as slices do,
// and the spare capacity of a run says what its holder may do:
//
//	2 or more  push in place: no other list sees the next slot
//	1          grow by copying: the array is full, or a short list was popped
//	0          nothing: another list may see the next slot
//
// A push that may not go in place copies a short run. A long one stays where
// it is, as the base of a new run.
type List[T any] struct {
	base *base[T] // may be nil
	run  []T
}

// A base is the elements before a run, and what is known of the run's array.
type base[T any] struct {
	older *rope[T]
	// last is the elements just before the run. If size is 0, it is instead
	// the free slots before the run in its array.
	last []T
	size int32
	// frozen is how many slots of the run other lists may see. A list with no
	// base cannot tell, and so gives up its capacity when it is popped.
	frozen int32
}

// shortRun is the most elements that are copied rather than built upon.
const shortRun = 32

// ListOf returns the list of the given elements.
func ListOf[T any](elements ...T) List[T] { return List[T]{run: clipped(elements)} }

func clipped[T any](run []T) []T { return run[:len(run):len(run)] }

func (b *base[T]) len() int32 {
	if b == nil {
		return 0
	}
	return b.size
}

// Len returns the number of elements.
func (l List[T]) Len() int32 { return l.base.len() + int32(len(l.run)) }

// Share returns l for another holder. The first one keeps the spare capacity.
func (l List[T]) Share() List[T] {
	if l.base != nil {
		l.base.frozen = max(l.base.frozen, int32(len(l.run)))
	}
	return List[T]{l.base, clipped(l.run)}
}

// Top returns the last element.
func (l List[T]) Top() T {
	if len(l.run) > 0 {
		return l.run[len(l.run)-1]
	}
	if l.base.len() == 0 {
		panic(EmptyListAccess)
	}
	return l.base.last[len(l.base.last)-1]
}

// Pop returns l without its last element. It writes nothing, so the result
// is borrowed if l is, and takes its place if l is not needed again.
func (l List[T]) Pop() List[T] {
	return inlined(func() List[T] {
		b, run := l.base, l.run
		if len(run) == 0 {
			b, run = b.uncover()
		}
		if len(run) == 0 {
			panic(EmptyListAccess)
		}
		return List[T]{b, withoutLast(b, run)}
	})
}

// withoutLast shortens a run that is not empty. No slicing here needs a check,
// so Go drops all the work on capacity from a loop that never pushes.
func withoutLast[T any](b *base[T], run []T) []T {
	n := len(run) - 1
	rest := run[:n]
	if b == nil {
		rest = run[:n:len(run)]
	} else if n < int(b.frozen) {
		rest = run[:n:n]
	}
	return rest
}

// uncover returns the elements of b as a list, whose run is empty only if it is.
func (b *base[T]) uncover() (*base[T], []T) {
	if b.len() == 0 {
		return nil, nil
	}
	if b.older == nil {
		return nil, b.last
	}
	older, last := b.older.cutLast()
	return &base[T]{older, last, b.size - int32(len(b.last)), MaxElements}, b.last
}

// Push returns l with element added at the end. It consumes l.
func (l List[T]) Push(element T) List[T] {
	return inlined(func() List[T] {
		b, run := l.base, l.run
		if len(run)+1 >= cap(run) {
			b, run = l.withRoom(1)
		}
		run = run[:len(run)+1]
		run[len(run)-1] = element
		return List[T]{b, run}
	})
}

// Push is l.Push(element) for when element must be evaluated before l.
func Push[T any](element T, l List[T]) List[T] { return l.Push(element) }

// Append returns l with elements added at the end. It consumes l.
func (l List[T]) Append(elements ...T) List[T] {
	if len(l.run)+len(elements) >= cap(l.run) {
		l.base, l.run = l.withRoom(len(elements))
	}
	l.run = append(l.run, elements...)
	return l
}

// mayCopyRun reports whether a copy of the run is cheap, or has been paid for
// by filling it. Only one holder has spare capacity, so that is paid once.
func (l List[T]) mayCopyRun() bool {
	return len(l.run) <= shortRun || l.base != nil && cap(l.run) > len(l.run)
}

// withRoom returns the parts of a list like l that has room for so many pushes.
func (l List[T]) withRoom(extra int) (*base[T], []T) {
	n, b := len(l.run), l.base
	allowed := MaxElements - int(b.len()) // so a push in place need not check the limit
	switch {
	case n+extra > allowed:
		panic(TooManyElements)
	case !l.mayCopyRun():
		both := &struct {
			base base[T]
			run  [2]T
		}{base: base[T]{older: b.asRope(), last: clipped(l.run), size: l.Len()}}
		if extra == 1 {
			return &both.base, both.run[:0]
		}
		return &both.base, make([]T, 0, extra+1)
	case b.len() == 0 && n == cap(l.run) && n+extra <= shortRun:
		return nil, append(make([]T, 0, max(n+extra+1, 8)), l.run...)
	case b.len() == 0 && (b == nil || b.frozen > 0 || b.last != nil):
		b = new(base[T])
	case b.frozen > 0:
		b = &base[T]{older: b.older, last: b.last, size: b.size}
	}
	grown := allocate[T](min(max(2*n+2, n+extra+1), allowed+1))
	copy(grown, l.run)
	return b, grown[:n]
}

// Items returns the elements, first to last. They must not be changed.
func (l List[T]) Items() []T {
	return inlined(func() []T {
		if l.base.len() == 0 {
			return l.run
		}
		return l.copyTo(nil)
	})
}

// copyTo appends the elements to a slice.
func (l List[T]) copyTo(items []T) []T {
	if items == nil {
		items = allocate[T](l.Len())[:0]
	}
	if b := l.base; b.len() > 0 {
		items = append(b.older.copyTo(items), b.last...)
	}
	return append(items, l.run...)
}

// Equal compares by structure.
func (l List[T]) Equal(m List[T]) bool { return l.Len() == m.Len() && l.EqualFunc(m, equal[T]) }

// EqualFunc compares from the top down, and skips what both lists share.
func (l List[T]) EqualFunc(m List[T], same func(a, b T) bool) bool {
	if l.Len() != m.Len() {
		return false
	}
	for l.Len() > 0 && (l.base != m.base || len(l.run) > 0) {
		if len(l.run) == 0 {
			l.base, l.run = l.base.uncover()
		}
		if len(m.run) == 0 {
			m.base, m.run = m.base.uncover()
		}
		n := min(len(l.run), len(m.run))
		if !SliceOf(l.run[len(l.run)-n:]).EqualFunc(m.run[len(m.run)-n:], same) {
			return false
		}
		l.run, m.run = l.run[:len(l.run)-n], m.run[:len(m.run)-n]
	}
	return true
}

func (*List[T]) ShareOf(l List[T]) List[T]  { return l.Share() }
func (*List[T]) AreEqual(l, m List[T]) bool { return l.Equal(m) }

// PrintTo writes l as [1, 2].
func (l List[T]) PrintTo(o *Output) { l.PrintFunc(o, Write[T]) }

// PrintFunc is PrintTo with a way to write an element.
func (l List[T]) PrintFunc(o *Output, write func(*Output, T)) { writeAll(o, l.Items(), ", ", write) }
