package rt

// A table holds the entries of a dictionary, in one of two forms:
//
//   - flat, in a sorted slice, if they are few or their keys are evenly spaced,
//     as in a dictionary that serves as an array or a queue;
//   - in a trie, whose versions share what they have in common: see [node].
//
// It may change form at any time, even when shared, since its value stays the same.
type table[V any] struct {
	entries []Pair[int32, V] // if flat
	array   []Pair[int32, V] // that entries lies in, once a queue has left its start
	trie    *node[V]
	listed  []Pair[int32, V] // the entries of the trie, once two loops have wanted them; empty after one
	recent  *Pair[int32, V]  // the entry of the trie that was read last, if it may be written in place
	// credit counts the operations on a dictionary and on all its versions.
	// Copying or flattening one spends it, so those are a constant share of the work.
	credit *int
	first  int32  // the key of entries[0]
	stride uint32 // between keys, if there are more than leafSize entries
	size   int32
	shared bool
	lent   bool // another table may hold the values of entries, unknown to them
}

// What the changes of form cost, in operations.
const (
	entriesCopiedPerOperation   = 16
	operationsPerEntryFlattened = 2
	operationsPerPathCopied     = 8
)

// search returns where key is among the flat entries, and whether it is there.
// If not, and the entries are few, the place is where it belongs.
func (t *table[V]) search(key int32) (i int, found bool) {
	if len(t.entries) <= leafSize {
		return search(t.entries, key)
	}
	i = int(min(uint32(key-t.first)/t.stride, uint32(len(t.entries)-1)))
	return i, t.entries[i].Fst == key
}

// writable returns t if it has one holder, and otherwise a table with the same
// entries. It also reports whether that has the root of its trie to itself.
func (t *table[V]) writable() (own *table[V], ownsTrie bool) {
	if !t.shared {
		t.earn()
		return t, true
	}
	own = &table[V]{credit: t.credit, first: t.first, stride: t.stride, size: t.size}
	if price := len(t.entries) / entriesCopiedPerOperation; t.trie == nil && (t.size <= leafSize || *t.credit >= price) {
		*t.credit = max(0, *t.credit-price)
		own.entries, own.lent = append(make([]Pair[int32, V], 0, t.size+1), t.entries...), true
		return own, true
	}
	if t.trie == nil {
		t.burst()
	}
	*t.credit = max(0, *t.credit-operationsPerPathCopied)
	own.trie = t.trie
	return own, false
}

// earn counts an operation, and tries to flatten a trie once that is paid for.
func (t *table[V]) earn() {
	if *t.credit++; t.trie != nil && *t.credit > operationsPerEntryFlattened*int(t.size) {
		t.flatten()
	}
}

func (t *table[V]) flatten() {
	*t.credit -= operationsPerEntryFlattened * int(t.size)
	var w walk[V]
	w.enter(t.trie)
	var spacing spacing
	for leaf := w.nextLeaf(); leaf != nil && t.size > leafSize; leaf = w.nextLeaf() {
		for i := range leaf {
			if !spacing.admits(leaf[i].Fst) {
				return
			}
		}
	}
	t.entries = t.trie.copyTo(make([]Pair[int32, V], 0, t.size))
	t.trie, t.recent, t.listed = nil, nil, nil
	t.first, t.stride, t.lent = t.entries[0].Fst, spacing.stride, true
}

// A spacing tells whether rising keys are evenly spaced.
type spacing struct {
	seen   int
	last   int32
	stride uint32
}

func (s *spacing) admits(key int32) bool {
	gap := uint32(key - s.last)
	if s.seen++; s.seen == 2 {
		s.stride = gap
	}
	s.last = key
	return s.seen == 1 || gap == s.stride
}

// burst moves the flat entries into a trie.
func (t *table[V]) burst() {
	t.trie = trieOf(t.entries, !t.lent)
	t.entries, t.array = nil, nil
}

// shareValues tells each flat value that it may have another holder.
func (t *table[V]) shareValues() {
	for i := range t.entries {
		t.entries[i].Snd = share(t.entries[i].Snd)
	}
	t.lent = false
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
		var spacing spacing
		for i := range t.entries {
			if !spacing.admits(t.entries[i].Fst) {
				return false
			}
		}
		if t.stride = spacing.stride; !spacing.admits(entry.Fst) {
			return false
		}
	}
	if n == cap(t.entries) {
		if cap(t.array) < n+n/2+1 {
			t.array = make([]Pair[int32, V], 2*n)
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

func (t *table[V]) setInTrie(entry Pair[int32, V], ownsTrie bool) {
	if t.recent, t.listed = nil, nil; t.trie == nil {
		t.burst()
	}
	leaf, i, found, owned := t.trie.find(entry.Fst, ownsTrie)
	switch {
	case found && owned:
		leaf.entries[i] = entry
		leaf.owned |= 1 << (i & 31)
	case owned && len(leaf.entries) < cap(leaf.entries):
		leaf.insert(i, entry)
	default:
		t.trie = t.trie.with(ownsTrie, entry)
	}
	if !found {
		t.size++
	}
}

func (t *table[V]) deleteInTrie(key int32, ownsTrie bool) {
	if t.recent, t.listed = nil, nil; t.trie == nil {
		t.burst()
	}
	switch leaf, i, found, owned := t.trie.find(key, ownsTrie); {
	case !found:
		panic(missingKey(key))
	case owned && len(leaf.entries) > 1:
		leaf.remove(i)
	default:
		t.trie = t.trie.without(ownsTrie, key)
	}
	t.size--
}
