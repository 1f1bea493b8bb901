package lpogen

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// isOutlined reports whether a call gains nothing from being inlined, and rt has a twin for it: see gocode.Once.
func (g *generator) isOutlined(e *plan.Expr) bool {
	// What Go learns of a small vector before a loop makes the loop several times quicker.
	if g.loops > 0 || e.Type == lpo.Vector && e.Start < g.lastLoop {
		return false
	}
	switch e.Op {
	case plan.Push, plan.Pop, plan.Get, plan.Set, plan.Delete,
		plan.Unit, plan.At, plan.AddAt, plan.Sum, plan.Scale, plan.Dot:
		return true
	}
	return e.Op == plan.Append && len(e.Args) == 2 // which is written as Push
}

// lastLoopIn returns where the last loop of a block ends, or 0.
func lastLoopIn(b *plan.Block) (end int32) {
	if b == nil {
		return 0
	}
	for _, s := range b.Stmts {
		if s.IsLoop() {
			end = s.End
		} else {
			end = max(end, lastLoopIn(s.Body), lastLoopIn(s.Else))
		}
	}
	return end
}
