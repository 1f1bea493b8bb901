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

// needsOldVersion reports whether the body of a For changes what the loop has still to read. It does not if it only
// updates a dictionary under the key of its own turn, or a vector no further on than its own element.
func (loop *Stmt) needsOldVersion() (needs bool) {
	over := placeOf(original(loop.Value))
	if over == nil {
		over = rootOf(loop.Value)
	}
	if loop.writes[over] == 0 {
		return false
	}
	loop.Body.walk(func(s *Stmt) {
		if e := s.Value; s.Var == over && !needs {
			needs = loop.Value.Op != Read || !e.Op.is(updates) || !e.Args[0].Is(over) || !loop.hasPassed(e)
		}
	})
	return needs
}

func (loop *Stmt) hasPassed(update *Expr) bool {
	key, offset := splitOffset(update.Args[max(1, len(update.Args)-2)])
	switch entry := loop.Var; {
	case key == nil:
		return false
	case update.Op == AddAt:
		return key.Op == Read && key.version.turns == loop.Value && int64(key.version.start)+int64(offset) <= 0
	default:
		return update.Op == Set && entry.Type.Flat && !entry.assigned && offset == 0 && key.Op == Fst && key.Args[0].Is(entry)
	}
}
