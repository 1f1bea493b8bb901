package repeatplan

import (
	"math"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"lpgo/codegen/plan/pass"
)

// shapes are programs of any size that read nothing unwritten. What stands between < and > is repeated for each number
// from 1 to the size, with # as that number, % as the one before, and @ as those numbers in a shuffled order. $ is the size.
var shapes = map[string]string{
	"calls in a row":               "int x; <proc p#(val n) { x := x + n }> x := 0 <; p#(#)>",
	"each with its own global":     "<int g#;> <proc p#(val n) { g# := n }> skip <; p#(#); g# := g# + 1>",
	"each called twice":            "<int g#;> <proc p#(val n) { g# := n }> skip <; p#(#); p#(g# + 1)>",
	"each recursive":               "<int g#;> <proc p#(val n) { if n = 0 then g# := 0 else (p#(n - 1); g# := g# + 1) }> skip <; p#(#)>",
	"calls in a loop":              "<int g#;> <proc p#(val n) { g# := n; if g# = 0 then break else skip }> skip <; g# := 0>; repeat skip <; p#(g#)> forever",
	"one procedure for all":        "<int g#;> proc set(ref r) { r := 1 } skip <; set(g#)>",
	"one caller of all":            "<int g#;> <proc p#(val n) { g# := n }> proc all(val n) { skip <; p#(n)> } skip <; all(#)>",
	"a chain":                      "int x; proc p0(val n) { x := n } <proc p#(val n) { p%(n + 1) }> p$(0)",
	"a chain that writes going in": "<int g#;> proc p0(val n) { skip } <proc p#(val n) { g# := n; p%(g#) }> p$(0)",
	"a chain that writes shuffled": "<int g#;> proc p0(val n) { skip } <proc p#(val n) { g@ := n; p%(g@) }> p$(0)",
	"a chain that writes going up": "<int g#;> proc p0(val n) { skip } <proc p#(val n) { p%(n); g# := n }> p$(0)",
	"a chain that forks":           "int x; proc p0(val n) { x := n } <proc p#(val n) { p%(n); p%(n + 1) }> p$(0)",
	"a chain of references":        "int x; proc p0(ref r) { r := 1 } <proc p#(ref r) { p%(r); r := r + 1 }> p$(x)",
	"a ring":                       "int x; proc p0(val n) { if n = 0 then x := 0 else p$(n - 1) } <proc p#(val n) { p%(n); x := x + 1 }> p$(9)",
	"conditionals in a row":        "array c[1]; <int g#;> c[0] := 0 <; if c[0] = # then g# := 1 else g# := 2>",
	"arms":                         "array c[1]; <int g#;> c[0] := 0 <; g# := 0>; <if c[0] = # then g# := 1 else > skip",
	"breaks":                       "array c[1]; c[0] := 0; { <int g#;> repeat skip <; g@ := 1; if c[0] = g@ then break else skip> forever }",
	"loops in a row":               "int i; <array a#[9];> skip <; i := 0; repeat if i = 9 then break else (a#[i] := 0; i := i + 1) forever>",
	"nested loops in a row":        "int i; int j; <array a#[6];> skip <; i := 0; repeat if i = 2 then break else (j := 0; repeat if j = 3 then break else (a#[3*i + j] := 0; j := j + 1) forever; i := i + 1) forever>",
	"one loop fills all":           "int i; <array a#[9];> i := 0; repeat if i = 9 then break else (<a#[i] := 0; if a#[i] = 0 then skip else skip;> i := i + 1) forever",
	"elements in a row":            "array c[1]; c[0] := 0; { array a[9]; int i; i := c[0] <; a[i + #] := 0; if a[i + #] = 0 then a[i - #] := 0 else skip> }",
	"an index of many variables":   "array c[1]; <int g#;> c[0] := 0 <; g# := c[0]>; c[0 <+ g#>] := 0",
	"a test of many variables":     "array c[1]; <int g#;> c[0] := 0 <; g# := c[0]>; if c[0] = 0 <and g@ = 0> then skip else skip",
	"a chain of hidden names":      "int x; int y; proc p0(val n) { y := x } <proc p#(val n) { int x; x := n; p0(n); p%(n) }> x := 0; p$(0)",
	"blocks in a row":              "<int g#;> skip <; { int t; t := #; g# := t }>",
}

func expand(shape string, size int) string {
	var text strings.Builder
	parts := strings.Split(strings.NewReplacer(">", "<", "$", strconv.Itoa(size)).Replace(shape), "<")
	for i, part := range parts {
		if i%2 == 0 {
			text.WriteString(part)
			continue
		}
		for n := range size {
			const prime = 7919
			text.WriteString(strings.NewReplacer("#", strconv.Itoa(n+1), "%", strconv.Itoa(n), "@", strconv.Itoa(n*prime%size+1)).Replace(part))
		}
	}
	return text.String()
}

// cost returns the steps of the solver and the bytes that all the passes allocate.
func cost(t *testing.T, text string) (steps, bytes int) {
	program := load(t, text)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	p := Make(program, pass.Options{})
	runtime.ReadMemStats(&after)
	if len(p.tracked) > 0 {
		t.Errorf("%d webs are tracked", len(p.tracked))
	}
	w, _ := solve(p, math.MaxInt, false)
	return w.steps, int(after.TotalAlloc - before.TotalAlloc)
}

func TestPlanningGrowsLinearly(t *testing.T) {
	const size, factor, slack = 1000, 4, 2 // The slack allows for the depth of a table.
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			steps, bytes := cost(t, expand(shape, size))
			moreSteps, moreBytes := cost(t, expand(shape, factor*size))
			t.Logf("%d steps and %d bytes, then %d and %d", steps, bytes, moreSteps, moreBytes)
			if moreSteps > slack*factor*steps || moreBytes > slack*factor*bytes {
				t.Errorf("the cost grows by over %d times for a program %d times the size", slack*factor, factor)
			}
		})
	}
}
