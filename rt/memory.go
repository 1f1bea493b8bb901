package rt

import "runtime"

// ballast is never touched, so it takes no real memory.
//
//lint:ignore U1000 It only has to stay alive.
var ballast []byte

// CollectLessOften lets a program allocate so many more bytes between
// collections, from the first on. These programs make many short-lived values
// and keep few, and at Go's usual pace would collect every 4 MiB.
func CollectLessOften(bytes int) {
	runtime.SetFinalizer(new(*byte), func(**byte) { ballast = make([]byte, bytes) })
}
