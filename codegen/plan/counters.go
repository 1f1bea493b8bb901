package plan

import (
	"math"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// A counter is a variable to which each turn of a loop adds a constant, and that the loop changes in no other way:
//
//	var i = 0; foreach x in v { …; i = i + 1 }
//
// Ranges, costs, room and the headers of loops all work from these.
type counter struct {
	variable *Var
	start    linear
	step     int32
	stepping *Stmt
	loop     header
}

// A header is that of a loop. It is a copy, since a pass may rewrite the loop while its counters are still in use.
type header struct {
	verb   Verb
	value  *Expr
	writes map[*Var]int
}

func headerOf(loop *Stmt) header { return header{loop.Verb, loop.Value, loop.writes} }

// findCounters returns those of a loop that is about to start.
func findCounters(loop *Stmt) (counters []*counter) {
	for _, s := range loop.Body.Stmts {
		e := s.Value
		if s.Verb != Assign || e.Op != Add && e.Op != Sub || !e.Args[0].Is(s.Var) || e.Args[1].Op != Constant || e.Args[1].Number == 0 ||
			loop.writes[s.Var] > 1 || s.Var.Type != lpo.Int {
			continue
		}
		before := read(s.Span, s.Var)
		before.version = s.Var.current
		c := &counter{variable: s.Var, start: linearOf(before), step: e.Args[1].Number, stepping: s, loop: headerOf(loop)}
		if e.Op == Sub {
			c.step = -c.step
		}
		counters = append(counters, c)
	}
	return counters
}

// counterIn returns the counter that a symbol reads at the start of a turn, or nil.
func counterIn(s symbol) *counter {
	if s.Op != Read || s.version == nil {
		return nil
	}
	return s.version.counter
}

// collection returns the one for whose elements a loop takes a turn each, or nil.
func (h header) collection() *Expr {
	switch {
	case h.verb == For:
		return h.value
	case h.verb == Repeat && h.value.Op == Len:
		return h.value.Args[0]
	}
	return nil
}

// turns returns how many a loop takes, which is a symbol of its own if nothing tells.
// It also reports whether that is the dimension of a vector, and so from 1 to the limit on elements.
func (h header) turns() (turns linear, isDimension bool) {
	switch over := h.collection(); {
	case h.verb == While:
		return turnsOfWhile(h.value), false
	case over == nil:
		return linearOf(h.value), h.value.Op == Dimension
	case over.Type.Size > 0:
		return linear{Constant: int32(over.Type.Size)}, true
	case over.Shape.dimension() != nil:
		return linearOf(over.Shape.dimension()), true
	default:
		return opaque(over), over.Type == lpo.Vector
	}
}

// countedTo returns the counter and the other operand of a loop's test `!(i == n)`, or nils.
func countedTo(test *Expr) (*counter, *Expr) {
	for side := 0; test.Op == Not && test.Args[0].Op == Equal && side < 2; side++ {
		if c := counterIn(symbol{test.Args[0].Args[side]}); c != nil && c.loop.value == test {
			return c, test.Args[0].Args[1-side]
		}
	}
	return nil, nil
}

// turnsOfWhile knows a loop that compares a counter with a constant, towards which it goes from another.
func turnsOfWhile(test *Expr) linear {
	if c, end := countedTo(test); c != nil && c.start.IsConstant() {
		bound, known := ConstantOf(end)
		way, step := int64(bound)-int64(c.start.Constant), int64(c.step)
		if turns := way / step; known && way%step == 0 && 0 <= turns && turns <= math.MaxInt32 {
			return linear{Constant: int32(turns)}
		}
	}
	for side := 0; test.Op == Less && side < 2; side++ {
		c := counterIn(symbol{test.Args[side]})
		bound, known := ConstantOf(test.Args[1-side])
		if c == nil || c.loop.value != test || !known || !c.start.IsConstant() || (c.step > 0) != (side == 0) {
			continue
		}
		last := int64(bound) - 1 + 2*int64(side)
		turns, _ := numeric.Counter{Start: numeric.Exactly(int64(c.start.Constant)), Last: numeric.Exactly(last), Step: int64(c.step)}.Turns()
		// A counter that wraps as it passes the bound starts again.
		if end := int64(c.start.Constant) + turns*int64(c.step); end == int64(int32(end)) && turns <= math.MaxInt32 {
			return linear{Constant: int32(turns)}
		}
	}
	return opaque(test)
}
