package rt

// The two functions below apply an operation to a component of any type. Each
// tries the scalars first, on a conversion to any that Go does not allocate.

func share[T any](value T) {
	switch any(value).(type) {
	case int32, bool:
	default:
		any(value).(interface{ Share() T }).Share()
	}
}

func equal[T any](a, b T) bool {
	switch scalar := any(a).(type) {
	case int32:
		return scalar == any(b).(int32)
	case bool:
		return scalar == any(b).(bool)
	}
	return any(a).(interface{ Equal(T) bool }).Equal(b)
}
