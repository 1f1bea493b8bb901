package plan

import "lpgo/frontend/lpo"

// makeRoom declares a plain list with room for what a counted loop is about to append to it.
func (p *Plan) makeRoom() {
	const reach = 8 // statements
	p.eachBlock(func(b *Block) {
		for i, s := range b.Stmts {
			list := s.Value
			if s.Verb != Declare || list.Op != ListOf || list.Type.Kind != lpo.ListKind || !list.Shape.IsPlain() || len(list.Args) > reach {
				continue
			}
			between := map[*Var]bool{s.Var: true}
			for _, next := range b.Stmts[i+1 : min(i+reach, len(b.Stmts))] {
				if n := finalLength(next, s.Var, int32(len(list.Args))); n != nil && isKnownBefore(n, next, between) {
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

// finalLength returns that of a list after a loop, given its length before; or nil.
func finalLength(loop *Stmt, list *Var, before int32) *Expr {
	if !loop.IsLoop() {
		return nil
	}
	var appended, writes int32
	for _, s := range loop.Body.Stmts {
		if s.Var != list || !original(s.Value).Is(list) {
			continue
		}
		writes++
		for e := s.Value; e.source() != nil; e = e.source() {
			appended += map[Op]int32{Append: int32(len(e.Args) - 1), Push: 1, Pop: -1, Concat: -1 << 20, Prepend: -1 << 20}[e.Op]
		}
	}
	switch e := loop.Value; {
	case appended != 1 || int(writes) != loop.writes[list]:
	case loop.Verb == For:
		return plusConstant(apply(e.Span, Len, lpo.Int, e), before)
	case loop.Verb == Repeat:
		return plusConstant(e, before)
	case e.Op == Less && e.Args[0].Op == Len && e.Args[0].Args[0].Is(list):
		return e.Args[1]
	case e.Op == Less && e.Args[0].Op == Constant && e.Args[1].Op == Len:
		if other := placeOf(e.Args[1].Args[0]); loop.writes[other] == 1 && isPopped(other, loop.Body) {
			return plusConstant(e.Args[1], before)
		}
	case e.Op == Less && loop.First != nil && loop.First.Value.Op == Constant && e.Args[0].Is(loop.First.Var):
		return plusConstant(e.Args[1], before-loop.First.Value.Number)
	}
	return nil
}

func isPopped(list *Var, b *Block) (popped bool) {
	for _, s := range b.Stmts {
		popped = popped || s.Var == list && s.Value.Op == Pop && s.Value.Args[0].Is(list)
	}
	return popped
}

// isKnownBefore reports whether a cheap integer of a loop's header can be had before some variables are given values.
func isKnownBefore(e *Expr, loop *Stmt, given map[*Var]bool) bool {
	return !e.Contains(func(x *Expr) bool {
		return x.MayFail() || !x.Type.Flat && !IsPlace(x) || x.Op == Read && (given[x.Var] || loop.First != nil && x.Var == loop.First.Var)
	})
}
