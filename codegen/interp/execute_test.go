package interp

import (
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// TestDispatchFitsOneBlock reads the machine code of execute, whose comment says why.
func TestDispatchFitsOneBlock(t *testing.T) {
	if !strings.HasPrefix(runtime.Version(), "go1.26") {
		t.Skip("execute is fitted to the code that Go 1.26 makes")
	}
	build := exec.Command("go", "build", "-gcflags=-S", ".")
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=amd64")
	listing, err := build.CombinedOutput()
	if err != nil {
		t.Skipf("go build: %v", err)
	}
	// The loop starts at the instruction after the jump into it, and ends at the jump through the table.
	_, code, _ := strings.Cut(string(listing), "(*machine).execute STEXT")
	match := regexp.MustCompile(`(?s)\tJMP\t\d+\n\t\w+ (\d+) .*?\tJMP\t\(\w+\)\(\w+\*8\)\n\t\w+ (\d+) `).FindStringSubmatch(code)
	if match == nil {
		t.Fatal("execute has no jump table")
	}
	start, _ := strconv.Atoi(match[1])
	end, _ := strconv.Atoi(match[2])
	if start/32 != (end-1)/32 {
		t.Errorf("the top of the loop takes bytes %d to %d of execute, across a multiple of 32:%s", start, end-1, match[0])
	}
}
