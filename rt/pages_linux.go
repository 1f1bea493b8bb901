package rt

import (
	"syscall"
	"unsafe"
)

// zeros returns n zeros. For many, it asks Linux for huge pages, with which
// the memory is quicker both to obtain and to reach at random.
func zeros[T int32 | int64](n int) []T {
	const worthAsking = 8 << 20 // bytes
	cells := allocate[T](n)
	if size := n * int(unsafe.Sizeof(cells[0])); size >= worthAsking {
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&cells[0])), size), syscall.MADV_HUGEPAGE) // only a hint
	}
	return cells
}
