package plan

import (
	"slices"
	"strings"
)

// This is the ownership analysis. Every plan keeps one rule:
//
//	Memory is written in place only when no name, running loop or pending operand can read it again.
//
// The analysis takes each update that the plan does not protect to be in place, and finds those that
// break the rule. It follows the program forwards, and links the places that may be the same memory.
// A write marks as stale all that is linked to what it writes. Reading a stale place is a conflict. In
//
//	var old = d; d = d[0:1]; print old
//
// the first statement links old to d, the second makes old stale, and the third reads it. Without
// the print there is no conflict, and so the first statement is a move. A place that is replaced before it is read
// is no conflict either. That is why d[k:d[k][0:1]] may update the inner dictionary in place.
//
// Loops and waiting operands are holders like any variable, so they need no rules of their own.
// The passes that write in place differ only in how they settle a conflict: see forms.go, moves.go and recycle.go.
// This file follows statements, and ownership_operations.go follows expressions.
type ownership struct {
	questions
	links
	keys       []*Expr         // The keys that steps stand for.
	steps      map[*Expr]step  // It is the reverse of keys.
	atLoops    map[*Expr]links // The links at the start of any turn so far, by the expression in the loop's header.
	lastUses   map[*Stmt][]*Var
	isLost     map[*Expr]bool    // The origins that have been given up.
	isReported map[conflict]bool // A second mark for one of these would only add links.
	maxLinks   int
	effort     int // What is left.
}

// questions are what a pass wants to be told by the analysis. Each may be told more than once, and all but the first may be nil.
type questions struct {
	// conflict is told of an operation that writes what another holder reads later, and where that holder came from.
	conflict func(writer, origin *Expr)
	// innerWrite is told of a persistent value that is taken from a collection at origin, and updated later.
	innerWrite func(origin *Expr)
	// lost is told of a value whose holders the analysis does not follow any further.
	lost func(origin *Expr)
	// joined is told of the plain second operand of a Concat, if its value is read afterwards.
	joined func(operand *Expr)
}

// analyseOwnership answers the questions about the plan as it stands.
func (p *Plan) analyseOwnership(q questions) {
	o := &ownership{
		questions: q, lastUses: p.lastUses(), maxLinks: p.limits.maxLinks, effort: p.limits.maxEffort,
		steps: map[*Expr]step{}, atLoops: map[*Expr]links{}, isLost: map[*Expr]bool{}, isReported: map[conflict]bool{},
	}
	o.block(p.Body)
}

func (o *ownership) block(b *Block) {
	for i := 0; b != nil && i < len(b.Stmts); i++ {
		o.statement(b.Stmts[i])
		for _, v := range o.lastUses[b.Stmts[i]] {
			o.forget(named(v))
		}
	}
}

func (o *ownership) statement(s *Stmt) {
	switch s.Verb {
	case Declare, Assign:
		o.store(s)
	case Print, Evaluate:
		o.look(s.Value)
	case If:
		o.look(s.Value)
		other := slices.Clone(o.links)
		o.block(s.Body)
		other, o.links = o.links, other
		o.block(s.Else)
		o.absorb(other)
	case While:
		o.loop(s.Value, func() { o.look(s.Value) }, func() { o.turn(s) })
	case Repeat:
		o.look(s.Value)
		o.loop(s.Value, func() {}, func() { o.turn(s) })
	case For:
		o.evaluate(s.Value)
		o.loop(s.Value, func() { o.read(s.Value) }, func() {
			o.takeElement(s.Var, s.Value)
			o.turn(s)
			o.forget(named(s.Var))
		})
		o.forget(valueOf(s.Value))
	}
}

func (o *ownership) store(s *Stmt) {
	value := valueOf(s.Value)
	o.evaluate(s.Value)
	o.read(s.Value)
	if s.Heir != nil {
		// The heir loses the value, and has the memory that the variable had instead.
		o.mark(value, stale(s.Value))
		o.edit(named(s.Heir), func(l *link) bool { return l.isStale() })
		o.move(named(s.Var), named(s.Heir), "")
	}
	o.forget(named(s.Var))
	o.move(value, named(s.Var), "")
}

// loop follows turns until one adds no link. The loop ends after a test.
func (o *ownership) loop(header *Expr, test, body func()) {
	atStart := o.atLoops[header]
	o.atLoops[header] = atStart
	for atStart.absorb(o.links); ; {
		o.links = atStart
		o.giveUpIfMany()
		atStart = slices.Clone(o.links)
		test()
		atEnd := slices.Clone(o.links)
		body()
		o.giveUpIfMany()
		if !atStart.absorb(o.links) {
			o.links, o.atLoops[header] = atEnd, atStart
			return
		}
	}
}

// turn follows the body of a loop. A key that the loop changes is then any key, since it stands for another number in the next turn.
func (o *ownership) turn(loop *Stmt) {
	o.block(loop.Body)
	for i := range o.links {
		for _, at := range [...]*place{&o.links[i].from, &o.links[i].to} {
			at.path = path(strings.Map(func(s step) step {
				if s >= toFirstKey && o.keys[s-toFirstKey].changesIn(loop) {
					return toAnyElement
				}
				return s
			}, string(at.path)))
		}
	}
}

// takeElement gives a loop's variable the next element. The loop never comes back
// to that, so they are linked only if the collection may hold one value twice.
func (o *ownership) takeElement(v *Var, collection *Expr) {
	if v.Type.Flat {
		return
	}
	o.inherit(valueOf(collection), named(v))
	o.open(named(v), toAnyElement)
	o.add(link{from: place{holder: named(v)}, to: inner()})
}

// giveUpIfMany loses all the links, when there are too many or the effort is spent. It also loses one that is too deep.
func (o *ownership) giveUpIfMany() {
	if len(o.isReported) > 0 {
		o.links = slices.DeleteFunc(o.links, func(l link) bool { return l.to.variable == staleMark && o.isReported[conflict{l.to.value, l.origin}] })
	}
	o.effort -= len(o.links) * len(o.links)
	isMany := len(o.links) > o.maxLinks || o.effort < 0
	for i := range o.links {
		if l := &o.links[i]; isMany || l.from.path.isTooDeep() || l.to.path.isTooDeep() {
			o.lose(l.origin)
		}
	}
	if len(o.isLost) > 0 {
		o.links = slices.DeleteFunc(o.links, func(l link) bool { return o.isLost[l.origin] })
	}
}

func (o *ownership) lose(origin *Expr) {
	if origin != nil && !o.isLost[origin] {
		if o.isLost[origin] = true; o.lost != nil {
			o.lost(origin)
		}
	}
}

// lastUses returns for each statement the variables of its block that nothing after it mentions.
// Forgetting those keeps the links few. A variable whose memory is used again outlives its block, and is never forgotten.
func (p *Plan) lastUses() map[*Stmt][]*Var {
	var around []*Stmt // The statements that are being walked, outermost first.
	depths, last, recycled := map[*Var]int{}, map[*Var]*Stmt{}, map[*Var]bool{}
	mention := func(v *Var) {
		if depth, isDeclared := depths[v]; isDeclared {
			last[v] = around[depth]
		}
	}
	var walk func(b *Block)
	walk = func(b *Block) {
		for i := 0; b != nil && i < len(b.Stmts); i++ {
			s := b.Stmts[i]
			if around = append(around, s); s.Verb == Declare && !s.Var.Type.Flat {
				depths[s.Var] = len(around) - 1
			}
			if mention(s.Var); s.Heir != nil {
				recycled[s.Var], recycled[s.Heir] = true, true
			}
			s.Value.walk(func(e *Expr) {
				if mention(e.Var); e.Into != nil {
					recycled[e.Into] = true
				}
			})
			walk(s.Body)
			walk(s.Else)
			around = around[:len(around)-1]
		}
	}
	walk(p.Body)
	ends := map[*Stmt][]*Var{}
	for _, v := range p.Vars { // The order decides that of the conflicts, so it must not be a map's.
		if s := last[v]; s != nil && !recycled[v] {
			ends[s] = append(ends[s], v)
		}
	}
	return ends
}
