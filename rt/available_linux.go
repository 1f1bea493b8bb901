package rt

import (
	"math"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

// memoryAvailable returns the least of physical memory, the limits of the
// process's control groups, and what is left of its address space.
func memoryAvailable() int64 {
	available := int64(math.MaxInt)
	var machine syscall.Sysinfo_t
	if syscall.Sysinfo(&machine) == nil {
		available = min(available, int64(machine.Totalram)*int64(machine.Unit))
	}
	var space syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) == nil && space.Cur < math.MaxInt {
		pages, _ := numberIn("/proc/self/statm")
		available = min(available, int64(space.Cur)-pages*int64(os.Getpagesize()))
	}
	groups, _ := os.ReadFile("/proc/self/cgroup")
	return min(available, limitOfGroups(string(groups), "/sys/fs/cgroup"))
}

// limitOfGroups returns the least limit of some control groups and of those above them, in either version's layout.
func limitOfGroups(groups, root string) int64 {
	available := int64(math.MaxInt64)
	for _, line := range strings.Fields(groups) {
		for group := line[strings.LastIndex(line, ":")+1:]; path.IsAbs(group); group = path.Dir(group) {
			for _, file := range []string{group + "/memory.max", "/memory" + group + "/memory.limit_in_bytes"} {
				if limit, ok := numberIn(root + file); ok {
					available = min(available, limit)
				}
			}
			if group == "/" {
				break
			}
		}
	}
	return available
}

// numberIn returns the number with which a file starts.
func numberIn(file string) (int64, bool) {
	text, _ := os.ReadFile(file)
	first, _, _ := strings.Cut(strings.TrimSpace(string(text)), " ")
	number, err := strconv.ParseInt(first, 10, 64)
	return number, err == nil
}
