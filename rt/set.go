package rt

import "slices"

// A Set is the plain form of a set, which is updated in place. The zero Set is empty.
//
// Its elements lie in a slice. Once they are more than a few, an index of their hashes lies beside it. It is a header, as a [Table] is.
type Set[T comparable] struct {
	items  []T
	hashes index // It has a key for each item, or none at all.
}

// SetOf returns the set of some elements.
func SetOf[T comparable](elements ...T) Set[T] { return Set[T]{}.With(elements...) }

// Len returns the number of elements.
func (s *Set[T]) Len() int32 { return int32(len(s.items)) }

// Items returns the elements, in an order that is the same on every run. They must not be changed.
func (s *Set[T]) Items() []T { return s.items }

func (s *Set[T]) isHashed() bool { return len(s.hashes.keys) > 0 }

// find returns the place of an element, or -1.
func (s *Set[T]) find(element T) int {
	if s.isHashed() {
		return s.findHashed(element, int32(Hash(element)))
	}
	return slices.Index(s.items, element)
}

func (s *Set[T]) findHashed(element T, hash int32) int {
	for skip := 0; ; skip++ {
		if place := s.hashes.find(hash, skip); place < 0 || s.items[place] == element {
			return place
		}
	}
}

// Has reports whether element is in s.
func (s *Set[T]) Has(element T) bool { return s.find(element) >= 0 }

// Add puts an element in s.
func (s *Set[T]) Add(element T) {
	inlined(func() (done struct{}) {
		items := s.items
		if len(items) >= min(fewKeys, cap(items)) || s.isHashed() {
			s.addToMany(element)
			return
		}
		for _, item := range items {
			if item == element {
				return
			}
		}
		s.items = s.items[:len(items)+1]
		s.items[len(items)] = element
		return
	})
}

//go:noinline
func (s *Set[T]) addToMany(element T) {
	if s.isHashed() {
		if hash := int32(Hash(element)); s.findHashed(element, hash) < 0 {
			s.items = append(withRoom(s.items), element)
			s.hashes.add(hash)
		}
	} else if !s.Has(element) {
		s.items = append(withRoom(s.items), element)
		for i := 0; i < len(s.items) && len(s.items) > fewKeys; i++ {
			s.hashes.add(int32(Hash(s.items[i])))
		}
	}
}

// Remove takes an element out of s, if it is there.
func (s *Set[T]) Remove(element T) { s.removeAt(s.find(element)) }

func (s *Set[T]) removeAt(place int) {
	if place < 0 {
		return
	}
	if s.items = withoutPlace(s.items, place); s.isHashed() {
		s.hashes.remove(place)
	}
}

// AddAll puts the elements of t in s.
func (s *Set[T]) AddAll(t *Set[T]) {
	for _, element := range t.items {
		s.addToMany(element)
	}
}

// RemoveAll takes the elements of t out of s, in time in line with the smaller.
func (s *Set[T]) RemoveAll(t *Set[T]) {
	if t.Len() < s.Len() {
		for _, element := range t.items {
			s.Remove(element)
		}
		return
	}
	for place := len(s.items) - 1; place >= 0; place-- {
		if t.Has(s.items[place]) {
			s.removeAt(place)
		}
	}
}

// Clear takes out every element, and keeps the memory.
func (s *Set[T]) Clear() {
	if s.items = s.items[:0]; s.isHashed() {
		s.hashes.clear()
	}
}

// CopyFrom gives s the elements of another set, in its own memory.
func (s *Set[T]) CopyFrom(from *Set[T]) {
	s.items = Copy(s.items, from.items)
	s.hashes.copyFrom(&from.hashes)
}

// Copy returns the same elements in other memory.
func (s Set[T]) Copy() (copied Set[T]) {
	copied.CopyFrom(&s)
	return copied
}

// With is Add for a set that has no name. It consumes s, as the next three do.
func (s Set[T]) With(elements ...T) Set[T] {
	for _, element := range elements {
		s.Add(element)
	}
	return s
}

// Without is Remove for a set that has no name.
func (s Set[T]) Without(elements ...T) Set[T] {
	for _, element := range elements {
		s.Remove(element)
	}
	return s
}

// Union is AddAll for a set that has no name.
func (s Set[T]) Union(t Set[T]) Set[T] {
	s.AddAll(&t)
	return s
}

// Minus is RemoveAll for a set that has no name.
func (s Set[T]) Minus(t Set[T]) Set[T] {
	s.RemoveAll(&t)
	return s
}

// Equal compares by content.
func (s *Set[T]) Equal(t *Set[T]) bool {
	if s.Len() != t.Len() || sameArray(s.items, t.items) {
		return s.Len() == t.Len()
	}
	for _, element := range s.items {
		if !t.Has(element) {
			return false
		}
	}
	return true
}

func (*Set[T]) AreEqual(s, t Set[T]) bool { return s.Equal(&t) }

// PrintTo writes s as setOfSize(3).
func (s Set[T]) PrintTo(o *Output) { writeSet(o, s.Len()) }

func writeSet(o *Output, size int32) { o.Text("setOfSize(" + decimal(int64(size)) + ")") }

func sameArray[T any](a, b []T) bool { return len(a) > 0 && len(b) > 0 && &a[0] == &b[0] }

// Map returns the value of f on each element. A comprehension gathers those.
func Map[T, U any](elements []T, f func(T) U) []U {
	return Tabulate(len(elements), func(i int) U { return f(elements[i]) })
}
