package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// walkedBy returns the place that has an element for each turn of a loop, or nil.
func walkedBy(s *Stmt) (walked *Expr) {
	switch e := s.Value; {
	case s.Verb == For:
		walked = e
	case s.Verb == Repeat && e.Op == Len:
		walked = e.Args[0]
	case closesIn(s) && e.Args[0].Op == Constant && e.Args[0].Number == 0 && e.Args[1].Op == Len:
		walked = e.Args[1].Args[0]
	}
	if walked == nil || !IsPlace(walked) || !pure(walked) {
		return nil
	}
	return walked
}

// likelyTurns returns how many turns a loop takes unless the count overflows, or nil.
func likelyTurns(s *Stmt) *Expr {
	if walked := walkedBy(s); walked != nil {
		return apply(s.opening(), Len, lpo.Int, walked.clone())
	}
	if !closesIn(s) {
		return nil
	}
	low, high := s.Value.Args[0], s.Value.Args[1]
	if low.Op == Constant && low.Number == 0 {
		return high.clone()
	}
	return apply(s.opening(), Sub, lpo.Int, high.clone(), low.clone())
}

// closesIn reports whether s is `while (low < high)`, and each turn brings the two closer by one.
func closesIn(s *Stmt) bool {
	if s.Verb != While || s.Value.Op != Less || !pure(s.Value) {
		return false
	}
	low, knownLow := stepOf(s.Value.Args[0], s)
	high, knownHigh := stepOf(s.Value.Args[1], s)
	return knownLow && knownHigh && low-high == 1
}

// stepOf returns what each turn of a loop adds to an integer: a counter, a list's length, or a constant.
func stepOf(e *Expr, loop *Stmt) (step int32, known bool) {
	if !e.changes(loop.Start, loop.End) {
		return 0, true
	}
	if e.Op == Len {
		e = e.Args[0]
	}
	if e.Op != Read {
		return 0, false
	}
	changes := e.Var.changesIn(loop)
	if len(changes) != 1 || !slices.Contains(loop.Body.Stmts, changes[0]) {
		return 0, false
	}
	switch s, value := changes[0], changes[0].Value; {
	case isPop(s):
		return -1, true
	case isPush(s):
		return int32(len(value.Args) - 1), true
	case value.Op == Add && value.Args[0].Is(e.Var):
		return constantOf(value.Args[1])
	case value.Op == Sub && value.Args[0].Is(e.Var):
		step, known = constantOf(value.Args[1])
		return -step, known
	}
	return 0, false
}
