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
// process's control groups, and what ulimit leaves it.
func memoryAvailable() int64 {
	available := int64(math.MaxInt)
	var machine syscall.Sysinfo_t
	if syscall.Sysinfo(&machine) == nil {
		available = min(available, int64(machine.Totalram)*int64(machine.Unit))
	}
	statm, _ := os.ReadFile("/proc/self/statm")
	if pages := strings.Fields(string(statm)); len(pages) > 5 {
		for resource, field := range map[int]int{syscall.RLIMIT_AS: 0, syscall.RLIMIT_DATA: 5} {
			used, _ := strconv.ParseInt(pages[field], 10, 64)
			available = min(available, capOn(resource)-used*int64(os.Getpagesize()))
		}
	}
	groups, _ := os.ReadFile("/proc/self/cgroup")
	return min(available, limitOfGroups(string(groups), "/sys/fs/cgroup"))
}

const noCap = math.MaxInt64

func capOn(resource int) int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil {
		return noCap
	}
	return int64(min(limit.Cur, noCap))
}

// limitOfGroups returns the least limit of some control groups and of those above them, in either version's layout.
func limitOfGroups(groups, root string) int64 {
	available := int64(math.MaxInt64)
	for _, line := range strings.Split(groups, "\n") {
		fields := strings.SplitN(line, ":", 3) // the path may have colons of its own
		for group := fields[len(fields)-1]; path.IsAbs(group); group = path.Dir(group) {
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
