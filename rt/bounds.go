package rt

import (
	"runtime"
	"strings"
	"unsafe"
)

// faultOf returns the fault that a check of Go's own stands for in a compiled program, or nil.
func faultOf(err runtime.Error, language string) Fault {
	switch text := err.Error(); {
	case strings.HasSuffix(text, "divide by zero"):
		return DivisionByZero
	case !strings.Contains(text, "out of range ["):
		return nil
	case language == "lists": // whose only indices are those of top and pop
		return EmptyListAccess
	}
	// The text leaves out the length if the index is negative. The error itself has started with both since Go 1.13.
	bounds := (*struct {
		index  int64
		length int
	})((*[2]unsafe.Pointer)(unsafe.Pointer(&err))[1])
	if language == "dicts" { // whose only indices are the keys of arrays
		return missingKey(bounds.index)
	}
	return BadIndex{language == "repeat", bounds.index, int64(bounds.length)}
}
