package rt

// search returns where key is among the flat entries, and whether it is there.
// If not, and the entries are few, the place is where it belongs.
func (t *table[V]) search(key int32) (i int, found bool) {
	if len(t.entries) <= leafSize {
		return search(t.entries, key)
	}
	i = int(min(uint32(key-t.first)/t.stride, uint32(len(t.entries)-1)))
	return i, t.entries[i].Fst == key
}

// extends reports whether key comes next after consecutive ones, and there is room for it.
func (t *table[V]) extends(key int32) bool {
	n := len(t.entries)
	return n < cap(t.entries) && t.size < MaxElements && int64(key) == int64(t.first)+int64(n) && t.entries[n-1].Fst == key-1
}

// setFlat stores an entry, unless the table could not stay flat.
func (t *table[V]) setFlat(entry Pair[int32, V]) bool {
	n := len(t.entries)
	i := n
	if last := t.entries[n-1].Fst; entry.Fst <= last {
		var found bool
		if i, found = t.search(entry.Fst); found {
			t.entries[i] = entry
			return true
		}
	} else if n > leafSize && uint32(entry.Fst-last) != t.stride {
		return false
	}
	if n >= leafSize && i < n {
		return false
	}
	if n == leafSize {
		var even bool
		if t.stride, even = strideOf(t.entries); !even || uint32(entry.Fst-t.entries[n-1].Fst) != t.stride {
			return false
		}
	}
	if n == cap(t.entries) {
		if cap(t.array) < n+n/2+1 {
			t.array = allocate[Pair[int32, V]](2 * n)
		}
		t.entries = append(t.array[:0], t.entries...)
	}
	if t.entries = t.entries[:n+1]; i < n {
		copy(t.entries[i+1:], t.entries[i:])
	}
	t.entries[i] = entry
	t.first, t.size = t.entries[0].Fst, t.size+1
	return true
}

// deleteFlat removes one of several entries, unless the table could not stay flat.
func (t *table[V]) deleteFlat(key int32) bool {
	i, found := t.search(key)
	last := len(t.entries) - 1
	switch {
	case !found:
		panic(missingKey(key))
	case i == 0:
		t.entries = t.entries[1:]
	case i == last || t.size <= leafSize:
		t.entries = append(t.entries[:i], t.entries[i+1:]...)
	default:
		return false
	}
	t.first, t.size = t.entries[0].Fst, t.size-1
	return true
}
