package rt

import (
	"math"
	"math/bits"
)

// A dense table has a slot for each key from t.first on. A slot that holds
// another key than its own is empty. So a dictionary that serves as an array,
// a stack or a queue is read and written by one comparison more than a slice is.
// Go compiles all this again for each program, which inlining would make slower.

// slotsFor returns how many slots to give so many keys that lie within a span, or 0 if they are too far apart.
//
//go:noinline
func slotsFor(keys int32, span int64) int {
	if n := int64(keys); span > 4*n+8 && (n <= leafSize || span > min(16*n, 4096)) || span > MaxElements {
		return 0
	}
	return min(1<<bits.Len64(uint64(span+span/4)), MaxElements)
}

// isFilled reports whether a slot holds an entry.
func (t *table[V]) isFilled(i int) bool { return t.slots[i].Fst == t.first+int32(i) }

// used returns the slots from the first entry to the last.
//
//go:noinline
func (t *table[V]) used() []Pair[int32, V] {
	start, end := 0, len(t.slots)
	for start < end && !t.isFilled(start) {
		start++
	}
	for start < end && !t.isFilled(end-1) {
		end--
	}
	return t.slots[start:end]
}

// frame gives t slots that start at a key, or as near it as the range of keys allows.
//
//go:noinline
func (t *table[V]) frame(slots []Pair[int32, V], first int64) {
	t.slots, t.own, t.listed = slots, nil, nil
	t.first = int32(min(max(first, math.MinInt32), math.MaxInt32+1-int64(len(slots))))
}

// empty clears some slots.
//
//go:noinline
func (t *table[V]) empty(start, end int) {
	clear(t.slots[start:end])
	if zero := -int64(t.first); int64(start) <= zero && zero < int64(end) {
		t.slots[zero].Fst = -1
	}
}

// becomeDense puts entries, in any order, in slots that also have room for a key; unless they are too far apart.
func (t *table[V]) becomeDense(entries []Pair[int32, V], key int32) bool {
	least, greatest := key, key
	for i := range entries {
		least, greatest = min(least, entries[i].Fst), max(greatest, entries[i].Fst)
	}
	n := slotsFor(int32(len(entries)), int64(greatest)-int64(least)+1)
	if n == 0 {
		return false
	}
	if 0 < least && int(greatest) < n {
		least = 0 // where an array that is filled out of order will start
	}
	t.frame(allocate[Pair[int32, V]](n), int64(least))
	t.empty(0, n)
	for _, entry := range entries {
		t.slots[entry.Fst-t.first] = entry
	}
	t.hashed, t.trie, t.recent = nil, nil, nil
	return true
}

// reach makes sure that a key has a slot, unless the table should not stay dense.
func (t *table[V]) reach(key int32) bool {
	if uint(uint32(key-t.first)) < uint(len(t.slots)) {
		return true
	}
	used := t.used()
	start := int64(used[0].Fst)
	least, greatest := min(start, int64(key)), max(start+int64(len(used))-1, int64(key))
	n := slotsFor(t.size(), greatest-least+1)
	if n == 0 || !t.pay(n) {
		return false
	}
	// The spare slots go to the end that is growing, and the other keeps up to a quarter of them.
	spare := int64(n) - (greatest - least + 1)
	first := least - min(spare/4, least-int64(t.first))
	if key < t.first {
		first = least - spare + min(spare/4, int64(t.first)+int64(len(t.slots))-1-greatest)
	}
	slots := t.slots
	if n != len(slots) {
		slots = allocate[Pair[int32, V]](n)
	}
	t.frame(slots, first)
	at := int(start - int64(t.first))
	copy(slots[at:], used)
	t.empty(0, at)
	t.empty(at+len(used), n)
	return true
}

// setDense stores an entry whose key has a slot.
func (t *table[V]) setDense(entry Pair[int32, V]) {
	slot := &t.slots[entry.Fst-t.first]
	t.added, *slot = t.added+bit(slot.Fst != entry.Fst), entry
}

// listDense returns the entries in order. They are the slots themselves, if no empty one lies between them.
func (t *table[V]) listDense() []Pair[int32, V] {
	if t.listed != nil && t.listedAt == t.added+t.removed {
		return t.listed
	}
	entries := t.used()
	if len(entries) > int(t.size()) {
		t.own = nil // so that a write forgets the copy
		entries = t.gather(allocate[Pair[int32, V]](t.size()))
	}
	if slotsFor(t.size(), int64(len(t.slots)/4)) == 0 { // going through the empty slots is no longer cheap
		t.leaveDense(entries)
		return entries
	}
	t.listed, t.listedAt = entries, t.added+t.removed
	return entries
}

// gather puts the entries side by side in a slice, which may be the slots.
//
//go:noinline
func (t *table[V]) gather(into []Pair[int32, V]) []Pair[int32, V] {
	into = into[:0]
	for i := range t.slots {
		if t.isFilled(i) {
			into = append(into, t.slots[i])
		}
	}
	return into
}

// leaveDense gives t another form, with the same entries, which are in order.
//
//go:noinline
func (t *table[V]) leaveDense(entries []Pair[int32, V]) {
	if t.slots, t.own, t.listed = nil, nil, entries; len(entries) > leafSize {
		t.hashed, t.listed = hashedOf(entries, true, 2*len(entries)), nil
	}
}
