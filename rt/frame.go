package rt

import "unsafe"

// A dictionary whose keys are known, and count up, is a Go array or slice.

// Slot returns the index of a key in an array whose keys go from first to last. Go itself checks one whose keys start at 0.
func Slot(key, first, last int32) int32 {
	if key < first || key > last {
		panic(missingKey(key))
	}
	return key - first
}

// Replaced returns an array of values with another at an index that it has.
func Replaced[Array, V any](array Array, index int32, value V) Array {
	unsafe.Slice((*V)(unsafe.Pointer(&array)), unsafe.Sizeof(array)/unsafe.Sizeof(value))[index] = value
	return array
}

// Stored is Replaced for a slice, which it writes in place.
func Stored[V any](values []V, index int32, value V) []V {
	values[index] = value
	return values
}

// Blank is make, for a slice so long that it must heed the limit on memory.
func Blank[V any](length int32) []V { return allocate[V](length) }
