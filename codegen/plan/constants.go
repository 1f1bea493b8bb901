package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// findConstants marks the variables that only give a name to a size or a parameter. In
//
//	var n = 4096; var v = [0;n]; var x = 1; print x
//
// n is one, as is any number that never changes and that a loop reads. x is too slight to be worth it.
// A vector that the plan adds is made with the name of its dimension too.
func (p *Plan) findConstants() {
	isWanted := map[*Var]bool{}
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		s.Value.walk(func(e *Expr) {
			isWanted[e.Var] = isWanted[e.Var] || at.loops != nil || s.IsLoop()
			if dim := e.Shape.dimension(); dim != nil && dim.Op == Read {
				isWanted[dim.Var] = true
			}
		})
	})
	isInScope := map[*Var]bool{} // It has those of the outermost block, as far as the statement being seen.
	for _, outermost := range p.Body.Stmts {
		outermost.walk(func(s *Stmt) {
			s.Value.walk(func(e *Expr) {
				if dim := e.Shape.dimension(); e.Op == Zeros && e.Args[0].Op == Constant && dim != nil && dim.Op == Read && isInScope[dim.Var] {
					e.Args[0], p.isVersioned = read(e.Args[0].Span, dim.Var), false
				}
			})
			if v := s.Var; s.Verb == Declare && v.Type == lpo.Int && v.assignments == 0 && isWanted[v] && isWrittenOut(s.Value) {
				v.IsConstant, isInScope[v] = true, s == outermost && !v.hidden
			}
		})
	}
	p.findVersions()
	p.eachBlock(func(b *Block) {
		b.Stmts = slices.DeleteFunc(b.Stmts, func(s *Stmt) bool {
			return s.Verb == Declare && s.Var.Added && s.Var.Type == lpo.Int && s.Var.reads == 0 && s.Var.assignments == 0 && isSimple(s.Value)
		})
	})
	p.isVersioned = false
}

// isWrittenOut reports whether an integer is a short expression of numbers and constants, which cannot fail.
func isWrittenOut(e *Expr) bool {
	nodes := 0
	_, isKnown := ConstantOf(e)
	return isKnown && !e.Contains(func(x *Expr) bool {
		nodes++
		return nodes > maxRepeated || x.Type != lpo.Int || x.MayFail() || x.Op == Read && !x.Var.IsConstant
	})
}
