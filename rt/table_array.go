package rt

import "unsafe"

// A dictionary that always has the same few keys, which count up, is a Go array.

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
