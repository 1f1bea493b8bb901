package rt

import (
	"math/bits"
	"slices"
)

// An index is a list of keys, with a hash table that leads from a key to its place in the list.
// It is the heart of each plain collection whose keys are scattered. Their values lie
// in a slice beside it, so a loop goes through plain slices, and Go compiles all this only once.
type index struct {
	keys   []int32
	groups []group // There are none while the keys are few.
	room   int32   // How many more lanes may be filled.
	// checked is how many keys there were when their owner last considered another form.
	checked int32
}

// A group has eight lanes, each for the place of one key. A search starts at
// the key's own group, and goes on to the next only if that has no empty lane.
type group struct {
	tags   uint64 // It has a byte for each lane, so that all are compared at once.
	places [8]int32
}

const (
	// fewKeys is how many are quicker to go through than to hash.
	fewKeys = 8
	// The tag of a filled lane has its top bit set, and seven bits of the key's hash.
	emptyLane, abandonedLane = 0, 1
	everyLane                = 0x01010101_01010101
	filledPerGroup           = 6 // It is the most, on average.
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

// find returns the place of a key, or -1. A key may be there many times, and skip says how many of those to pass over.
func (x *index) find(key int32, skip int) int {
	if len(x.groups) == 0 {
		for place, held := range x.keys {
			if held == key {
				if skip--; skip < 0 {
					return place
				}
			}
		}
		return -1
	}
	for g, tag := x.home(key); ; g = x.after(g) {
		group := &x.groups[g]
		for lanes := group.matching(tag); lanes != 0; lanes &= lanes - 1 {
			if place := group.places[lowestLane(lanes)]; x.keys[place] == key {
				if skip--; skip < 0 {
					return int(place)
				}
			}
		}
		if group.matching(emptyLane) != 0 {
			return -1
		}
	}
}

// add puts a key at the end of the list.
func (x *index) add(key int32) {
	x.keys = append(withRoom(x.keys), key)
	if x.room > 0 {
		x.record(len(x.keys) - 1)
	} else if len(x.keys) > fewKeys || len(x.groups) > 0 {
		x.rehash(2 * len(x.keys))
	}
}

// record puts a place in the hash table, which has room.
func (x *index) record(place int) {
	g, tag := x.home(x.keys[place])
	for x.groups[g].matching(emptyLane) == 0 {
		g = x.after(g)
	}
	group := &x.groups[g]
	lane := lowestLane(group.matching(emptyLane))
	group.tags |= tag << (8 * lane)
	group.places[lane] = int32(place)
	x.room--
}

// rehash makes the hash table anew, with room for so many keys in all.
func (x *index) rehash(room int) {
	if x.groups, x.room = x.groups[:0], 0; room > fewKeys {
		x.groups = zeroed(x.groups, room/filledPerGroup+1)
		x.room = int32(filledPerGroup * len(x.groups))
		for place := range x.keys {
			x.record(place)
		}
	}
}

// laneOf returns where the hash table has a place.
func (x *index) laneOf(place int) (*group, int) {
	for g, tag := x.home(x.keys[place]); ; g = x.after(g) {
		group := &x.groups[g]
		for lanes := group.matching(tag); lanes != 0; lanes &= lanes - 1 {
			if lane := lowestLane(lanes); int(group.places[lane]) == place {
				return group, lane
			}
		}
	}
}

// remove takes out the key at a place, and moves the last into the gap.
func (x *index) remove(place int) {
	last := len(x.keys) - 1
	if len(x.groups) > 0 {
		// Searches must still go past a group that has been full.
		g, lane := x.laneOf(place)
		tag := uint64(abandonedLane)
		if g.matching(emptyLane) != 0 {
			tag, x.room = emptyLane, x.room+1
		}
		if g.tags = g.tags&^(0xff<<(8*lane)) | tag<<(8*lane); place != last {
			g, lane = x.laneOf(last)
			g.places[lane] = int32(place)
		}
	}
	x.keys = withoutPlace(x.keys, place)
}

// withoutPlace does to a slice what index.remove does to its keys.
func withoutPlace[T any](values []T, place int) []T {
	var zero T
	last := len(values) - 1
	values[place], values[last] = values[last], zero
	return values[:last]
}

// isOversized reports whether going through the hash table would cost more than going through the keys.
func (x *index) isOversized() bool { return len(x.groups) > len(x.keys)+fewKeys }

// clear takes out every key. It keeps room for as many as there were.
func (x *index) clear() {
	if x.isOversized() {
		x.groups = x.groups[:0]
	}
	clear(x.groups)
	x.keys, x.room, x.checked = x.keys[:0], int32(filledPerGroup*len(x.groups)), 0
}

func (x *index) copyFrom(y *index) {
	if x.keys, x.checked = Copy(x.keys, y.keys), y.checked; y.isOversized() {
		x.rehash(len(x.keys))
	} else {
		x.groups, x.room = Copy(x.groups, y.groups), y.room
	}
}

// hasDoubled reports whether the keys have doubled since it last said so, which pays for going through them.
func (x *index) hasDoubled() bool {
	if len(x.keys) < 2*int(x.checked) {
		return false
	}
	x.checked = int32(len(x.keys))
	return true
}

// sort puts the keys in order. It returns the old place of each, in the lower half of a number.
//
//go:noinline
func (x *index) sort() []uint64 {
	order := allocate[uint64](len(x.keys))
	for place, key := range x.keys {
		order[place] = uint64(pathOf(key))<<32 | uint64(place)
	}
	slices.Sort(order)
	for place, number := range order {
		x.keys[place] = int32(pathOf(int32(number >> 32)))
	}
	x.rehash(len(x.keys) + len(x.keys)/4)
	return order
}

// A span is the integers from low to high, both included.
type span struct{ low, high int64 }

func (s span) width() int64 { return s.high - s.low + 1 }

func (s span) with(key int32) span { return span{min(s.low, int64(key)), max(s.high, int64(key))} }

// spanOf returns the least span that holds a key and some others.
func spanOf(key int32, others []int32) span {
	all := span{int64(key), int64(key)}
	for _, other := range others {
		all = all.with(other)
	}
	return all
}

// widened returns a span of some width that holds s, and has its spare room on one side, as far as the range of integers allows.
func (s span) widened(width int64, downwards bool) span {
	if downwards {
		s.low = s.high - width + 1
	}
	low := max(min(s.low, 1<<31-width), -1<<31)
	return span{low, low + width - 1}
}
