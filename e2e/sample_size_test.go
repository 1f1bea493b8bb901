package e2e

import (
	"os"
	"strconv"
)

// thorough says that CI is running, which has time for larger samples.
var thorough = os.Getenv("LPGO_THOROUGH") != ""

// sampleSize returns the argument for -n.
func sampleSize(usually, whenThorough int) string {
	if thorough {
		return strconv.Itoa(whenThorough)
	}
	return strconv.Itoa(usually)
}
