package rt

// A table holds the entries of a dictionary, in one of three forms:
//
//   - flat, in a sorted slice, if they are few or their keys are evenly spaced,
//     as in a dictionary that serves as an array or a queue;
//   - hashed, if the keys are scattered: see [hashed];
//   - in a trie, if it has many versions, which share what they have in common: see [node].
//
// It may change form at any time, even when shared, since its value stays the same.
type table[V any] struct {
	entries []Pair[int32, V] // if flat
	array   []Pair[int32, V] // that entries lies in, once a queue has left its start
	hashed  *hashed[V]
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
	lent   bool // another table may hold the values that are not in a trie, unknown to them
}

// What the changes of form cost, in operations.
const (
	entriesCopiedPerOperation = 16
	operationsPerEntryTidied  = 8
	operationsPerPathCopied   = 8
)

// writable returns t if it has one holder, and otherwise a table with the same
// entries. It also reports whether that has the root of its trie to itself.
func (t *table[V]) writable() (own *table[V], ownsTrie bool) {
	if !t.shared {
		t.earn()
		return t, true
	}
	own = &table[V]{credit: t.credit, first: t.first, stride: t.stride, size: t.size}
	if price := int(t.size) / entriesCopiedPerOperation; t.trie == nil && (t.size <= leafSize || *t.credit >= price) {
		*t.credit, own.lent = max(0, *t.credit-price), true
		if t.hashed != nil {
			own.hashed = t.hashed.clone()
		} else {
			own.entries = append(make([]Pair[int32, V], 0, t.size+1), t.entries...)
		}
		return own, true
	}
	if t.trie == nil {
		t.burst()
	}
	*t.credit = max(0, *t.credit-operationsPerPathCopied)
	own.trie = t.trie
	return own, false
}

// earn counts an operation, and looks for a quicker form once that is paid for.
func (t *table[V]) earn() {
	if *t.credit++; t.entries == nil && *t.credit > operationsPerEntryTidied*int(t.size) {
		t.tidy()
	}
}

// tidy makes the table flat if its keys allow that, and hashed otherwise.
func (t *table[V]) tidy() {
	*t.credit -= operationsPerEntryTidied * int(t.size)
	entries := t.unordered()
	stride, even := strideOf(entries)
	switch t.lent = t.lent || t.trie != nil; {
	case even || t.size <= leafSize:
		if t.hashed != nil {
			entries = t.inOrder()
		}
		t.entries, t.hashed, t.first, t.stride = entries, nil, entries[0].Fst, stride
	case t.trie != nil:
		t.hashed = hashedOf(entries, true, len(entries)*5/4)
	}
	t.trie, t.recent, t.listed = nil, nil, nil
}

// strideOf returns the gap between keys that come in any order, if they are evenly spaced.
func strideOf[V any](entries []Pair[int32, V]) (stride uint32, even bool) {
	least, greatest := entries[0].Fst, entries[0].Fst
	for i := range entries {
		least, greatest = min(least, entries[i].Fst), max(greatest, entries[i].Fst)
	}
	gaps := uint32(max(1, len(entries)-1))
	stride = max(1, uint32(greatest-least)/gaps)
	even = stride*gaps == uint32(greatest-least)
	for i := 0; i < len(entries) && even && stride > 1; i++ {
		even = uint32(entries[i].Fst-least)%stride == 0
	}
	return stride, even
}

// unordered returns the entries in the order that costs least.
func (t *table[V]) unordered() []Pair[int32, V] {
	if t.hashed != nil {
		return t.hashed.entries
	}
	return t.inOrder()
}

// inOrder returns the entries, in a new slice only if they are in a trie.
func (t *table[V]) inOrder() []Pair[int32, V] {
	switch {
	case t.hashed != nil:
		t.hashed.sort()
		return t.hashed.entries
	case t.trie != nil:
		return t.trie.copyTo(allocate[Pair[int32, V]](t.size)[:0])
	}
	return t.entries
}

// scatter readies a table for a change that the flat form cannot take.
func (t *table[V]) scatter() {
	if t.recent, t.listed = nil, nil; t.entries != nil {
		t.hashed, t.entries, t.array = hashedOf(t.entries, true, 2*len(t.entries)), nil, nil
	}
}

// burst moves the entries into a trie.
func (t *table[V]) burst() {
	t.trie = trieOf(t.inOrder(), !t.lent)
	t.entries, t.array, t.hashed = nil, nil, nil
}

// shareValues tells each value of a table with no trie that it may have another holder.
func (t *table[V]) shareValues() {
	entries := t.unordered()
	for i := range entries {
		entries[i].Snd = share(entries[i].Snd)
	}
	t.lent = false
}

func (t *table[V]) setInTrie(entry Pair[int32, V], ownsTrie bool) {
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
