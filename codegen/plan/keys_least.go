package plan

import (
	"cmp"
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// This file finds how many keys each version of a dictionary or a set has at least. A loop over it takes that many turns, which can pay for a copy.

// findLeast starts with no bound too high, and lowers them until they all hold.
func (c *census) findLeast(p *Plan) {
	c.findFillings(p.Body)
	for round, lowered := 0, true; lowered; round++ {
		lowered = false
		for _, v := range p.versions {
			old, isFound := c.least[v]
			if least := c.leastOfVersion(v); !isFound || least < old {
				// A loop that deletes would lower a bound by one in each round.
				if c.least[v], lowered = least, true; round > 2 {
					c.least[v] = 0
				}
			}
		}
	}
}

func (c *census) leastOfVersion(v *Version) float64 {
	if v.made != nil {
		return c.leastOf(v.made)
	} else if v.merged == nil {
		return 0
	}
	least := math.Inf(1)
	for _, other := range v.merged {
		if bound, isFound := c.least[other]; isFound {
			least = min(least, bound)
		}
	}
	return max(least, c.leastAdded(filling{v.loop, v.variable}))
}

// leastOf returns how many keys a collection is sure to have.
func (c *census) leastOf(e *Expr) float64 {
	switch e.Op {
	case Read:
		return c.least[e.version]
	case DictOf:
		return float64(len(e.Args) / 2)
	case SetOf:
		return float64(len(e.Args))
	case Set, Insert:
		return max(1, c.leastOf(e.Args[0]))
	case Copy, Union, AddImage:
		return c.leastOf(e.Args[0])
	case Delete, Remove:
		return max(0, c.leastOf(e.Args[0])-1)
	}
	return 0
}

func (c *census) leastTurns(loop *Stmt) float64 {
	if over := headerOf(loop).collection(); over != nil && isKeyed(over.Type) {
		return c.leastOf(over)
	} else if turns, _ := headerOf(loop).turns(); turns.IsConstant() {
		return max(0, float64(turns.Constant))
	}
	return 0
}

// findFillings finds the loops that only add to a variable, with the keys that each of their turns is sure to add.
func (c *census) findFillings(body *Block) {
	resets := map[filling]bool{}
	eachSite(body, site{}, func(s *Stmt, at site) {
		if !s.stores() || !isKeyed(s.Var.Type) {
			return
		}
		e := s.Value
		for ; e.Op == Set || e.Op == Insert; e = e.Args[0] {
			for i := len(at.loops) - at.sure; i < len(at.loops) && e.Args[1].Type == lpo.Int; i++ {
				f := filling{at.loops[i], s.Var}
				c.fillings[f] = append(c.fillings[f], addition{e.Args[1], site{loops: at.loops[i:]}})
			}
		}
		for i := 0; i < len(at.loops) && !e.Is(s.Var); i++ {
			resets[filling{at.loops[i], s.Var}] = true
		}
	})
	for f := range resets {
		delete(c.fillings, f)
	}
}

// leastAdded returns how many different keys a loop is sure to add to a variable.
func (c *census) leastAdded(f filling) (least float64) {
	for _, a := range c.fillings[f] {
		nest := a.at.loops
		if !slices.ContainsFunc(nest, func(loop *Stmt) bool { return c.leastTurns(loop) == 0 }) {
			for i := range nest {
				least = max(least, c.differentValues(a.key, nest[i:]))
			}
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
