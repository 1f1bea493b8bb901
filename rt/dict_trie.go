package rt

import "math/bits"

const (
	digitBits = 4
	fanOut    = 1 << digitBits
	leafSize  = 32 // one bit of node.owned for each entry
)

// A node is a leaf, with a few entries in key order, or a branch on one
// hexadecimal digit of the key. A leaf that overflows bursts into a branch.
// Digits on which all keys of a branch agree are skipped, so a branch has two
// children or more. No key is under more than eight, and nothing needs balancing.
type node[V any] struct {
	entries  []Pair[int32, V]  // of a leaf
	children *[fanOut]*node[V] // of a branch
	prefix   uint32            // of a branch: a path that agrees with all its keys above the digit
	// owned has a bit for each child or value that no other node refers to. A
	// copy of a node owns nothing, and the original is never written again.
	owned uint32
	shift uint8 // of a branch: the position of its digit
}

// pathOf flips the sign bit, so that unsigned order is the order of the keys.
func pathOf(key int32) uint32 { return uint32(key) ^ 1<<31 }

func (n *node[V]) digit(path uint32) uint32 { return path >> (n.shift & 31) % fanOut }

// spans reports whether a path agrees with the keys of a branch above its digit.
func (n *node[V]) spans(path uint32) bool { return (path^n.prefix)>>(n.shift&31) < fanOut }

func (n *node[V]) owns(position uint32) bool { return n.owned>>position&1 != 0 }

// search returns where key is among a few entries, or where it belongs.
func search[V any](entries []Pair[int32, V], key int32) (i int, found bool) {
	// Consecutive keys, as in a dictionary used as an array, need no search.
	if i := int(key - entries[0].Fst); uint(i) < uint(len(entries)) && entries[i].Fst == key {
		return i, true
	}
	for i < len(entries) && entries[i].Fst < key {
		i++
	}
	return i, i < len(entries) && entries[i].Fst == key
}

// find returns the leaf in which key is or belongs, if there is one; the place
// of key in it; and whether only the caller can reach that leaf.
func (n *node[V]) find(key int32, ownsRoot bool) (leaf *node[V], i int, found, owned bool) {
	var owners uint32
	if ownsRoot {
		owners = 1
	}
	var parent *node[V]
	path := pathOf(key)
	for n != nil && n.children != nil {
		digit := n.digit(path)
		parent, n, owners = n, n.children[digit], owners&(n.owned>>digit)
	}
	if n == nil || parent != nil && !parent.spans(path) {
		return nil, 0, false, false
	}
	i, found = search(n.entries, key)
	return n, i, found, owners != 0
}

// trieOf returns a new trie of sorted entries.
func trieOf[V any](entries []Pair[int32, V], ownsValues bool) *node[V] {
	if len(entries) <= leafSize/2 {
		leaf := newLeaf(entries, len(entries))
		if ownsValues {
			leaf.owned = 1<<len(entries) - 1
		}
		return leaf
	}
	return spread(entries, func(start, end int) *node[V] { return trieOf(entries[start:end], ownsValues) })
}

// spread returns a branch over sorted entries, with a new child for each stretch of one digit.
func spread[V any](entries []Pair[int32, V], child func(start, end int) *node[V]) *node[V] {
	branch := fork[V](pathOf(entries[0].Fst), pathOf(entries[len(entries)-1].Fst))
	for start, end := 0, 0; start < len(entries); start = end {
		digit := branch.digit(pathOf(entries[start].Fst))
		for end < len(entries) && branch.digit(pathOf(entries[end].Fst)) == digit {
			end++
		}
		branch.children[digit] = child(start, end)
		branch.owned |= 1 << digit
	}
	return branch
}

// A node is allocated together with its entries or children. In a large
// dictionary the time goes to cache misses, and this halves them.

// newLeaf returns a leaf with a copy of entries, and room for at least so many.
func newLeaf[V any](entries []Pair[int32, V], room int) (leaf *node[V]) {
	switch {
	case room <= 2:
		both := new(withArray[V, [2]Pair[int32, V]])
		leaf, both.node.entries = &both.node, both.array[:0]
	case room <= leafSize/4:
		both := new(withArray[V, [leafSize / 4]Pair[int32, V]])
		leaf, both.node.entries = &both.node, both.array[:0]
	case room <= leafSize/2:
		both := new(withArray[V, [leafSize / 2]Pair[int32, V]])
		leaf, both.node.entries = &both.node, both.array[:0]
	default:
		both := new(withArray[V, [leafSize]Pair[int32, V]])
		leaf, both.node.entries = &both.node, both.array[:0]
	}
	leaf.entries = append(leaf.entries, entries...)
	return leaf
}

// To embed the node would have Go compile all its methods again for each kind of array.
type withArray[V, Array any] struct {
	node  node[V]
	array Array
}

func newBranch[V any](prefix uint32, shift uint8) *node[V] {
	both := new(withArray[V, [fanOut]*node[V]])
	both.node.children, both.node.prefix, both.node.shift = &both.array, prefix, shift
	return &both.node
}

// fork returns an empty branch on the highest digit in which two paths differ.
func fork[V any](a, b uint32) *node[V] {
	return newBranch[V](a, uint8((bits.Len32(a^b)-1)/digitBits*digitBits))
}

// writable returns n itself if the caller owns it, and a copy otherwise.
func (n *node[V]) writable(owned bool) *node[V] {
	switch {
	case owned:
		return n
	case n.children == nil:
		return newLeaf(n.entries, len(n.entries))
	}
	copied := newBranch[V](n.prefix, n.shift)
	*copied.children = *n.children
	return copied
}

// with returns a node, which the caller owns, that also holds entry. n may be nil.
func (n *node[V]) with(owned bool, entry Pair[int32, V]) *node[V] {
	path := pathOf(entry.Fst)
	switch {
	case n == nil:
		n = newLeaf([]Pair[int32, V]{entry}, 1)
		n.owned = 1
		return n
	case n.children == nil:
		return n.leafWith(owned, entry)
	case !n.spans(path):
		parent := fork[V](path, n.prefix)
		digit := parent.digit(n.prefix)
		parent.children[digit] = n
		if owned {
			parent.owned = 1 << digit
		}
		return parent.with(true, entry)
	}
	n = n.writable(owned)
	digit := n.digit(path)
	if child := n.children[digit].with(n.owns(digit), entry); child != n.children[digit] {
		n.children[digit] = child
		n.owned |= 1 << digit
	}
	return n
}

func (n *node[V]) leafWith(owned bool, entry Pair[int32, V]) *node[V] {
	i, found := search(n.entries, entry.Fst)
	if !found && len(n.entries) == leafSize {
		return n.burst(owned).with(true, entry)
	}
	if found {
		n = n.writable(owned)
		n.entries[i] = entry
		n.owned |= 1 << i
		return n
	}
	if !owned || len(n.entries) == cap(n.entries) {
		grown := newLeaf(n.entries, len(n.entries)+1)
		if owned {
			grown.owned = n.owned
		}
		n = grown
	}
	n.insert(i, entry)
	return n
}

// insert puts entry at place i of a leaf that has room for it.
func (n *node[V]) insert(i int, entry Pair[int32, V]) {
	n.entries = n.entries[:len(n.entries)+1]
	copy(n.entries[i+1:], n.entries[i:])
	n.entries[i] = entry
	before := uint32(1)<<i - 1
	n.owned = n.owned&before | 1<<i | n.owned&^before<<1
}

// remove takes the entry at place i out of a leaf.
func (n *node[V]) remove(i int) {
	last := len(n.entries) - 1
	copy(n.entries[i:], n.entries[i+1:])
	clear(n.entries[last:])
	before := uint32(1)<<i - 1
	n.entries, n.owned = n.entries[:last], n.owned&before|n.owned>>1&^before
}

// burst spreads the entries of a leaf over the children of a new branch.
func (n *node[V]) burst(owned bool) *node[V] {
	return spread(n.entries, func(start, end int) *node[V] {
		leaf := newLeaf(n.entries[start:end], end-start)
		if owned {
			leaf.owned = n.owned >> start & (1<<(end-start) - 1)
		}
		return leaf
	})
}

// without returns a node, which the caller owns, that lacks key; or nil if
// that was its only entry. The trie under n holds the key.
func (n *node[V]) without(owned bool, key int32) *node[V] {
	if len(n.entries) == 1 {
		return nil
	}
	n = n.writable(owned)
	if n.children == nil {
		i, _ := search(n.entries, key)
		n.remove(i)
		return n
	}

	digit := n.digit(pathOf(key))
	n.children[digit] = n.children[digit].without(n.owns(digit), key)
	n.owned |= 1 << digit
	if n.children[digit] != nil {
		return n
	}
	remaining := 0
	for i, child := range n.children {
		if child != nil {
			remaining, digit = remaining+1, uint32(i)
		}
	}
	if remaining > 1 {
		return n
	}
	return n.children[digit].writable(n.owns(digit))
}

func (n *node[V]) equal(m *node[V], same func(a, b V) bool) bool {
	if n == m || n == nil || m == nil {
		return n == m
	}
	if n.children != nil && m.children != nil && n.shift == m.shift {
		for i, child := range n.children {
			if !child.equal(m.children[i], same) {
				return false
			}
		}
		return true
	}
	var left, right walk[V]
	left.enter(n)
	right.enter(m)
	a, b := left.nextLeaf(), right.nextLeaf()
	for len(a) > 0 && len(b) > 0 && a[0].Fst == b[0].Fst && same(a[0].Snd, b[0].Snd) {
		if a = a[1:]; len(a) == 0 {
			a = left.nextLeaf()
		}
		if b = b[1:]; len(b) == 0 {
			b = right.nextLeaf()
		}
	}
	return len(a) == 0 && len(b) == 0
}

// copyTo appends the entries to a slice, in key order.
func (n *node[V]) copyTo(entries []Pair[int32, V]) []Pair[int32, V] {
	if n.children == nil {
		return append(entries, n.entries...)
	}
	for _, child := range n.children {
		if child != nil {
			entries = child.copyTo(entries)
		}
	}
	return entries
}

// A walk visits the leaves of a trie in key order.
type walk[V any] struct {
	stack [32/digitBits + 1]struct {
		node *node[V]
		next int
	}
	height int
}

func (w *walk[V]) enter(n *node[V]) {
	if n != nil {
		w.stack[w.height].node, w.stack[w.height].next = n, 0
		w.height++
	}
}

// nextLeaf returns the entries of the next leaf, or nil at the end.
func (w *walk[V]) nextLeaf() []Pair[int32, V] {
	for w.height > 0 {
		switch level := &w.stack[w.height-1]; {
		case level.node.children == nil:
			w.height--
			return level.node.entries
		case level.next == fanOut:
			w.height--
		default:
			level.next++
			w.enter(level.node.children[level.next-1])
		}
	}
	return nil
}
