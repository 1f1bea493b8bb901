package rt

import "math/bits"

// An IntSet is a [Set] of integers. It has a bit for each while they lie close, and a hash table when they do not.
//
// It never has many more words than elements, so going through the words costs no more than going through those.
type IntSet struct {
	words []uint64 // It is empty if the elements are scattered.
	first int32    // The integer of the first bit, which is a multiple of 64.
	count int32
	// While there are bits, only the index's keys are used. They are the elements, if there are count of them.
	index
}

const (
	// Bits take the place of a hash table if they need at most so many words for each element, and a few more.
	wordsPerElement, spareWords = 2, 16
	// They stay until they are so many times too many, so that a change of form is paid for by the changes before it.
	slack = 8
)

func wordsFor(elements int32) int64 { return wordsPerElement*int64(elements) + spareWords }

// IntSetOf returns the set of some integers.
func IntSetOf(elements ...int32) IntSet { return IntSet{}.With(elements...) }

// Len returns the number of elements.
func (s *IntSet) Len() int32 { return s.count }

// Has reports whether n is in s.
func (s *IntSet) Has(n int32) bool {
	return inlined(func() bool {
		if i := offset(n, s.first); i/64 < uint(len(s.words)) {
			return s.words[i/64]&(1<<(i%64)) != 0
		}
		return len(s.words) == 0 && s.find(n, 0) >= 0
	})
}

// Add puts n in s.
func (s *IntSet) Add(n int32) {
	inlined(func() (done struct{}) {
		if i := offset(n, s.first); i/64 < uint(len(s.words)) && s.count < MaxElements {
			word := &s.words[i/64]
			s.count += int32(^*word >> (i % 64) & 1)
			*word |= 1 << (i % 64)
		} else {
			s.addOutside(n)
		}
		return
	})
}

func (s *IntSet) addOutside(n int32) {
	switch {
	case s.Has(n):
		return
	case s.count == MaxElements:
		panic(TooManyElements)
	case len(s.words) > 0 && !s.widen(n):
		s.scatter()
	}
	if len(s.words) == 0 && (!s.hasDoubled() || !s.pack(n)) {
		s.add(n)
		s.count++
	} else {
		s.Add(n)
	}
}

// widen doubles the bits at least, so that they reach n. It reports whether they may be so many.
func (s *IntSet) widen(n int32) bool {
	old := s.words
	needed := span{int64(s.first), int64(s.first) + 64*int64(len(old)) - 1}.with(n &^ 63).with(n | 63)
	width := max(needed.width(), min(128*int64(len(old)), 1<<32))
	if width/64 > slack/2*wordsFor(s.count) {
		return false
	}
	first := needed.widened(width, n < s.first).low
	start := (int64(s.first) - first) / 64
	s.words, s.first = sized(old, int(width/64)), int32(first)
	copy(s.words[start:], old)
	clear(s.words[:start])
	clear(s.words[int(start)+len(old):])
	return true
}

// scatter changes from bits to a hash table.
func (s *IntSet) scatter() {
	s.Items()
	s.words, s.checked = s.words[:0], s.count
	s.rehash(2 * int(s.count))
}

// pack changes from a hash table to bits that also reach n, and reports whether the elements lie close enough.
func (s *IntSet) pack(n int32) bool {
	all := spanOf(n, s.keys)
	first := all.low &^ 63
	words := (all.high-first)/64 + 1
	if words > wordsFor(s.count) {
		return false
	}
	s.words, s.first = zeroed(s.words, int(words)), int32(first)
	for _, key := range s.keys {
		s.words[offset(key, s.first)/64] |= 1 << (key & 63)
	}
	s.keys, s.groups, s.room = s.keys[:0], s.groups[:0], 0
	return true
}

// Remove takes n out of s, if it is there.
func (s *IntSet) Remove(n int32) {
	if i := offset(n, s.first); i/64 < uint(len(s.words)) {
		word := &s.words[i/64]
		s.count -= int32(*word >> (i % 64) & 1)
		*word &^= 1 << (i % 64)
		s.afterLosses()
	} else if len(s.words) == 0 {
		if place := s.find(n, 0); place >= 0 {
			s.remove(place)
			s.count--
		}
	}
}

func (s *IntSet) afterLosses() {
	if s.keys = s.keys[:0]; int64(len(s.words)) > slack*wordsFor(s.count) {
		s.scatter()
	}
}

// Items returns the elements, in an order that is the same on every run. They must not be changed.
func (s *IntSet) Items() []int32 {
	if len(s.keys) != int(s.count) {
		s.list()
	}
	return s.keys
}

func (s *IntSet) list() {
	items, found := sized(s.keys, int(s.count)), 0
	for i, word := range s.words {
		for ; word != 0; word &= word - 1 {
			items[found] = s.first + int32(64*i+bits.TrailingZeros64(word))
			found++
		}
	}
	s.keys = items
}

// overlap returns the words of s and of t that stand for the same integers.
func (s *IntSet) overlap(t *IntSet) (ours, theirs []uint64) {
	ours, theirs = s.words, t.words
	if apart := int((int64(t.first) - int64(s.first)) / 64); apart > 0 {
		ours = ours[min(apart, len(ours)):]
	} else {
		theirs = theirs[min(-apart, len(theirs)):]
	}
	both := min(len(ours), len(theirs))
	return ours[:both], theirs[:both]
}

// each calls visit for the elements until that returns false. Unlike Items, it needs no memory.
func (s *IntSet) each(visit func(int32) bool) bool {
	for i, word := range s.words {
		for ; word != 0; word &= word - 1 {
			if !visit(s.first + int32(64*i+bits.TrailingZeros64(word))) {
				return false
			}
		}
	}
	for i := len(s.keys) - 1; i >= 0 && len(s.words) == 0; i-- {
		if !visit(s.keys[i]) {
			return false
		}
	}
	return true
}

// trimmed returns the words from the first that has an element to the last.
func trimmed(words []uint64) []uint64 {
	for len(words) > 0 && words[0] == 0 {
		words = words[1:]
	}
	for len(words) > 0 && words[len(words)-1] == 0 {
		words = words[:len(words)-1]
	}
	return words
}

// AddAll puts the elements of t in s.
func (s *IntSet) AddAll(t *IntSet) {
	// If t's bits reach past those of s, adding its first and last elements widens these.
	if theirs := trimmed(t.words); len(theirs) > 0 && t.count > fewKeys {
		first := t.first + 64*int32(cap(t.words)-cap(theirs))
		s.Add(first + int32(bits.TrailingZeros64(theirs[0])))
		s.Add(first + int32(64*len(theirs)-1-bits.LeadingZeros64(theirs[len(theirs)-1])))
		t = &IntSet{words: theirs, first: first, count: t.count}
	}
	ours, theirs := s.overlap(t)
	if len(theirs) == 0 || len(theirs) < len(t.words) || s.count+t.count > MaxElements {
		t.each(func(n int32) bool { s.Add(n); return true })
		return
	}
	for i, word := range theirs {
		s.count += int32(bits.OnesCount64(word &^ ours[i]))
		ours[i] |= word
	}
}

// RemoveAll takes the elements of t out of s, in time in line with the smaller.
func (s *IntSet) RemoveAll(t *IntSet) {
	switch {
	case len(s.words) > 0 && len(t.words) > 0:
		ours, theirs := s.overlap(t)
		for i, word := range theirs {
			s.count -= int32(bits.OnesCount64(word & ours[i]))
			ours[i] &^= word
		}
		s.afterLosses()
	case t.count < s.count:
		t.each(func(n int32) bool { s.Remove(n); return true })
	default:
		for _, n := range Copy(nil, s.Items()) { // A removal may move the items.
			if t.Has(n) {
				s.Remove(n)
			}
		}
	}
}

// Clear takes out every element, and keeps the memory.
func (s *IntSet) Clear() {
	switch s.count = 0; {
	case len(s.words) == 1: // So small a set is often cleared in each turn, and this needs no call.
		s.words[0], s.keys = 0, s.keys[:0]
	case int64(len(s.words)) <= wordsFor(0) && len(s.words) > 0:
		clear(s.words)
		s.keys = s.keys[:0]
	default:
		s.words = s.words[:0]
		s.index.clear()
	}
}

// CopyFrom gives s the elements of another set, in its own memory.
func (s *IntSet) CopyFrom(from *IntSet) {
	if s.words, s.first, s.count = Copy(s.words, from.words), from.first, from.count; len(s.words) == 0 {
		s.index.copyFrom(&from.index)
	} else {
		s.keys, s.groups, s.room = s.keys[:0], s.groups[:0], 0
	}
}

// Copy returns the same elements in other memory.
func (s IntSet) Copy() (copied IntSet) {
	copied.CopyFrom(&s)
	return copied
}

// With is Add for a set that has no name. It consumes s, as the next three do.
func (s IntSet) With(elements ...int32) IntSet {
	for _, n := range elements {
		s.Add(n)
	}
	return s
}

// Without is Remove for a set that has no name.
func (s IntSet) Without(elements ...int32) IntSet {
	for _, n := range elements {
		s.Remove(n)
	}
	return s
}

// Union is AddAll for a set that has no name.
func (s IntSet) Union(t IntSet) IntSet {
	s.AddAll(&t)
	return s
}

// Minus is RemoveAll for a set that has no name.
func (s IntSet) Minus(t IntSet) IntSet {
	s.RemoveAll(&t)
	return s
}

// Equal compares by content.
func (s *IntSet) Equal(t *IntSet) bool {
	if s.count != t.count || sameArray(s.words, t.words) || len(s.words)+len(t.words) == 0 && sameArray(s.keys, t.keys) {
		return s.count == t.count
	}
	return s.each(t.Has)
}

func (*IntSet) AreEqual(s, t IntSet) bool { return s.Equal(&t) }

// PrintTo writes s as setOfSize(3).
func (s IntSet) PrintTo(o *Output) { writeSet(o, s.count) }
