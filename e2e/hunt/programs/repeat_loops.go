package programs

// This file writes Repeat's counted loops. Each is meant to fill an array, up or down, and a slip in any of its numbers makes it miss.

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// loop returns the start of a counter, and a loop. The counter is then brought back inside the arrays, more often than not.
func (w *repeatWriter) loop(scope repeatScope) string {
	counter := w.pick("i", "j", "j")
	if slices.Contains(scope.busy, counter) && !w.slips() {
		counter = map[string]string{"i": "j", "j": "i"}[counter]
	}
	// The counter runs ahead of the index by a shift. A large one takes it to where integers wrap.
	first, last, step, shift := 0, w.size-1, 1, 0
	if counter == "j" && w.oneIn(3) {
		shift = []int{1, -1, 1, math.MaxInt64 - w.size, math.MaxInt64 - w.size + 1}[w.IntN(5)]
	}
	if w.oneIn(3) {
		first, last, step = last, first, -1
	}
	index, value := plus(counter, -shift), w.value(scope)
	array := w.pick(scope.arrays...)
	before := ""
	if w.size > 1 && w.oneIn(5) { // The first cell is written before the loop, and each turn reads the one before.
		before = fmt.Sprintf("%s[%d] := %s; ", array, w.near(first), w.fresh())
		first, value = first+step, fmt.Sprintf("%s + %s[%s]", w.fresh(), array, plus(counter, -shift-w.near(step)))
	}

	inside := scope
	inside.mayBreak, inside.busy = true, append(slices.Clip(scope.busy), counter)
	if shift == 0 {
		inside.counters = append(slices.Clip(scope.counters), counter)
	}
	body := []string{array + "[" + index + "] := " + value}
	for range w.IntN(min(3, max(1, 5-scope.depth))) {
		body = slices.Insert(body, w.IntN(len(body)+1), w.command(inside))
	}
	stride := step * max(1, w.near(1))
	body = slices.Insert(body, min(len(body), w.near(len(body))), counter+" := "+plus(counter, stride))

	start := literal(w.near(first) + shift)
	if w.oneIn(8) {
		start = plus(w.pick(scope.indices...), shift)
	}
	loop := fmt.Sprintf("%s := %s; repeat %s forever", counter, start, w.turn(counter, w.near(last)+shift, step, shift, strings.Join(body, "; "), scope))
	if counter == "i" && !w.slips() {
		loop += "; i := " + w.pick(w.cell(), w.cell(), plus("i", -step))
	}
	return "(" + before + loop + ")"
}

// turn returns the body of a loop, with one of the tests that let its counter go as far as last.
func (w *repeatWriter) turn(counter string, last, step, shift int, body string, scope repeatScope) string {
	bound := literal
	if name := w.pick(scope.indices...); name != counter && w.oneIn(5) {
		bound = func(n int) string { return plus(name, shift+n-last) }
	}
	test, goesOn := counter+" = "+bound(last+step), false
	switch form := w.IntN(6); {
	case form == 0:
		test = bound(last+step) + " = " + counter
	case form <= 2 && step > 0:
		test, goesOn = counter+" <= "+bound(last), true
	case form <= 2:
		test, goesOn = bound(last)+" <= "+counter, true
	case form == 3 && step > 0:
		test = bound(last+step) + " <= " + counter
	case form == 3:
		test = counter + " <= " + bound(last+step)
	}
	if w.oneIn(5) {
		test, goesOn = "not "+test, !goesOn
	}
	switch form := w.IntN(8); {
	case form == 0 && goesOn:
		return body + "; if " + test + " then skip else break"
	case form == 0:
		return body + "; if " + test + " then break else skip"
	case goesOn:
		return "if " + test + " then " + body + " else break"
	case form < 4:
		return "if " + test + " then break else " + body
	}
	return "if " + test + " then break else (" + body + ")"
}

// literal writes a number of Repeat, which has none as large as the least is small.
func literal(n int) string {
	if n == math.MinInt64 {
		return fmt.Sprintf("(%d - 1)", n+1)
	}
	return strconv.Itoa(n)
}

func plus(name string, n int) string {
	switch {
	case n == 0:
		return name
	case n < 0 && n != math.MinInt64:
		return name + " - " + literal(-n)
	}
	return name + " + " + literal(n)
}
