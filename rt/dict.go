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
	entry, _ := d.find(key)
	return entry != nil
}

// Take is Get for a value that is about to be updated and stored back under
// the same key of d. The result is shared unless nothing but d holds it.
func (d Dict[V]) Take(key int32) V {
	entry, exclusive := d.find(key)
	if entry == nil {
		panic(missingKey(key))
	}
	if !exclusive {
		share(entry.Snd)
	}
	return entry.Snd
}

// find returns the entry of key, or nil, and whether only d can reach it.
func (d Dict[V]) find(key int32) (entry *Pair[int32, V], exclusive bool) {
	n, path := d.root, pathOf(key)
	var owned uint32
	if n != nil && !n.shared {
		owned = 1
	}
	for n != nil && n.children != nil {
		digit := n.digit(path)
		n, owned = n.children[digit], owned&(n.owned>>digit)
	}
	if n != nil {
		if i, found := n.search(key); found {
			return &n.entries[i], owned&(n.owned>>(i&31)) != 0
		}
	}
	return nil, false
}

// Set returns d with key bound to value. It consumes d.
func (d Dict[V]) Set(key int32, value V) Dict[V] {
	entry, exclusive := d.find(key)
	if exclusive {
		entry.Snd = value
		return d
	}
	size := d.Len()
	if entry == nil {
		if size++; size > MaxElements {
			panic(TooManyElements)
		}
	}
	root := d.root.with(d.root != nil && !d.root.shared, Pair[int32, V]{key, value})
	root.size = size
	return Dict[V]{root}
}

// Delete returns d without key. It consumes d.
func (d Dict[V]) Delete(key int32) Dict[V] {
	if !d.Has(key) {
		panic(missingKey(key))
	}
	size := d.root.size - 1
	if size == 0 {
		return Dict[V]{}
	}
	root := d.root.without(!d.root.shared, key)
	root.size = size
	return Dict[V]{root}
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
