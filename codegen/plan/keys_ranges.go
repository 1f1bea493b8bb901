package plan

import (
	"math"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// This file bounds integers, and how often loops turn, with what the census knows. In
//
//	var next = [0:1][1:2][2:0]; for (var p of [1:0][2:0]) { print fst p * 3 + next[fst p] }
//
// the key lies from 1 to 2, and the value from 0 to 2. So what is printed lies from 3 to 8.

// mostRuns returns how often the body of the last of some nested loops runs, at most.
func (c *census) mostRuns(loops []*Stmt) float64 {
	runs := 1.0
	for _, loop := range loops {
		runs *= max(1, c.mostTurns(headerOf(loop)))
	}
	return runs
}

func (c *census) mostTurns(loop header) float64 {
	if over := loop.collection(); over != nil && isKeyed(over.Type) {
		return c.keysOf(over).most
	} else if turns, _ := loop.turns(); turns.IsConstant() {
		return float64(turns.Constant)
	}
	// A counter that goes by ones towards a fixed end cannot miss it.
	if counter, end := countedTo(loop.value); counter != nil && max(counter.step, -counter.step) == 1 && !end.changesIn(&Stmt{writes: loop.writes}) {
		way := c.rangeOf(end).Minus(counter.start.Range(c.rangeOfSymbol)).Times(numeric.Exactly(int64(counter.step)))
		if way.Low >= 0 {
			return float64(way.High)
		}
	}
	return math.Inf(1)
}

// rangeOf returns the values that a key may have.
func (c *census) rangeOf(e *Expr) numeric.Interval {
	if e.Type != lpo.Int {
		return numeric.Any
	}
	return linearOf(e).Range(c.rangeOfSymbol)
}

func (c *census) rangeOfSymbol(s symbol) (values numeric.Interval) {
	if values, isFound := c.ranges[s.Expr]; isFound {
		return values
	}
	c.ranges[s.Expr], values = numeric.Any, numeric.Any
	if over := keyOf(s); over != nil {
		values = c.keysOf(over).within
	} else if counterIn(s) != nil {
		values = c.rangeOfCounter(s.version)
	} else if s.Op == Get || s.Op == Fst || s.Op == Snd || s.Op == Read {
		values = c.rangeOfPart(s.Expr, "")
	} else if s.Op == Mul {
		values = c.rangeOf(s.Args[0]).Times(c.rangeOf(s.Args[1]))
	}
	if values.Low < math.MinInt32 || values.High > math.MaxInt32 {
		values = numeric.Any
	}
	c.ranges[s.Expr] = values
	return values
}

// rangeOfCounter also knows a counter that goes on through the turns of outer loops, with no new start.
func (c *census) rangeOfCounter(v *Version) numeric.Interval {
	counter := v.counter
	start, turns := counter.start, max(1, c.mostTurns(counter.loop))
	for v.turnOf != nil && v.merged[0].turnOf != nil && v.merged[0].turnOf.writes[counter.variable] == 1 {
		if v = v.merged[0]; v.merged[0].value != nil {
			start = *v.merged[0].value
		}
		turns *= max(1, c.mostTurns(headerOf(v.turnOf)))
	}
	if turns > math.MaxInt32 {
		return numeric.Any
	}
	return start.Range(c.rangeOfSymbol).Plus(numeric.Interval{High: int64(turns) - 1}.Times(numeric.Exactly(int64(counter.step))))
}

// A valuePart is an integer in each value of a class of dictionaries, by the path to it through pairs.
type valuePart struct {
	class *Shape
	path  path
}

// rangeOfPart returns the values of the integer at a path in e, if that comes from a dictionary or a pair.
func (c *census) rangeOfPart(e *Expr, at path) numeric.Interval {
	first, rest := at.split()
	switch {
	case at.isTooDeep():
	case e.Op == Fst:
		return c.rangeOfPart(e.Args[0], path(toFst)+at)
	case e.Op == Snd:
		return c.rangeOfPart(e.Args[0], path(toSnd)+at)
	case e.Op == PairOf && rest == "" && at != "":
		return c.rangeOf(e.Args[first-toFst])
	case e.Op == PairOf && at != "":
		return c.rangeOfPart(e.Args[first-toFst], rest)
	case e.Op == Get:
		return c.rangeOfValues(valuePart{e.Args[0].Shape.root(), at})
	case e.Op != Read || e.version == nil:
	case e.version.valueOf != nil:
		return c.rangeOfValues(valuePart{e.version.valueOf.Shape.root(), at})
	case e.version.made != nil && e.version.made.Op != Read && at != "":
		return c.rangeOfPart(e.version.made, at)
	}
	return numeric.Any
}

func (c *census) rangeOfValues(part valuePart) numeric.Interval {
	if values, isFound := c.valueRanges[part]; isFound {
		return values
	}
	// Values that depend on themselves are unknown, as keys are.
	if c.valueRanges[part] = numeric.Any; part.class == nil || part.class.varies || c.values[part.class] == nil {
		return numeric.Any
	}
	all := noKeys
	for _, value := range c.values[part.class] {
		if part.path == "" {
			all = all.Union(c.rangeOf(value))
		} else {
			all = all.Union(c.rangeOfPart(value, part.path))
		}
	}
	c.valueRanges[part] = all
	return all
}
