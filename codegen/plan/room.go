package plan

import "slices"

// makeRoom lets a new list take its memory at once, if a loop whose turns can
// be counted is about to give it an element in each:
//
//	var doubled = pop [0]; for x in l { doubled = push(2 * x, doubled) }
func makeRoom(b *Block) {
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if turns := likelyTurns(s); turns != nil {
			done := map[*Var]bool{}
			for _, turn := range s.Body.Stmts {
				if v := turn.Var; isPush(turn) && v.isNewAt(s, b) && !done[v] && v.onlyGrowsIn(s) {
					done[v] = true
					at := s.opening()
					grown := apply(at, Grow, v.Type, read(at, v), turns.clone())
					stmts = append(stmts, &Stmt{Span: at, Verb: Assign, Var: v, Value: grown})
				}
			}
		}
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

// isPush reports whether s adds to the end of the list in its own variable.
func isPush(s *Stmt) bool {
	e := s.Value
	return s.Verb == Assign && (e.Op == Push && e.Args[1].Is(s.Var) || e.Op == Append && e.Args[0].Is(s.Var))
}

// onlyGrowsIn reports whether a loop changes v by pushes alone. A stack that it also pops may stay short.
func (v *Var) onlyGrowsIn(loop *Stmt) bool {
	return !slices.ContainsFunc(v.changesIn(loop), func(s *Stmt) bool { return !isPush(s) })
}

// isNewAt reports whether a block declares v as a literal, and has not changed it by one of its statements.
func (v *Var) isNewAt(s *Stmt, b *Block) bool {
	isLiteral := v.value != nil && v.value.Op == ListOf && v.Type == v.value.Type
	return isLiteral && b.Start <= v.declared && v.declared <= s.Start && !v.changes(v.declared, s.Start)
}
