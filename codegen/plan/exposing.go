package plan

import "lpgo/frontend/lpo"

// exposeLists brings into one slice the elements that a loop can reach of a
// list that it pops once a turn at most, as in
//
//	for x in a { sum = sum + x * top b; b = pop b }
//
// The loop then needs no path for the list's older runs: see rt.List.Expose.
// That costs no more than the loop's own turns.
func exposeLists(b *Block) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if walked := walkedBy(s); walked != nil {
			for _, v := range poppedOnce(s) {
				at := s.opening()
				exposed := apply(at, Expose, v.Type, read(at, v), apply(at, Len, lpo.Int, walked.clone()))
				stmts = append(stmts, &Stmt{Span: at, Verb: Assign, Var: v, Value: exposed})
				s.Body.walk(func(inner *Stmt) {
					inner.Value.walk(func(e *Expr) { e.Exposed = e.Exposed || (e.Op == Top || e.Op == Pop) && e.Args[0].Is(v) })
				})
			}
		}
		exposeLists(s.Body)
		exposeLists(s.Else)
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

// poppedOnce returns the variables from outside a loop that only one statement in it changes, by a pop, and in no inner loop.
func poppedOnce(loop *Stmt) (vars []*Var) {
	changes := map[*Var]int{}
	loop.walk(func(s *Stmt) { changes[s.Var]++ })
	var visit func(*Block)
	visit = func(b *Block) {
		for _, s := range b.Stmts {
			if isPop(s) && changes[s.Var] == 1 {
				vars = append(vars, s.Var)
			} else if s.Verb == If {
				if visit(s.Body); s.Else != nil {
					visit(s.Else)
				}
			}
		}
	}
	visit(loop.Body)
	return vars
}

func isPop(s *Stmt) bool { return s.Verb == Assign && s.Value.Op == Pop && s.Value.Args[0].Is(s.Var) }
