package plan

// A variable that is declared as a part of a collection, as in `var row = d[y]`,
// need not be a holder of its own. It can borrow the part, unless the collection
// may change while the variable is live. Then it shares only if it hands the value on.
type loans struct {
	from     map[*Var][]*Stmt // the declarations that borrow from each variable
	recalled map[*Var]bool
}

func findLoans(p *Plan) loans {
	const mostPerLender = 32 // keeps recall quick
	l, lenders := loans{map[*Var][]*Stmt{}, map[*Var]bool{}}, map[*Var]*Var{}
	p.Body.walk(func(s *Stmt) {
		if s.Verb != Declare || s.Var.Type.Flat || s.Var.assigned {
			return
		}
		e, isPart := s.Value, false
		for ; e.Op == Fst || e.Op == Snd || e.Op == Get; e = e.Args[0] {
			isPart = isPart || e.Op == Get
		}
		// rt changes no element of a list in place, so that needs no lender.
		if s.Var.borrowed = e.Op == Top; e.Op != Read || !isPart && !e.Var.borrowed {
			return
		}
		lender := e.Var
		if lenders[lender] != nil {
			lender = lenders[lender]
		}
		if len(l.from[lender]) < mostPerLender {
			s.Var.borrowed, lenders[s.Var], l.from[lender] = true, lender, append(l.from[lender], s)
		}
	})
	return l
}

// recall ends the loans of a variable that is about to move, or to have an entry taken.
func (l loans) recall(lender *Var, take *Expr, live *liveSet) {
	for _, s := range l.from[lender] {
		lent, taken := entryOf(s.Value, lender), entryOf(take, lender)
		if live.has(s.Var) && (lent == nil || taken == nil || !differ(lent, taken)) {
			l.recalled[s.Var] = true
		}
	}
}

// entryOf returns the key under which e reaches into a dictionary, or nil.
func entryOf(e *Expr, dict *Var) *Expr {
	for ; e != nil && e.Op.Projects(); e = e.Args[0] {
		if (e.Op == Get || e.Op == Take) && e.Args[0].Is(dict) {
			return e.Args[1]
		}
	}
	return nil
}

// onlyUpdatesCurrentEntry reports whether a loop over a dictionary changes it
// at most under the key of its own turn. The loop has read that entry already,
// so it can go on through the same memory.
func onlyUpdatesCurrentEntry(loop *Stmt) bool {
	dict, entry := loop.Value.Var, loop.Var
	only := loop.Value.Op == Read && entry.Type.Flat && !entry.assigned
	loop.Body.walk(func(s *Stmt) {
		if only && s.Var == dict {
			if only = s.Value.Op == Set && s.Value.Args[0].Is(dict); only {
				key, offset := splitOffset(s.Value.Args[1])
				only = key != nil && offset == 0 && key.Op == Fst && key.Args[0].Is(entry)
			}
		}
	})
	return only
}
