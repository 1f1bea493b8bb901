package plan

import "lpgo/frontend/lpo"

// sameEntry reports whether two operations have the same dictionary and key.
func sameEntry(a, b *Expr) bool { return same(a.Args[0], b.Args[0]) && same(a.Args[1], b.Args[1]) }

// pointAtEntries has a loop look up just once an entry that it reads and replaces, as in d = d[k:d[k] + 1].
func (p *Plan) pointAtEntries() {
	p.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		for loop != nil && p.engine == Compiler && replacesEntry(s) {
			set := s.Value
			entry := p.added(nameFor(apply(set.Span, Get, set.Type.Elem, set.Args[:2]...)), set.Type.Elem)
			entry.IsEntry = true
			version := new(Version)
			stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Declare, Var: entry, Value: apply(firstFailing(set).Span, Entry, entry.Type, set.Args[:2]...)})
			s.Var, s.Value = entry, set.Args[2].replace(func(e *Expr) *Expr {
				if isLookUp(e) && sameEntry(e, set) {
					return &Expr{Span: e.Span, Op: Read, Type: e.Type, Var: entry, Shared: e.Shared, version: version}
				}
				return e
			})
		}
		return append(stmts, s)
	})
}

// replacesEntry reports whether s sets an entry of its variable, and looks that up before anything else can fail.
// The pointer holds only while the dictionary is just looked into, under whatever name. A Take may share it.
func replacesEntry(s *Stmt) bool {
	set := s.Value
	if s.Verb != Assign || set.Op != Set || !set.Args[0].Is(s.Var) || set.Args[0].Shared || set.Type.Parts > MaxUnboxedParts || !pure(set.Args[1]) {
		return false
	}
	first, onlyLooksInto := firstFailing(set), true
	set.Args[2].walk(func(e *Expr) {
		for i, arg := range e.Args {
			onlyLooksInto = onlyLooksInto && (!mayHold(arg.Type, set.Type) || e.roleOf(i) == opened && !arg.Shared && arg.Op != Take)
		}
	})
	return isLookUp(first) && sameEntry(first, set) && onlyLooksInto && !set.Args[1].mentions(s.Var)
}

// mayHold reports whether a value of one type may be, or hold, one of another.
func mayHold(t, part *lpo.Type) bool {
	return t != nil && !t.Flat && (t == part || mayHold(t.Fst, part) || mayHold(t.Snd, part) || mayHold(t.Elem, part))
}

// firstFailing returns the first operation of e that may fail, or one that may skip it; or nil.
func firstFailing(e *Expr) *Expr {
	for i, arg := range e.Args {
		if first := firstFailing(arg); first != nil && i > 0 && (e.Op == And || e.Op == Or) {
			return e
		} else if first != nil {
			return first
		}
	}
	if e.MayFail() {
		return e
	}
	return nil
}
