package rt

// A Set holds distinct values. The zero Set is empty.
//
// It is a dictionary from each element's hash to the element, and so shares and
// updates as one does. An element whose hash is taken goes a probeStep further on.
type Set[T any] struct {
	items    Dict[T]
	hash     uint32 // of the contents, in any order
	collided bool   // some element is not under its own hash
}

const probeStep = -0x61c8_8647

// SetOf returns the set of one element.
func SetOf[T any](element T) Set[T] { return Set[T]{}.Add(element) }

// Len returns the number of elements.
func (s Set[T]) Len() int32 { return s.items.size() }

// Share marks s as having another holder, and returns it.
func (s Set[T]) Share() Set[T] {
	s.items.Share()
	return s
}

// Entries returns the elements, each after its key, in an order that is the
// same on every run. They must not be changed.
func (s Set[T]) Entries() []Pair[int32, T] {
	if t := s.items.table; t != nil && t.hashed != nil {
		*t.credit += int(t.size())
		return t.hashed.entries
	}
	return s.items.Entries()
}

// find returns the key under which an element is, or would go.
func (s Set[T]) find(element T, hash uint32) (key int32, found bool) {
	for key = int32(hash); ; key += probeStep {
		if held := s.items.lookUp(key); held == nil || equal(*held, element) {
			return key, held != nil
		}
	}
}

// Has reports whether element is in s.
func (s Set[T]) Has(element T) bool {
	_, found := s.find(element, Hash(element))
	return found
}

// Has is s.Has(element) for when element must be evaluated before s.
func Has[T any](element T, s Set[T]) bool { return s.Has(element) }

// Add returns s with an element. It consumes s.
func (s Set[T]) Add(element T) Set[T] {
	hash := Hash(element)
	key, found := s.find(element, hash)
	if found {
		return s
	}
	if t := s.items.table; t != nil && t.hashed != nil && !t.shared { // no need to search again
		t.addHashed(Pair[int32, T]{key, share(element)})
	} else {
		s.items = s.items.SetOutlined(key, share(element))
	}
	return Set[T]{s.items, s.hash + scramble(hash), s.collided || key != int32(hash)}
}

// Remove returns s without an element. It consumes s.
func (s Set[T]) Remove(element T) Set[T] {
	hash := Hash(element)
	key, found := s.find(element, hash)
	if !found {
		return s
	}
	s.items, s.hash = s.items.DeleteOutlined(key), s.hash-scramble(hash)
	// Those that stepped past it would be lost behind the gap, so they go in again.
	for key += probeStep; s.collided && s.items.Has(key); key += probeStep {
		next := s.items.GetOutlined(key)
		s.items, s.hash = s.items.DeleteOutlined(key), s.hash-scramble(Hash(next))
		s = s.Add(next)
	}
	return s
}

// Union returns the elements of s and of t, in time in line with the smaller. It consumes s.
func (s Set[T]) Union(t Set[T]) Set[T] {
	if s.Len() < t.Len() {
		s, t = t.Share(), s
	}
	if s.items != t.items {
		for _, entry := range t.Entries() {
			s = s.Add(entry.Snd)
		}
	}
	return s
}

// Without returns the elements of s that are not in t, in time in line with the smaller. It consumes s.
func (s Set[T]) Without(t Set[T]) (rest Set[T]) {
	if t.Len() < s.Len() {
		for _, entry := range t.Entries() {
			s = s.Remove(entry.Snd)
		}
		return s
	}
	for _, entry := range s.Entries() {
		if !t.Has(entry.Snd) {
			rest = rest.Add(entry.Snd)
		}
	}
	return rest
}

// Image returns the set of f's values on the elements of s.
func Image[T, U any](s Set[T], f func(T) U) Set[U] { return AddImage(Set[U]{}, s, f) }

// AddImage returns the union of to and Image(s, f), without making the second. It consumes to.
func AddImage[T, U any](to Set[U], s Set[T], f func(T) U) Set[U] {
	for _, entry := range s.Entries() {
		to = to.Add(f(entry.Snd))
	}
	return to
}

// RemoveImage returns from without Image(s, f), and does not make that. It consumes from.
func RemoveImage[T, U any](from Set[U], s Set[T], f func(T) U) Set[U] {
	for _, entry := range s.Entries() {
		from = from.Remove(f(entry.Snd))
	}
	return from
}

// Equal compares by content.
func (s Set[T]) Equal(t Set[T]) bool { return s.EqualFunc(t, equal[T]) }

// EqualFunc leaves two equal sets that can no longer change with one copy of
// their elements, so that no comparison walks them again.
func (s Set[T]) EqualFunc(t Set[T], same func(a, b T) bool) bool {
	if s.hash != t.hash || s.Len() != t.Len() {
		return false
	}
	a, b := s.items.table, t.items.table
	if a == b || s.Len() == 0 || a.trie != nil && a.trie == b.trie || a.hashed != nil && a.hashed == b.hashed ||
		sameArray(a.slots, b.slots) || sameArray(a.listed, b.listed) {
		return true
	}
	for _, entry := range s.Entries() {
		for key := int32(Hash(entry.Snd)); ; key += probeStep {
			if held := t.items.lookUp(key); held == nil {
				return false
			} else if same(*held, entry.Snd) {
				break
			}
		}
	}
	if a.shared && b.shared && (t.collided || !s.collided) {
		*b = *a
	}
	return true
}

func sameArray[T any](a, b []T) bool { return len(a) > 0 && len(b) > 0 && &a[0] == &b[0] }

func (*Set[T]) ShareOf(s Set[T]) Set[T]   { return s.Share() }
func (*Set[T]) AreEqual(s, t Set[T]) bool { return s.Equal(t) }
func (*Set[T]) HashOf(s Set[T]) uint32    { return s.hash }

// PrintTo writes s as setOfSize(3).
func (s Set[T]) PrintTo(o *Output) { o.Text("setOfSize(" + decimal(int64(s.Len())) + ")") }
