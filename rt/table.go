package rt

import (
	"math"
	"unsafe"
)

// A Table is the plain form of a dictionary, which is updated in place. The zero Table is empty.
//
// It is a slice for as long as its keys count up, from any first one. So it serves as an array, a
// stack or a queue that grows at either end, at about the cost of a slice. Other keys take a slower form: see [irregular].
//
// A Table is a header, as a slice is. A copy of it may be read until either one is changed.
// Go inlines the usual cases of Get, At, Set and Delete, and each has a twin that does all the rest.
type Table[V any] struct {
	other *irregular[V] // It is nil while the keys count up.
	// These are a slice of the values. For a window it is empty, and starts at the first slot. Go keeps no struct of
	// more than four words in registers, and copies one slowly. So the slice is written out, with short lengths.
	start *V
	run   extent
}

// An extent says which keys a run of values has, and how much room it has at each end.
type extent struct {
	first    int32
	length   uint32
	capacity uint32 // It counts from the first value.
	front    uint32 // How many free slots lie before that, in the same array.
}

// TableFrom returns the table whose keys count up from first. It keeps the slice.
func TableFrom[V any](first int32, values []V) Table[V] {
	return Table[V]{start: unsafe.SliceData(values), run: extent{first: first, length: uint32(len(values)), capacity: uint32(cap(values))}}
}

// values returns those of the run.
func (t Table[V]) values() []V { return unsafe.Slice(t.start, t.run.capacity)[:t.run.length] }

// slot returns a place in the array of a run, given its distance from another. The caller has checked it.
func slot[V any](from *V, distance int) *V {
	return (*V)(unsafe.Add(unsafe.Pointer(from), distance*int(unsafe.Sizeof(*from))))
}

// TableOf returns the table with a value for each key.
func TableOf[V any](keys []int32, values []V) (t Table[V]) {
	for i, key := range keys {
		t.SetOutlined(key, values[i])
	}
	return t
}

// NewTable returns an empty table with room for so many entries.
func NewTable[V any](room int32) Table[V] { return TableFrom(0, Room[V](room)) }

// Len returns the number of entries.
func (t Table[V]) Len() int32 {
	if t.other != nil {
		return t.other.count
	}
	return int32(t.run.length)
}

// offset returns how far a key lies past another. It is huge if the key lies before.
func offset(key, first int32) uint { return uint(uint32(key - first)) }

// Get returns the value of key.
func (t Table[V]) Get(key int32) V {
	return *inlined(func() *V {
		if i := uint32(key - t.run.first); i < t.run.length || t.other.isFilled(i) {
			return slot(t.start, int(i))
		}
		return t.other.at(key)
	})
}

// At returns where the value of key is. The place holds until t is next changed, copied, compared or gone through.
func (t Table[V]) At(key int32) *V {
	return inlined(func() *V {
		if i := uint32(key - t.run.first); i < t.run.length || t.other.isFilled(i) {
			return slot(t.start, int(i))
		}
		return t.other.at(key)
	})
}

//go:noinline
func (t Table[V]) GetOutlined(key int32) V { return t.Get(key) }

//go:noinline
func (t Table[V]) AtOutlined(key int32) *V { return t.At(key) }

// find returns where the value of key is, or nil.
func (t Table[V]) find(key int32) *V {
	if i := uint32(key - t.run.first); i < t.run.length {
		return slot(t.start, int(i))
	}
	return t.other.find(key)
}

// Set binds key to value.
func (t *Table[V]) Set(key int32, value V) {
	*inlined(func() *V {
		i := uint32(key - t.run.first)
		if i < t.run.length {
			return slot(t.start, int(i))
		} else if i == t.run.length && i < t.run.capacity && key != math.MinInt32 {
			t.run.length++
			return slot(t.start, int(i))
		}
		return t.placeFor(key)
	}) = value
}

//go:noinline
func (t *Table[V]) SetOutlined(key int32, value V) { t.Set(key, value) }

// placeFor returns where the value of key goes. It makes an entry if there is none.
//
//go:noinline
func (t *Table[V]) placeFor(key int32) *V {
	if w := t.other; w != nil {
		if i := offset(key, w.first); i < uint(len(w.filled)) {
			if !w.filled[i] {
				w.filled[i], w.count = true, w.count+1
				// After a deletion, a window that closed could be opened again at once, and nothing would pay for that.
				if int(w.count) == len(w.filled) && !w.hasLost {
					*t = TableFrom(w.first, w.values)
				}
			}
			return &w.values[i]
		}
	}
	if held := t.find(key); held != nil {
		return held
	}
	t.add(key)
	return t.find(key)
}

// add makes an entry for a key that is new, and has no slot in a window.
func (t *Table[V]) add(key int32) {
	values := t.values()
	switch first, next := int64(t.run.first), int64(t.run.first)+int64(len(values)); {
	case t.Len() == MaxElements:
		panic(TooManyElements)
	case t.other != nil:
		t.addIrregular(key)
	case int64(key) == first-1 && len(values) > 0:
		t.prepend()
	case int64(key) > next+int64(bit(len(values) == 0)) && offset(key, t.run.first) < uint(cap(values)) && cap(values) > fewKeys:
		t.open()
		t.placeFor(key)
	case int64(key) == next || len(values) == 0:
		if len(values) == cap(values) {
			*t = TableFrom(0, doubled(values))
		}
		t.run.first, t.run.length = key-int32(len(values)), t.run.length+1
	default:
		t.rearrange(span{first, next - 1}, key)
	}
}

// prepend makes an entry for the key before a run.
func (t *Table[V]) prepend() {
	if values := t.values(); t.run.front == 0 {
		// Keys seldom go below 0, so that is where the room ends.
		free := len(values)/2 + 1
		if t.run.first > 0 {
			free = min(2*free, int(t.run.first))
		}
		array := allocate[V](free + min(cap(values), 2*len(values)))
		*t = TableFrom(t.run.first, append(array[free:free], values...))
		t.run.front = uint32(free)
	}
	t.moveStart(-1)
}

// moveStart has the run start so many slots later, or earlier.
func (t *Table[V]) moveStart(slots int32) {
	run, by := t.run, uint32(slots)
	t.start, t.run = slot(t.start, int(slots)), extent{run.first + slots, run.length - by, run.capacity - by, run.front + by}
}

// Delete takes out the entry of key.
func (t *Table[V]) Delete(key int32) {
	inlined(func() (done struct{}) {
		var zero V
		if i := uint32(key - t.run.first); uint64(i)+1 == uint64(t.run.length) {
			*slot(t.start, int(i)), t.run.length = zero, i
		} else if i == 0 && t.run.length > 0 {
			*t.start = zero
			t.moveStart(1)
		} else {
			t.deleteInside(key)
		}
		return
	})
}

//go:noinline
func (t *Table[V]) DeleteOutlined(key int32) { t.Delete(key) }

// deleteInside takes out an entry that is not at an end of a run.
//
//go:noinline
func (t *Table[V]) deleteInside(key int32) {
	if t.other == nil {
		t.AtOutlined(key)
		t.open()
	}
	t.other.delete(key)
}

// With is Set for a table that has no name. It consumes t.
func (t Table[V]) With(key int32, value V) Table[V] {
	t.SetOutlined(key, value)
	return t
}

// Without is Delete for a table that has no name. It consumes t.
func (t Table[V]) Without(key int32) Table[V] {
	t.DeleteOutlined(key)
	return t
}

// Values returns them in the order of their keys. They must not be changed.
func (t *Table[V]) Values() []V {
	return inlined(func() []V {
		if w := t.other; w == nil {
			return t.values()
		} else if w.isSorted {
			return w.values
		}
		return t.gather()
	})
}

// Key returns that of Values()[i].
func (t Table[V]) Key(i int) int32 {
	if t.other != nil {
		return t.other.keys[i]
	}
	return t.run.first + int32(i)
}

// each calls visit for the entries, in any order, until that returns false. It moves nothing.
func (t Table[V]) each(visit func(key int32, value V) bool) bool {
	for i, value := range t.values() {
		if !visit(t.run.first+int32(i), value) {
			return false
		}
	}
	return t.other == nil || t.other.each(visit)
}

// Clear takes out every entry. It keeps the memory, unless that is far more than they took.
//
//go:noinline
func (t *Table[V]) Clear() {
	switch w := t.other; {
	case w != nil && !isTooSparse(int64(cap(w.values)), w.count):
		w.clear()
		*t = w.table() // A header that has been dead may be out of date.
	case w != nil || isTooSparse(int64(t.run.capacity+t.run.front), t.Len()):
		*t = Table[V]{}
	default:
		t.moveStart(-int32(t.run.front))
		t.run.length = 0
	}
}

// CopyFrom gives t the entries of another table, in its own memory.
//
//go:noinline
func (t *Table[V]) CopyFrom(from Table[V]) {
	if from.other != nil {
		from.tidy() // Otherwise each copy would have to be sorted.
	}
	memory := t.values()
	if t.other != nil {
		memory = t.other.values
	}
	if isTooSparse(int64(cap(memory)), from.Len()) {
		memory = nil
	}
	if from.other == nil {
		*t = TableFrom(from.run.first, Copy(memory, from.values()))
		return
	}
	if t.other == nil {
		t.other = &irregular[V]{values: memory}
	}
	t.other.copyFrom(from.other)
	*t = t.other.table()
}

// Copy returns the same entries in other memory.
func (t Table[V]) Copy() (copied Table[V]) {
	copied.CopyFrom(t)
	return copied
}

// CopyWith is Copy for a table of collections, which it copies too.
func (t Table[V]) CopyWith(copyOne func(V) V) Table[V] {
	t = t.Copy()
	t.each(func(key int32, value V) bool {
		*t.find(key) = copyOne(value)
		return true
	})
	return t
}

// Equal compares by structure.
func (t Table[V]) Equal(u Table[V]) bool { return t.EqualFunc(u, equal[V]) }

// EqualFunc is Equal with a way to compare two values.
func (t Table[V]) EqualFunc(u Table[V], same func(a, b V) bool) bool {
	switch {
	case t.Len() != u.Len() || t.Len() == 0:
		return t.Len() == u.Len()
	case t.other == nil && u.other == nil:
		return t.run.first == u.run.first && Slice[V](t.values()).EqualFunc(u.values(), same)
	}
	t.compact()
	return t.other == u.other || t.each(func(key int32, value V) bool {
		held := u.find(key)
		return held != nil && same(value, *held)
	})
}

func (*Table[V]) AreEqual(t, u Table[V]) bool { return t.Equal(u) }

// PrintTo writes t as [1:2,3:4].
func (t Table[V]) PrintTo(o *Output) { t.PrintFunc(o, Write[V]) }

// PrintFunc is PrintTo with a way to write a value.
func (t Table[V]) PrintFunc(o *Output, write func(*Output, V)) {
	i := 0
	writeAll(o, t.Values(), ",", func(o *Output, value V) {
		writeKey(o, t.Key(i))
		write(o, value)
		i++
	})
}

func writeKey(o *Output, key int32) {
	o.integer(int64(key))
	o.Text(":")
}
