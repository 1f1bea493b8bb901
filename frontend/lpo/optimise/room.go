package optimise

import "lpgo/frontend/lpo"

// makeRoom lets a new list take its memory at once, if a loop is about to give
// it an element for each of another list's:
//
//	var doubled = pop [0]; for x in l { doubled = push(2 * x, doubled) }
func makeRoom(b *Block) {
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if s.Verb == For && IsPlace(s.Value) && pure(s.Value) {
			done := map[*Var]bool{rootOf(s.Value): true}
			for _, turn := range s.Body.Stmts {
				if v := turn.Var; isPush(turn) && v.isNewAt(s, b) && !done[v] {
					done[v] = true
					at := s.opening()
					grown := apply(at, Grow, v.Type, read(at, v), apply(at, Len, lpo.Int, s.Value.clone()))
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

// isNewAt reports whether a block declares v as a literal, and has not changed it by one of its statements.
func (v *Var) isNewAt(s *Stmt, b *Block) bool {
	isLiteral := v.value != nil && v.value.Op == ListOf && v.Type == v.value.Type
	return isLiteral && b.Start <= v.declared && v.declared <= s.Start && !v.changes(v.declared, s.Start)
}
