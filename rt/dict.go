package rt

// A Dict is the persistent form of a dictionary. The zero Dict is empty.
//
// It is a trie, whose versions share what they have in common: see [node].
type Dict[V any] struct {
	root *node[V]
	size int32
}

// NewDict returns the empty dictionary.
func NewDict[V any]() Dict[V] { return Dict[V]{} }

// DictOf returns the dictionary of one entry.
func DictOf[V any](key int32, value V) Dict[V] { return Dict[V]{}.With(key, value) }

// Len returns the number of entries.
func (d Dict[V]) Len() int32 { return d.size }

// Share marks d as having another holder, and returns it.
func (d Dict[V]) Share() Dict[V] {
	if d.root != nil && !d.root.shared {
		d.root.shared = true
	}
	return d
}

func (d Dict[V]) ownsRoot() bool { return d.root != nil && !d.root.shared }

// Get returns the value of key.
func (d Dict[V]) Get(key int32) V {
	if value := d.root.find(key); value != nil {
		return *value
	}
	panic(missingKey(key))
}

// Has reports whether d has the key.
func (d Dict[V]) Has(key int32) bool { return d.root.find(key) != nil }

// With returns d with key bound to value. It consumes d.
//
//go:noinline
func (d Dict[V]) With(key int32, value V) Dict[V] {
	if d.size == MaxElements && !d.Has(key) {
		panic(TooManyElements)
	}
	root, isNew := d.root.with(d.ownsRoot(), Pair[int32, V]{key, value})
	return Dict[V]{root, d.size + bit(isNew)}
}

// Without returns d without key. It consumes d.
//
//go:noinline
func (d Dict[V]) Without(key int32) Dict[V] {
	d.Get(key)
	return Dict[V]{d.root.without(d.ownsRoot(), key), d.size - 1}
}

// Entries returns the pairs (key, value), in key order. They must not be changed.
//
//go:noinline
func (d Dict[V]) Entries() []Pair[int32, V] {
	if d.root != nil && d.root.children == nil {
		return d.root.entries
	}
	return d.root.copyTo(allocate[Pair[int32, V]](d.size)[:0])
}

// Equal compares by structure.
func (d Dict[V]) Equal(e Dict[V]) bool { return d.EqualFunc(e, equal[V]) }

// EqualFunc compares the entries, skipping the parts that d and e share.
func (d Dict[V]) EqualFunc(e Dict[V], same func(a, b V) bool) bool {
	return d.size == e.size && d.root.equal(e.root, same)
}

func (*Dict[V]) ShareOf(d Dict[V]) Dict[V]  { return d.Share() }
func (*Dict[V]) AreEqual(d, e Dict[V]) bool { return d.Equal(e) }

// PrintTo writes d as [1:2,3:4].
func (d Dict[V]) PrintTo(o *Output) { d.PrintFunc(o, Write[V]) }

// PrintFunc is PrintTo with a way to write a value.
func (d Dict[V]) PrintFunc(o *Output, write func(*Output, V)) {
	writeAll(o, d.Entries(), ",", func(o *Output, entry Pair[int32, V]) {
		writeKey(o, entry.Fst)
		write(o, entry.Snd)
	})
}
