package e2e

import (
	"os"
	"strconv"
	"testing"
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

// inSample skips a case that is not in the small sample, unless there is time for all.
func inSample(t *testing.T, included bool) {
	if !included && !thorough {
		t.Skip("LPGO_THOROUGH=1 runs it")
	}
}
