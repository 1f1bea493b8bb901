package rt

// A table holds the entries of a dictionary, in one of three forms:
//
//   - flat, in a sorted slice, if they are few or their keys are evenly spaced,
//     as in a dictionary that serves as an array or a queue;
//   - hashed, if the keys are scattered: see dict_hashed.go;
//   - in a trie, if it has many versions, which share what they have in common: see [node].
//
// It may change form at any time, even when shared, since its value stays the same.
type table[V any] struct {
	entries []Pair[int32, V] // if flat
	array   []Pair[int32, V] // that entries lies in, once a queue has left its start
	slots   []Pair[int32, V] // if hashed
	trie    *node[V]
	listed  []Pair[int32, V] // the entries in order, if not flat, once two loops have wanted them; empty after one
	recent  *Pair[int32, V]  // the entry of the trie that was read last, if it may be written in place
	// credit counts the operations on a dictionary and on all its versions.
	// Copying or flattening one spends it, so those are a constant share of the work.
	credit *int
	first  int32  // the key of entries[0]
	stride uint32 // between keys, if there are more than leafSize entries
	size   int32
	shared bool
	lent   bool // another table may hold the values in entries or slots, unknown to them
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
	if price := (len(t.entries) + len(t.slots)) / entriesCopiedPerOperation; t.trie == nil && (t.size <= leafSize || *t.credit >= price) {
		*t.credit, own.lent = max(0, *t.credit-price), true
		if t.slots != nil {
			own.slots = append(own.slots, t.slots...)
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
	if t.slots != nil && t.size > leafSize && !t.isEven() {
		return
	}
	entries, even := t.inOrder(), true
	var spacing spacing
	for i := 0; i < len(entries) && even; i++ {
		even = spacing.admits(entries[i].Fst)
	}
	if t.lent = t.lent || t.trie != nil; even || t.size <= leafSize {
		t.entries, t.first, t.stride = entries, entries[0].Fst, spacing.stride
		t.slots, t.trie, t.recent, t.listed = nil, nil, nil, nil
	} else if t.trie != nil {
		if _, _, clash, _ := t.trie.find(vacant, false); !clash {
			t.hash(entries)
		}
	}
}

// isEven reports whether the keys of a hashed table are evenly spaced, without sorting them.
func (t *table[V]) isEven() bool {
	least, greatest := int64(1<<31), int64(-1<<31)
	for i := range t.slots {
		if key := t.slots[i].Fst; key != 0 {
			least, greatest = min(least, int64(key^vacant)), max(greatest, int64(key^vacant))
		}
	}
	stride := (greatest - least) / int64(t.size-1)
	for i := range t.slots {
		if key := t.slots[i].Fst; key != 0 && (int64(key^vacant)-least)%stride != 0 {
			return false
		}
	}
	return least+stride*int64(t.size-1) == greatest
}

// inOrder returns the entries, in a new slice unless the table is flat.
func (t *table[V]) inOrder() []Pair[int32, V] {
	switch {
	case t.slots != nil:
		return t.sorted()
	case t.trie != nil:
		return t.trie.copyTo(allocate[Pair[int32, V]](t.size)[:0])
	}
	return t.entries
}

// scatter readies a table for a change at key that the flat form cannot take.
func (t *table[V]) scatter(key int32) {
	switch t.recent, t.listed = nil, nil; {
	case t.trie != nil:
	case key == vacant:
		t.burst()
	case t.slots == nil:
		if _, clash := t.search(vacant); clash {
			t.burst()
		} else {
			t.hash(t.entries)
		}
	}
}

// burst moves the entries into a trie.
func (t *table[V]) burst() {
	t.trie = trieOf(t.inOrder(), !t.lent)
	t.entries, t.array, t.slots = nil, nil, nil
}

// shareValues tells each value that is not in a trie that it may have another holder.
func (t *table[V]) shareValues() {
	for i := range t.entries {
		t.entries[i].Snd = share(t.entries[i].Snd)
	}
	for i := range t.slots {
		if t.slots[i].Fst != 0 {
			t.slots[i].Snd = share(t.slots[i].Snd)
		}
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
