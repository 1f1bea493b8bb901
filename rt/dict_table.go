package rt

// A table holds the entries of a dictionary, in one of four forms:
//
//   - dense, if the keys are close together: see dict_dense.go;
//   - listed in order, if they are scattered but few;
//   - hashed, if they are scattered and many: see [hashed];
//   - in a trie, if it has many versions, which share what they have in common: see [node].
//
// It may change form at any time, even when shared, since its value stays the same.
type table[V any] struct {
	slots []Pair[int32, V] // if dense
	own   []Pair[int32, V] // the slots, if a write to them needs no other work
	first int32            // the key of slots[0]
	// The size is the difference of these two, and their sum counts changes to the keys.
	added, removed int32
	counted        int32 // that sum, when it last went into the credit
	listedAt       int32 // and when listed was last known to be right
	shared         bool
	pinned         bool // At may have given out a place in it, so a read must not change its form
	lent           bool // another table may hold the values that are not in a trie, unknown to them

	// listed is the entries in order, if they are at hand. A trie has them
	// once two loops have wanted them, and after one the slice is empty.
	listed []Pair[int32, V]
	hashed *hashed[V]
	trie   *node[V]
	recent *Pair[int32, V] // the entry of the trie that was read last, if it may be written in place
	// credit counts the operations on a dictionary and on all its versions.
	// Copying or flattening one spends it, so those are a constant share of the work.
	credit *int
}

// What the changes of form cost, in operations.
const (
	entriesCopiedPerOperation = 16
	operationsPerEntryTidied  = 8
	operationsPerPathCopied   = 8
)

func (t *table[V]) size() int32 { return t.added - t.removed }

// pay spends the credit for a copy of so many entries, if there is enough.
//
//go:noinline
func (t *table[V]) pay(entries int) bool {
	*t.credit, t.counted = *t.credit+int(uint32(t.added+t.removed-t.counted)), t.added+t.removed
	price := entries / entriesCopiedPerOperation
	paid := entries <= 2*leafSize || *t.credit >= price
	if paid {
		*t.credit = max(0, *t.credit-price)
	}
	return paid
}

// writable returns t if it has one holder, and otherwise a table with the same
// entries. It also reports whether that has the root of its trie to itself.
func (t *table[V]) writable() (own *table[V], ownsTrie bool) {
	if !t.shared {
		if t.earn(); t.slots != nil || t.trie != nil {
			t.listed = nil
		}
		return t, true
	}
	own = &table[V]{credit: t.credit, first: t.first, added: t.size(), counted: t.size()}
	if t.trie == nil && t.pay(max(int(t.size()), len(t.slots))) {
		switch own.lent = true; {
		case t.hashed != nil:
			own.hashed = t.hashed.clone()
		case t.slots != nil:
			own.slots = Copy(nil, t.slots)
		default:
			own.listed = append(make([]Pair[int32, V], 0, t.size()+1), t.listed...)
		}
		return own, true
	}
	if t.trie == nil {
		t.trie = trieOf(t.inOrder(), !t.lent)
		t.slots, t.listed, t.hashed = nil, nil, nil
	}
	*t.credit = max(0, *t.credit-operationsPerPathCopied)
	own.trie = t.trie
	return own, false
}

// open lets writes go straight to the slots. Those earn nothing, so it waits until the next copy is paid for.
//
//go:noinline
func (t *table[V]) open() {
	if n := len(t.slots); n <= 2*leafSize || *t.credit > n/entriesCopiedPerOperation {
		t.own = t.slots
		t.shareValues()
	}
}

// earn counts an operation, and looks for a quicker form once that is paid for.
func (t *table[V]) earn() {
	if *t.credit++; (t.trie != nil || t.hashed != nil) && *t.credit > operationsPerEntryTidied*int(t.size()) {
		t.tidy()
	}
}

// tidy makes the table dense if its keys allow that, and otherwise takes it out of its trie.
func (t *table[V]) tidy() {
	*t.credit -= operationsPerEntryTidied * int(t.size())
	entries, inTrie := t.unordered(), t.trie != nil
	if t.lent = t.lent || inTrie; !t.becomeDense(entries, entries[0].Fst) && inTrie {
		t.trie, t.recent = nil, nil
		t.leaveDense(entries)
	}
}

// unordered returns the entries in the order that costs least.
func (t *table[V]) unordered() []Pair[int32, V] {
	if t.hashed != nil {
		return t.hashed.entries
	}
	return t.inOrder()
}

func (t *table[V]) inOrder() []Pair[int32, V] {
	switch {
	case t.slots != nil:
		return t.listDense()
	case t.hashed != nil:
		t.hashed.sort()
		return t.hashed.entries
	case t.trie != nil:
		return t.trie.copyTo(allocate[Pair[int32, V]](t.size())[:0])
	}
	return t.listed
}

// shareValues tells each value of a lent table with no trie that it may have another holder.
func (t *table[V]) shareValues() {
	entries := t.slots
	if !t.lent || !needsSharing[V]() {
		entries = nil
	} else if entries == nil {
		entries = t.unordered()
	}
	for i := range entries {
		if t.slots == nil || t.isFilled(i) {
			entries[i].Snd = share(entries[i].Snd)
		}
	}
	t.lent = false
}

// set stores an entry in a table that is writable and not empty.
func (t *table[V]) set(entry Pair[int32, V], ownsTrie bool) {
	if t.slots != nil && !t.reach(entry.Fst) {
		t.leaveDense(t.gather(t.slots))
	}
	switch {
	case t.slots != nil:
		t.setDense(entry)
		t.open()
	case t.hashed != nil:
		t.setHashed(entry)
	case t.trie != nil:
		t.setInTrie(entry, ownsTrie)
	default:
		t.setListed(entry)
	}
}

func (t *table[V]) setListed(entry Pair[int32, V]) {
	i, found := search(t.listed, entry.Fst)
	switch n := len(t.listed); {
	case found:
		t.listed[i] = entry
	case n&(n-1) == 0 && n >= 8 && t.becomeDense(t.listed, entry.Fst): // which is tried each time that the entries double
		t.setDense(entry)
	case n == leafSize:
		t.hashed, t.listed = hashedOf(t.listed, true, 2*n), nil
		t.addHashed(entry)
	default:
		t.listed = append(t.listed, entry)
		copy(t.listed[i+1:], t.listed[i:])
		t.listed[i], t.added = entry, t.added+1
	}
}

// delete removes one of several entries from a table that is writable.
func (t *table[V]) delete(key int32, ownsTrie bool) {
	switch {
	case t.hashed != nil:
		t.deleteHashed(key)
		return
	case t.trie != nil:
		t.deleteInTrie(key, ownsTrie)
	case t.find(key) == nil:
		panic(missingKey(key))
	case t.slots != nil:
		t.slots[key-t.first] = Pair[int32, V]{Fst: ^key}
		t.open()
	default:
		i, _ := search(t.listed, key)
		t.listed = append(t.listed[:i], t.listed[i+1:]...)
	}
	t.removed++
}

func (t *table[V]) setInTrie(entry Pair[int32, V], ownsTrie bool) {
	t.recent = nil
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
	t.added += bit(!found)
}

func (t *table[V]) deleteInTrie(key int32, ownsTrie bool) {
	t.recent = nil
	switch leaf, i, found, owned := t.trie.find(key, ownsTrie); {
	case !found:
		panic(missingKey(key))
	case owned && len(leaf.entries) > 1:
		leaf.remove(i)
	default:
		t.trie = t.trie.without(ownsTrie, key)
	}
}

// find returns where the value of key is, or nil.
func (t *table[V]) find(key int32) *V {
	switch {
	case t.slots != nil:
		if i := uint(uint32(key - t.first)); i < uint(len(t.slots)) && t.slots[i].Fst == key {
			return &t.slots[i].Snd
		}
	case t.hashed != nil:
		return t.hashed.value(key)
	case t.trie != nil:
		if leaf, i, found, owned := t.trie.find(key, true); found {
			if owned && leaf.owns(uint32(i)) {
				t.recent = &leaf.entries[i]
			}
			return &leaf.entries[i].Snd
		}
	default:
		if i, found := search(t.listed, key); found {
			return &t.listed[i].Snd
		}
	}
	return nil
}
