package plan

import "slices"

// A site is where an expression stands.
type site struct {
	blocks []*Block // Those around it, as far as the body of the innermost loop.
	loops  []*Stmt  // Those around it, outermost first.
}

// within returns the site of what a loop runs in each turn.
func (at site) within(loop *Stmt) site {
	return site{loops: append(slices.Clip(at.loops), loop)}
}

// eachSite calls visit for each statement of a block that may be nil.
func eachSite(b *Block, around site, visit func(*Stmt, site)) {
	if b == nil {
		return
	}
	here := site{append(slices.Clip(around.blocks), b), around.loops}
	for _, s := range b.Stmts {
		at, inner := here, here
		if s.IsLoop() {
			inner = here.within(s)
		}
		if s.Verb == While {
			// The test of an outermost loop runs only once more than its body does.
			if at = inner; here.loops == nil {
				at.blocks = []*Block{s.Body}
			}
		}
		visit(s, at)
		eachSite(s.Body, inner, visit)
		eachSite(s.Else, inner, visit)
	}
}

// eachSite calls visit for e and all that is in it, in the order of evaluation. A comprehension counts as a loop.
func (e *Expr) eachSite(at site, visit func(*Expr, site)) {
	for i, arg := range e.Args {
		arg.eachSite(e.siteOf(i, at), visit)
	}
	visit(e, at)
}

// siteOf returns the site of an operand, given that of e.
func (e *Expr) siteOf(operand int, at site) site {
	if e.Var != nil && operand == len(e.Args)-1 {
		return at.within(&Stmt{Verb: For, Var: e.Var, Value: e.Args[operand-1]})
	}
	return at
}
