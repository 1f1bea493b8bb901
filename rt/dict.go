package rt

// A Dict maps integers to values, in key order. The zero Dict is empty.
type Dict[V any] struct {
	table *table[V]
}

// DictOf returns the dictionary of one entry.
func DictOf[V any](key int32, value V) Dict[V] {
	both := &struct {
		table table[V]
		start [4]Pair[int32, V]
	}{table: table[V]{first: key, size: 1, credit: new(int)}}
	both.table.entries = append(both.start[:0], Pair[int32, V]{key, value})
	return Dict[V]{&both.table}
}

// Len returns the number of entries.
func (d Dict[V]) Len() int32 {
	if d.table == nil {
		return 0
	}
	return d.table.size
}

// Share marks d as having another holder, and returns it.
func (d Dict[V]) Share() Dict[V] {
	if d.table != nil {
		d.table.shared = true
	}
	return d
}

// Get returns the value of key.
func (d Dict[V]) Get(key int32) V {
	return inlined(func() V {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.entries)) && t.entries[i].Fst == key {
				return t.entries[i].Snd
			}
		}
		return d.GetOutlined(key)
	})
}

// GetOutlined is Get without its short cut, and so as a plain call.
func (d Dict[V]) GetOutlined(key int32) V {
	if value := d.lookUp(key); value != nil {
		return *value
	}
	panic(missingKey(key))
}

// Has reports whether d has the key.
func (d Dict[V]) Has(key int32) bool { return d.lookUp(key) != nil }

// lookUp returns where the value of key is, or nil.
func (d Dict[V]) lookUp(key int32) *V {
	t := d.table
	if t == nil {
		return nil
	}
	if t.recent != nil && t.recent.Fst == key {
		return &t.recent.Snd
	}
	switch t.earn(); {
	case t.hashed != nil:
		if g, lane := t.hashed.find(key); g != nil {
			return &t.hashed.entries[g.places[lane]].Snd
		}
		return nil
	case t.trie != nil:
		leaf, i, found, owned := t.trie.find(key, true)
		if !found {
			return nil
		}
		if owned && leaf.owns(uint32(i)) {
			t.recent = &leaf.entries[i]
		}
		return &leaf.entries[i].Snd
	}
	if i, found := t.search(key); found {
		return &t.entries[i].Snd
	}
	return nil
}

// Take is Get for a value that is about to be updated and stored back under
// the same key of d. The result is shared unless nothing but d holds it.
func (d Dict[V]) Take(key int32) V {
	return inlined(func() V {
		if t := d.table; t != nil && !t.shared && !t.lent {
			if i := uint(uint32(key - t.first)); i < uint(len(t.entries)) && t.entries[i].Fst == key {
				return t.entries[i].Snd
			}
		}
		return d.take(key)
	})
}

func (d Dict[V]) take(key int32) V {
	value := d.GetOutlined(key)
	switch t := d.table; {
	case t.shared:
		return share(value)
	case t.trie != nil:
		if t.recent == nil || t.recent.Fst != key { // get has just looked
			return share(value)
		}
	case t.lent:
		t.shareValues()
		return share(value)
	}
	return value
}

// Set returns d with key bound to value. It consumes d.
func (d Dict[V]) Set(key int32, value V) Dict[V] {
	return inlined(func() Dict[V] {
		if t := d.table; t != nil && !t.shared {
			if i := uint(uint32(key - t.first)); i < uint(len(t.entries)) && t.entries[i].Fst == key {
				t.entries[i].Snd = value
				*t.credit++
				return d
			}
		}
		return d.SetOutlined(key, value)
	})
}

// SetOutlined is the same for Set.
func (d Dict[V]) SetOutlined(key int32, value V) Dict[V] {
	switch t := d.table; {
	case t == nil:
		return DictOf(key, value)
	case t.shared:
	case t.hashed != nil:
		*t.credit++
		t.setHashed(Pair[int32, V]{key, value})
		return d
	case t.recent != nil && t.recent.Fst == key:
		t.recent.Snd, t.listed = value, nil
		return d
	case t.extends(key):
		t.entries = t.entries[:len(t.entries)+1]
		t.entries[len(t.entries)-1] = Pair[int32, V]{key, value}
		t.size, t.stride = t.size+1, 1
		*t.credit++
		return d
	}
	if d.table.size == MaxElements && d.lookUp(key) == nil {
		panic(TooManyElements)
	}
	t, ownsTrie := d.table.writable()
	entry := Pair[int32, V]{key, value}
	if t.entries != nil && t.setFlat(entry) {
		return Dict[V]{t}
	}
	if t.scatter(); t.hashed != nil {
		t.setHashed(entry)
	} else {
		t.setInTrie(entry, ownsTrie)
	}
	return Dict[V]{t}
}

// Delete returns d without key. It consumes d.
func (d Dict[V]) Delete(key int32) Dict[V] {
	return inlined(func() Dict[V] {
		if t := d.table; t != nil && !t.shared && len(t.entries) > 1 && t.entries[len(t.entries)-1].Fst == key {
			t.entries, t.size = t.entries[:len(t.entries)-1], t.size-1
			return d
		}
		return d.DeleteOutlined(key)
	})
}

// DeleteOutlined is the same for Delete.
func (d Dict[V]) DeleteOutlined(key int32) Dict[V] {
	if d.Len() <= 1 {
		d.GetOutlined(key)
		return Dict[V]{}
	}
	t, ownsTrie := d.table.writable()
	if t.entries != nil && t.deleteFlat(key) {
		return Dict[V]{t}
	}
	if t.scatter(); t.hashed != nil {
		t.deleteHashed(key)
	} else {
		t.deleteInTrie(key, ownsTrie)
	}
	return Dict[V]{t}
}

// Entries returns the pairs (key, value), in key order. They must not be changed.
func (d Dict[V]) Entries() []Pair[int32, V] {
	t := d.table
	if t == nil {
		return nil
	}
	if *t.credit += int(t.size); t.trie == nil {
		return t.inOrder()
	}
	if len(t.listed) > 0 {
		return t.listed
	}
	// A version that is gone through once keeps no copy, as there may be very many.
	entries := t.inOrder()
	if t.listed == nil {
		t.listed = []Pair[int32, V]{}
	} else {
		t.listed = entries
	}
	return entries
}

// Equal compares by structure.
func (d Dict[V]) Equal(e Dict[V]) bool { return d.Len() == e.Len() && d.EqualFunc(e, equal[V]) }

// EqualFunc compares the entries, skipping the parts that d and e share.
func (d Dict[V]) EqualFunc(e Dict[V], same func(a, b V) bool) bool {
	if d.Len() != e.Len() || d.table == e.table {
		return d.table == e.table
	}
	return d.asTrie().equal(e.asTrie(), same)
}

// asTrie returns the trie of d, or else one leaf with all its entries.
func (d Dict[V]) asTrie() *node[V] {
	if d.table.trie != nil {
		return d.table.trie
	}
	return &node[V]{entries: d.Entries()}
}

func (*Dict[V]) ShareOf(d Dict[V]) Dict[V]  { return d.Share() }
func (*Dict[V]) AreEqual(d, e Dict[V]) bool { return d.Equal(e) }

// PrintTo writes d as [1:2,3:4].
func (d Dict[V]) PrintTo(o *Output) { d.PrintFunc(o, Write[V]) }

// PrintFunc is PrintTo with a way to write a value.
func (d Dict[V]) PrintFunc(o *Output, write func(*Output, V)) {
	o.Text("[")
	for i, entry := range d.Entries() {
		if i > 0 {
			o.Text(",")
		}
		o.integer(int64(entry.Fst))
		o.Text(":")
		write(o, entry.Snd)
	}
	o.Text("]")
}
