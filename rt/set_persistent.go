package rt

// A PersistentSet is the persistent form of a set, and so the form of each set inside another. The zero one is empty.
//
// It is a dictionary from each element's hash to the element, and so shares and
// updates as one does. An element whose hash is taken goes a probeStep further on.
type PersistentSet[T any] struct {
	items    Dict[T]
	hash     uint32 // It is that of the contents, in any order.
	collided bool   // Some element is not under its own hash.
}

// probeStep is odd, and has nothing to do with the factor of a pair's hash.
const probeStep = -0x7a14_3595

// PersistentSetOf returns the set of some elements.
func PersistentSetOf[T any](elements ...T) PersistentSet[T] {
	return PersistentSet[T]{}.With(elements...)
}

// Len returns the number of elements.
func (s PersistentSet[T]) Len() int32 { return s.items.size }

// Share marks s as having another holder, and returns it.
func (s PersistentSet[T]) Share() PersistentSet[T] {
	s.items.Share()
	return s
}

// Items returns the elements, in an order that is the same on every run.
func (s PersistentSet[T]) Items() []T {
	return Map(s.items.Entries(), func(entry Pair[int32, T]) T { return entry.Snd })
}

// find returns the key under which an element is, or would go.
func (s PersistentSet[T]) find(element T, hash uint32, same func(a, b T) bool) (key int32, found bool) {
	for key = int32(hash); ; key += probeStep {
		if held := s.items.root.find(key); held == nil || same(*held, element) {
			return key, held != nil
		}
	}
}

// Has reports whether element is in s.
func (s PersistentSet[T]) Has(element T) bool {
	_, found := s.find(element, Hash(element), equal[T])
	return found
}

// Has is s.Has(element), in a set of any form, for when element must be evaluated before s.
func Has[T any, S interface{ Has(T) bool }](element T, s S) bool { return s.Has(element) }

// With returns s with some elements. It consumes s.
func (s PersistentSet[T]) With(elements ...T) PersistentSet[T] {
	for _, element := range elements {
		hash := Hash(element)
		if key, found := s.find(element, hash, equal[T]); !found {
			s = PersistentSet[T]{s.items.With(key, share(element)), s.hash + scramble(hash), s.collided || key != int32(hash)}
		}
	}
	return s
}

// Without returns s without some elements. It consumes s.
func (s PersistentSet[T]) Without(elements ...T) PersistentSet[T] {
	for _, element := range elements {
		key, found := s.find(element, Hash(element), equal[T])
		if !found {
			continue
		}
		s.items, s.hash = s.items.Without(key), s.hash-scramble(Hash(element))
		// Those that stepped past it would be lost behind the gap, so they go in again.
		for key += probeStep; s.collided && s.items.Has(key); key += probeStep {
			next := s.items.Get(key)
			s.items, s.hash = s.items.Without(key), s.hash-scramble(Hash(next))
			s = s.With(next)
		}
	}
	return s
}

// Union returns the elements of s and of t, in time in line with the smaller. It consumes s.
func (s PersistentSet[T]) Union(t PersistentSet[T]) PersistentSet[T] {
	if s.Len() < t.Len() {
		s, t = t.Share(), s
	}
	if s.items.root == t.items.root {
		return s
	}
	return s.With(t.Items()...)
}

// Minus returns the elements of s that are not in t, in time in line with the smaller. It consumes s.
func (s PersistentSet[T]) Minus(t PersistentSet[T]) (rest PersistentSet[T]) {
	if t.Len() < s.Len() {
		return s.Without(t.Items()...)
	}
	for _, entry := range s.items.Entries() {
		if !t.Has(entry.Snd) {
			rest = rest.With(entry.Snd)
		}
	}
	return rest
}

// Equal compares by content.
func (s PersistentSet[T]) Equal(t PersistentSet[T]) bool { return s.EqualFunc(t, equal[T]) }

// EqualFunc leaves two equal sets that can no longer change with one copy of
// their elements, so that no comparison walks them again.
func (s PersistentSet[T]) EqualFunc(t PersistentSet[T], same func(a, b T) bool) bool {
	a, b := s.items.root, t.items.root
	if s.hash != t.hash || s.Len() != t.Len() || a == b {
		return a == b
	}
	if s.collided || t.collided { // Then equal elements need not be under equal keys.
		for _, element := range s.Items() {
			if _, found := t.find(element, Hash(element), same); !found {
				return false
			}
		}
		return true
	}
	isEqual := a.equal(b, same)
	if isEqual && a.shared && b.shared {
		*b = *a
	}
	return isEqual
}

func (*PersistentSet[T]) ShareOf(s PersistentSet[T]) PersistentSet[T] { return s.Share() }
func (*PersistentSet[T]) AreEqual(s, t PersistentSet[T]) bool         { return s.Equal(t) }
func (*PersistentSet[T]) HashOf(s PersistentSet[T]) uint32            { return s.hash }

// PrintTo writes s as setOfSize(3).
func (s PersistentSet[T]) PrintTo(o *Output) { writeSet(o, s.Len()) }
