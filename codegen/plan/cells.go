package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// openVectors opens a vector before the outermost loop that only reaches its
// elements, so that the loop checks nothing but each index: see rt.Cells.
func (p *Plan) openVectors(b *Block, runsOnce bool) {
	if b == nil {
		return
	}
	var stmts []*Stmt
	for _, s := range b.Stmts {
		var closing []*Stmt
		if s.IsLoop() {
			for _, use := range elementUses(s) {
				if use.dim != nil && !use.spoilt && use.isWorthOpening(s, runsOnce) {
					before, after := p.open(use, s)
					stmts, closing = append(stmts, before...), append(closing, after...)
				}
			}
		}
		p.openVectors(s.Body, runsOnce && !s.IsLoop())
		p.openVectors(s.Else, runsOnce)
		stmts = append(append(stmts, s), closing...)
	}
	b.Stmts = stmts
}

// isWorthOpening reports whether a loop does enough to pay for a copy of the vector, which opening may make.
func (use *elementUse) isWorthOpening(loop *Stmt, runsOnce bool) bool {
	const (
		cheapToCopy   = 1 << 10
		cheapJustOnce = 1 << 22
		copiedPerTurn = 64
	)
	dim, known := constantOf(use.dim)
	if !known {
		name := use.dim.Var
		return use.dim.Op == Read && name.isSteady(loop) && !(use.edits && use.readWhole) && use.spans(loop)
	}
	return dim > rt.SmallVector &&
		(dim <= cheapToCopy || runsOnce && dim <= cheapJustOnce || use.spans(loop) || float64(dim) <= copiedPerTurn*leastTurns(loop))
}

// isSteady reports whether the name of a variable means one value from just before a loop to its end.
func (v *Var) isSteady(loop *Stmt) bool {
	return v.value != nil && v.declared <= loop.Start && !v.hidden && !v.changes(loop.Start, loop.End)
}

// spans reports whether a statement is or holds a loop with about a turn for each element.
func (use *elementUse) spans(s *Stmt) bool {
	if s.Verb != Repeat && s.Verb != For {
		return false
	}
	over := s.Value
	if over.Op == Len {
		over = over.Args[0]
	}
	if turns := turnsOf(over); turns != nil {
		if base, _ := splitOffset(turns); base != nil && same(base, use.dim) {
			return true
		}
	}
	return over.Is(use.vector) || slices.ContainsFunc(s.Body.Stmts, use.spans)
}

// turnsOf returns the integer that counts the turns of a loop over e, or nil.
func turnsOf(e *Expr) *Expr {
	switch {
	case e.Op == Dimension || e.Op == Unit:
		return e.Args[1]
	case e.Op == Len || e.Op == Zeros:
		return turnsOf(e.Args[0])
	case e.Op == AddAt:
		return e.Args[3]
	case e.Op == Scale:
		_, vector := multiple(e)
		if vector == e {
			return nil
		}
		return turnsOf(vector)
	case e.Op == Read && e.Type == lpo.Vector && e.Var.value != nil && !e.Var.resized:
		if first := e.Var.value; first.Op != Read {
			return turnsOf(first)
		}
	case e.Type == lpo.Int:
		return e
	}
	return nil
}

// leastTurns returns how many turns a statement and the loops in it take, as far as is known.
func leastTurns(s *Stmt) float64 {
	if s.Verb != Repeat && s.Verb != For || turnsOf(s.Value) == nil {
		return 0
	}
	turns, known := constantOf(turnsOf(s.Value))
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
	vector    *Var
	dim       *Expr
	edits     bool
	escapes   bool // it is also used whole, in a way that could share it
	readWhole bool // in a way that cannot
	spoilt    bool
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
	reach := func(v *Var, dim *Expr) {
		use := useOf(v)
		use.spoilt, use.dim = use.spoilt || use.dim != nil && !same(dim, use.dim), dim
	}
	var visit func(e *Expr)
	visit = func(e *Expr) {
		for i, arg := range e.Args {
			switch {
			case arg.Op == Read && e.Op == At && i == 0:
				reach(arg.Var, e.Args[2])
			case arg.Op != Read || e.Op != Dot && e.Op != Equal && e.Op != Len:
				visit(arg)
			default:
				useOf(arg.Var).readWhole = true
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
		if edits == nil && (s != loop || s.Verb == While) { // what a for loop goes through is evaluated before it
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

// open returns the statements that open and close a vector, and has the loop use its cells.
func (p *Plan) open(use *elementUse, loop *Stmt) (before, after []*Stmt) {
	v, at := use.vector, loop.opening()
	number, known := constantOf(use.dim)
	opened := func(op Op) *Expr {
		dim := integer(at, number)
		if use.dim.Op == Read && use.dim.Var.isSteady(loop) {
			dim = use.dim.clone()
		}
		return apply(at, op, v.Type, read(at, v), dim)
	}
	if use.edits && loop.Verb != While && loop.Value.mentions(v) {
		before = append(before, p.temporary(map[Verb]string{For: v.Name + "Before", Repeat: "turns"}[loop.Verb], loop.Value, loop))
		loop.Value = read(at, before[0].Var)
	}
	if use.edits && !known {
		end := source.Span{Start: loop.End, End: loop.End}
		after = []*Stmt{{Span: end, Verb: Assign, Var: v, Value: apply(end, Edited, v.Type, read(end, v))}}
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
		if s == loop && s.Verb != While {
			return
		}
		s.Value.walk(func(e *Expr) {
			if e.Op == At && e.Args[0].Is(v) {
				e.Op, e.Args = CellAt, []*Expr{read(e.Span, cells), e.Args[1]}
			}
		})
	})
	cells.lender = v
	return append(before, declaration), after
}

// keepsDimension reports whether a new value of a variable has the dimension that it was declared with.
func keepsDimension(v *Var, value *Expr) bool {
	if v.Type != lpo.Vector || v.value == nil {
		return false
	}
	before, after := turnsOf(v.value), turnsOf(value)
	return original(value).Is(v) || before != nil && after != nil && same(before, after)
}
