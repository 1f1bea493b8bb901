package rt

import (
	"math/bits"
	"slices"
)

// A hashed is the entries of a table whose keys are scattered. They lie side by
// side, in the order in which they came, and an index leads from a key to its entry.
// So a loop walks a plain slice, which stays sorted for as long as only values change.
type hashed[V any] struct {
	entries []Pair[int32, V]
	sorted  bool
	last    int32 // the place that was found last
	index   index
}

// An index is a hash table of places among the entries. A search starts at the
// key's own group, and goes on to the next only if that has no empty lane.
type index struct {
	groups []group
	room   int // how many more lanes may be filled
}

// A group has eight lanes. Each has a byte of tags, so all are compared at once.
type group struct {
	tags   uint64
	places [8]int32
}

const (
	// The tag of a filled lane has its top bit set, and seven bits of the key's hash.
	emptyLane, abandonedLane = 0, 1
	everyLane                = 0x01010101_01010101
	filledPerGroup           = 6 // at most, on average
)

// home returns the first group to search for a key, and its tag.
func (x *index) home(key int32) (g int, tag uint64) {
	h := uint64(uint32(key)) * 0x9e3779b9_7f4a7c15
	h = (h ^ h>>32) * 0xd6e8feb8_6659fd93
	return int(h >> 32 * uint64(len(x.groups)) >> 32), h>>24&0xff | 0x80
}

func (x *index) after(g int) int {
	if g++; g == len(x.groups) {
		return 0
	}
	return g
}

// matching returns a bit for each lane with the tag. Above the lowest, it may
// also give a lane whose tag differs only in the last bit.
func (g *group) matching(tag uint64) uint64 {
	differences := g.tags ^ tag*everyLane
	return (differences - everyLane) &^ differences & (0x80 * everyLane)
}

func lowestLane(lanes uint64) int { return bits.TrailingZeros64(lanes) >> 3 & 7 }

// add records the place of a key that is new.
func (x *index) add(key int32, place int) {
	g, tag := x.home(key)
	for x.groups[g].matching(emptyLane) == 0 {
		g = x.after(g)
	}
	group := &x.groups[g]
	lane := lowestLane(group.matching(emptyLane))
	group.tags |= tag << (8 * lane)
	group.places[lane] = int32(place)
	x.room--
}

// clear frees a lane. Searches must still go past a group that has been full.
func (x *index) clear(g *group, lane int) {
	tag := uint64(abandonedLane)
	if g.matching(emptyLane) != 0 {
		tag = emptyLane
		x.room++
	}
	g.tags = g.tags&^(0xff<<(8*lane)) | tag<<(8*lane)
}

// find returns the lane of a key, or a nil group.
func (h *hashed[V]) find(key int32) (*group, int) {
	for g, tag := h.index.home(key); ; g = h.index.after(g) {
		group := &h.index.groups[g]
		for lanes := group.matching(tag); lanes != 0; lanes &= lanes - 1 {
			if lane := lowestLane(lanes); h.entries[group.places[lane]].Fst == key {
				return group, lane
			}
		}
		if group.matching(emptyLane) != 0 {
			return nil, 0
		}
	}
}

// value returns where that of a key is, or nil. Keys often come again, or in the order of the entries.
func (h *hashed[V]) value(key int32) *V {
	for i := int(h.last); i < min(int(h.last)+2, len(h.entries)); i++ {
		if entry := &h.entries[i]; entry.Fst == key {
			h.last = int32(i)
			return &entry.Snd
		}
	}
	g, lane := h.find(key)
	if g == nil {
		return nil
	}
	h.last = g.places[lane]
	return &h.entries[h.last].Snd
}

// hashedOf returns a copy of the entries, with room for so many in all.
func hashedOf[V any](entries []Pair[int32, V], sorted bool, room int) *hashed[V] {
	groups := allocate[group](room/filledPerGroup + 1)
	h := &hashed[V]{sorted: sorted, index: index{groups, filledPerGroup * len(groups)}}
	h.entries = append(allocate[Pair[int32, V]](h.index.room)[:0], entries...)
	for i := range entries {
		h.index.add(entries[i].Fst, i)
	}
	return h
}

func (h *hashed[V]) clone() *hashed[V] {
	entries := append(allocate[Pair[int32, V]](cap(h.entries))[:0], h.entries...)
	return &hashed[V]{entries, h.sorted, 0, index{append([]group(nil), h.index.groups...), h.index.room}}
}

// sort puts the entries in key order. They move to a new slice, as a loop may be in the old one.
func (h *hashed[V]) sort() {
	if h.sorted {
		return
	}
	order := make([]uint64, len(h.entries))
	for i := range order {
		order[i] = uint64(pathOf(h.entries[i].Fst))<<32 | uint64(i)
	}
	sortNumbers(order)
	entries, moves := allocate[Pair[int32, V]](cap(h.entries))[:len(order)], make([]int32, len(order))
	for to, from := range order {
		entries[to], moves[uint32(from)] = h.entries[uint32(from)], int32(to)
	}
	h.entries, h.sorted = entries, true
	h.index.follow(moves)
}

// follow changes each place to the one that its entry has moved to.
func (x *index) follow(moves []int32) {
	for g := range x.groups {
		group := &x.groups[g]
		for filled := group.tags & (0x80 * everyLane); filled != 0; filled &= filled - 1 {
			place := &group.places[lowestLane(filled)]
			*place = moves[*place]
		}
	}
}

// Kept apart, the sort is compiled once with rt, and not again with each program.
//
//go:noinline
func sortNumbers(numbers []uint64) { slices.Sort(numbers) }

func (t *table[V]) setHashed(entry Pair[int32, V]) {
	if value := t.hashed.value(entry.Fst); value != nil {
		*value = entry.Snd
	} else {
		t.addHashed(entry)
	}
}

// addHashed stores an entry whose key is new.
func (t *table[V]) addHashed(entry Pair[int32, V]) {
	h, n := t.hashed, int(t.size())
	if n == MaxElements {
		panic(TooManyElements)
	}
	if h.index.room == 0 {
		if t.becomeDense(h.entries, entry.Fst) {
			t.setDense(entry)
			return
		}
		h = hashedOf(h.entries, h.sorted, 2*n)
		t.hashed = h
	}
	h.sorted = h.sorted && h.entries[n-1].Fst < entry.Fst
	h.entries = h.entries[:n+1]
	h.entries[n] = entry
	h.index.add(entry.Fst, n)
	t.added++
}

// deleteHashed moves the last entry into the gap.
func (t *table[V]) deleteHashed(key int32) {
	h, last := t.hashed, t.size()-1
	g, lane := h.find(key)
	if g == nil {
		panic(missingKey(key))
	}
	if gap := g.places[lane]; gap != last {
		moved, itsLane := h.find(h.entries[last].Fst)
		h.entries[gap], moved.places[itsLane], h.sorted = h.entries[last], gap, false
	}
	h.index.clear(g, lane)
	h.entries[last] = Pair[int32, V]{}
	if h.entries, t.removed = h.entries[:last], t.removed+1; int(last)+leafSize < cap(h.entries)/16 {
		t.hashed = hashedOf(h.entries, h.sorted, 2*int(last))
	}
}
