package programs

// This file makes the keys of dictionaries and the integers of sets. How they lie decides the form that each takes.

import (
	"math"
	"strconv"
)

// A spacing says that a program's keys are first, first + step, and so on. They may wrap.
type spacing struct{ first, step int32 }

var spacings = []option[spacing]{
	{12, spacing{0, 1}}, {3, spacing{1, 1}}, {1, spacing{-2, 1}}, {2, spacing{5, -1}}, {2, spacing{0, 3}}, {1, spacing{-70, 65}}, {1, spacing{7, 1000}},
	{1, spacing{3, 1103515245}}, {1, spacing{math.MaxInt32 - 1, 1}}, {1, spacing{math.MaxInt32 - 40, 1}}, {1, spacing{math.MinInt32, 1}}, {1, spacing{math.MinInt32 + 20, -2}},
	{1, spacing{0, 1 << 30}},
}

func (s spacing) isUsual() bool { return s == spacing{0, 1} }

// nth returns a key by its number.
func (s spacing) nth(n int) string { return number(s.first + s.step*int32(n)) }

// counted returns the key for the value of a counter.
func (s spacing) counted(counter string) string {
	if s.isUsual() {
		return counter
	}
	return "(" + number(s.first) + " + " + number(s.step) + " * " + counter + ")"
}

// number writes an integer. The least has no literal.
func number(n int32) string {
	if n == math.MinInt32 {
		return "(-2147483647 + -1)"
	}
	return strconv.Itoa(int(n))
}

// oddKey returns a key that a collection is not likely to have yet.
func (g *generator) oddKey() string {
	return g.either("odd key",
		way{2, func() string {
			return "(" + g.index() + " * " + strconv.Itoa(g.width-1+g.random.IntN(3)) + " + " + g.index() + ")"
		}},
		way{1, func() string { return "(" + g.index() + " * " + g.index() + ")" }},
		way{2, func() string {
			return "(" + g.index() + " + " + number([]int32{1, -1, 2, 9, 200, -200}[g.random.IntN(6)]) + ")"
		}},
		way{2, func() string { return number([]int32{-1, 1000000, math.MaxInt32, math.MinInt32}[g.random.IntN(4)]) }},
	)
}
