package programs

// This file writes Repeat's nested loops. They are meant to fill a table, by rows or by columns, and a slip makes them miss:
//
//	{ array g[6]; i := 0; repeat if i = 2 then break else (
//		j := 0; repeat if j = 3 then break else (g[i * 3 + j] := 101; j := j + 1) forever; i := i + 1) forever; … }

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// grid returns a block that fills a table of its own, and then reads every element, so that any gap shows.
func (w *repeatWriter) grid(scope repeatScope) string {
	counters := []string{"i", "j", "z"}[:2+w.IntN(2)]
	lengths, size := make([]int, len(counters)), 1
	var terms []string
	for _, d := range w.Perm(len(counters)) {
		lengths[d] = 1 + w.IntN(3)
		factor := w.near(size)
		if w.slips() && w.oneIn(4) { // Twice this factor wraps to twice the right one.
			factor += math.MinInt64
		}
		term := w.pick(counters[d], counters[d], fmt.Sprintf("(%d - %s)", lengths[d]-1, counters[d]))
		terms, size = append(terms, term+" * "+literal(factor)), size*lengths[d]
	}
	index := strings.Join(terms, " + ")
	element := func() string { return "g[" + plus(index, w.near(0)) + "]" }
	body := element() + " := " + w.value(scope)
	if w.oneIn(3) {
		other := element() + " := " + w.fresh()
		if w.slips() {
			other = "skip"
		}
		body = fmt.Sprintf("if %s = %s then %s else %s", w.pick(counters...), w.pick("0", "1", "i"), other, body)
	}
	if w.oneIn(3) {
		body += "; " + w.pick(scope.data...) + " := " + element()
	}

	scope.busy, scope.mayBreak = counters, true
	for d, counter := range slices.Backward(counters) {
		commands := []string{body}
		if w.oneIn(3) {
			commands = slices.Insert(commands, w.IntN(2), w.meddler(counters[:d+1], scope))
		}
		first, last, step := 0, lengths[d]-1, 1
		if w.oneIn(3) {
			first, last, step = last, first, -1
		}
		commands = append(commands, counter+" := "+plus(counter, step*max(1, w.near(1))))
		body = fmt.Sprintf("%s := %s; repeat %s forever", counter, literal(w.near(first)), w.turn(counter, w.near(last), step, 0, strings.Join(commands, "; "), scope))
		if w.slips() {
			body = fmt.Sprintf("{ array g[%d]; %s }", size, body)
		}
	}
	if w.slips() { // A gap between rows needs a larger table if the last row is to fit.
		size += w.IntN(3)
	}
	cells := make([]string, size)
	for i := range cells {
		cells[i] = fmt.Sprintf("g[%d]", i)
	}
	return fmt.Sprintf("{ array g[%d]; int i; int j; int z; i := 0; %s; %s := %s }", size, body, w.pick(scope.data...), strings.Join(cells, " + "))
}

// meddler returns a command for a turn of a grid's loop. It may cut the loop short, or move one of the counters.
func (w *repeatWriter) meddler(counters []string, scope repeatScope) string {
	counter := w.pick(counters...)
	switch w.IntN(4) {
	case 0:
		return fmt.Sprintf("if %s = %d then break else skip", counter, w.IntN(4))
	case 1:
		return fmt.Sprintf("if fuel <= 0 then skip else (fuel := fuel - 1; %s := %s)", counter, plus(counter, w.near(1)))
	}
	return w.command(scope)
}
