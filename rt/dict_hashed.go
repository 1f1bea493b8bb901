package rt

import "slices"

// The hashed form of a table is open addressing with linear probing. A slot
// holds its key xor vacant, so that a new slice is all free slots. A table
// with that one key takes another form.
const vacant = -0x6c8e_9cf5

// home returns the slot at which the search for a key starts. It depends on the
// number of slots, or copying one table into another would pile the keys up.
func home(key int32, slots int) int {
	return int(uint64(scramble(uint32(key)+uint32(slots))) * uint64(slots) >> 32)
}

func (t *table[V]) after(slot int) int {
	if slot++; slot == len(t.slots) {
		return 0
	}
	return slot
}

// slotOf returns the slot in which key is, or would go.
func (t *table[V]) slotOf(key int32) (i int, found bool) {
	for i = home(key, len(t.slots)); t.slots[i].Fst != 0; i = t.after(i) {
		if t.slots[i].Fst == key^vacant {
			return i, true
		}
	}
	return i, false
}

// hash makes the table hashed, with the given entries and room for as many more.
func (t *table[V]) hash(entries []Pair[int32, V]) {
	t.slots = allocate[Pair[int32, V]](max(2*leafSize, 2*len(entries)))
	for _, entry := range entries {
		i, _ := t.slotOf(entry.Fst)
		t.slots[i] = Pair[int32, V]{entry.Fst ^ vacant, entry.Snd}
	}
	t.entries, t.array, t.trie, t.recent = nil, nil, nil, nil
}

// occupied appends the entries of a hashed table, in no useful order.
func (t *table[V]) occupied(entries []Pair[int32, V]) []Pair[int32, V] {
	for _, slot := range t.slots {
		if slot.Fst != 0 {
			entries = append(entries, Pair[int32, V]{slot.Fst ^ vacant, slot.Snd})
		}
	}
	return entries
}

// sorted returns the entries of a hashed table in key order.
func (t *table[V]) sorted() []Pair[int32, V] {
	order := make([]uint64, 0, t.size)
	for i := range t.slots {
		if key := t.slots[i].Fst; key != 0 {
			order = append(order, uint64(pathOf(key^vacant))<<32|uint64(i))
		}
	}
	sortNumbers(order)
	entries := allocate[Pair[int32, V]](len(order))
	for i, place := range order {
		entries[i] = t.slots[uint32(place)]
		entries[i].Fst ^= vacant
	}
	return entries
}

// Kept apart, the sort is compiled once with rt, and not again with each program.
//
//go:noinline
func sortNumbers(numbers []uint64) { slices.Sort(numbers) }

func (t *table[V]) setHashed(entry Pair[int32, V]) {
	i, found := t.slotOf(entry.Fst)
	if t.slots[i] = (Pair[int32, V]{entry.Fst ^ vacant, entry.Snd}); found {
		return
	}
	if t.size++; int(t.size) > len(t.slots)/5*4 {
		t.hash(t.occupied(t.slots[:0]))
	}
}

func (t *table[V]) deleteHashed(key int32) {
	gap, found := t.slotOf(key)
	if !found {
		panic(missingKey(key))
	}
	// An entry that stepped past the gap moves back into it.
	for i := t.after(gap); t.slots[i].Fst != 0; i = t.after(i) {
		if start := home(t.slots[i].Fst^vacant, len(t.slots)); uint(i-start) >= uint(i-gap) {
			t.slots[gap], gap = t.slots[i], i
		}
	}
	t.slots[gap] = Pair[int32, V]{}
	if t.size--; int(t.size) < len(t.slots)/16 && len(t.slots) > 2*leafSize {
		t.hash(t.occupied(t.slots[:0]))
	}
}

// scramble is one to one, and leaves no trace of how close two numbers were.
func scramble(x uint32) uint32 {
	x = (x ^ x>>16 ^ 0x5bd1_e995) * 0x7feb_352d
	x = (x ^ x>>15) * 0x846c_a68b
	return x ^ x>>16
}
