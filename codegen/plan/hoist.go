package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// hoist makes a collection just once, before the outermost loop, if every turn
// would spell out the same one only to read it. Dicts has no other way to count:
//
//	for (var row of table) { for (var step of [0:-1][1:1]) { … } }
//
// An outermost loop runs once at most, so little is lost if no turn needs it.
func (p *Plan) hoist() {
	p.Body.rewrite(nil, func(s, around *Stmt) []*Stmt {
		if around != nil || !s.IsLoop() {
			return []*Stmt{s}
		}
		return append(p.hoistFrom(s), s)
	})
}

func (p *Plan) hoistFrom(loop *Stmt) (before []*Stmt) {
	var visit func(slot **Expr, onlyRead bool)
	visit = func(slot **Expr, onlyRead bool) {
		e := *slot
		if onlyRead && slices.Contains([]*Op{Set, Insert, Joined, Outer}, unshaped(e).Op) && isFixed(e, loop) {
			before = append(before, p.setAside("fixed", slot, loop))
			return
		}
		for i := range e.Args {
			role := e.roleOf(i)
			visit(&e.Args[i], role == seen || role == scattered || (role == viewed || role == opened) && (onlyRead || e.Type.Flat))
		}
	}
	loop.walk(func(s *Stmt) {
		if s != loop || s.Verb == While { // what a for loop goes through is evaluated before it
			visit(&s.Value, !s.stores())
		}
	})
	return before
}

// isFixed reports whether e is the same all through a loop, and so small that making it cannot fail.
func isFixed(e *Expr, loop *Stmt) bool {
	return !e.Contains(func(x *Expr) bool {
		switch x.Op {
		case Read:
			return loop.writes[x.Var] > 0 || x.Var.bound || !x.Type.Flat && x.Type.Kind != lpo.RowKind || isOpen(x.Type)
		case Constant, Neg, Add, Mul, PairOf, DictOf, Set, SetOf, Insert, ListOf, Joined, Reshape, Outer:
			return isOpen(x.Type) || x.Type.Cells > MostMadeUnasked
		}
		return true
	})
}
