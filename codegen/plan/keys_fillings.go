package plan

import (
	"cmp"
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// This file finds the keys that a loop is sure to add to a dictionary or a set. In
//
//	for (var a of ten) { for (var b of ten) { d = d[fst a * 10 + fst b:0] } }
//
// each turn adds another, and they come in order.

const (
	// deepestNest is the most loops that are followed at once. Ten of ten turns each already fill more than memory holds.
	deepestNest = 12
	// mostAdditions is the most that are followed in one block. People write fewer, and the searches stay short.
	mostAdditions = 32
)

// findFillings finds the loops that only add to a variable, with the keys that each of their turns is sure to add.
func (c *census) findFillings(body *Block) {
	c.sureAdditions(body)
	eachSite(body, site{}, func(s *Stmt, at site) {
		if !s.stores() || !isKeyed(s.Var.Type) {
			return
		}
		e := s.Value
		for e.Op == Set || e.Op == Insert {
			e = e.Args[0]
		}
		for i := 0; i < len(at.loops) && !e.Is(s.Var); i++ {
			delete(c.fillings, filling{at.loops[i], s.Var})
		}
	})
}

// A sureAddition is made whenever its block runs, in each turn of the loops of its site.
type sureAddition struct {
	addition
	to *Var
}

// sureAdditions returns those of a block, which may be nil. It records those of each loop on the way.
func (c *census) sureAdditions(b *Block) (all []sureAddition) {
	for i := 0; b != nil && i < len(b.Stmts); i++ {
		s := b.Stmts[i]
		inBody, inElse := c.sureAdditions(s.Body), c.sureAdditions(s.Else)
		for e := s.Value; s.stores() && (e.Op == Set || e.Op == Insert); e = e.Args[0] {
			if e.Args[1].Type == lpo.Int {
				all = append(all, sureAddition{addition{key: e.Args[1]}, s.Var})
			}
		}
		for _, a := range inBody {
			isAlike := func(other sureAddition) bool {
				return other.to == a.to && other.at.loops == nil && agree(other.key, a.key)
			}
			if s.IsLoop() && len(a.at.loops) < deepestNest {
				a.at.loops = append([]*Stmt{s}, a.at.loops...)
				all, c.fillings[filling{s, a.to}] = append(all, a), append(c.fillings[filling{s, a.to}], a.addition)
			} else if a.at.loops == nil && slices.ContainsFunc(inElse, isAlike) {
				all = append(all, a)
			}
		}
	}
	return all[max(0, len(all)-mostAdditions):]
}

// leastAdded returns how many different keys the loops of a filling are sure to add.
func (c *census) leastAdded(a addition) (least float64) {
	nest := a.at.loops
	if !slices.ContainsFunc(nest, func(loop *Stmt) bool { return c.leastTurns(loop) == 0 }) {
		for i := range nest {
			least = max(least, c.differentValues(a.key, nest[i:]))
		}
	}
	return least
}

// differentValues returns how many a key is sure to take in one run of some nested loops, each of which takes a turn.
// It knows a sum whose terms tell the turns apart, as the digits of a number do.
func (c *census) differentValues(key *Expr, nest []*Stmt) float64 {
	terms := slices.DeleteFunc(slices.Clone(linearOf(key).Terms), func(t numeric.Term[symbol, int32]) bool { return !t.Symbol.changesIn(nest[0]) })
	size := func(t numeric.Term[symbol, int32]) float64 { return math.Abs(float64(t.Factor)) }
	slices.SortFunc(terms, func(a, b numeric.Term[symbol, int32]) int { return cmp.Compare(size(a), size(b)) })
	values, reach, isCounted := 1.0, 0.0, map[*Stmt]bool{}
	for _, t := range terms {
		loops, step := loopsToldApart(t.Symbol, nest)
		if loops == nil || size(t) <= reach {
			return 1
		}
		for _, loop := range loops {
			if isCounted[loop] {
				return 1
			}
			values, isCounted[loop] = values*c.leastTurns(loop), true
		}
		// Odd multiples all differ however they wrap. Any others must stay within the range of an integer.
		reach += size(t) * (widthOf(c.rangeOfSymbol(t.Symbol)) - 1)
		if reach >= 1<<32 && (len(terms) > 1 || t.Factor*step%2 == 0) {
			return 1
		}
	}
	return min(values, math.MaxInt32)
}

// loopsToldApart returns the loops of a nest in each of whose turns a symbol has another value, and by what step if it counts.
func loopsToldApart(s symbol, nest []*Stmt) (loops []*Stmt, step int32) {
	counter := counterIn(s)
	for i, loop := range nest {
		if keyOf(s) == loop.Value {
			return nest[i : i+1], 1
		} else if counter != nil && counter.loop.value == loop.Value {
			first := i
			for first > 0 && counter.stepping != nil && nest[first-1].writes[counter.variable] == 1 {
				first--
			}
			return nest[first : i+1], counter.step
		}
	}
	return nil, 0
}

// isFilledUpTo reports whether a variable has every key from the first up to another, when a Get of that key runs. In
//
//	var fib = [0:1][1:1]; for (var i of twoToForty) { fib = fib[fst i:fib[fst i + -1] + fib[fst i + -2]] }
//
// the turns so far have added all the keys below that of this turn.
func (c *census) isFilledUpTo(dict *Var, first int64, key *Expr, at site) bool {
	for _, loop := range at.loops {
		for _, a := range c.fillings[filling{loop, dict}] {
			added, before := c.rangeOf(a.key), c.boundsOfVersion(c.atTurn[filling{loop, dict}].merged[0])
			isJoined := added.Low == first || before.sure.Covers(numeric.Interval{Low: first, High: added.Low - 1})
			if isJoined && c.leastAdded(a) == widthOf(added) && risesInEachTurn(a) && c.rangeOf(key) != numeric.Any {
				// Neither key wraps, so if their difference does not either, it is the true one.
				if apart := linearOf(key).Plus(-1, linearOf(a.key)).Range(c.rangeOfSymbol); apart.High < 0 && widthOf(c.rangeOf(key).Union(added)) <= math.MaxInt32 {
					return true
				}
			}
		}
	}
	return false
}

// risesInEachTurn reports whether a key, whose terms tell the turns of its loops apart, does. The larger terms must be those of the outer loops.
func risesInEachTurn(a addition) bool {
	terms := slices.SortedFunc(slices.Values(linearOf(a.key).Terms), func(a, b numeric.Term[symbol, int32]) int { return cmp.Compare(b.Factor, a.Factor) })
	var order []*Stmt
	for _, t := range terms {
		loops, step := loopsToldApart(t.Symbol, a.at.loops)
		if order = append(order, loops...); loops == nil || t.Factor < 0 || step < 0 {
			return false
		}
	}
	return slices.Equal(order, a.at.loops)
}
