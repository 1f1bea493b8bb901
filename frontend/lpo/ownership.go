package lpo

// markShared is the last-use analysis. It sets Shared on each expression that
// hands a collection to a new holder while the old one still needs it. Every
// other hand-over is a move, after which rt may update the value in place.
//
// It walks backwards, keeping the set of places that will be read again. An
// operand counts as read when its operation runs, not when it is evaluated. So
// in `v = v + (v*w)*w` the inner v is read first, and the outer one moves.
func markShared(p *Program) {
	o := &ownership{loops: map[Stmt]loopSummary{}}
	o.live = o.live.branch()
	o.assigned = map[*Var]bool{}
	o.block(p.Body)
}

type ownership struct {
	live     *liveSet
	assigned map[*Var]bool
	loops    map[Stmt]loopSummary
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
		o.statement(b.Stmts[i])
	}
}

func (o *ownership) statement(stmt Stmt) {
	switch s := stmt.(type) {
	case *Declare:
		o.write(s.Name.Var)
		o.use(true, s.Value)
	case *Assign:
		o.write(s.Name.Var)
		o.use(true, s.Value)
	case *Print:
		o.use(false, s.Value)
	case *If:
		then, otherwise := o.branch(s.Then), o.branch(s.Else)
		o.live.join(then, otherwise)
		o.use(false, s.Cond)
	case *While:
		o.enterLoop(s, s.Body, nil)
		o.use(false, s.Cond) // for the next turn
		o.use(false, s.Cond)
		o.loopBody(s.Body)
	case *For:
		// A loop borrows its collection if the body leaves that variable alone,
		// and is a holder of its own otherwise.
		borrows := !o.enterLoop(s, s.Body, s.Name.Var).assigned[rootOf(s.Over)]
		if borrows {
			o.hold(false, s.Over)
		}
		o.loopBody(s.Body)
		o.use(!borrows, s.Over)
	}
}

func (o *ownership) write(v *Var) {
	if v != nil && !v.Type.Flat {
		o.live.remove(v)
		o.assigned[v] = true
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
func (o *ownership) enterLoop(loop Stmt, body *Block, variable *Var) loopSummary {
	summary, known := o.loops[loop]
	if !known {
		trial := &ownership{assigned: map[*Var]bool{}, loops: o.loops, summarising: true}
		summary = loopSummary{trial.branch(body).extents, trial.assigned}
		delete(summary.reads, variable)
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
func (o *ownership) use(keeps bool, operands ...Expr) {
	for i := len(operands) - 1; i >= 0; i-- {
		o.hold(keeps, operands[i])
	}
	for i := len(operands) - 1; i >= 0; i-- {
		o.compute(operands[i])
	}
}

// hold accounts for the value of e at the moment that its operation runs.
func (o *ownership) hold(keeps bool, e Expr) {
	node := e.Facts()
	node.Shared = false
	if node.Type.Flat {
		return
	}
	if p, ok := placeOf(e); ok {
		// A loop's variable is an element that its collection still holds.
		node.Shared = keeps && (o.live.overlaps(p) || p.variable.InLoop)
		o.live.add(p)
		return
	}
	if projection, ok := e.(*Operation); ok && projection.Op.Projects() {
		if keeps {
			node.Shared = !projection.Taken
		} else {
			o.hold(false, projection.Operands[0])
		}
	}
}

// compute walks the evaluation of e.
func (o *ownership) compute(expr Expr) {
	switch e := expr.(type) {
	case *Operation:
		if IsPlace(e) {
			return
		}
		markTaken(e)
		scaleLast(e)
		o.use(!e.Type.Flat && !e.Op.Projects(), e.Operands...)
	case *Chain:
		for i := len(e.Segments) - 1; i >= 0; i-- {
			o.use(true, e.Segments[i])
		}
	}
}

// rootOf returns the variable of which e reads a part, or nil.
func rootOf(e Expr) *Var {
	for {
		switch x := e.(type) {
		case *Ident:
			return x.Var
		case *Operation:
			if !x.Op.Projects() {
				return nil
			}
			e = x.Operands[0]
		default:
			return nil
		}
	}
}
