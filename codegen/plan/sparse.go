package plan

import (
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
func (c *costs) findSparse(versions []*Version) {
	c.sparse = map[*Version]bool{}
	for grown := true; grown; {
		grown = false
		for _, version := range versions {
			if !c.sparse[version] && c.mayBeSparse(version) {
				c.sparse[version], grown = true, true
			}
		}
	}
}

func (c *costs) mayBeSparse(version *Version) bool {
	if version.made != nil {
		return c.isSparse(version.made)
	}
	return slices.ContainsFunc(version.merged, func(v *Version) bool { return c.sparse[v] }) && (version.loop == nil || !c.fills(version.loop, version.variable))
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

// fills reports whether a loop only adds to a vector, and is sure to do so at a good share of its places.
func (c *costs) fills(loop *Stmt, vector *Var) (fills bool) {
	if vector.Type != lpo.Vector {
		return false
	}
	additions := 0
	var walk func(nest []*Stmt)
	walk = func(nest []*Stmt) {
		for _, s := range nest[len(nest)-1].Body.Stmts {
			if s.IsLoop() && s.writes[vector] > 0 {
				walk(append(nest, s))
			}
			for e := s.Value; s.Var == vector && e.Op == AddAt; e = e.Args[0] {
				fills = fills || c.covers(c.placesOf(e.Args[2], nest), c.sizeOf(e))
			}
		}
	}
	walk([]*Stmt{loop})
	loop.walk(func(s *Stmt) {
		if s.Var == vector && original(s.Value).Is(vector) {
			additions++
		}
	})
	return fills && additions == loop.writes[vector]
}

// placesOf returns how many values an index takes in a nest of loops, as far as their counters tell.
func (c *costs) placesOf(index *Expr, nest []*Stmt) *load {
	places := &load{turns: 1}
	for _, loop := range nest {
		counts := slices.ContainsFunc(linearOf(index).Terms, func(t term) bool {
			return t.Symbol.Contains(func(e *Expr) bool { return counterIn(symbol{e}) != nil && loop.writes[e.Var] > 0 })
		})
		if turns, _ := c.turnsOf(loop); counts && turns.IsConstant() {
			places.turns *= float64(max(0, turns.Constant))
		} else if counts {
			places.add(turns, 1)
		}
	}
	return places
}
