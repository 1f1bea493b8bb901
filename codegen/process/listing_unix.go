//go:build unix && !darwin

package process

import (
	"os"
	"strconv"
)

func allProcesses() (pids []int) {
	entries, _ := os.ReadDir("/proc") // without it, only the process group is stopped
	for _, entry := range entries {
		if pid, err := strconv.Atoi(entry.Name()); err == nil {
			pids = append(pids, pid)
		}
	}
	return pids
}
