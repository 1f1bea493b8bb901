package rt

import "syscall"

// askForHugePages makes a large array quicker both to obtain and to reach at random.
func askForHugePages(array []byte) {
	const worthAsking = 4 << 20
	if len(array) >= worthAsking {
		_ = syscall.Madvise(array, syscall.MADV_HUGEPAGE) // only a hint
	}
}
