package plan

import "slices"

// readOnce keeps in a variable an element that a turn of a loop would look up again:
//
//	if (top costs < best) { best = top costs } else { best = best }
//
// Go cannot see that two lookups agree, since each has a slow path.
func (p *Plan) readOnce(b *Block, inLoop bool) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for i, s := range b.Stmts {
		if inLoop && s.Verb != While {
			finder := &repeatFinder{plan: p, from: b.Stmts[i:]}
			finder.visit(s.Value)
			stmts = append(stmts, finder.before...)
		}
		p.readOnce(s.Body, inLoop || s.IsLoop())
		p.readOnce(s.Else, inLoop)
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

// These keep the search linear.
const (
	lookupsPerStatement = 8
	statementsSearched  = 32
)

type repeatFinder struct {
	plan   *Plan
	from   []*Stmt // the statement being visited, and the rest of its block
	before []*Stmt
	tried  int
}

// visit goes through e in the order of evaluation, and reports whether what
// follows it may still go before the statement without changing the first error.
func (f *repeatFinder) visit(e *Expr) bool {
	s := f.from[0]
	if (e.Op == Top || e.Op == Get) && e.Type.Flat && rootOf(e) != nil && (e != s.Value || s.Verb != Declare) {
		if f.tried++; f.tried > lookupsPerStatement {
			return false
		}
		search := &repeatSearch{lookup: e.clone(), budget: statementsSearched}
		if search.through(f.from); len(search.found) > 1 {
			name := rootOf(e).Name + map[Op]string{Top: "Top", Get: "Entry"}[e.Op]
			held := f.plan.temporary(name, search.lookup, s)
			for _, repeat := range search.found {
				*repeat = *read(repeat.Span, held.Var)
			}
			f.before = append(f.before, held)
			return true
		}
	}
	if e.Op == And || e.Op == Or {
		return f.visit(e.Args[0]) && pure(e.Args[1])
	}
	return !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return !f.visit(arg) }) && !e.MayFail()
}

type repeatSearch struct {
	lookup *Expr
	budget int
	found  []*Expr
}

// through finds the lookup in statements until its value may have changed, and reports whether it got to their end.
func (r *repeatSearch) through(stmts []*Stmt) bool {
	for _, s := range stmts {
		spoilt := s.IsLoop() && r.lookup.changes(s.Start, s.End)
		if r.budget--; r.budget < 0 || spoilt && s.Verb == While {
			return false
		}
		s.Value.walk(func(e *Expr) {
			if same(e, r.lookup) {
				r.found = append(r.found, e)
			}
		})
		if spoilt || s.Verb == Assign && r.lookup.mentions(s.Var) {
			return false
		}
		first, second := s.Body == nil || r.through(s.Body.Stmts), s.Else == nil || r.through(s.Else.Stmts)
		if !first || !second {
			return false
		}
	}
	return true
}
