package rt

// A Compound is a pointer to a pair or a collection of type T. Generic code
// reaches the operations of a component through a nil one, since putting the
// component itself in an interface would allocate.
type Compound[T any] interface {
	ShareOf(T) T
	AreEqual(a, b T) bool
}

func share[T any](value T) T {
	switch witness := any((*T)(nil)).(type) {
	case *int32, *int64, *bool, *Pair[int32, int32]:
		return value
	default:
		return witness.(Compound[T]).ShareOf(value)
	}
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
	return any((*T)(nil)).(Compound[T]).AreEqual(a, b)
}
