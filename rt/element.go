package rt

// Generic code reaches the operations of a component of type T through a nil
// *T, since putting the component itself in an interface would allocate.

// share returns a value for another holder. Only the persistent forms, and pairs, need to know.
func share[T any](value T) T {
	switch witness := any((*T)(nil)).(type) {
	case *int32, *int64, *bool, *Pair[int32, int32]:
	case interface{ ShareOf(T) T }:
		return witness.ShareOf(value)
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
	case [1]int32, [2]int32, [3]int32, [4]int32:
		return scalar == any(b)
	}
	return any((*T)(nil)).(interface{ AreEqual(a, b T) bool }).AreEqual(a, b)
}

func bit(set bool) int32 {
	if set {
		return 1
	}
	return 0
}
