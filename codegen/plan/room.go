package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// makeRoom declares a plain list or dictionary with room for what a counted loop is about to add to it:
//
//	var l = ListOf(); repeat n { l = Append(l, 0) }      var l = Room(n); …
func (p *Plan) makeRoom() {
	c := p.takeCensus()
	p.eachBlock(func(b *Block) {
		stmts := make([]*Stmt, 0, len(b.Stmts))
		for i, s := range b.Stmts {
			if n := c.roomFor(s, b.Stmts[i+1:min(i+nearby, len(b.Stmts))]); n == nil {
				stmts = append(stmts, s)
			} else {
				s.Value = filled(like(s.Value, Room, n), s.Value)
				stmts, p.isVersioned = append(stmts, spread(s)...), false
			}
		}
		b.Stmts = stmts
	})
}

// roomFor returns how many elements the collection that s declares will have after a loop among the next statements; or nil.
func (c *census) roomFor(s *Stmt, next []*Stmt) *Expr {
	literal := s.Value
	isList := literal.Op == ListOf && literal.Type.Kind == lpo.ListKind
	if s.Verb != Declare || !isList && (literal.Op != DictOf || literal.Shape.Form() != Table) || !literal.Shape.isBuffer() || len(literal.Args) > maxLiteral {
		return nil
	}
	between := map[*Var]bool{s.Var: true}
	for _, loop := range next {
		n := c.finalEntries(loop, s.Var, int32(len(literal.Args)/2))
		if isList {
			n = finalLength(loop, s.Var, int32(len(literal.Args)))
		}
		if n != nil && isKnownBefore(n, between) {
			return n
		}
		// The loops that fill several dictionaries often follow all their declarations.
		if between[loop.Var] = true; loop.Var == s.Var || loop.writes[s.Var] > 0 || isList && loop.Body != nil {
			break
		}
		for v := range loop.writes {
			between[v] = true
		}
	}
	return nil
}

// filled returns an empty collection with the elements of a literal added.
func filled(empty, literal *Expr) *Expr {
	if literal.Op == ListOf && len(literal.Args) > 0 {
		return like(empty, Append, append([]*Expr{empty}, literal.Args...)...)
	}
	for entry := range slices.Chunk(literal.Args, 2) {
		empty = like(empty, Set, empty, entry[0], entry[1])
	}
	return empty
}

// finalEntries returns about how many a dictionary has after a loop, given how many it had before; or nil. It is never many more than the loop's turns.
func (c *census) finalEntries(loop *Stmt, dict *Var, before int32) *Expr {
	const few = 8 // A table grows to so many at little cost.
	added := 0.0
	for _, a := range c.fillings[filling{loop, dict}] {
		added = max(added, c.leastAdded(a))
	}
	if few < added && added <= rt.MaxElements {
		return integer(loop.Value.Span, int32(added)+before)
	}
	for _, a := range c.fillings[filling{loop, dict}] {
		if key := a.key; key.Op == Read && key.Var == loop.Key && IsPlace(loop.Value) {
			return plusConstant(apply(key.Span, Len, lpo.Int, loop.Value.clone()), before)
		}
	}
	return nil
}

// finalLength returns that of a list after a loop, given its length before; or nil. It is never too much.
func finalLength(loop *Stmt, list *Var, before int32) *Expr {
	if !loop.IsLoop() || growthOf(list, loop) != 1 {
		return nil
	}
	switch e := loop.Value; {
	case loop.Verb == For:
		return plusConstant(apply(e.Span, Len, lpo.Int, e.clone()), before)
	case loop.Verb == Repeat:
		return plusConstant(e.clone(), before)
	case e.Op != Less:
		return nil
	}
	left, right := loop.Value.Args[0], loop.Value.Args[1]
	c, turns := counterIn(symbol{left}), turnsOfWhile(loop.Value)
	switch {
	case left.Op == Len && left.Args[0].Is(list) && !right.changesIn(loop):
		return right.clone()
	case left.Op == Constant && right.Op == Len && right.Args[0].Op == Read && growthOf(right.Args[0].Var, loop) == -1:
		return plusConstant(right.clone(), before-left.Number)
	case c != nil && c.loop.value == loop.Value && c.step == 1 && c.start.IsConstant() && !right.changesIn(loop):
		return plusConstant(right.clone(), before-c.start.Constant)
	case turns.IsConstant():
		return integer(loop.Value.Span, before+turns.Constant)
	}
	return nil
}

// growthOf returns how much longer each turn of a loop makes a list, or 0 if that is not known.
func growthOf(list *Var, loop *Stmt) (growth int) {
	writes := 0
	for _, s := range loop.Body.Stmts {
		if s.Var != list || !original(s.Value).Is(list) {
			continue
		}
		writes++
		for e := s.Value; e.source() != nil; e = e.source() {
			switch e.Op {
			case Append, Push:
				growth += len(e.Args) - 1
			case Pop:
				growth--
			default:
				return 0
			}
		}
	}
	if writes != loop.writes[list] {
		return 0
	}
	return growth
}

// isKnownBefore reports whether a cheap integer of a loop's header can be had before some variables are given values.
func isKnownBefore(e *Expr, given map[*Var]bool) bool {
	return !e.Contains(func(x *Expr) bool {
		return x.MayFail() || !x.Type.Flat && !IsPlace(x) || x.Op == Read && given[x.Var]
	})
}
