package plan

// markShared is the last-use analysis. It sets Shared on each expression that
// hands a collection to a new holder while the old one still needs it. Every
// other hand-over is a move, after which rt may update the value in place. An
// operand that is only read is borrowed, and is neither.
//
// It walks backwards, keeping the set of places that will be read again. An
// operand counts as read when its operation runs, not when it is evaluated. So
// in `v = v + (v*w)*w` the inner v is read first, and the outer one moves.
func markShared(p *Plan) {
	o := &ownership{loops: map[*Stmt]loopSummary{}, lenders: map[*Stmt][]*Var{}, assigned: map[*Var]bool{}}
	o.live = o.live.branch()
	lastUse := lastUses(p)
	markBorrowed(p.Body, lastUse, o.lenders)
	p.Body.walk(func(s *Stmt) {
		markBorrowed(s.Body, lastUse, o.lenders)
		markBorrowed(s.Else, lastUse, o.lenders)
	})
	o.block(p.Body)
}

type ownership struct {
	live     *liveSet
	assigned map[*Var]bool
	target   *Var // of the statement being walked
	loops    map[*Stmt]loopSummary
	lenders  map[*Stmt][]*Var // that must outlive each statement
	// summarising is set in the trial walk of a loop's body. It takes inner
	// loops from their summaries, so that each body is walked just twice.
	summarising bool
}

type loopSummary struct {
	reads    map[*Var]extent // what a turn may read before it writes
	assigned map[*Var]bool
}

func (o *ownership) block(b *Block) {
	for i := len(b.Stmts) - 1; i >= 0; i-- {
		for _, lender := range o.lenders[b.Stmts[i]] {
			o.live.add(place{lender, whole})
		}
		o.statement(b.Stmts[i])
	}
}

func (o *ownership) statement(s *Stmt) {
	switch o.target = s.Var; s.Verb {
	case Declare, Assign:
		if !s.Var.Type.Flat {
			o.live.remove(s.Var)
			o.assigned[s.Var] = true
		}
		o.use(s.Verb == Assign || !s.Var.borrowed, s.Value)
	case Print, Evaluate:
		o.use(false, s.Value)
	case If:
		o.live.join(o.branch(s.Body), o.branch(s.Else))
		o.use(false, s.Value)
	case While:
		o.enterLoop(s)
		o.use(false, s.Value) // for the next turn
		o.use(false, s.Value)
		o.loopBody(s.Body)
	case Repeat:
		o.enterLoop(s)
		o.loopBody(s.Body)
		o.use(false, s.Value)
	case For:
		// A loop borrows its collection if the body leaves that variable alone,
		// and is a holder of its own otherwise.
		untouched := !o.enterLoop(s).assigned[rootOf(s.Value)]
		if untouched {
			o.hold(false, s.Value)
		}
		o.loopBody(s.Body)
		o.use(!untouched && !onlyUpdatesCurrentEntry(s), s.Value)
	}
}

// branch returns what is live before a block that may be nil.
func (o *ownership) branch(b *Block) *liveSet {
	after := o.live
	before := after.branch()
	if b != nil {
		o.live = before
		o.block(b)
		o.live = after
	}
	return before
}

// enterLoop adds to the live set what the next turn of a loop may read.
func (o *ownership) enterLoop(loop *Stmt) loopSummary {
	summary, known := o.loops[loop]
	if !known {
		trial := &ownership{assigned: map[*Var]bool{}, loops: o.loops, lenders: o.lenders, summarising: true}
		summary = loopSummary{trial.branch(loop.Body).extents, trial.assigned}
		delete(summary.reads, loop.Var)
		o.loops[loop] = summary
	}
	for v, read := range summary.reads {
		if read != 0 {
			o.live.add(place{v, read})
		}
	}
	for v := range summary.assigned {
		o.assigned[v] = true
	}
	return summary
}

// loopBody marks the body. What is live before it is already in the live set.
func (o *ownership) loopBody(body *Block) {
	if !o.summarising {
		o.branch(body)
	}
}

// use walks the operands of one operation, which keeps them or only looks at them.
func (o *ownership) use(keeps bool, operands ...*Expr) {
	for i := len(operands) - 1; i >= 0; i-- {
		o.hold(keeps, operands[i])
	}
	o.computeAll(operands)
}

func (o *ownership) computeAll(operands []*Expr) {
	for i := len(operands) - 1; i >= 0; i-- {
		o.compute(operands[i])
	}
}

// hold accounts for the value of e at the moment that its operation runs.
func (o *ownership) hold(keeps bool, e *Expr) {
	if e.Shared = keeps && !o.canMove(e); e.Type.Flat {
		return
	}
	// A part that is shared or taken is the operation's own once it is evaluated.
	for !IsPlace(e) && e.Op.traits().projects && !(keeps && e.Shared) && e.Op != Take {
		e = e.Args[0]
	}
	if p, ok := placeOf(e); ok {
		o.live.add(p)
	}
}

// canMove reports whether nothing else needs the value of e.
func (o *ownership) canMove(e *Expr) bool {
	if p, ok := placeOf(e); ok && !e.Type.Flat {
		return !o.live.overlaps(p) && !p.variable.borrowed
	}
	switch e.Op {
	case Pop, Reshape, Expect, Fst, Snd:
		return e.Type.Flat || o.canMove(e.Args[0])
	case Take:
		return true
	}
	return e.Type.Flat || !e.Op.traits().projects
}

// compute walks the evaluation of e.
func (o *ownership) compute(e *Expr) {
	switch traits := e.Op.traits(); {
	case IsPlace(e):
	case e.Op == Chain:
		for i := len(e.Args) - 1; i >= 0; i-- {
			o.use(true, e.Args[i])
		}
	case e.Var != nil: // its last argument is evaluated many times, while it goes through the one before
		last := len(e.Args) - 1
		o.hold(false, e.Args[last-1])
		o.use(true, e.Args[last])
		o.use(true, e.Args[last])
		if last > 1 {
			o.hold(true, e.Args[0])
		}
		o.computeAll(e.Args[:last])
	case traits.keepsFirst: // rt allows the others to be the same value
		o.hold(true, e.Args[0])
		for _, arg := range e.Args[1:] {
			o.hold(false, arg)
		}
		o.computeAll(e.Args)
	case traits.chooses:
		e.Reuses = nil
		for i, arg := range e.Args {
			if !arg.Type.Flat && (i == 0 || e.Op != AddOuter) && o.canMove(arg) && (e.Reuses == nil || arg.Is(o.target)) {
				e.Reuses = arg
			}
		}
		o.use(false, e.Args...)
	default:
		o.use(traits.keeps, e.Args...)
	}
}
