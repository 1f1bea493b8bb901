package process

import "golang.org/x/sys/unix"

func allProcesses() (pids []int) {
	all, _ := unix.SysctlKinfoProcSlice("kern.proc.all") // without it, only the process group is stopped
	for _, process := range all {
		pids = append(pids, int(process.Proc.P_pid))
	}
	return pids
}
