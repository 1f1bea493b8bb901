package rt

import "math/bits"

const (
	digitBits = 4
	fanOut    = 1 << digitBits
	leafSize  = fanOut // So keys that count up fill their leaves.
)

// A node is a leaf, with a few entries in key order, or a branch on one
// hexadecimal digit of the key. A leaf that overflows bursts into a branch.
// Digits on which all keys of a branch agree are skipped, so a branch has two
// children or more. No key is under more than eight, and nothing needs balancing.
//
// An update writes in place the nodes that its dictionary owns, and copies the others on its path.
// A dictionary owns its root unless that is shared, and each child that an owned node owns.
type node[V any] struct {
	entries  []Pair[int32, V]  // Those of a leaf.
	children *[fanOut]*node[V] // Those of a branch.
	prefix   uint32            // A path that agrees with all the keys of a branch above its digit.
	owned    uint16            // It has a bit for each child that no other node refers to. A copy owns none.
	shift    uint8             // The position of a branch's digit.
	shared   bool              // It is a root that has been through Share.
}

// pathOf flips the sign bit, so that unsigned order is the order of the keys.
func pathOf(key int32) uint32 { return uint32(key) ^ 1<<31 }

func (n *node[V]) digit(path uint32) uint32 { return path >> (n.shift & 31) % fanOut }

// spans reports whether a path agrees with the keys of a branch above its digit.
func (n *node[V]) spans(path uint32) bool { return (path^n.prefix)>>(n.shift&31) < fanOut }

func (n *node[V]) owns(digit uint32) bool { return n.owned>>digit&1 != 0 }

// search returns where key is in a leaf, or where it belongs.
func (n *node[V]) search(key int32) (i int, found bool) {
	// Consecutive keys, as in a dictionary used as an array, need no search.
	if i := offset(key, n.entries[0].Fst); i < uint(len(n.entries)) && n.entries[i].Fst == key {
		return int(i), true
	}
	for i < len(n.entries) && n.entries[i].Fst < key {
		i++
	}
	return i, i < len(n.entries) && n.entries[i].Fst == key
}

// find returns where the value of key is, or nil. n may be nil, here and in the other methods that say so.
func (n *node[V]) find(key int32) *V {
	for n != nil && n.children != nil {
		n = n.children[n.digit(pathOf(key))]
	}
	if n != nil {
		if i, found := n.search(key); found {
			return &n.entries[i].Snd
		}
	}
	return nil
}

// newLeaf returns a leaf with a copy of entries, and room for so many.
func newLeaf[V any](entries []Pair[int32, V], room int) *node[V] {
	return &node[V]{entries: append(make([]Pair[int32, V], 0, room), entries...)}
}

// newBranch allocates a node together with its children, which halves the cache misses of a search.
func newBranch[V any](prefix uint32, shift uint8) *node[V] {
	both := new(struct {
		node     node[V]
		children [fanOut]*node[V]
	})
	both.node.children, both.node.prefix, both.node.shift = &both.children, prefix, shift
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
func (n *node[V]) with(owned bool, entry Pair[int32, V]) (_ *node[V], isNew bool) {
	path := pathOf(entry.Fst)
	switch {
	case n == nil:
		return newLeaf([]Pair[int32, V]{entry}, 1), true
	case n.children == nil:
		return n.leafWith(owned, entry)
	case !n.spans(path):
		return n.under(fork[V](path, n.prefix), n.prefix, owned).with(true, entry)
	}
	n = n.writable(owned)
	digit := n.digit(path)
	child, isNew := n.children[digit].with(n.owns(digit), entry)
	if child != n.children[digit] {
		n.children[digit], n.owned = child, n.owned|1<<digit
	}
	return n, isNew
}

// under makes n, whose keys are like a path, the child of a new branch, and returns that.
func (n *node[V]) under(branch *node[V], path uint32, owned bool) *node[V] {
	branch.children[branch.digit(path)] = n
	branch.owned |= uint16(bit(owned)) << branch.digit(path)
	return branch
}

func (n *node[V]) leafWith(owned bool, entry Pair[int32, V]) (_ *node[V], isNew bool) {
	i, found := n.search(entry.Fst)
	switch size := len(n.entries); {
	case found:
		n = n.writable(owned)
		n.entries[i] = entry
		return n, false
	case size == leafSize:
		return n.burst(entry.Fst).with(true, entry)
	case !owned:
		n = newLeaf(n.entries, size+1)
	}
	n.entries = append(n.entries, entry)
	copy(n.entries[i+1:], n.entries[i:])
	n.entries[i] = entry
	return n, true
}

// burst spreads the entries of a leaf over the children of a new branch, which also spans a key.
func (n *node[V]) burst(key int32) *node[V] {
	entries := n.entries
	branch := fork[V](pathOf(min(key, entries[0].Fst)), pathOf(max(key, entries[len(entries)-1].Fst)))
	for start, end := 0, 0; start < len(entries); start = end {
		path := pathOf(entries[start].Fst)
		for end < len(entries) && branch.digit(pathOf(entries[end].Fst)) == branch.digit(path) {
			end++
		}
		newLeaf(entries[start:end], end-start).under(branch, path, true)
	}
	return branch
}

// without returns a node, which the caller owns, that lacks key; or nil if
// that was its only entry. The trie under n holds the key.
func (n *node[V]) without(owned bool, key int32) *node[V] {
	if len(n.entries) == 1 {
		return nil
	}
	n = n.writable(owned)
	if n.children == nil {
		i, _ := n.search(key)
		last := copy(n.entries[i:], n.entries[i+1:]) + i
		clear(n.entries[last:])
		n.entries = n.entries[:last]
		return n
	}

	digit := n.digit(pathOf(key))
	n.children[digit] = n.children[digit].without(n.owns(digit), key)
	if n.owned |= 1 << digit; n.children[digit] != nil {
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

// equal compares two tries, either of which may be nil.
func (n *node[V]) equal(m *node[V], same func(a, b V) bool) bool {
	if n == m || n == nil || m == nil {
		return n == m
	}
	if n.children != nil && m.children != nil && n.shift == m.shift {
		for i := 0; i < fanOut && n.children != m.children; i++ {
			if !n.children[i].equal(m.children[i], same) {
				return false
			}
		}
		return true
	}
	a, b := n.entries, m.entries
	if n.children != nil || m.children != nil {
		a, b = n.copyTo(nil), m.copyTo(nil)
	}
	return Slice[Pair[int32, V]](a).EqualFunc(b, func(x, y Pair[int32, V]) bool { return x.Fst == y.Fst && same(x.Snd, y.Snd) })
}

// copyTo appends the entries to a slice, in key order. n may be nil.
func (n *node[V]) copyTo(entries []Pair[int32, V]) []Pair[int32, V] {
	if n == nil {
		return entries
	} else if n.children == nil {
		return append(entries, n.entries...)
	}
	for _, child := range n.children {
		if child != nil {
			entries = child.copyTo(entries)
		}
	}
	return entries
}
