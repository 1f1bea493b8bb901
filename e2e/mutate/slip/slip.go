// Package slip switches on one mistake at a time in code that e2e/mutate has rewritten.
package slip

import (
	"os"
	"strconv"
)

// Variable is the environment variable that names the slip with which a process starts.
const Variable = "LPGO_SLIP"

// A Trial is a program to run, with the sets of tests that have it.
type Trial struct {
	Program   string
	Unchecked bool
	Set       string // "rules", "suite 1", "suite 2" or "random"
	Rule      string
}

var (
	// Active is the number of the slip that is on, or 0.
	Active, _ = strconv.Atoi(os.Getenv(Variable))
	// Reached has the slips that a run came to.
	Reached = map[int]bool{}
	// Fuel is the calls and turns that a run has left.
	Fuel = 1 << 60
)

// OutOfFuel is the panic that ends an endless run.
const OutOfFuel = "Endless error"

// On reports whether a slip is on.
func On(n int) bool {
	if Active == 0 {
		Reached[n] = true
	}
	return Active == n
}

// Bool is true under slip n, and false under the next.
func Bool(n int, value bool) bool {
	isTrue, isFalse := On(n), On(n+1)
	return isTrue || value && !isFalse
}

// Int is off by one under a slip.
func Int[T ~int | ~int32 | ~int64](n int, value T) T {
	if On(n) {
		return value + 1
	}
	return value
}

// Tick spends fuel.
func Tick() {
	if Fuel--; Fuel < 0 {
		Fuel = 1000 // for deferred calls
		panic(OutOfFuel)
	}
}
