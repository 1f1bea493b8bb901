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
	run   []V           // The values, while the keys count up. Otherwise it is nil.
	first int32         // The key of run[0].
	front int32         // How many free slots lie before run[0], in the same array.
}

// TableFrom returns the table whose keys count up from first. It keeps the slice.
func TableFrom[V any](first int32, values []V) Table[V] { return Table[V]{run: values, first: first} }

// TableOf returns the table with a value for each key.
func TableOf[V any](keys []int32, values []V) (t Table[V]) {
	for i, key := range keys {
		t.SetOutlined(key, values[i])
	}
	return t
}

// NewTable returns an empty table with room for so many entries.
func NewTable[V any](room int32) Table[V] { return Table[V]{run: Room[V](room)} }

// Len returns the number of entries.
func (t *Table[V]) Len() int32 {
	if t.other != nil {
		return t.other.count
	}
	return int32(len(t.run))
}

// offset returns how far a key lies past another. It is huge if the key lies before.
func offset(key, first int32) uint { return uint(uint32(key - first)) }

// Get returns the value of key.
func (t *Table[V]) Get(key int32) V {
	return inlined(func() V {
		if i := offset(key, t.first); i < uint(len(t.run)) {
			return t.run[i]
		}
		if w := t.other; w != nil {
			if i := offset(key, w.first); i < uint(len(w.filled)) && w.filled[i] {
				return w.values[i]
			}
		}
		return *t.other.at(key)
	})
}

// At returns where the value of key is. The place holds until t is next changed, copied or gone through.
func (t *Table[V]) At(key int32) *V {
	return inlined(func() *V {
		if i := offset(key, t.first); i < uint(len(t.run)) {
			return &t.run[i]
		}
		if w := t.other; w != nil {
			if i := offset(key, w.first); i < uint(len(w.filled)) && w.filled[i] {
				return &w.values[i]
			}
		}
		return t.other.at(key)
	})
}

//go:noinline
func (t *Table[V]) GetOutlined(key int32) V { return *t.AtOutlined(key) }

//go:noinline
func (t *Table[V]) AtOutlined(key int32) *V {
	if value := t.find(key); value != nil {
		return value
	}
	panic(missingKey(key))
}

// find returns where the value of key is, or nil.
func (t *Table[V]) find(key int32) *V {
	if i := offset(key, t.first); i < uint(len(t.run)) {
		return &t.run[i]
	}
	return t.other.find(key)
}

// Set binds key to value.
func (t *Table[V]) Set(key int32, value V) {
	inlined(func() (done struct{}) {
		if i := offset(key, t.first); i < uint(len(t.run)) {
			t.run[i] = value
		} else if i == uint(len(t.run)) && i < uint(cap(t.run)) && key != math.MinInt32 {
			t.run = t.run[:i+1]
			t.run[i] = value
		} else {
			t.SetOutlined(key, value)
		}
		return
	})
}

//go:noinline
func (t *Table[V]) SetOutlined(key int32, value V) {
	if w := t.other; w != nil {
		if i := offset(key, w.first); i < uint(len(w.filled)) {
			if w.values[i] = value; !w.filled[i] {
				w.filled[i], w.count = true, w.count+1
				// After a deletion, a window that closed could be opened again at once, and nothing would pay for that.
				if int(w.count) == len(w.filled) && !w.hasLost {
					*t = TableFrom(w.first, w.values)
				}
			}
			return
		}
	}
	if held := t.find(key); held != nil {
		*held = value
	} else {
		t.add(key, value)
	}
}

// add binds a key that is new, and has no slot in a window.
func (t *Table[V]) add(key int32, value V) {
	switch next := int64(t.first) + int64(len(t.run)); {
	case t.Len() == MaxElements:
		panic(TooManyElements)
	case t.other != nil:
		t.addIrregular(key, value)
	case int64(key) == next && len(t.run) == cap(t.run):
		t.front, t.run = 0, append(doubled(t.run), value)
	case int64(key) == next:
		t.run = append(t.run, value)
	case int64(key) == int64(t.first)-1 && len(t.run) > 0:
		t.prepend(value)
	case int64(key) > next+int64(bit(len(t.run) == 0)) && offset(key, t.first) < uint(cap(t.run)) && cap(t.run) > fewKeys:
		t.open()
		t.SetOutlined(key, value)
	case len(t.run) == 0:
		t.first, t.front, t.run = key, 0, append(t.run, value)
	default:
		t.rearrange(span{int64(t.first), next - 1}, key, value)
	}
}

// prepend binds the key before a run.
func (t *Table[V]) prepend(value V) {
	if t.front == 0 {
		// Keys seldom go below 0, so a run that has got there needs little more room.
		free := len(t.run)/2 + 1
		if t.first > 0 {
			free = min(2*free, int(t.first))
		}
		array := allocate[V](free + min(cap(t.run), 2*len(t.run)))
		t.front, t.run = int32(free), append(array[free:free], t.run...)
	}
	t.extendFront(1)
	t.run[0] = value
}

// extendFront takes some of the free slots before the run into it.
func (t *Table[V]) extendFront(slots int32) {
	start := unsafe.Add(unsafe.Pointer(unsafe.SliceData(t.run)), -int(slots)*int(unsafe.Sizeof(t.run[0])))
	t.run = unsafe.Slice((*V)(start), cap(t.run)+int(slots))[:len(t.run)+int(slots)]
	t.first, t.front = t.first-slots, t.front-slots
}

// Delete takes out the entry of key.
func (t *Table[V]) Delete(key int32) {
	inlined(func() (done struct{}) {
		var zero V
		if i, run := offset(key, t.first), t.run; i >= uint(len(run)) || i != 0 && i != uint(len(run)-1) {
			t.DeleteOutlined(key)
		} else if run[i] = zero; i == uint(len(run)-1) {
			t.run = t.run[:i]
		} else {
			t.first, t.front, t.run = key+1, t.front+1, run[1:]
		}
		return
	})
}

//go:noinline
func (t *Table[V]) DeleteOutlined(key int32) {
	if t.other == nil {
		if i := offset(key, t.first); i >= uint(len(t.run)) {
			panic(missingKey(key))
		} else if i == 0 || i == uint(len(t.run)-1) {
			t.Delete(key)
			return
		}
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
			return t.run
		} else if w.isSorted {
			return w.values
		}
		return t.gather()
	})
}

// Key returns that of Values()[i].
func (t *Table[V]) Key(i int) int32 {
	if t.other != nil {
		return t.other.keys[i]
	}
	return t.first + int32(i)
}

// each calls visit for the entries, in any order, until that returns false. It moves nothing.
func (t *Table[V]) each(visit func(key int32, value V) bool) bool {
	for i, value := range t.run {
		if !visit(t.first+int32(i), value) {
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
	case w != nil || isTooSparse(int64(cap(t.run))+int64(t.front), t.Len()):
		*t = Table[V]{}
	default:
		t.extendFront(t.front)
		t.run = t.run[:0]
	}
}

// CopyFrom gives t the entries of another table, in its own memory.
//
//go:noinline
func (t *Table[V]) CopyFrom(from Table[V]) {
	if from.other != nil {
		from.tidy() // Otherwise each copy would have to be sorted.
	}
	if t.other != nil && from.other == nil {
		*t = TableFrom(0, t.other.values)
	}
	if isTooSparse(int64(cap(t.run)), from.Len()) {
		t.run = nil
	}
	if from.other == nil {
		*t = TableFrom(from.first, Copy(t.run, from.run))
		return
	}
	if t.other == nil {
		*t = Table[V]{other: &irregular[V]{values: t.run}}
	}
	t.other.copyFrom(from.other)
}

// Copy returns the same entries in other memory.
func (t Table[V]) Copy() (copied Table[V]) {
	copied.CopyFrom(t)
	return copied
}

// Equal compares by structure.
func (t Table[V]) Equal(u Table[V]) bool { return t.EqualFunc(u, equal[V]) }

// EqualFunc is Equal with a way to compare two values.
func (t Table[V]) EqualFunc(u Table[V], same func(a, b V) bool) bool {
	switch {
	case t.Len() != u.Len() || t.Len() == 0:
		return t.Len() == u.Len()
	case t.other == nil && u.other == nil:
		return t.first == u.first && Slice[V](t.run).EqualFunc(u.run, same)
	}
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
