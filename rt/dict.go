package rt

import "iter"

// A Dict maps integers to values, in key order. The zero Dict is empty.
// It is a trie on the digits of the key: see [node].
type Dict[V any] struct {
	root *node[V]
}

// DictOf returns the dictionary of one entry.
func DictOf[V any](key int32, value V) Dict[V] { return Dict[V]{}.Set(key, value) }

// Len returns the number of entries.
func (d Dict[V]) Len() int32 {
	if d.root == nil {
		return 0
	}
	return d.root.size
}

// Share marks d as having another holder, and returns it.
func (d Dict[V]) Share() Dict[V] {
	if d.root != nil {
		d.root.shared = true
	}
	return d
}

// Get returns the value of key.
func (d Dict[V]) Get(key int32) V {
	n, path := d.root, pathOf(key)
	for n != nil && n.children != nil {
		n = n.children[n.digit(path)]
	}
	if n != nil {
		if i, found := n.search(key); found {
			return n.entries[i].Snd
		}
	}
	panic(missingKey(key))
}

// Has reports whether d has the key.
func (d Dict[V]) Has(key int32) bool {
	_, _, found, _ := d.find(key)
	return found
}

// Take is Get for a value that is about to be updated and stored back under
// the same key of d. The result is shared unless nothing but d holds it.
func (d Dict[V]) Take(key int32) V {
	leaf, i, found, owned := d.find(key)
	if !found {
		panic(missingKey(key))
	}
	if !owned || !leaf.owns(uint32(i)) {
		share(leaf.entries[i].Snd)
	}
	return leaf.entries[i].Snd
}

// find returns the leaf in which key is or belongs, if there is one; the place
// of key in it; and whether only d can reach that leaf.
func (d Dict[V]) find(key int32) (leaf *node[V], i int, found, owned bool) {
	n, path := d.root, pathOf(key)
	var owners uint32
	if n != nil && !n.shared {
		owners = 1
	}
	var parent *node[V]
	for n != nil && n.children != nil {
		digit := n.digit(path)
		parent, n, owners = n, n.children[digit], owners&(n.owned>>digit)
	}
	if n == nil || parent != nil && !parent.spans(path) {
		return nil, 0, false, false
	}
	i, found = n.search(key)
	return n, i, found, owners != 0
}

// Set returns d with key bound to value. It consumes d.
func (d Dict[V]) Set(key int32, value V) Dict[V] {
	leaf, i, found, owned := d.find(key)
	if found && owned {
		leaf.entries[i].Snd = value
		leaf.owned |= 1 << (i & 31)
		return d
	}
	size := d.Len()
	if !found {
		if size++; size > MaxElements {
			panic(TooManyElements)
		}
	}
	if entry := (Pair[int32, V]{key, value}); owned && len(leaf.entries) < cap(leaf.entries) {
		leaf.insert(i, entry)
	} else {
		d.root = d.root.with(d.root != nil && !d.root.shared, entry)
	}
	d.root.size = size
	return d
}

// Delete returns d without key. It consumes d.
func (d Dict[V]) Delete(key int32) Dict[V] {
	leaf, i, found, owned := d.find(key)
	if !found {
		panic(missingKey(key))
	}
	size := d.root.size - 1
	switch {
	case size == 0:
		return Dict[V]{}
	case owned && len(leaf.entries) > 1:
		leaf.remove(i)
	default:
		d.root = d.root.without(!d.root.shared, key)
	}
	d.root.size = size
	return d
}

// All yields the entries as (key, value), in key order.
func (d Dict[V]) All() iter.Seq[Pair[int32, V]] {
	return func(yield func(Pair[int32, V]) bool) {
		walk := walk[V]{}
		walk.enter(d.root)
		for leaf := walk.nextLeaf(); leaf != nil; leaf = walk.nextLeaf() {
			for _, entry := range leaf {
				if !yield(entry) {
					return
				}
			}
		}
	}
}

// Equal compares by structure.
func (d Dict[V]) Equal(e Dict[V]) bool { return d.EqualFunc(e, equal[V]) }

// EqualFunc compares the entries, skipping the parts that d and e share.
func (d Dict[V]) EqualFunc(e Dict[V], same func(a, b V) bool) bool {
	return d.Len() == e.Len() && d.root.equal(e.root, same)
}

// PrintTo writes d as [1:2,3:4].
func (d Dict[V]) PrintTo(o *Output) {
	o.Text("[")
	separator := ""
	for entry := range d.All() {
		o.Text(separator)
		o.integer(int64(entry.Fst))
		o.Text(":")
		Write(o, entry.Snd)
		separator = ","
	}
	o.Text("]")
}
