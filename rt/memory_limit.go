package rt

import (
	"errors"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unsafe"
)

// Go cannot recover from running out of memory, so programs stop short of it.
// A large allocation of rt asks first, and a watcher sees to all the others. See also [Supervise].

const memoryVariable = "LPGO_MEMORY_MB"

var (
	chosenLimit int64        // by the user, or 0
	unexamined  atomic.Int64 // bytes in large allocations since the heap was last measured
	exhausted   atomic.Bool
	// mayDieAtOnce says that Go may end the process with no time to write what it has printed.
	mayDieAtOnce bool
	available    = sync.OnceValue(memoryAvailable)

	// memoryLimit leaves a quarter of what the process may have to Go's own needs, and to gaps in the heap.
	memoryLimit = sync.OnceValue(func() int64 {
		if chosenLimit != 0 {
			return chosenLimit
		}
		return max(available()/4*3, 32<<20)
	})
)

// WatchMemory has another goroutine call full whenever the heap is over the limit.
func WatchMemory(full func()) error {
	if setting := os.Getenv(memoryVariable); setting != "" {
		megabytes, err := strconv.ParseInt(setting, 10, 32)
		if err != nil || megabytes < 32 {
			return errors.New(memoryVariable + " must be a whole number of megabytes, at least 32")
		}
		chosenLimit = megabytes << 20
	}
	time.AfterFunc(20*time.Millisecond, func() {
		debug.SetMemoryLimit(memoryLimit() / 8 * 9) // so that Go gives back what append has left behind
		const fastestGrowth = 4                     // bytes a nanosecond
		for {
			room := roomAfter(0)
			if room < 0 {
				full()
			}
			time.Sleep(min(max(time.Duration(room/fastestGrowth), 5*time.Millisecond), 100*time.Millisecond))
		}
	})
	return nil
}

// watchAppends calls stop once append has made a list that is past the limit on elements,
// or that the machine could not hold after a few more moves. append asks nobody, but Go's
// profile of allocations shows it. No element of a list takes more than so many bytes.
func watchAppends(widest int64, stop func(Fault)) {
	runtime.MemProfileRate = 8 << 20
	go func() {
		for records := []runtime.MemProfileRecord(nil); ; {
			time.Sleep(20 * time.Millisecond)
			n, all := runtime.MemProfile(records, true)
			if !all {
				records, n = make([]runtime.MemProfileRecord, 2*n), 0
			}
			for _, record := range records[:n] {
				switch bytes := record.AllocBytes / max(1, record.AllocObjects); {
				case bytes < largeArray || !isAppend(record.Stack()):
				case bytes/widest > MaxElements*4/3: // append adds a quarter
					stop(TooManyElements)
				case bytes > available()/5:
					stop(OutOfMemory)
				}
			}
		}
	}()
}

// isAppend reports whether an allocation is not one that has asked first.
func isAppend(stack []uintptr) bool {
	for frames, more := runtime.CallersFrames(stack), true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.Contains(frame.Function, ".allocate[") {
			return false
		}
	}
	return true
}

// FailNextCheck is what an interpreter gives to [WatchMemory].
func FailNextCheck() { exhausted.Store(true) }

// CheckMemory fails after [FailNextCheck], if the heap is still full.
func CheckMemory() {
	if exhausted.Load() && exhausted.Swap(false) && roomAfter(0) < 0 {
		panic(OutOfMemory)
	}
}

// roomAfter returns what would be left of the limit after allocating so many bytes.
// It collects garbage when there is none, sooner than Go would.
func roomAfter(bytes int64) int64 {
	measure := func() int64 {
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return memoryLimit() - int64(stats.HeapAlloc) - bytes
	}
	if room := measure(); room >= 0 {
		return room
	}
	runtime.GC()
	return measure()
}

// largeArray is the size in bytes from which an allocation heeds the limit.
const largeArray = 64 << 10

func bytesOf[T any](elements int64) int64 {
	var element T
	return elements * int64(unsafe.Sizeof(element))
}

// Room returns an empty list with room for so many elements, if it can be spared: they are few, or leave
// about half of the limit free. A loop that fails early must report that, not a lack of memory.
func Room[T any](n int32) []T {
	bytes := bytesOf[T](int64(n))
	few := bytes < largeArray || unexamined.Load()+bytes < mostUnexamined()
	if n <= 0 || n > MaxElements || !few && (bytes > memoryLimit()/8 || roomAfter(bytes) < memoryLimit()/2) {
		return nil
	}
	return allocate[T](n)[:0]
}

// allocate is make for a slice whose size the program chooses.
func allocate[T any, N int | int32 | int64](n N) []T {
	bytes := bytesOf[T](int64(n))
	if bytes < largeArray {
		return make([]T, n)
	}
	claim(bytes)
	array := make([]T, n)
	askForHugePages(unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), bytes))
	return array
}

func mostUnexamined() int64 { return memoryLimit() / 32 }

func claim(bytes int64) {
	if unexamined.Add(bytes) < mostUnexamined() {
		return
	}
	unexamined.Store(0)
	if roomAfter(bytes) < 0 {
		panic(OutOfMemory)
	}
}
