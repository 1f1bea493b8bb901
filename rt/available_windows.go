package rt

import (
	"math"
	"syscall"
	"unsafe"
)

// memoryAvailable returns the size of physical memory.
func memoryAvailable() int64 {
	var status struct { // MEMORYSTATUSEX
		length, _ uint32
		physical  uint64
		_         [6]uint64
	}
	status.length = uint32(unsafe.Sizeof(status))
	if ok, _, _ := syscall.NewLazyDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx").Call(uintptr(unsafe.Pointer(&status))); ok == 0 {
		return math.MaxInt
	}
	return int64(min(status.physical, math.MaxInt))
}
