package plan

import (
	"maps"
	"slices"

	"lpgo/frontend/lpo"
)

// A persistent vector costs only the places that something has been added to, while a slice costs
// its whole dimension. This file finds the vectors for which that may make a difference. After
//
//	var v = 0 * [0;n]; var i = 0; foreach x in [0;m] { v = v + [i;n]; i = i + 1 }
//
// v is dense if m is about n, and may be sparse otherwise.

// findSparse starts with no version sparse, and marks those that may be until none is left.
func (c *costs) findSparse(p *Plan) {
	c.sparse = map[*Version]bool{}
	fills := c.findFillings(p.Body)
	for grown := true; grown; {
		grown = false
		for _, version := range p.versions {
			if !c.sparse[version] && c.mayBeSparse(version) && !fills[filling{version.loop, version.variable}] {
				c.sparse[version], grown = true, true
			}
		}
	}
}

func (c *costs) mayBeSparse(version *Version) bool {
	if version.made != nil {
		return c.isSparse(version.made)
	}
	return slices.ContainsFunc(version.merged, func(v *Version) bool { return c.sparse[v] })
}

// isSparse reports whether e may be, or hold, a vector of mostly zeros.
func (c *costs) isSparse(e *Expr) bool {
	switch {
	case e.Type.Flat:
		return false
	case e.Op == Read:
		return c.sparse[e.version]
	case e.Op == Unit || e.Op == Zeros || e.Op == Chain || e.Op == SoFar:
		return e.Type == lpo.Vector || e.Type.Kind == lpo.PairKind
	case e.Op == AddScaled:
		return c.isSparse(e.Args[0]) && c.isSparse(e.Args[2])
	}
	return slices.ContainsFunc(e.Args, c.isSparse)
}

// A filling is a loop and a collection that it writes.
type filling struct {
	loop       *Stmt
	collection *Var
}

// findFillings returns the loops that only add to a vector, and are sure to do so at a good share of its places.
func (c *costs) findFillings(body *Block) map[filling]bool {
	fills, resets := map[filling]bool{}, map[filling]bool{}
	// loops are all those around a block. Each turn of the last few is sure to reach it, and sure counts those.
	var walk func(b *Block, loops []*Stmt, sure int)
	walk = func(b *Block, loops []*Stmt, sure int) {
		for i := 0; b != nil && i < len(b.Stmts); i++ {
			switch s := b.Stmts[i]; {
			case s.IsLoop():
				walk(s.Body, append(loops, s), sure+1)
			case s.Verb == If:
				walk(s.Body, loops, 0)
				walk(s.Else, loops, 0)
			case !s.stores() || s.Var.Type != lpo.Vector:
			case original(s.Value).Is(s.Var):
				for e := s.Value; e.Op == AddAt; e = e.Args[0] {
					c.eachFilling(e, loops[len(loops)-sure:], func(loop *Stmt) { fills[filling{loop, s.Var}] = true })
				}
			default:
				for _, loop := range loops {
					resets[filling{loop, s.Var}] = true
				}
			}
		}
	}
	walk(body, nil, 0)
	maps.DeleteFunc(fills, func(f filling, _ bool) bool { return resets[f] })
	return fills
}

// eachFilling calls visit for each loop of a nest in which an AddAt reaches enough places, as far as the counters in its index tell.
func (c *costs) eachFilling(addAt *Expr, nest []*Stmt, visit func(loop *Stmt)) {
	var counted []*Var
	for _, t := range linearOf(addAt.Args[2]).Terms {
		t.Symbol.walk(func(e *Expr) {
			if counterIn(symbol{e}) != nil {
				counted = append(counted, e.Var)
			}
		})
	}
	places, size, isFilled := &load{turns: 1}, c.sizeOf(addAt), false
	for _, loop := range slices.Backward(nest) {
		if !isFilled && slices.ContainsFunc(counted, func(v *Var) bool { return loop.writes[v] > 0 }) {
			if turns, _ := c.turnsOf(loop); turns.IsConstant() {
				places.turns *= float64(max(0, turns.Constant))
			} else {
				places.add(turns, 1)
			}
			isFilled = c.covers(places, size)
		}
		if isFilled {
			visit(loop)
		}
	}
}
