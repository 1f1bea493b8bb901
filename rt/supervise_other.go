//go:build !linux

package rt

// Supervise has work to do only on Linux.
func Supervise() {}
