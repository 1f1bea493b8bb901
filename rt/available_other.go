//go:build !linux && !windows && !darwin

package rt

import "math"

// memoryAvailable has no way to ask this system.
func memoryAvailable() int64 { return math.MaxInt }
