package plan

// A variable that is declared as a part of a collection, as in `var row = d[y]`,
// need not be a holder of its own. It can borrow the part, as long as the
// collection stays as it is. Then it shares only if it hands the value on.

// markBorrowed finds the variables of a block that borrow. It notes in needed,
// for each statement, the lenders that must stay alive until it has ended.
func markBorrowed(b *Block, lastUse map[*Var]int32, needed map[*Stmt][]*Var) {
	if b == nil {
		return
	}
	for i, s := range b.Stmts {
		v := s.Var
		if s.Verb != Declare || v.Type.Flat && v.lender == nil {
			continue
		}
		last := b.Stmts[i+lastStatement(b.Stmts[i:], lastUse[v])]
		if v.Type != CellsType {
			lender, fromList, ok := lenderOf(s.Value)
			if !ok || v.writes != nil || !fromList && lender != nil && (lender.changes(s.End, last.End) || lender.loses(s, last.End)) {
				continue
			}
			if v.borrowed = true; !fromList {
				v.lender = lender
			}
		}
		if v.lender != nil {
			needed[last] = append(needed[last], v.lender)
		}
	}
}

// lenderOf returns the variable that holds the collection of which e reads a
// part. An element of a list needs none, since nothing ever changes one in place.
func lenderOf(e *Expr) (lender *Var, fromList, ok bool) {
	for ; e.Op == Fst || e.Op == Snd || e.Op == Get; e = e.Args[0] {
		ok = ok || e.Op == Get
	}
	switch {
	case e.Op == Top:
		return nil, true, true
	case e.Op != Read:
		return nil, false, false
	case e.Var.lender != nil:
		return e.Var.lender, false, true
	}
	return e.Var, false, ok || e.Var.borrowed
}

// lastStatement returns the index of the last of the statements that starts before an offset.
func lastStatement(stmts []*Stmt, offset int32) int {
	low, high := 0, len(stmts)
	for high-low > 1 {
		if middle := (low + high) / 2; stmts[middle].Start <= offset {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// lastUses returns where the last statement that reads each variable starts.
func lastUses(p *Plan) map[*Var]int32 {
	last := map[*Var]int32{}
	p.Body.walk(func(s *Stmt) {
		s.Value.walk(func(e *Expr) {
			if e.Op == Read {
				last[e.Var] = s.Start
			}
		})
	})
	return last
}

// onlyUpdatesCurrentEntry reports whether a loop over a dictionary changes it
// at most under the key of its own turn. The loop has read that entry already,
// so it can go on through the same memory.
func onlyUpdatesCurrentEntry(loop *Stmt) bool {
	dict, entry := loop.Value.Var, loop.Var
	if loop.Value.Op != Read || !entry.Type.Flat || entry.writes != nil {
		return false
	}
	only := true
	loop.Body.walk(func(s *Stmt) {
		if s.Var != dict {
			return
		}
		if s.Value.Op != Set || !s.Value.Args[0].Is(dict) {
			only = false
			return
		}
		key := s.Value.Args[1]
		if v := key.Var; key.Op == Read && v.value != nil && v.writes == nil {
			key = v.value
		}
		only = only && key.Op == Fst && key.Args[0].Is(entry)
	})
	return only
}
