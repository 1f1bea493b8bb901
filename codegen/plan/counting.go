package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// countLoops moves into a loop's header the statements that start and step its counter.
func (p *Plan) countLoops() {
	p.eachBlock(func(b *Block) {
		var stmts []*Stmt
		for _, s := range b.Stmts {
			if counter, step := counterOf(s); counter != nil && (s.Verb == Repeat && s.Var == nil || s.Verb == While && s.Value.mentions(counter)) {
				stmts = p.count(s, counter, step, stmts)
			}
			stmts = append(stmts, s)
		}
		b.Stmts = stmts
	})
}

// counterOf returns the variable that only the last statement of a loop changes, and by what constant.
func counterOf(loop *Stmt) (counter *Var, step int32) {
	if !loop.IsLoop() || len(loop.Body.Stmts) == 0 {
		return nil, 0
	}
	last := loop.Body.Stmts[len(loop.Body.Stmts)-1]
	e := last.Value
	if last.Verb != Assign || e.Op != Add && e.Op != Sub || !e.Args[0].Is(last.Var) || e.Args[1].Op != Constant ||
		loop.writes[last.Var] > 1 || last.Var.Type != lpo.Int {
		return nil, 0
	}
	if e.Op == Sub {
		return last.Var, -e.Args[1].Number
	}
	return last.Var, e.Args[1].Number
}

// count rewrites a loop, and returns what is left of the statements before it.
func (p *Plan) count(loop *Stmt, counter *Var, step int32, before []*Stmt) []*Stmt {
	start, first := loop.before[counter], p.starting(loop, counter, before)
	fromZero := step == 1 && first >= 0 && before[first].Verb == Declare && start.known && start.constant == 0
	switch test := loop.Value; {
	case loop.Verb == Repeat && fromZero && !test.mentions(counter):
		loop.Var = counter
	case fromZero && test.Op == Less && test.Args[0].Is(counter) && !test.Args[1].changesIn(loop):
		loop.Verb, loop.Var, loop.Value = Repeat, counter, test.Args[1]
	case loop.Verb == Repeat:
		if step != 1 || !start.known || start.constant > rt.MaxElements || !isArithmetic(test) || test.changesIn(loop) {
			return before
		}
		loop.Verb, loop.Value = While, apply(test.Span, Less, lpo.Bool, read(test.Span, counter), plusConstant(test, start.constant))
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

// starting returns which of the statements before a loop can move into its header, or -1.
func (p *Plan) starting(loop *Stmt, counter *Var, before []*Stmt) int {
	const reach = 8
	for i := len(before) - 1; i >= max(0, len(before)-reach) && before[i].stores(); i-- {
		s := before[i]
		if s.Var == counter && (s.Value.Op == Constant || i == len(before)-1) && (s.Verb == Assign || p.isLocalTo(loop, counter)) {
			return i
		}
		if s.Var == counter || s.Value.mentions(counter) {
			break
		}
	}
	return -1
}

// isLocalTo reports whether nothing but its declaration and a loop has to do with a counter.
func (p *Plan) isLocalTo(loop *Stmt, counter *Var) bool {
	reads := 0
	loop.walk(func(s *Stmt) {
		s.Value.walk(func(e *Expr) {
			if e.Is(counter) {
				reads++
			}
		})
	})
	return reads == counter.reads && p.writes[counter] == 2
}

func isArithmetic(e *Expr) bool {
	return !e.Contains(func(x *Expr) bool { return x.Type != lpo.Int || x.MayFail() })
}

func plusConstant(e *Expr, n int32) *Expr {
	if e.Op == Add && e.Args[1].Op == Constant {
		e, n = e.Args[0], n+e.Args[1].Number
	}
	switch {
	case e.Op == Constant:
		return integer(e.Span, e.Number+n)
	case n == 0:
		return e
	}
	return apply(e.Span, Add, lpo.Int, e, integer(e.Span, n))
}
