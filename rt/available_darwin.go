package rt

import (
	"math"
	"syscall"
)

// memoryAvailable returns the size of physical memory.
func memoryAvailable() (size int64) {
	littleEndian, err := syscall.Sysctl("hw.memsize")
	if err != nil {
		return math.MaxInt
	}
	for i := range len(littleEndian) {
		size |= int64(littleEndian[i]) << (8 * i)
	}
	return size
}
