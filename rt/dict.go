package rt

// A Dict maps integers to values, in key order. The zero Dict is empty.
//
// Get, Take, Set and Delete go straight to a slot of a dense table, and Go inlines
// that much. Each has a twin that does all the rest.
type Dict[V any] struct {
	table *table[V]
}

// DictOf returns the dictionary of one entry.
func DictOf[V any](key int32, value V) Dict[V] {
	both := &struct {
		table table[V]
		start [4]Pair[int32, V]
	}{}
	t := &both.table
	if t.frame(both.start[:], int64(key)); key == 1 {
		t.first = 0 // where arrays start too
	}
	t.empty(0, len(t.slots))
	t.setDense(Pair[int32, V]{key, value})
	t.credit, t.own = new(int), t.slots
	return Dict[V]{t}
}

// DictFrom returns the dictionary that a literal lists.
func DictFrom[V any](entries map[int32]V) (d Dict[V]) {
	paths := make([]uint64, 0, len(entries))
	for key := range entries {
		paths = append(paths, uint64(pathOf(key)))
	}
	sortNumbers(paths)
	for _, path := range paths {
		key := int32(pathOf(int32(path)))
		d = d.SetOutlined(key, entries[key])
	}
	return d
}

// Len returns the number of entries, for a loop that takes a turn for each.
func (d Dict[V]) Len() int32 {
	if d.table != nil {
		*d.table.credit += int(d.table.size())
	}
	return d.size()
}

func (d Dict[V]) size() int32 {
	if d.table == nil {
		return 0
	}
	return d.table.size()
}

// Share marks d as having another holder, and returns it.
func (d Dict[V]) Share() Dict[V] {
	if t := d.table; t != nil && !t.shared {
		t.shared, t.own = true, nil
	}
	return d
}

// Get returns the value of key.
func (d Dict[V]) Get(key int32) V {
	return inlined(func() V {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.slots)) && t.slots[i].Fst == key {
				return t.slots[i].Snd
			}
		}
		return d.GetOutlined(key)
	})
}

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
	if d.size() == 0 {
		return nil
	}
	if t.recent != nil && t.recent.Fst == key {
		return &t.recent.Snd
	}
	if !t.pinned || t.shared {
		t.earn()
	}
	return t.find(key)
}

// Take is Get for a value that is about to be updated and stored back under
// the same key of d. The result is shared unless nothing but d holds it.
func (d Dict[V]) Take(key int32) V {
	return inlined(func() V {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.own)) && t.own[i].Fst == key {
				return t.own[i].Snd
			}
		}
		return d.TakeOutlined(key)
	})
}

func (d Dict[V]) TakeOutlined(key int32) V {
	value := d.GetOutlined(key)
	switch t := d.table; {
	case t.shared:
		return share(value)
	case t.trie != nil:
		if t.recent == nil || t.recent.Fst != key { // the lookup has just set it
			return share(value)
		}
	case t.lent:
		t.shareValues()
		return share(value)
	}
	return value
}

// At returns where the value of key is, so that it can be replaced there. It is
// what Take would give. The place holds until d is next shared, changed or gone through.
func (d *Dict[V]) At(key int32) *V {
	return inlined(func() (value *V) {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.own)) && t.own[i].Fst == key {
				return &t.own[i].Snd
			}
		}
		*d, value = d.at(key)
		return value
	})
}

func (d Dict[V]) at(key int32) (Dict[V], *V) {
	if d.size() > 0 {
		d.table.earn()
	}
	if t := d.table; d.size() == 0 || t.shared || t.lent || t.hashed == nil {
		d = d.SetOutlined(key, d.TakeOutlined(key))
	}
	t := d.table
	if t.pinned = true; t.lent && t.trie == nil {
		t.shareValues()
	}
	if value := t.find(key); value != nil {
		return d, value
	}
	panic(missingKey(key))
}

// Set returns d with key bound to value. It consumes d.
func (d Dict[V]) Set(key int32, value V) Dict[V] {
	return inlined(func() Dict[V] {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.own)) {
				slot := &t.own[i]
				if slot.Fst != key {
					slot.Fst = key
					t.added++
				}
				slot.Snd = value
				return d
			}
		}
		return d.SetOutlined(key, value)
	})
}

func (d Dict[V]) SetOutlined(key int32, value V) Dict[V] {
	switch t := d.table; {
	case d.size() == 0:
		return DictOf(key, value)
	case !t.shared && t.hashed != nil:
		*t.credit++
		t.setHashed(Pair[int32, V]{key, value})
		return d
	case !t.shared && t.recent != nil && t.recent.Fst == key:
		t.recent.Snd, t.listed = value, nil
		return d
	case t.size() == MaxElements && d.lookUp(key) == nil:
		panic(TooManyElements)
	}
	t, ownsTrie := d.table.writable()
	t.set(Pair[int32, V]{key, value}, ownsTrie)
	return Dict[V]{t}
}

// Delete returns d without key. It consumes d.
func (d Dict[V]) Delete(key int32) Dict[V] {
	return inlined(func() Dict[V] {
		if t := d.table; t != nil {
			if i := uint(uint32(key - t.first)); i < uint(len(t.own)) && t.own[i].Fst == key {
				t.own[i] = Pair[int32, V]{Fst: ^key}
				t.removed++
				return d
			}
		}
		return d.DeleteOutlined(key)
	})
}

func (d Dict[V]) DeleteOutlined(key int32) Dict[V] {
	if d.size() <= 1 {
		d.GetOutlined(key)
		return Dict[V]{}
	}
	t, ownsTrie := d.table.writable()
	t.delete(key, ownsTrie)
	return Dict[V]{t}
}

// Entries returns the pairs (key, value), in key order. They must not be changed.
func (d Dict[V]) Entries() []Pair[int32, V] {
	if t := d.table; t != nil && uint(len(t.listed)-1) < leafSize && t.listedAt == t.added+t.removed {
		return t.listed
	}
	return d.list()
}

func (d Dict[V]) list() []Pair[int32, V] {
	t := d.table
	if d.size() == 0 {
		return nil
	}
	if t.slots == nil {
		t.listedAt = t.added + t.removed
	}
	if *t.credit, t.pinned = *t.credit+int(t.size()), false; t.trie == nil {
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
func (d Dict[V]) Equal(e Dict[V]) bool { return d.size() == e.size() && d.EqualFunc(e, equal[V]) }

// EqualFunc compares the entries, skipping the parts that d and e share.
func (d Dict[V]) EqualFunc(e Dict[V], same func(a, b V) bool) bool {
	if d.size() != e.size() || d.size() == 0 || d.table == e.table {
		return d.size() == e.size()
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
	writeAll(o, d.Entries(), ",", func(o *Output, entry Pair[int32, V]) {
		o.integer(int64(entry.Fst))
		o.Text(":")
		write(o, entry.Snd)
	})
}
