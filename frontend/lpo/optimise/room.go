package optimise

import (
	"slices"

	"lpgo/frontend/lpo"
)

// makeRoom lets a new list take its memory at once, if a loop is about to give
// it an element for each of another list's:
//
//	var doubled = pop [0]; for x in l { doubled = push(2 * x, doubled) }
func makeRoom(b *Block) {
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if walked := walkedBy(s); walked != nil {
			done := map[*Var]bool{rootOf(walked): true}
			for _, turn := range s.Body.Stmts {
				if v := turn.Var; isPush(turn) && v.isNewAt(s, b) && !done[v] {
					done[v] = true
					at := s.opening()
					grown := apply(at, Grow, v.Type, read(at, v), apply(at, Len, lpo.Int, walked.clone()))
					stmts = append(stmts, &Stmt{Span: at, Verb: Assign, Var: v, Value: grown})
				}
			}
		}
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

// walkedBy returns the place that has an element for each turn of a loop, or nil.
func walkedBy(s *Stmt) (walked *Expr) {
	switch e := s.Value; {
	case s.Verb == For:
		walked = e
	case s.Verb == Repeat && e.Op == Len:
		walked = e.Args[0]
	case s.Verb == While && e.Op == Less && e.Args[0].Op == Constant && e.Args[0].Number == 0 && e.Args[1].Op == Len:
		if list := e.Args[1].Args[0]; list.Op == Read && isDrained(list.Var, s) {
			walked = list
		}
	}
	if walked == nil || !IsPlace(walked) || !pure(walked) {
		return nil
	}
	return walked
}

// isDrained reports whether each turn of a loop pops a list, and nothing else in it changes that.
func isDrained(v *Var, loop *Stmt) bool {
	return slices.Contains(poppedOnce(loop), v) && slices.ContainsFunc(loop.Body.Stmts, func(s *Stmt) bool { return s.Var == v })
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
