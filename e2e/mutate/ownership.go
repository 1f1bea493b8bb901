package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"lpgo/e2e/mutate/slip"
)

// ownershipFiles are the ownership analysis, and the pass that turns its answers into calls of Share.
var ownershipFiles = []string{"ownership.go", "ownership_operations.go", "links.go", "moves.go"}

// A judge is a package's tests, as `make test` runs them. One that takes far longer than usual has met an endless loop.
type judge struct {
	dir, tests string
	patience   time.Duration
}

// The quick judge goes first.
var judges = []judge{
	{"codegen/plan", "Passes|Check", 5 * time.Second},
	{"codegen/plan", "Linearly", time.Minute},
	{"e2e/hunt/search", "Hunts/answers", 2 * time.Minute},
}

// mutateOwnership runs the tests under each slip in the ownership analysis, and lists the slips that survive.
func mutateOwnership(dir string) {
	overlay, slips := rewriteAll(dir, func(name string) bool { return slices.Contains(ownershipFiles, name) }, "lpgo/codegen/plan")
	binary := func(j judge) string { return filepath.Join(dir, filepath.Base(j.dir)+".exe") }
	passes := func(j judge, n int) bool {
		ctx, cancel := context.WithTimeout(context.Background(), j.patience)
		defer cancel()
		cmd := exec.CommandContext(ctx, binary(j), "-test.failfast", "-test.run", j.tests)
		cmd.Dir, cmd.Env = j.dir, append(os.Environ(), fmt.Sprint(slip.Variable, "=", n))
		return cmd.Run() == nil
	}
	for _, j := range judges {
		goCommand("test", "-c", "-vet=off", "-overlay", overlay, "-o", binary(j), "lpgo/"+j.dir)
		if !passes(j, len(slips)) {
			panic("the tests of " + j.dir + " fail with no slip")
		}
	}
	var left []int
	for n := 1; n < len(slips); n++ {
		left = append(left, n)
	}
	fmt.Println(len(left), "slips")
	for _, j := range judges {
		left = slices.DeleteFunc(left, func(n int) bool { return !passes(j, n) })
		fmt.Printf("%d survive the tests %s of %s\n", len(left), j.tests, j.dir)
		for _, n := range left {
			fmt.Println(" ", slips[n])
		}
	}
}
