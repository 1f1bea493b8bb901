package rt

// An irregular holds the entries of a [Table] whose keys do not count up, in one of two ways.
// If the keys lie close, it is a window, with a slot for each key from the first on. If they are scattered, it is hashed.
//
// A table goes through all its entries to change form. That is paid for by
// a loop over them, by the doubling of its window or of its keys, or by its first gap.
type irregular[V any] struct {
	// What a loop over a small table needs comes first, so that it lies in one line of the cache.
	isSorted bool // The table is hashed, and its keys are in order.
	hasLost  bool // An entry has been deleted.
	count    int32
	values   []V // The slots of a window, or else the value of each of the keys.
	// A window uses only the index's keys. They are its own in order, if there are count of them.
	index
	filled   []bool // Which slots of a window hold an entry. It is empty if the table is hashed.
	first    int32  // The key of the first slot.
	last     int32  // The place among hashed keys that was found last.
	gathered []V    // The values of a window, in order, for the loops that are going through it.
}

// isTooSparse reports whether so many slots are too many for the entries.
// A small window may be emptier than a large one, since its memory does not matter.
func isTooSparse(slots int64, entries int32) bool {
	const slotsPerEntry, slotsPerEntryIfSmall, small = 8, 64, 1 << 18
	return slots > max(slotsPerEntry*int64(entries)+64, min(slotsPerEntryIfSmall*int64(entries), small))
}

// table returns the header for w.
func (w *irregular[V]) table() Table[V] {
	if len(w.filled) == 0 {
		return Table[V]{other: w}
	}
	return Table[V]{other: w, start: &w.values[0], run: extent{first: w.first}}
}

// isFilled reports whether w is a window that has an entry in a slot. w may be nil.
func (w *irregular[V]) isFilled(slot uint32) bool {
	return w != nil && uint(slot) < uint(len(w.filled)) && w.filled[slot]
}

// find returns where the value of key is, or nil. So it does if w is nil.
func (w *irregular[V]) find(key int32) *V {
	if w == nil {
		return nil
	}
	if len(w.filled) > 0 {
		if i := offset(key, w.first); i < uint(len(w.filled)) && w.filled[i] {
			return &w.values[i]
		}
		return nil
	}
	// A key often comes again, or in the order of the entries.
	place := int(w.last)
	if place >= len(w.keys) || w.keys[place] != key {
		if place++; place >= len(w.keys) || w.keys[place] != key {
			if place = w.index.find(key, 0); place < 0 {
				return nil
			}
		}
		w.last = int32(place)
	}
	return &w.values[place]
}

//go:noinline
func (w *irregular[V]) at(key int32) *V {
	if value := w.find(key); value != nil {
		return value
	}
	panic(missingKey(key))
}

func (w *irregular[V]) delete(key int32) {
	if i := offset(key, w.first); i < uint(len(w.filled)) && w.filled[i] {
		var zero V
		w.values[i], w.filled[i], w.keys = zero, false, w.keys[:0]
	} else {
		w.at(key)
		w.remove(int(w.last))
		w.values, w.isSorted = withoutPlace(w.values, int(w.last)), w.isSorted && w.last == w.count-1
	}
	w.count, w.hasLost = w.count-1, true
}

func (w *irregular[V]) each(visit func(key int32, value V) bool) bool {
	for i, value := range w.values {
		if len(w.filled) == 0 && !visit(w.keys[i], value) || len(w.filled) > 0 && w.filled[i] && !visit(w.first+int32(i), value) {
			return false
		}
	}
	return true
}

func (w *irregular[V]) clear() {
	if clear(w.filled); len(w.filled) == 0 {
		w.values, w.isSorted = w.values[:0], true
	}
	w.index.clear()
	w.count, w.hasLost = 0, false
}

func (w *irregular[V]) copyFrom(from *irregular[V]) {
	w.values, w.filled = Copy(w.values, from.values), Copy(w.filled, from.filled)
	w.first, w.count, w.isSorted, w.hasLost = from.first, from.count, from.isSorted, from.hasLost
	w.index.copyFrom(&from.index)
}

// open makes the memory of a run into a window.
func (t *Table[V]) open() {
	slots := min(int64(t.run.capacity), 1<<31-int64(t.run.first))
	*t = (&irregular[V]{values: t.values()[:slots], filled: firstFilled(slots, int(t.Len())), first: t.run.first, count: t.Len()}).table()
}

//go:noinline
func firstFilled(slots int64, count int) []bool {
	filled := allocate[bool](slots)
	for done := copy(filled[:count], []bool{true}); done < count; done *= 2 {
		copy(filled[done:count], filled[:done])
	}
	return filled
}

// usedSpan returns the keys of a window from its least to its greatest. It is empty if there are none.
//
//go:noinline
func usedSpan(first int32, filled []bool) span {
	start, end := 0, len(filled)
	for start < end && !filled[start] {
		start++
	}
	for start < end && !filled[end-1] {
		end--
	}
	return span{int64(first) + int64(start), int64(first) + int64(end) - 1}
}

// addIrregular makes an entry for a key that is new, and has no slot in a window.
func (t *Table[V]) addIrregular(key int32) {
	w := t.other
	if len(w.filled) > 0 {
		t.rearrange(usedSpan(w.first, w.filled), key)
		return
	}
	if 0 < w.count && w.count < fewKeys || w.count >= fewKeys && w.hasDoubled() {
		keys := spanOf(w.keys[0], w.keys)
		if all := keys.with(key).width(); all == int64(w.count)+1 || w.count >= fewKeys && !isTooSparse(2*all, w.count) {
			t.rearrange(keys, key)
			return
		}
	}
	w.addHashed(key, *new(V))
}

func (w *irregular[V]) addHashed(key int32, value V) bool {
	w.isSorted = w.count == 0 || w.isSorted && w.keys[w.count-1] < key
	w.values, w.count = append(withRoom(w.values), value), w.count+1
	w.add(key)
	return true
}

// rearrange moves the entries, which lie in a span, to the form that suits them and a new one.
func (t *Table[V]) rearrange(keys span, key int32) {
	old, count := *t, t.Len()+1
	if count == 1 {
		*t = TableFrom(key, make([]V, 1))
		return
	}
	all, room := keys.with(key), 2*keys.width()
	if w := old.other; w != nil && len(w.filled) > 0 {
		room = 2 * int64(len(w.filled)) // A window that did not double could be made to move again and again.
	}
	slots := all.widened(min(max(room, all.width()+all.width()/4), MaxElements), int64(key) < keys.low && key != 0)
	switch isRun := all.width() == int64(count); {
	case isRun && (count <= fewKeys || int64(key) == all.high):
		*t = TableFrom(int32(all.low), allocate[V](min(2*count, MaxElements))[:count])
	case count > fewKeys && !isTooSparse(slots.width(), count) && all.width() <= slots.width():
		*t = (&irregular[V]{values: allocate[V](slots.width()), filled: allocate[bool](slots.width()), first: int32(slots.low)}).table()
	default:
		*t = Table[V]{other: old.hashed()}
		t.other.addHashed(key, *new(V))
		return
	}
	old.each(func(key int32, value V) bool {
		t.SetOutlined(key, value)
		return true
	})
	t.placeFor(key)
}

// hashed returns a copy of the entries, which keeps that form until they double.
func (t *Table[V]) hashed() *irregular[V] {
	w := &irregular[V]{index: index{checked: t.Len()}}
	t.each(w.addHashed)
	return w
}

// compact hashes a window that has too few entries to pay for going through its slots.
func (t Table[V]) compact() {
	if w := t.other; w != nil && len(w.filled) > 0 && isTooSparse(int64(len(w.filled))/4, w.count) {
		*w = *t.hashed()
	}
}

// tidy puts the keys of an irregular table in order. It is a run again if they count up.
//
// Other copies of the header may still be read, so it overwrites no value that they can see.
func (t *Table[V]) tidy() {
	t.compact()
	w := t.other
	if len(w.filled) == 0 && !w.isSorted {
		values := allocate[V](cap(w.values))[:w.count]
		for place, old := range w.sort() {
			values[place] = w.values[uint32(old)]
		}
		w.values, w.isSorted = values, true
	}
	if len(w.filled) > 0 && len(w.keys) != int(w.count) {
		if used := usedSpan(w.first, w.filled); used.width() == int64(w.count) {
			*t = TableFrom(int32(used.low), w.values[used.low-int64(w.first):][:w.count])
		} else {
			w.keys = filledKeys(sized(w.keys, int(w.count)), w.first, w.filled)
		}
	}
}

//go:noinline
func filledKeys(into []int32, first int32, filled []bool) []int32 {
	for i, found := 0, 0; found < len(into); i++ {
		into[found] = first + int32(i)
		found += int(bit(filled[i]))
	}
	return into
}

// gather is Values for an irregular table. Loops within one another fill the same slice with the same values.
//
//go:noinline
func (t *Table[V]) gather() []V {
	t.tidy()
	w := t.other
	if w == nil {
		return t.values()
	} else if w.isSorted {
		return w.values
	}
	gathered, values, first := sized(w.gathered, len(w.keys)), w.values, w.first
	for i, key := range w.keys {
		gathered[i] = values[key-first]
	}
	w.gathered = gathered
	return gathered
}
