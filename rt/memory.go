package rt

import "runtime"

// CollectLessOften lets a program allocate so many more bytes between collections,
// for as long as it keeps much less than that. These programs make many short-lived
// values and keep few, and at Go's usual pace would collect every 4 MiB.
func CollectLessOften(bytes int) {
	var ballast []byte // is never touched, so it takes no real memory
	var afterCollection func(**byte)
	afterCollection = func(**byte) {
		var stats runtime.MemStats
		if ballast == nil {
			ballast = make([]byte, bytes)
		} else if runtime.ReadMemStats(&stats); stats.NextGC > 3*uint64(bytes) {
			return
		}
		runtime.SetFinalizer(new(*byte), afterCollection)
	}
	runtime.SetFinalizer(new(*byte), afterCollection)
}
