package optimise

import (
	"slices"

	"lpgo/rt"
)

// openVectors opens a vector before the outermost loop that only reaches its
// elements, so that the loop checks nothing but each index: see rt.Cells.
// Opening may copy the vector, so it must be worth that.
func (p *Plan) openVectors(b *Block, runsOnce bool) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for _, s := range b.Stmts {
		if s.isLoop() {
			for _, use := range elementUses(s) {
				if use.dim > rt.SmallVector && !use.spoilt && isWorthOpening(use.dim, s, runsOnce) {
					stmts = append(stmts, p.open(use, s)...)
				}
			}
		}
		p.openVectors(s.Body, runsOnce && !s.isLoop())
		p.openVectors(s.Else, runsOnce)
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

func isWorthOpening(dim int32, loop *Stmt, runsOnce bool) bool {
	const (
		cheapToCopy   = 1 << 10
		cheapJustOnce = 1 << 22
		copiedPerTurn = 64
	)
	return dim <= cheapToCopy || runsOnce && dim <= cheapJustOnce || float64(dim) <= copiedPerTurn*leastTurns(loop)
}

// leastTurns returns how many turns a statement and the loops in it are sure to take.
func leastTurns(s *Stmt) float64 {
	if s.Verb != Repeat && s.Verb != For {
		return 0
	}
	count := s.Value
	if count.Op == Dimension || count.Op == Unit {
		count = count.Args[1]
	}
	turns, known := constantOf(count)
	if !known {
		return 0
	}
	each := 1.0
	for _, inner := range s.Body.Stmts {
		each += leastTurns(inner)
	}
	return float64(turns) * each
}

// An elementUse is how a loop reaches the elements of one variable.
type elementUse struct {
	vector  *Var
	dim     int32
	dimExpr *Expr
	edits   bool
	escapes bool // it is also used whole, in a way that could share it
	spoilt  bool
}

func elementUses(loop *Stmt) (uses []*elementUse) {
	byVar := map[*Var]*elementUse{}
	useOf := func(v *Var) *elementUse {
		if byVar[v] == nil {
			byVar[v] = &elementUse{vector: v}
			uses = append(uses, byVar[v])
		}
		return byVar[v]
	}
	reach := func(v *Var, dimExpr *Expr) {
		use := useOf(v)
		dim, known := constantOf(dimExpr)
		use.spoilt = use.spoilt || !known || use.dimExpr != nil && dim != use.dim
		use.dim, use.dimExpr = dim, dimExpr
	}
	var visit func(e *Expr)
	visit = func(e *Expr) {
		for i, arg := range e.Args {
			switch {
			case arg.Op == Read && e.Op == At && i == 0:
				reach(arg.Var, e.Args[2])
			case arg.Op != Read || e.Op != Dot && e.Op != Equal && e.Op != Len:
				visit(arg)
			}
		}
		if e.Op == Read && !e.Type.Flat {
			useOf(e.Var).escapes = true
		}
	}
	loop.walk(func(s *Stmt) {
		edits := editsOf(s)
		for i, edit := range edits {
			reach(s.Var, edit.Args[3])
			use := useOf(s.Var)
			use.edits = true
			for _, arg := range edit.Args[1:] {
				use.spoilt = use.spoilt || i > 0 && arg.mentions(s.Var)
				visit(arg)
			}
		}
		if edits == nil {
			if visit(s.Value); s.Var != nil && !s.Var.Type.Flat {
				useOf(s.Var).spoilt = true
			}
		}
	})
	for _, use := range uses {
		use.spoilt = use.spoilt || use.edits && (use.escapes || use.vector.borrowed)
	}
	return uses
}

// editsOf returns the updates, in order, if s is `v = v + a*[i;n] + …`.
func editsOf(s *Stmt) (edits []*Expr) {
	e := s.Value
	for ; e.Op == AddAt; e = e.Args[0] {
		edits = append(edits, e)
	}
	if s.Verb != Assign || !e.Is(s.Var) {
		return nil
	}
	slices.Reverse(edits)
	return edits
}

// open returns the statements that open a vector, and has the loop use its cells.
func (p *Plan) open(use *elementUse, loop *Stmt) (before []*Stmt) {
	v, at := use.vector, loop.opening()
	opened := func(op Op) *Expr {
		// The dimension keeps its name if that means the same before the loop.
		dim := integer(at, use.dim)
		if name := use.dimExpr; name.Op == Read && name.Var.declared <= loop.Start && !name.Var.hidden {
			dim = name.clone()
		}
		return apply(at, op, v.Type, read(at, v), dim)
	}
	if use.edits {
		before = append(before, &Stmt{Span: at, Verb: Assign, Var: v, Value: opened(Editable)})
	}
	value := opened(Cells)
	value.Type = CellsType
	declaration := p.temporary(v.Name+"Cells", value, loop)
	cells := declaration.Var

	split := func(b *Block) {
		var stmts []*Stmt
		for _, s := range b.Stmts {
			if s.Var != v {
				stmts = append(stmts, s)
				continue
			}
			for _, e := range editsOf(s) {
				edit := apply(e.Span, CellAddAt, Nothing, read(e.Span, cells), e.Args[1], e.Args[2])
				stmts = append(stmts, &Stmt{Span: s.opening(), Verb: Evaluate, Value: edit})
			}
			stmts[len(stmts)-1].Span = s.Span
		}
		b.Stmts = stmts
	}
	loop.walk(func(s *Stmt) {
		for _, b := range []*Block{s.Body, s.Else} {
			if b != nil {
				split(b)
			}
		}
		s.Value.walk(func(e *Expr) {
			if e.Op == At && e.Args[0].Is(v) {
				e.Op, e.Args = CellAt, []*Expr{read(e.Span, cells), e.Args[1]}
			}
		})
	})
	cells.lender = v
	return append(before, declaration)
}
