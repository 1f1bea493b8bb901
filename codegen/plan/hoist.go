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
func (p *Plan) hoist(b *Block) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if s.IsLoop() {
			stmts = append(stmts, p.hoistFrom(s)...)
		} else {
			p.hoist(s.Body)
			p.hoist(s.Else)
		}
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

func (p *Plan) hoistFrom(loop *Stmt) (before []*Stmt) {
	var visit func(slot **Expr, onlyRead bool)
	visit = func(slot **Expr, onlyRead bool) {
		e := *slot
		if onlyRead && slices.Contains([]Op{Set, Insert, RowConcat, Outer}, unshaped(e).Op) && isFixed(e, loop) {
			before = append(before, p.temporary("fixed", e, loop))
			*slot = read(e.Span, before[len(before)-1].Var)
			return
		}
		for i := range e.Args {
			visit(&e.Args[i], e.onlyReads(i) && (onlyRead || !e.Op.Projects() || e.Type.Flat))
		}
	}
	loop.walk(func(s *Stmt) {
		if s != loop || s.Verb == While { // what a for loop goes through is evaluated before it
			visit(&s.Value, s.Verb != Declare && s.Verb != Assign)
		}
	})
	return before
}

func unshaped(e *Expr) *Expr {
	for e.Op == Reshape {
		e = e.Args[0]
	}
	return e
}

// onlyReads reports whether e has no need to keep or to overwrite one of its arguments.
func (e *Expr) onlyReads(i int) bool {
	switch traits := e.Op.traits(); {
	case e.Var != nil:
		return i == len(e.Args)-2
	case traits.keepsFirst || traits.chooses:
		return i > 0
	default:
		return !traits.keeps && e.Op != Chain
	}
}

// isFixed reports whether e is the same all through a loop, and so small that making it cannot fail.
func isFixed(e *Expr, loop *Stmt) bool {
	const mostCells = 1 << 16
	return !e.Contains(func(x *Expr) bool {
		switch x.Op {
		case Read:
			return !x.Var.isSteady(loop) || !x.Type.Flat && x.Type.Kind != lpo.RowKind || isOpen(x.Type)
		case Constant, Neg, Add, Mul, PairOf, DictOf, Set, SetOf, Insert, RowOf, RowConcat, Reshape, Outer:
			return isOpen(x.Type) || x.Type.Cells > mostCells
		}
		return true
	})
}
