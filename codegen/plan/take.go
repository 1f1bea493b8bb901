package plan

import (
	"slices"
)

// markTaken finds the values that a block takes out of a dictionary and stores
// back under the same key. They can be updated in place too: see rt.Dict.Take.
// The dictionary is inconsistent from that update until the store, so nothing
// between them may read the entry.
func (p *Plan) markTaken() {
	const reach = 64 // statements, so that the search takes linear time
	p.eachBlock(func(b *Block) {
		for i, s := range b.Stmts {
			if s.stores() && !s.Var.Type.Flat {
				takeWithin(s.Value)
			}
			if get := s.Value; s.Verb == Declare && get.Op == Get && get.Args[0].Op == Read && !get.Type.Flat && !isOpen(get.Type) {
				takeAcross(get, b.Stmts[i+1:min(i+reach, len(b.Stmts))])
			}
		}
	})
}

// takeWithin recognises d[k: d[k][…]…], also through pairs and to any depth.
func takeWithin(e *Expr) {
	for _, at := range stepsOf(&e, nil) {
		set := *at.slot
		if at.role != update || set.Op != Set || rootOf(set.Args[0]) == nil || isOpen(set.Type) {
			continue
		}
		root, steps := rootOf(set.Args[0]), stepsOf(&set.Args[2], nil)
		first := slices.IndexFunc(steps, func(at step) bool { return at.isUpdateOf(root) })
		if first < 0 || slices.ContainsFunc(steps[first:], func(at step) bool { return at.role != update && (*at.slot).mentions(root) }) {
			continue
		}
		// The first receiver is the outermost that reaches into the entry.
		if i := slices.IndexFunc(steps, func(at step) bool { return at.role == receiver }); i >= 0 {
			get := *steps[i].slot
			for get.Op == Fst || get.Op == Snd {
				get = get.Args[0]
			}
			if get.Op == Get && sameEntry(get, set) {
				get.Op = Take
			}
		}
	}
}

// sameEntry reports whether two operations have the same dictionary and key.
func sameEntry(a, b *Expr) bool { return same(a.Args[0], b.Args[0]) && same(a.Args[1], b.Args[1]) }

// takeAcross recognises `var row = d[k]; …; d = d[k:…]`.
func takeAcross(get *Expr, later []*Stmt) {
	dict, key := get.Args[0].Var, get.Args[1]
	var mayReach func(e *Expr) bool
	mayReach = func(e *Expr) bool {
		if e.Op == Get && e.Args[0].Is(dict) && differ(e.Args[1], key) {
			return mayReach(e.Args[1])
		}
		return e.Is(dict) || slices.ContainsFunc(e.Args, mayReach)
	}
	for _, next := range later {
		if dict.borrowed || key.mentions(dict) {
			return
		}
		if set := next.Value; next.Verb == Assign && next.Var == dict {
			if set.Op == Set && sameEntry(get, set) && !mayReach(set.Args[2]) {
				get.Op = Take
			}
			return
		}
		reached := false
		next.walk(func(inner *Stmt) { reached = reached || inner.Var == dict || mayReach(inner.Value) })
		if reached {
			return
		}
	}
}

// pointAtEntries has a loop look up just once an entry that it reads and replaces, as in d = d[k:d[k] + 1].
func (p *Plan) pointAtEntries() {
	p.Body.rewrite(nil, func(s, loop *Stmt) (stmts []*Stmt) {
		for loop != nil && p.engine == Compiler && replacesEntry(s) {
			set := s.Value
			entry := p.added(nameFor(apply(set.Span, Get, set.Type.Elem, set.Args[:2]...)), set.Type.Elem)
			entry.IsEntry = true
			stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Declare, Var: entry, Value: apply(firstFailing(set).Span, Entry, entry.Type, set.Args[:2]...)})
			s.Var, s.Value = entry, set.Args[2].replace(func(e *Expr) *Expr {
				if isLookUp(e) && sameEntry(e, set) {
					return &Expr{Span: e.Span, Op: Read, Type: e.Type, Var: entry, Shared: e.Shared}
				}
				return e
			})
		}
		return append(stmts, s)
	})
}

func isLookUp(e *Expr) bool { return e.Op == Get || e.Op == Take }

// replacesEntry reports whether s sets an entry of its variable, looks that up before
// anything else can fail, and does nothing with the dictionary but look up.
func replacesEntry(s *Stmt) bool {
	set := s.Value
	if s.Verb != Assign || set.Op != Set || !set.Args[0].Is(s.Var) || set.Args[0].Shared || set.Type.Parts > MaxUnboxedParts || !pure(set.Args[1]) {
		return false
	}
	first, uses, taken := firstFailing(set), 0, set.Type.Elem.Flat
	set.Args[2].walk(func(e *Expr) {
		if e.Is(s.Var) {
			uses++
		} else if isLookUp(e) && e.Args[0].Is(s.Var) {
			uses, taken = uses-1, taken || e.Op == Take
		}
	})
	return isLookUp(first) && sameEntry(first, set) && uses == 0 && taken && !set.Args[1].mentions(s.Var)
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
