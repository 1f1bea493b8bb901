package rt

// Generic code reaches the operations of a component of type T through a nil
// *T, since putting the component itself in an interface would allocate.

type sharer[T any] interface{ ShareOf(T) T }

// needsSharing reports whether a type may be or hold a persistent collection.
func needsSharing[T any]() bool {
	switch any((*T)(nil)).(type) {
	case *int32, *int64, *bool, *Pair[int32, int32]:
		return false
	case sharer[T]:
		return true
	}
	return false
}

// share returns a value for another holder.
func share[T any](value T) T {
	if needsSharing[T]() {
		return any((*T)(nil)).(sharer[T]).ShareOf(value)
	}
	return value
}

func equal[T any](a, b T) bool {
	switch scalar := any(a).(type) {
	case int32:
		return scalar == any(b).(int32)
	case int64:
		return scalar == any(b).(int64)
	case bool:
		return scalar == any(b).(bool)
	case Pair[int32, int32]:
		return scalar == any(b).(Pair[int32, int32])
	}
	if witness, ok := any((*T)(nil)).(interface{ AreEqual(a, b T) bool }); ok {
		return witness.AreEqual(a, b)
	}
	return any(a) == any(b) // arrays
}

func bit(set bool) int32 {
	if set {
		return 1
	}
	return 0
}
