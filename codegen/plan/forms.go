package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// chooseForms makes each class of collections plain, unless that would cost more than is paid for.
//
// A plain collection has no flag for sharing, so each conflict of ownership needs a copy. In
//
//	var t = s; while (…) { t = push(i, t) }; print s
//
// the copy could be made at the push, or just once where t gets its value. If neither
// place is paid for, by the measure in cost.go, the class stays persistent.
func (p *Plan) chooseForms() {
	if len(p.classes) == 0 {
		return
	}
	p.proposeForms()
	p.eachExpr(markFits)
	p.nameParts()
	p.findVersions()
	f := &chooser{costs: p.newCosts(), sites: map[*Expr]site{}, joined: map[*Shape]bool{}, prepended: map[*Var]bool{}, isWalked: map[*Expr]bool{}, readAgain: map[*Expr]bool{}}
	p.eachExpr(f.survey)
	// A copy still holds the same inner values, so the analysis has another look after each round of copies.
	// A later round may yet keep persistent a class that has copies, and usePlainForms then drops those.
	for round, copied := 0, true; copied && slices.ContainsFunc(p.classes, (*Shape).mayBeOverwritten); round++ {
		conflicts, lost := f.findConflicts(p)
		eachSite(p.Body, site{}, f.statement)
		copied = f.settle(conflicts, f.settleLost(lost, round == 0))
	}
	p.usePlainForms()
	p.shareAll()
	p.isVersioned = false
}

// mayBeOverwritten reports whether a class is plain, and operations update it. Those of matrices only make new vectors.
func (s *Shape) mayBeOverwritten() bool { return s.isBuffer() && s.kind != lpo.RowKind }

// proposeForms makes plain for now every class that can be.
func (p *Plan) proposeForms() {
	for _, s := range p.classes {
		switch {
		case s.forced != nil || s.kind == lpo.PairKind:
		case s.framed != Persistent:
			s.form = s.framed
		case s.isKeyed():
			s.form = Table
		case !s.isCell && 0 < s.Length() && s.Length() <= p.limits.maxArrayLen:
			s.form = Array
		default:
			s.form = Slice
		}
	}
	// The analysis must not count on a Share that may go.
	p.eachExpr(func(e *Expr) {
		// It must also see the operands in the order in which they will be evaluated, and a plain sum has each factor first.
		if e.Shared = false; e.Op == Scale && e.Shape.IsPlain() {
			e.Args[0], e.Args[1] = multiple(e)
		}
	})
}

// markFits finds the checks of dimension that cannot fail.
func markFits(e *Expr) {
	switch e.Op {
	case At, AddAt:
		dim, all := e.Args[len(e.Args)-1], e.Args[0].Shape.dimension()
		e.Fits = all != nil && agree(all, dim) && pure(dim)
	case AddScaled, Dot:
		e.Fits = e.Args[0].Shape.dimension() != nil
	}
}

type chooser struct {
	*costs
	sites     map[*Expr]site  // Where each plain value stands.
	joined    map[*Shape]bool // The classes that hold results of a Concat.
	prepended map[*Var]bool   // The variables that grow at their front.
	isWalked  map[*Expr]bool  // The collections of the loops.
	readAgain map[*Expr]bool  // The second operands of a Concat whose value is read after it.
}

// A conflict is a write in place, and the origin of a holder that would see it.
type conflict struct{ writer, origin *Expr }

// written returns the operand that would be copied at the write. One copy serves a whole chain of updates of a dictionary or a set.
func (c conflict) written() *Expr {
	if isKeyed(c.writer.Type) {
		return original(c.writer)
	}
	return c.writer.source()
}

// isOutermost reports whether the write is to the origin's own value. A copy of that would still hold the same inner values.
func (c conflict) isOutermost() bool { return c.origin.Shape.root() == c.writer.Shape.root() }

// isOfElement reports whether the write is to a value of the dictionary at the origin, which holds nothing deeper.
func (c conflict) isOfElement() bool {
	written := c.writer.Shape.root()
	return c.origin.Type.Kind == lpo.DictKind && c.origin.Shape.isBuffer() && c.origin.Shape.Part(0).root() == written && written.holdsNoMemory()
}

func (f *chooser) survey(e *Expr) {
	if e.Op == Concat {
		f.joined[e.Shape.root()] = true
	} else if e.Op == Prepend {
		f.prepended[original(e).Var] = true
	}
}

// findConflicts returns those of the plain classes, and the values that the analysis has lost.
func (f *chooser) findConflicts(p *Plan) (conflicts []conflict, lost []*Expr) {
	isKnown := map[conflict]bool{}
	p.analyseOwnership(questions{
		conflict: func(writer, origin *Expr) {
			if c := (conflict{writer, origin}); !isKnown[c] && writer.Shape.isBuffer() {
				isKnown[c], conflicts = true, append(conflicts, c)
			}
		},
		lost:   func(origin *Expr) { lost = append(lost, origin) },
		joined: func(operand *Expr) { f.readAgain[operand] = true },
	})
	return conflicts, lost
}

// statement keeps persistent each class for which a statement would cost too much, with no conflict at all.
func (f *chooser) statement(s *Stmt, at site) {
	s.Value.eachSite(at, f.operation)
	f.isWalked[s.Value] = s.Verb == For
	if f.prepended[s.Var] && (s.Verb == For || !original(s.Value).Is(s.Var) && !f.isPaid(s.Value, at)) {
		s.Var.Shape.force(s.Value.Span, "it grows at its front, and is also replaced")
	}
}

func (f *chooser) operation(e *Expr, at site) {
	if e.Shape.isBuffer() {
		f.sites[e] = at
	}
	if e.Type.Kind == lpo.SetKind && e.Shape.IsPlain() && f.compared[e.Shape.root()] {
		e.Shape.force(e.Span, "it is compared again and again, which takes no time if it keeps its hash")
	}
	switch e.Op {
	case Unit, Zeros:
		if e.Shape.Form() == Slice && !f.isPaid(e, at) {
			e.Shape.force(e.Span, "no loop pays for writing out all its zeros")
		}
	case AddScaled, Dot, Scale, Equal:
		for _, arg := range e.Args {
			if arg.Type == lpo.Vector && arg.Shape.Form() == Slice && f.isSparse(arg) && f.mostElements(arg) > float64(f.cheapSum) && !f.isPaid(arg, at) {
				arg.Shape.force(e.Span, "it is mostly zeros, which no loop pays for going through")
			}
		}
	case Union:
		if e.Shape.IsPlain() && !f.isPaid(e.Args[1], at) {
			e.Shape.force(e.Span, "the same elements may be added again and again")
		}
	case Concat:
		// An element that moves only to classes that are not joined in turn is copied once.
		right := e.Args[1]
		movesOnce := right.Shape.root() != e.Shape.root() && !f.readAgain[right] && !f.joined[right.Shape.root()]
		if right.Shape.Form() == Slice && !movesOnce && !f.isPaid(right, at) {
			right.Shape.force(e.Span, "the same elements may be joined again and again")
		}
	}
}

// settleLost returns those to copy, of the values whose holders are unknown. The classes of the others stay persistent.
// Many variables that start from one vector are best given a copy each. If those are lost again, more copies would not help.
func (f *chooser) settleLost(lost []*Expr, mayCopy bool) (copied []*Expr) {
	for _, e := range lost {
		if mayCopy && e.Shape != nil && e.Shape.root().mayBeOverwritten() && e.Shape.Part(0) == nil && f.mayCopy(e, f.sites[e]) {
			copied = append(copied, e)
		} else {
			e.Shape.each(func(s *Shape) { s.force(e.Span, "it has too many holders to follow") })
		}
	}
	return copied
}

// settle makes a copy for each conflict, or keeps its class persistent. It makes those asked for already too, and reports whether another round is needed.
func (f *chooser) settle(conflicts []conflict, copied []*Expr) bool {
	isCopied, isCloned := map[*Expr]bool{}, map[*Expr]bool{}
	for _, e := range copied {
		isCopied[e] = true
	}
	urgent := f.inTurn(conflicts)
	for _, c := range urgent {
		if isCopied[c.origin] && (!c.isOfElement() || isCloned[c.origin]) || isCopied[c.written()] {
			continue
		}
		place := f.placeToCopy(c)
		if isCloned[place] = isCloned[place] || place == c.origin && c.isOfElement(); place == nil {
			c.writer.Shape.force(c.writer.Span, "it is updated while an older version is still needed")
		} else if !isCopied[place] {
			isCopied[place], copied = true, append(copied, place)
		}
	}
	grows := map[*Expr]bool{}
	for _, c := range conflicts {
		// A clipped list is copied only after the other operands are evaluated, so those must write nothing.
		grown := c.writer.source()
		grows[grown] = (c.writer.Op == Push || c.writer.Op == Append) && !slices.ContainsFunc(c.writer.Args, func(arg *Expr) bool { return arg != grown && updatesSlice(arg) })
	}
	for _, e := range copied {
		if e.Shape.Form() == Slice && grows[e] {
			e.wrap(Clip) // append is about to copy it anyway.
		} else if outer, inner := e.Shape.root(), e.Shape.Part(0).root(); isCloned[e] && outer.isBuffer() && inner.isBuffer() {
			// It shares nothing with its operand only for as long as all its parts stay plain.
			inner.each(func(part *Shape) { outer.linked, part.linked = append(outer.linked, part), append(part.linked, outer) })
			e.wrap(Clone)
		} else if e.Shape.isBuffer() {
			e.wrap(Copy)
		}
	}
	return copied != nil || len(urgent) < len(conflicts)
}

// inTurn returns the conflicts to settle in this round, in order.
// A copy at a write settles all its conflicts, so those that need one come first.
// A loop's collection may be linked to the write only through another origin, so it waits for the next round if there is one.
func (f *chooser) inTurn(conflicts []conflict) []conflict {
	var atWrite, others []conflict
	hasOtherOrigin := map[*Expr]bool{}
	for _, c := range conflicts {
		hasOtherOrigin[c.writer] = hasOtherOrigin[c.writer] || !f.isWalked[c.origin] && c.origin != c.written()
	}
	for _, c := range conflicts {
		if f.isWalked[c.origin] && hasOtherOrigin[c.writer] {
			continue
		} else if !c.isOutermost() && !c.isOfElement() || c.origin == c.written() || len(f.sites[c.origin].loops) > len(f.sites[c.writer].loops) {
			atWrite = append(atWrite, c)
		} else {
			others = append(others, c)
		}
	}
	return append(atWrite, others...)
}

// placeToCopy returns the expression whose value is best copied to settle a conflict, or nil if no copy is paid for.
func (f *chooser) placeToCopy(c conflict) *Expr {
	written, atWrite := c.written(), f.sites[c.writer]
	atOrigin := f.sites[c.origin]
	mayCopyOrigin := c.isOutermost() && f.mayCopy(c.origin, atOrigin) || c.isOfElement() && f.mayClone(c.origin, atOrigin)
	// Two versions of a persistent dictionary are compared only where they differ.
	switch mayCopyWritten := f.isPaid(written, atWrite) && !(isKeyed(written.Type) && f.compared[written.Shape.root()]); {
	case mayCopyOrigin && (!mayCopyWritten || len(atOrigin.loops) <= len(atWrite.loops)):
		return c.origin
	case mayCopyWritten:
		return written
	}
	return nil
}
