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
	caught := make([]int, len(judges))
	for n := 1; n < len(slips); n++ {
		if i := slices.IndexFunc(judges, func(j judge) bool { return !passes(j, n) }); i >= 0 {
			caught[i]++
		} else {
			fmt.Println("survives:", slips[n])
		}
	}
	fmt.Println(len(slips)-1, "slips")
	for i, j := range judges {
		fmt.Printf("%d caught first by %s, %s\n", caught[i], j.dir, j.tests)
	}
}
