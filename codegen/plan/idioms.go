package plan

import "lpgo/frontend/lpo"

// recogniseIdioms finds how a dialect spells what it lacks, and puts the direct operation in its place:
//
//	v * [i;n]              At(v, i, n)
//	s ++ {x}               Insert(s, x)
//	pop [0]                ListOf()
//	foreach x in [0;n]     repeat n, if the body ignores x
//
// The idioms of each collection have a file of their own. Operands change
// places only where that cannot change which error comes first.
func (p *Plan) recogniseIdioms() {
	r := &recogniser{plan: p, units: map[*Var]*Expr{}, entries: map[*Var]*Stmt{}, uses: map[*Var]int{}}
	r.block(p.Body)
	p.Body.walk(func(s *Stmt) { s.Value = s.Value.replace(spellUnit) })
	p.isVersioned = false
}

// maxLiteral is the most operands that a pass gathers in one call or reorders at once. People write
// fewer, and it keeps both planning and Go's compiler from taking quadratic time.
const maxLiteral = 100

type recogniser struct {
	plan    *Plan
	units   map[*Var]*Expr // The unit vectors that stand in place of variables.
	entries map[*Var]*Stmt // The loops whose key and value stand in place of their pair.
	uses    map[*Var]int   // How often each of those is read.
	stmt    *Stmt          // The one being rewritten.
	inLoop  bool
}

func (r *recogniser) block(b *Block) {
	if b == nil {
		return
	}
	stmts, inLoop := make([]*Stmt, 0, len(b.Stmts)), r.inLoop
	for _, s := range b.Stmts {
		r.stmt = s
		s.Value = s.Value.replace(r.expression)
		r.inLoop = inLoop || s.IsLoop()
		if s.Key != nil {
			r.loopOverEntries(s)
		} else {
			r.block(s.Body)
		}
		r.block(s.Else)
		r.inLoop = inLoop
		switch {
		case s.Verb == Declare && s.Value.Op == Unit && s.Var.assignments == 0:
			stmts = append(stmts, r.nameUnit(s)...)
			continue
		case s.Verb == For && s.Key == nil && s.Var.reads == 0 && s.Var.assignments == 0:
			s.Verb, s.Var, s.Value = Repeat, nil, lengthOf(s.Value)
		}
		stmts = append(stmts, s)
	}
	b.Stmts = stmts
}

// expression rewrites one whose operands have been rewritten.
func (r *recogniser) expression(e *Expr) *Expr {
	switch e.Op {
	case Read:
		if unit := r.units[e.Var]; unit != nil {
			unit = unit.clone()
			unit.Span = e.Span
			return unit
		} else if loop := r.entries[e.Var]; loop != nil {
			return r.entryOf(loop, e)
		}
	case Fst, Snd:
		return r.halfOfEntry(e)
	case Set:
		return setIdiom(e)
	case Push:
		return pushIdiom(e)
	case Pop:
		return popIdiom(e)
	case Concat:
		return r.concatIdiom(e)
	case Delete:
		return deleteIdiom(e)
	case Union:
		return r.unionIdiom(e)
	case Without:
		return differenceIdiom(e)
	case Has:
		return membershipIdiom(e)
	case AddScaled:
		return sumIdiom(e)
	case Scale:
		return scaleIdiom(e)
	case Dot:
		return dot(e, e.Args[0], e.Args[1])
	case Joined:
		return joinedIdiom(e)
	case Outer:
		return outerIdiom(e)
	case Sum:
		return rowSumIdiom(e)
	}
	return e
}

// lengthOf returns the number of elements of a collection, and fails as making that would.
func lengthOf(collection *Expr) *Expr {
	switch {
	case collection.Op == Unit:
		return dimensionOf(collection)
	case collection.Type.Size > 0: // With sizes checked, making it cannot fail.
		return integer(collection.Span, int32(collection.Type.Size))
	}
	return apply(collection.Span, Len, lpo.Int, collection)
}
