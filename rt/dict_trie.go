package rt

import "math/bits"

const (
	digitBits = 4
	maxHeight = 32 / digitBits
)

// A node branches on one hexadecimal digit of the key. Each of its sixteen
// slots is empty, or holds one entry, or holds a child with two or more.
// Digits on which all its keys agree are skipped, so a node has at least two
// slots in use, unless it is the root of a one-entry dictionary. The shape of
// a trie thus depends only on its keys, and it needs no balancing.
type node[V any] struct {
	entries  []Pair[int32, V] // in slot order
	children []*node[V]       // in slot order
	prefix   uint32           // the path of some key that agrees with all here above the digit
	size     int32            // of a root: the number of entries in the trie

	entrySlots, childSlots slots
	// ownedSlots are those whose child or value no other node refers to. A copy
	// of a node owns nothing, and the original is never written again.
	ownedSlots slots

	shift  uint8 // position of the digit
	shared bool  // of a root: it has more than one holder
}

// slots is a set of slots, one bit each.
type slots uint16

// rank returns how many slots of the set come before slot.
func (s slots) rank(slot slots) int { return bits.OnesCount32(uint32(s & (slot - 1))) }

// pathOf flips the sign bit, so that unsigned order is the order of the keys.
func pathOf(key int32) uint32 { return uint32(key) ^ 1<<31 }

func (n *node[V]) slotOf(path uint32) slots {
	return 1 << (path >> (n.shift & 31) & (1<<digitBits - 1))
}

// fork returns an empty node on the highest digit in which two paths differ.
func fork[V any](a, b uint32) *node[V] {
	return &node[V]{prefix: a, shift: uint8((bits.Len32(a^b) - 1) / digitBits * digitBits)}
}

// writable returns n itself if the caller owns it, and a copy otherwise.
func (n *node[V]) writable(owned bool) *node[V] {
	if owned {
		return n
	}
	copied := *n
	copied.entries = append([]Pair[int32, V](nil), n.entries...)
	copied.children = append([]*node[V](nil), n.children...)
	copied.ownedSlots, copied.shared = 0, false
	return &copied
}

// with returns a node, which the caller owns, that also holds entry.
func (n *node[V]) with(owned bool, entry Pair[int32, V]) *node[V] {
	path := pathOf(entry.Fst)
	if n == nil || len(n.children) == 0 && len(n.entries) == 1 && n.entries[0].Fst == entry.Fst {
		single := &node[V]{prefix: path}
		single.addEntry(entry, true)
		return single
	}
	if (path^n.prefix)>>n.shift>>digitBits != 0 {
		parent := fork[V](path, n.prefix)
		parent.adopt(n, owned)
		parent.addEntry(entry, true)
		return parent
	}

	n = n.writable(owned)
	slot := n.slotOf(path)
	owned = n.ownedSlots&slot != 0
	switch {
	case n.childSlots&slot != 0:
		child := &n.children[n.childSlots.rank(slot)]
		*child = (*child).with(owned, entry)
	case n.entrySlots&slot == 0:
		n.addEntry(entry, true)
	case n.entries[n.entrySlots.rank(slot)].Fst == entry.Fst:
		n.entries[n.entrySlots.rank(slot)] = entry
	default:
		rival := n.removeEntry(slot)
		child := fork[V](path, pathOf(rival.Fst))
		child.entries = make([]Pair[int32, V], 0, 2)
		child.addEntry(rival, owned)
		child.addEntry(entry, true)
		n.adopt(child, true)
	}
	n.ownedSlots |= slot
	return n
}

// without returns a node, which the caller owns, that lacks the entry at path.
// The trie under n holds that entry and at least one other.
func (n *node[V]) without(owned bool, path uint32) *node[V] {
	n = n.writable(owned)
	slot := n.slotOf(path)
	if n.childSlots&slot != 0 {
		rank := n.childSlots.rank(slot)
		child := n.children[rank].without(n.ownedSlots&slot != 0, path)
		n.children = removeAt(n.children, rank)
		n.childSlots &^= slot
		n.adopt(child, true)
		return n
	}
	n.removeEntry(slot)
	switch {
	case len(n.entries) == 0 && len(n.children) == 1:
		return n.children[0].writable(n.ownedSlots&n.childSlots != 0)
	case len(n.entries) == 1 && len(n.children) == 0:
		owned := n.ownedSlots&n.entrySlots != 0
		last := n.removeEntry(n.entrySlots)
		n.prefix, n.shift = pathOf(last.Fst), 0
		n.addEntry(last, owned)
	}
	return n
}

// adopt puts child in its empty slot, or just its entry if it has only one.
func (n *node[V]) adopt(child *node[V], owned bool) {
	if len(child.entries) == 1 && len(child.children) == 0 {
		n.addEntry(child.entries[0], owned && child.ownedSlots&child.entrySlots != 0)
		return
	}
	slot := n.slotOf(child.prefix)
	n.children = insertAt(n.children, n.childSlots.rank(slot), child)
	n.childSlots |= slot
	n.setOwned(slot, owned)
}

func (n *node[V]) addEntry(entry Pair[int32, V], owned bool) {
	slot := n.slotOf(pathOf(entry.Fst))
	n.entries = insertAt(n.entries, n.entrySlots.rank(slot), entry)
	n.entrySlots |= slot
	n.setOwned(slot, owned)
}

func (n *node[V]) removeEntry(slot slots) Pair[int32, V] {
	rank := n.entrySlots.rank(slot)
	entry := n.entries[rank]
	n.entries = removeAt(n.entries, rank)
	n.entrySlots &^= slot
	return entry
}

func (n *node[V]) setOwned(slot slots, owned bool) {
	n.ownedSlots &^= slot
	if owned {
		n.ownedSlots |= slot
	}
}

// insertAt and removeAt stand in for the slices package, whose generic code
// Go would compile again for every type of value in every program.

func insertAt[T any](items []T, index int, item T) []T {
	items = append(items, item)
	copy(items[index+1:], items[index:])
	items[index] = item
	return items
}

func removeAt[T any](items []T, index int) []T {
	last := len(items) - 1
	copy(items[index:], items[index+1:])
	clear(items[last:])
	return items[:last]
}

func (n *node[V]) equal(m *node[V], same func(a, b V) bool) bool {
	if n == m {
		return true
	}
	if n.entrySlots != m.entrySlots || n.childSlots != m.childSlots {
		return false
	}
	for i, entry := range n.entries {
		if entry.Fst != m.entries[i].Fst || !same(entry.Snd, m.entries[i].Snd) {
			return false
		}
	}
	for i, child := range n.children {
		if !child.equal(m.children[i], same) {
			return false
		}
	}
	return true
}

// A walk visits a trie in key order. It keeps its own stack, so that Go can
// inline the body of a loop over it.
type walk[V any] struct {
	stack [maxHeight]struct {
		node      *node[V]
		unvisited slots
	}
	height int
}

func (w *walk[V]) enter(n *node[V]) {
	if n != nil {
		w.stack[w.height].node, w.stack[w.height].unvisited = n, n.entrySlots|n.childSlots
		w.height++
	}
}

// nextRun returns the next entries that lie side by side, or nil at the end.
func (w *walk[V]) nextRun() []Pair[int32, V] {
	for w.height > 0 {
		level := &w.stack[w.height-1]
		n, children := level.node, level.unvisited&level.node.childSlots
		nextChild := children & -children // 0 if none is left
		if run := level.unvisited & (nextChild - 1); run != 0 {
			level.unvisited &^= run
			return n.entries[n.entrySlots.rank(run&-run):n.entrySlots.rank(nextChild)]
		}
		if nextChild == 0 {
			w.height--
			continue
		}
		level.unvisited &^= nextChild
		w.enter(n.children[n.childSlots.rank(nextChild)])
	}
	return nil
}
