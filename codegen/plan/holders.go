package plan

import (
	"maps"
	"slices"

	"lpgo/frontend/lpo"
)

// findHolders follows the program forwards, keeping the pairs of variables that
// may hold the same plain memory. It gives each operand that is updated, joined or
// stored its rivals. Liveness then tells whether any of them still matters.
//
// Popping writes nothing, and pushing writes only past the end. So a list may go
// on growing in place after another variable has taken it, until it is popped.
func (p *Plan) findHolders() {
	if !slices.ContainsFunc(p.classes, func(s *Shape) bool { return s.form == Slice && s.kind != lpo.RowKind }) {
		return
	}
	h := &holders{links: links{}, atLoops: map[*Stmt]links{}, tops: map[*Var]*Version{}, effort: 5_000_000}
	if h.block(p.Body); h.effort < 0 {
		for _, s := range p.classes {
			s.force(p.Body.Span, "too many variables hold the same values")
		}
	}
}

// The rivals of an operand are the others that may hold its memory.
type rivals struct {
	all    []*Var
	seeing []*Var // those that would see it updated
	inside bool   // it was taken out of another value
	// pending says that an operand that is waiting for its operation would see it too.
	pending bool
	// These say that one of all, or of seeing, is needed later.
	held, seen bool
}

// isSeen reports whether an update of e in place might show.
func (e *Expr) isSeen() bool {
	return e.rivals != nil && (e.rivals.seen || e.rivals.pending || e.hasUnnamedHolder())
}

// isHeld reports whether the value of e is needed after its operation.
func (e *Expr) isHeld() bool { return e.rivals != nil && (e.rivals.held || e.hasUnnamedHolder()) }

func (e *Expr) hasUnnamedHolder() bool { return e.rivals.inside && e.Shape.root().crowded }

// links has an entry each way for two variables that may hold the same memory.
// It is true if the second would see an update through the first.
type links map[[2]*Var]bool

// inside stands, in links, for all the places within collections and pairs.
var inside = new(Var)

// absorb adds other links, and reports whether any was new.
func (l links) absorb(other links) (grown bool) {
	for pair, sees := range other {
		if had, ok := l[pair]; !ok || sees && !had {
			l[pair], grown = sees, true
		}
	}
	return grown
}

// A reach is the links that a value would have if it were a variable, which is nil.
type reach = links

type holders struct {
	links   links
	atLoops map[*Stmt]links   // at the start of any turn so far
	tops    map[*Var]*Version // of the list whose top a variable holds
	pending []waitingOperand
	soFar   reach
	effort  int // left, so that a huge program takes no quadratic time
}

type waitingOperand struct {
	*Expr
	reach reach
}

func (h *holders) block(b *Block) {
	for i := 0; b != nil && i < len(b.Stmts) && h.effort >= 0; i++ {
		h.statement(b.Stmts[i])
	}
}

func (h *holders) statement(s *Stmt) {
	forgetTops := func() {
		for v := range s.writes {
			delete(h.tops, v)
		}
	}
	defer forgetTops()
	switch value := h.expression(s.Value); s.Verb {
	case Declare, Assign:
		h.store(s.Var, value)
		h.followTops(s)
	case If:
		before := h.copied()
		h.block(s.Body)
		forgetTops()
		before, h.links = h.links, before
		h.block(s.Else)
		h.links.absorb(before)
	case For, While, Repeat:
		if s.Verb == For && s.holder == nil {
			s.holder, h.atLoops[s] = &Var{Shape: s.Value.Shape}, links{}
		} else if h.atLoops[s] == nil {
			h.atLoops[s] = links{}
		}
		if s.Verb == For && s.Value.Type == lpo.Vector && s.Value.Op == Read && s.writes[s.Value.Var] > 0 && !s.needsOldVersion() {
			value = nil
		}
		h.store(s.holder, value)
		for head := h.atLoops[s]; h.effort >= 0; {
			forgetTops()
			h.links.absorb(head)
			head.absorb(h.links)
			if s.Verb == While {
				h.expression(s.Value)
			} else if s.Verb == For { // the loop never comes back to an element, so it is no rival
				element := partOf(h.read(s.holder))
				delete(element, [2]*Var{nil, s.holder})
				delete(element, [2]*Var{s.holder, nil})
				h.store(s.Var, element)
			}
			if h.block(s.Body); !head.absorb(h.links) {
				h.links.absorb(head)
				break
			}
		}
	}
}

func (h *holders) copied() links {
	h.effort -= len(h.links)
	return maps.Clone(h.links)
}

// followTops parts a list from the variables that hold its top, when it is popped.
func (h *holders) followTops(s *Stmt) {
	e := s.Value
	if e.Op == Pop && e.Args[0].Is(s.Var) {
		h.effort -= len(h.tops)
		for v, list := range h.tops {
			if list == e.Args[0].version {
				delete(h.links, [2]*Var{v, s.Var})
				delete(h.links, [2]*Var{s.Var, v})
			}
		}
	}
	for e.Op == Fst || e.Op == Snd {
		e = e.Args[0]
	}
	if e.Op == Top && e.Args[0].Op == Read && s.Var.Shape != nil {
		h.tops[s.Var] = e.Args[0].version
	} else {
		delete(h.tops, s.Var)
	}
}

func (h *holders) read(v *Var) reach {
	r := reach{{nil, v}: true, {v, nil}: false}
	h.effort -= len(h.links)
	for pair, sees := range h.links {
		if i := slices.Index(pair[:], v); i >= 0 {
			pair[i] = nil
			r[pair] = sees
		}
	}
	return r
}

func (h *holders) store(v *Var, value reach) {
	if v == nil || v.Shape == nil {
		return
	}
	h.effort -= len(h.links)
	maps.DeleteFunc(h.links, func(pair [2]*Var, _ bool) bool { return pair[0] == v || pair[1] == v })
	for pair, sees := range value {
		if pair[slices.Index(pair[:], nil)] = v; pair[0] != pair[1] {
			h.links[pair] = sees
		}
	}
}

// shortened returns the reach of a value whose end may lie before that of any other holder.
func shortened(r reach) reach {
	for pair := range r {
		r[pair] = r[pair] || pair[0] == nil
	}
	return r
}

func partOf(r reach) reach {
	part := reach{{nil, inside}: true}
	part.absorb(r)
	return shortened(part)
}

func (h *holders) expression(e *Expr) (r reach) {
	waiting, operands := len(h.pending), make([]reach, len(e.Args))
	for i, arg := range e.Args {
		if operands[i] = h.expression(arg); e.Op == Chain {
			h.soFar = operands[i]
			continue
		}
		if arg.Shape != nil && e.Op.is(keeps) {
			arg.rivals = h.rivalsOf(arg.Shape, operands[i])
		}
		if len(operands[i]) > 0 {
			h.pending = append(h.pending, waitingOperand{arg, operands[i]})
		}
	}
	h.pending = h.pending[:waiting]
	if e.Shape == nil {
		return nil
	}
	switch e.Op {
	case Read:
		return h.read(e.Var)
	case Chain, SoFar:
		return h.soFar
	case Pop, Matching:
		return shortened(operands[0])
	case Top, Fst, Snd:
		return partOf(operands[0])
	case Push, Append, Concat, AddAt:
		if e.Shape.Part(0) == nil { // whoever would see the update is dead, or else there is a copy
			r = operands[slices.Index(e.Args, e.source())]
			for pair, sees := range maps.Clone(r) {
				if other := pair[1]; pair[0] == nil && (sees || e.Op == AddAt) {
					delete(r, pair)
					delete(r, [2]*Var{other, nil})
				}
			}
			return r
		}
	case AddScaled, Scale:
		return nil
	}
	r = reach{}
	for _, operand := range operands {
		h.effort -= len(operand)
		r.absorb(operand)
	}
	return r
}

func (h *holders) rivalsOf(shape *Shape, value reach) *rivals {
	overlaps := func(other *Shape) (found bool) {
		shape.each(func(class *Shape) { found = found || other.holds(class) })
		return found
	}
	r := &rivals{inside: value[[2]*Var{nil, inside}]}
	for pair, sees := range value {
		if v := pair[1]; v != nil && v != inside && overlaps(v.Shape) {
			if r.all = append(r.all, v); (sees || shape.root().kind != lpo.ListKind) && v.Shape.holds(shape) {
				r.seeing = append(r.seeing, v)
			}
		}
	}
	for _, waiting := range h.pending {
		h.effort -= len(value)
		for pair := range value {
			if _, both := waiting.reach[pair]; both && pair[1] != inside && overlaps(waiting.Shape) {
				r.held, r.pending = true, r.pending || waiting.Shape.holds(shape)
				if waiting.rivals != nil {
					waiting.rivals.held = true
				}
			}
		}
	}
	return r
}
