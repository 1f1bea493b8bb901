// This file is the sparse map in which the pass "written" keeps its facts: a persistent Patricia tree, after
// Okasaki and Gill's "Fast Mergeable Integer Maps". A table is never changed, so a copy is free, and an operation
// that changes nothing returns the table that it was given. If the arms of an `if` differ in one variable
// out of thousands, their tables share all other nodes, and merging them visits only the path to that one.

package repeatplan

import "math/bits"

// A table maps the indices of webs to values. The empty one is nil.
type table[V any] struct {
	key         int32 // In a branch, it is any of the keys below.
	bit         int32 // The highest bit in which the keys below differ. It is 0 in a leaf.
	size        int32
	left, right *table[V] // They hold the keys without that bit, and those with it.
	value       V         // Only a leaf has one.
}

func leaf[V any](key int, value V) *table[V] {
	return &table[V]{key: int32(key), size: 1, value: value}
}

func highestBit(n int32) int32 { return int32(uint32(1) << bits.Len32(uint32(n)) >> 1) }

// halves returns the keys of t without a bit, and those with it. They must agree in all higher bits.
func (t *table[V]) halves(bit int32) (left, right *table[V]) {
	switch {
	case t.bit == bit:
		return t.left, t.right
	case t.key&bit == 0:
		return t, nil
	}
	return nil, t
}

// rebuilt returns the table of two halves, which is t if they are its own.
func (t *table[V]) rebuilt(bit int32, left, right *table[V]) *table[V] {
	switch {
	case left == nil:
		return right
	case right == nil:
		return left
	case left == t.left && right == t.right:
		return t
	}
	return &table[V]{key: left.key, bit: bit, size: left.size + right.size, left: left, right: right}
}

// find returns the leaf of a key, or nil.
func (t *table[V]) find(key int) *table[V] {
	for t != nil && t.bit != 0 {
		if int32(key)&t.bit == 0 {
			t = t.left
		} else {
			t = t.right
		}
	}
	if t == nil || t.key != int32(key) {
		return nil
	}
	return t
}

// get returns the value of a key, or otherwise.
func (t *table[V]) get(key int, otherwise V) V {
	if found := t.find(key); found != nil {
		return found.value
	}
	return otherwise
}

// put returns t with a new leaf for a key, or for nil without the key.
func (t *table[V]) put(key int, leaf *table[V]) *table[V] {
	if t == nil || t.bit == 0 && t.key == int32(key) {
		return leaf
	}
	bit := max(t.bit, highestBit(t.key^int32(key)))
	left, right := t.halves(bit)
	if int32(key)&bit == 0 {
		return t.rebuilt(bit, left.put(key, leaf), right)
	}
	return t.rebuilt(bit, left, right.put(key, leaf))
}

// A merger combines two tables key by key. Two equal values must combine to that value.
type merger[V any] struct {
	keepLone bool                                // A key that only one table has stays.
	combine  func(a, b V) (both V, sameAsA bool) // It is for a key that both have.
	steps    *int                                // It counts the nodes visited.
}

// merge returns a itself if b adds nothing to it, or takes nothing from it.
func (m merger[V]) merge(a, b *table[V]) *table[V] {
	switch {
	case a == b, b == nil && m.keepLone:
		return a
	case a == nil && m.keepLone:
		return b
	case a == nil || b == nil:
		return nil
	}
	*m.steps++
	bit := max(a.bit, b.bit, highestBit(a.key^b.key))
	if bit == 0 {
		if both, same := m.combine(a.value, b.value); !same {
			return leaf(int(a.key), both)
		}
		return a
	}
	aLeft, aRight := a.halves(bit)
	bLeft, bRight := b.halves(bit)
	return a.rebuilt(bit, m.merge(aLeft, bLeft), m.merge(aRight, bRight))
}

// partOf returns the entries of t whose keys are in a set, or with inside false those whose keys are not.
func partOf[V any](t *table[V], keys *table[struct{}], inside bool) *table[V] {
	if t == nil || keys == nil && inside {
		return nil
	} else if keys == nil {
		return t
	}
	bit := max(t.bit, keys.bit, highestBit(t.key^keys.key))
	if bit == 0 && inside {
		return t
	} else if bit == 0 {
		return nil
	}
	left, right := t.halves(bit)
	leftKeys, rightKeys := keys.halves(bit)
	return t.rebuilt(bit, partOf(left, leftKeys, inside), partOf(right, rightKeys, inside))
}
