package plan

import "lpgo/frontend/lpo"

// makeRoom declares a plain list with room for what a counted loop is about to append to it:
//
//	var l = ListOf(); repeat n { l = Append(l, 0) }      var l = Room(n); …
func (p *Plan) makeRoom() {
	p.eachBlock(func(b *Block) {
		for i, s := range b.Stmts {
			list := s.Value
			if s.Verb != Declare || list.Op != ListOf || list.Type.Kind != lpo.ListKind || !list.Shape.IsPlain() || len(list.Args) > maxLiteral {
				continue
			}
			between := map[*Var]bool{s.Var: true}
			for _, next := range b.Stmts[i+1 : min(i+nearby, len(b.Stmts))] {
				if n := finalLength(next, s.Var, int32(len(list.Args))); n != nil && isKnownBefore(n, between) {
					if s.Value = like(list, Room, n); len(list.Args) > 0 {
						s.Value = like(list, Append, append([]*Expr{s.Value}, list.Args...)...)
					}
				}
				if between[next.Var] = true; next.Var == s.Var || next.Body != nil {
					break
				}
			}
		}
	})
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
