package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// countLoops moves into a loop's header the statements that start and step its counter:
//
//	var i = 0; while i < n { …; i = i + 1 }      for i below n { … }
//
// A loop that only counts keeps its statement. No other pass looks into a header's statements, so this one comes last.
func (p *Plan) countLoops() {
	p.eachBlock(func(b *Block) {
		var stmts []*Stmt
		for _, s := range b.Stmts {
			if c := lastCounter(s); c != nil && len(s.Body.Stmts) > 1 && (s.Verb == Repeat && s.Var == nil || s.Verb == While && s.Value.mentions(c.variable)) {
				stmts = count(s, c, stmts)
			}
			stmts = append(stmts, s)
		}
		b.Stmts = stmts
	})
}

// lastCounter returns the counter that the last statement of a loop steps, or nil.
func lastCounter(loop *Stmt) *counter {
	if n := len(loop.counters); n > 0 && loop.counters[n-1].stepping == loop.Body.Stmts[len(loop.Body.Stmts)-1] {
		return loop.counters[n-1]
	}
	return nil
}

// count rewrites a loop, and returns what is left of the statements before it.
func count(loop *Stmt, c *counter, before []*Stmt) []*Stmt {
	counter, start, step := c.variable, c.start, c.step
	first := starting(loop, counter, before)
	fromZero := step == 1 && first >= 0 && before[first].Verb == Declare && start.IsConstant() && start.Constant == 0 && pure(before[first].Value)
	switch test := loop.Value; {
	case loop.Verb == Repeat && fromZero && !test.mentions(counter):
		loop.Var = counter
	case fromZero && test.Op == Less && test.Args[0].Is(counter) && !test.Args[1].changesIn(loop):
		loop.Verb, loop.Var, loop.Value = Repeat, counter, test.Args[1]
	case loop.Verb == Repeat:
		if step != 1 || !start.IsConstant() || start.Constant > rt.MaxElements || !isArithmetic(test) || test.changesIn(loop) {
			return before
		}
		loop.Verb, loop.Value = While, apply(test.Span, Less, lpo.Bool, read(test.Span, counter), plusConstant(test, start.Constant))
	}
	last := len(loop.Body.Stmts) - 1
	if loop.Verb == While {
		loop.Step = loop.Body.Stmts[last]
	}
	if loop.Body.Stmts = loop.Body.Stmts[:last]; first < 0 {
		return before
	}
	if loop.Verb == While {
		loop.First = before[first]
	}
	return slices.Delete(before, first, first+1)
}

// nearby is how many statements apart a loop and what prepares for it may be. People write them together, and the search stays linear.
const nearby = 8

// starting returns which of the statements before a loop can move into its header, or -1.
func starting(loop *Stmt, counter *Var, before []*Stmt) int {
	for i := len(before) - 1; i >= max(0, len(before)-nearby) && before[i].stores(); i-- {
		s := before[i]
		if s.Var == counter && (s.Value.Op == Constant || i == len(before)-1) && (s.Verb == Assign || isLocalTo(loop, counter)) {
			return i
		}
		if s.Var == counter || s.Value.mentions(counter) {
			break
		}
	}
	return -1
}

// isLocalTo reports whether nothing but its declaration and a loop has to do with a counter.
func isLocalTo(loop *Stmt, counter *Var) bool {
	reads := 0
	loop.walk(func(s *Stmt) {
		s.Value.walk(func(e *Expr) {
			if e.Is(counter) {
				reads++
			}
		})
	})
	return reads == counter.reads && counter.assignments == 1
}

func isArithmetic(e *Expr) bool {
	return !e.Contains(func(x *Expr) bool { return x.Type != lpo.Int || x.MayFail() })
}
