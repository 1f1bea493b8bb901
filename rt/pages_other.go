//go:build !linux

package rt

// zeros returns n zeros.
func zeros[T int32 | int64](n int) []T { return allocate[T](n) }
