package plan

import "slices"

// markShared is the last-use analysis. It sets Shared on each expression that
// hands a collection to a new holder while the old one still needs it. Every
// other hand-over is a move, after which the value may be updated in place. An
// operand that is only read is borrowed, and is neither.
//
// It walks backwards, keeping the set of variables that will be read again. An
// operand counts as read when its operation runs, not when it is evaluated. So
// in `v = v + (v*w)*w` the inner v is read first, and the outer one moves.
func (p *Plan) markShared() {
	l := &liveness{loops: map[*Stmt]map[*Var]bool{}, loans: findLoans(p)}
	l.live = l.live.branch()
	l.block(p.Body)
	if p.unoptimised {
		p.Body.walk(func(s *Stmt) {
			s.Value.walk(func(e *Expr) { e.Shared = !e.Type.Flat && (e.Op == Read || e.Op.Projects()) })
		})
	}
}

type liveness struct {
	live  *liveSet
	loops map[*Stmt]map[*Var]bool // what a turn may read before it writes
	loans loans
	// summarising is set in the trial walk of a loop's body. It takes inner
	// loops from their summaries, so that each body is walked just twice.
	summarising bool
}

func (l *liveness) block(b *Block) {
	for _, s := range slices.Backward(b.Stmts) {
		l.statement(s)
	}
}

func (l *liveness) statement(s *Stmt) {
	switch s.Verb {
	case Declare, Assign:
		if !s.Var.Type.Flat {
			l.live.vars[s.Var] = false
		}
		l.use(s.Verb == Assign || !s.Var.borrowed || l.loans.recalled[s.Var], s.Value)
	case Print, Evaluate:
		l.use(false, s.Value)
	case If:
		l.live.join(l.branch(s.Body), l.branch(s.Else))
		l.use(false, s.Value)
	case While:
		l.enterLoop(s)
		l.use(false, s.Value) // for the next turn
		l.use(false, s.Value)
		l.loopBody(s)
	case Repeat, For:
		l.enterLoop(s)
		l.loopBody(s)
		// A loop borrows its collection if the body leaves that variable alone, and is a holder of its own otherwise.
		l.use(s.Verb == For && s.needsOldVersion(), s.Value)
	}
}

// branch returns what is live before a block that may be nil.
func (l *liveness) branch(b *Block, alsoAfter ...*Var) *liveSet {
	after := l.live
	before := after.branch()
	for _, v := range alsoAfter {
		before.vars[v] = true
	}
	if b != nil {
		l.live = before
		l.block(b)
		l.live = after
	}
	return before
}

// enterLoop adds to the live set what the next turn of a loop may read.
func (l *liveness) enterLoop(loop *Stmt) {
	if l.loops[loop] == nil {
		trial := &liveness{loops: l.loops, summarising: true}
		l.loops[loop] = trial.branch(loop.Body).vars
		delete(l.loops[loop], loop.Var)
	}
	for v, read := range l.loops[loop] {
		if read {
			l.live.vars[v] = true
		}
	}
}

// loopBody marks the body. What is live before it is already in the live set.
func (l *liveness) loopBody(loop *Stmt) {
	if !l.summarising {
		l.branch(loop.Body, loop.holder)
	}
}

// use walks the operands of one operation, which keeps them or only looks at them.
func (l *liveness) use(keeps bool, operands ...*Expr) {
	for _, e := range operands {
		if r := e.rivals; r != nil && !l.summarising {
			r.held, r.seen = r.held || slices.ContainsFunc(r.all, l.live.has), r.seen || slices.ContainsFunc(r.seeing, l.live.has)
		}
	}
	for _, e := range slices.Backward(operands) {
		l.hold(keeps, e)
	}
	l.computeAll(operands)
}

func (l *liveness) computeAll(operands []*Expr) {
	for _, e := range slices.Backward(operands) {
		l.compute(e)
	}
}

// hold accounts for the value of e at the moment that its operation runs.
func (l *liveness) hold(keeps bool, e *Expr) {
	if e.Shared = keeps && !l.canMove(e); e.Type.Flat {
		return
	}
	if keeps && !e.Shared {
		l.loans.recall(placeOf(e), nil, l.live)
	}
	// A part that is shared or taken is the operation's own once it is evaluated.
	for !IsPlace(e) && e.Op.Projects() && !(keeps && e.Shared) && e.Op != Take {
		e = e.Args[0]
	}
	if v := placeOf(e); v != nil {
		l.live.vars[v] = true
	}
}

// canMove reports whether nothing else needs the value of e.
func (l *liveness) canMove(e *Expr) bool {
	switch {
	case e.Type.Flat || e.Op == Take:
		return true
	case e.Op == Read:
		return !l.live.has(e.Var) && !e.Var.borrowed
	case e.Op == Pop || e.Op == Reshape || e.Op == Expect || e.Op == Fst || e.Op == Snd:
		return l.canMove(e.Args[0])
	}
	return !e.Op.Projects()
}

// compute walks the evaluation of e.
func (l *liveness) compute(e *Expr) {
	switch {
	case IsPlace(e):
	case e.Op == Chain:
		for _, segment := range slices.Backward(e.Args) {
			l.use(true, segment)
		}
	case e.Var != nil: // its last argument is evaluated many times, while it goes through the one before
		last := len(e.Args) - 1
		l.hold(false, e.Args[last-1])
		l.use(true, e.Args[last])
		l.use(true, e.Args[last])
		if last > 1 {
			l.hold(true, e.Args[0])
		}
		l.computeAll(e.Args[:last])
	case e.Op.is(keepsFirst): // rt allows the others to be the same value
		l.hold(true, e.Args[0])
		for _, arg := range e.Args[1:] {
			l.hold(false, arg)
		}
		l.computeAll(e.Args)
	default:
		if e.Op == Take {
			l.loans.recall(rootOf(e), e, l.live)
		}
		l.use(e.Op.is(keeps), e.Args...)
	}
}

// A liveSet holds the variables that will be read again. It records only its
// differences from the set outside it, so a branch costs what it changes.
type liveSet struct {
	outer *liveSet
	vars  map[*Var]bool
}

func (s *liveSet) branch() *liveSet { return &liveSet{s, map[*Var]bool{}} }

func (s *liveSet) has(v *Var) bool {
	for ; s != nil; s = s.outer {
		if live, ok := s.vars[v]; ok {
			return live
		}
	}
	return false
}

// join makes s the union of two of its branches.
func (s *liveSet) join(a, b *liveSet) {
	union := map[*Var]bool{}
	for _, branch := range []*liveSet{a, b} {
		for v := range branch.vars {
			union[v] = a.has(v) || b.has(v)
		}
	}
	for v, live := range union {
		s.vars[v] = live
	}
}
