package rt

// A front holds the elements that were put before a list's chunks, as in
// [x]@l. They are in a dictionary under consecutive keys, so that both ends
// are cheap however many versions stay alive. Keys wrap around in a queue that
// runs for long, so only their distance from first has a meaning.
type front[T any] struct {
	items Dict[T] // never empty
	first int32
}

// prepend returns the elements of head, then those of l. It consumes both.
func (l List[T]) prepend(head List[T]) List[T] {
	var grown front[T]
	if l.front != nil {
		grown = *l.front
	}
	l.length += head.length
	for ; head.length > 0; head = head.Pop() {
		grown.first--
		grown.items = grown.items.Set(grown.first, head.Top())
	}
	l.front = &grown
	return l
}

func (f *front[T]) lastKey() int32 {
	if f == nil {
		panic(EmptyListAccess)
	}
	return f.first + f.items.Len() - 1
}

func (f *front[T]) last() T {
	key := f.lastKey()
	return f.items.Get(key)
}

func (f *front[T]) withoutLast() *front[T] {
	key := f.lastKey()
	if key == f.first {
		return nil
	}
	return &front[T]{f.items.Delete(key), f.first}
}

func (f *front[T]) elements() []T {
	elements := make([]T, f.items.Len())
	for entry := range f.items.All() {
		elements[entry.Fst-f.first] = entry.Snd
	}
	return elements
}
