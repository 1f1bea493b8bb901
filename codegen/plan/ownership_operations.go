package plan

import (
	"slices"
	"unicode/utf8"

	"lpgo/frontend/lpo"
)

// This is how the ownership analysis follows an expression. The roles in an operation's row say all that it does with memory.

// soFar holds the segments of a chain that have been evaluated.
var soFar = named(new(Var))

// hasMemory reports whether two holders of a value may be able to see each other's writes. Go copies an array whole.
func hasMemory(e *Expr) bool { return !e.Type.Flat && e.Shape.Form() != Array }

// look follows an expression whose value is only read.
func (o *ownership) look(e *Expr) {
	o.evaluate(e)
	o.read(e)
	o.forget(valueOf(e))
}

// evaluate follows an expression, and leaves its value as a holder.
func (o *ownership) evaluate(e *Expr) {
	switch {
	case e.Op == Read:
		if hasMemory(e) {
			o.alias(e.Var, e)
		}
	case e.Op == SoFar:
		o.move(soFar, valueOf(e), "")
	case e.Op == Chain:
		for _, segment := range e.Args {
			o.evaluate(segment)
			o.move(valueOf(segment), soFar, "")
		}
		o.move(soFar, valueOf(e), "")
	case e.Var != nil:
		o.image(e)
	default:
		for _, arg := range e.Args {
			o.evaluate(arg)
		}
		if !e.Type.Flat || slices.ContainsFunc(e.Args, hasMemory) {
			o.operate(e)
		}
	}
	if !e.Type.Flat {
		o.giveUpIfMany()
	}
}

// alias makes the value of e another holder of what a variable holds.
func (o *ownership) alias(v *Var, e *Expr) {
	o.inherit(named(v), valueOf(e))
	o.edit(valueOf(e), func(l *link) bool {
		if l.origin == nil {
			l.origin = e
		}
		return true
	})
	o.add(link{from: place{holder: valueOf(e)}, to: place{holder: named(v)}, origin: e})
}

// operate runs an operation whose operands are waiting. rt lets one that is only seen be the
// same value as one that is written, so those are read first. All others are read after the write.
func (o *ownership) operate(e *Expr) {
	for i, arg := range e.Args {
		if e.roleOf(i) == seen {
			o.read(arg)
			o.forget(valueOf(arg))
		}
	}
	for i, arg := range e.Args {
		if e.roleOf(i) == updated {
			o.update(e, arg)
		}
	}
	if e.Into != nil && e.Op != Prepend {
		// What the variable held does not matter here, only who else holds its memory.
		o.alias(e.Into, e)
		o.edit(valueOf(e), func(l *link) bool { return !l.isStale() })
		o.mark(valueOf(e), stale(e))
	}
	for i, arg := range e.Args {
		if !arg.Type.Flat {
			o.pass(e, arg, e.roleOf(i))
		}
	}
	if !hasMemory(e) {
		o.forget(valueOf(e))
	}
}

// pass hands what an operand holds on to the result.
func (o *ownership) pass(e, arg *Expr, role role) {
	operand, result := valueOf(arg), valueOf(e)
	switch role {
	case viewed, opened:
		o.project(e, arg)
	case reread:
		o.read(arg)
		o.forget(operand)
	case kept:
		o.read(arg)
		o.move(operand, result, path(o.stepTo(e, arg)))
	case consumed:
		if o.read(arg); !arg.Shape.IsPlain() {
			o.overwrite(arg, e)
		} else if e.Op == Concat && o.joined != nil {
			o.mark(operand, joined(arg))
		}
		o.keepElements(arg)
		o.move(operand, result, "")
	case scattered:
		o.read(arg)
		o.keepElements(arg)
		for l := range o.of(operand) {
			o.lose(l.origin)
		}
	}
}

// update makes the result a new version of an operand. It is the same memory, unless that is protected.
func (o *ownership) update(e, arg *Expr) {
	operand := valueOf(arg)
	o.readOutermost(arg)
	if e.Op == Set || e.Op == Delete {
		o.dropElement(operand, func(at step) bool { return at >= toFirstKey && agree(o.keys[at-toFirstKey], e.Args[1]) })
	}
	if o.overwrite(arg, e); isProtected(arg) {
		o.keepElements(arg)
	}
	o.resize(operand)
	o.move(operand, valueOf(e), "")
}

// isProtected reports whether an update of e goes to new memory.
func isProtected(e *Expr) bool { return e.Shared || e.Op == Clip }

// overwrite lets an operation write the memory of an operand, unless that is protected.
func (o *ownership) overwrite(arg, writer *Expr) {
	for l := range o.of(valueOf(arg)) {
		if l.isInner() && l.from.path == "" && !arg.Shape.IsPlain() && !arg.Shared && mayShare(l.origin) && o.innerWrite != nil {
			o.innerWrite(l.origin)
		}
	}
	// The answer may have been to share this very operand.
	if !isProtected(arg) {
		o.mark(valueOf(arg), stale(writer))
	}
}

// mark puts a mark on every other place that may be the memory of a holder.
//
// It leaves out those of a persistent value that rt protects. Either the origin was shared,
// or it was a plain list, from which the value has since been taken with an inner mark.
func (o *ownership) mark(h holder, mark place) {
	isPlain := mark.value.Shape.IsPlain()
	for l := range o.of(h) {
		if l.from.path == "" && !l.isMark() && (isPlain || !l.origin.Shared && mayShare(l.origin)) {
			o.add(link{from: l.to, to: mark, origin: l.origin})
		}
	}
}

// read reports each stale part of a value.
func (o *ownership) read(e *Expr) { o.report(e, func(path) bool { return true }) }

// readOutermost reports a value that is itself stale. A stale part may yet be left behind or replaced.
func (o *ownership) readOutermost(e *Expr) {
	o.report(e, func(at path) bool { return at == "" || at == path(toBase) })
}

func (o *ownership) report(e *Expr, isRead func(path) bool) {
	o.edit(valueOf(e), func(l *link) bool {
		if !l.isStale() || !isRead(l.from.path) {
			return true
		}
		if l.to.variable == joinedMark {
			o.joined(l.to.value)
		} else {
			o.isReported[conflict{l.to.value, l.origin}] = true
			o.conflict(l.to.value, l.origin)
		}
		return false
	})
}

// project follows an operation whose result is its first operand, or a part of that.
func (o *ownership) project(e, arg *Expr) {
	operand := valueOf(arg)
	o.readOutermost(arg)
	o.narrowOrigins(e, arg)
	if e.Op == Pop {
		o.dropElement(operand, func(at step) bool { return at == toTop })
		o.resize(operand)
	} else if e.roleOf(0) == opened {
		o.open(operand, o.stepTo(e, arg))
	}
	if o.move(operand, valueOf(e), ""); e.roleOf(0) == opened && arg.Type.Kind != lpo.PairKind {
		o.add(link{from: place{holder: valueOf(e)}, to: inner(), origin: e})
	}
}

// narrowOrigins blames a part rather than the whole that it is taken from, since sharing the part costs less.
// In d[1:d[0][0:1]], sharing d[0] spares a copy of d.
func (o *ownership) narrowOrigins(part, whole *Expr) {
	o.edit(valueOf(whole), func(l *link) bool {
		_, isWalked := o.atLoops[l.origin]
		switch {
		case l.origin.Shared:
		case l.isStale(): // Sharing the part would come after the write.
		case l.origin == whole:
			l.origin = part
		case part.Op == Get && l.from.path == "" && l.origin == l.to.value && !isWalked: // Another operand waits with the same dictionary.
			l.origin = part
		}
		return true
	})
}

// stepTo returns the step between an operation's result and an operand, of which one is a part of the other.
func (o *ownership) stepTo(e, arg *Expr) step {
	switch e.Op {
	case Fst:
		return toFst
	case Snd:
		return toSnd
	case PairOf:
		return toFst + step(slices.Index(e.Args, arg))
	case Top:
		return toTop
	case Get, Set:
		return o.stepToKey(e.Args[1])
	case DictOf:
		return o.stepToKey(e.Args[slices.Index(e.Args, arg)-1])
	}
	return toAnyElement
}

// stepToKey numbers the keys as it meets them. There is room for about 55,000, after which a key is any key.
func (o *ownership) stepToKey(key *Expr) step {
	if _, isKnown := o.steps[key]; !isKnown {
		next := toFirstKey + step(len(o.keys))
		if !utf8.ValidRune(next) {
			return toAnyElement
		}
		o.steps[key], o.keys = next, append(o.keys, key)
	}
	return o.steps[key]
}

// mayMeet reports whether two steps from one value may lead to the same part.
func (o *ownership) mayMeet(a, b step) bool {
	if min(a, b) <= toBase {
		return a == b
	}
	return min(a, b) < toFirstKey || !differ(o.keys[a-toFirstKey], o.keys[b-toFirstKey])
}

// open narrows a holder to one of its parts.
func (o *ownership) open(h holder, part step) {
	o.edit(h, func(l *link) bool {
		first, rest := l.from.path.split()
		switch {
		case l.from.path != "":
			l.from.path = rest
			return o.mayMeet(first, part)
		case l.isMark():
		case l.resized && part == toTop:
			l.to.path, l.resized = l.to.path+path(toAnyElement), false
		default:
			l.to.path, l.resized = l.to.path+path(part), false
		}
		return true
	})
}

// dropElement forgets the elements of a holder that are sure to be the one that an operation takes away.
func (o *ownership) dropElement(h holder, isTaken func(step) bool) {
	o.edit(h, func(l *link) bool {
		first, _ := l.from.path.split()
		return l.from.path == "" || !isTaken(first)
	})
}

// resize notes that a holder's list may have another top now.
func (o *ownership) resize(h holder) {
	o.edit(h, func(l *link) bool {
		if first, rest := l.from.path.split(); l.from.path == "" {
			l.resized = !l.isMark()
		} else if first == toTop {
			l.from.path = path(toAnyElement) + rest
		}
		return true
	})
}

// keepElements makes a value a new collection of the same elements.
func (o *ownership) keepElements(e *Expr) {
	// A persistent list goes on reading the old one, which a list that was popped before the Share could still overwrite.
	if e.Type.Kind == lpo.ListKind && !e.Shape.IsPlain() {
		for l := range o.of(valueOf(e)) {
			if l.from.path == "" && !l.isMark() && !l.origin.Shared {
				l.from.path = path(toBase)
				o.add(l)
			}
		}
	}
	areFlat := e.Type == lpo.Vector || e.Type.Elem != nil && CellType(e.Type).Flat
	o.edit(valueOf(e), func(l *link) bool {
		if l.from.path != "" {
			return true
		}
		if l.isMark() || areFlat {
			return false
		}
		l.from.path, l.to.path, l.resized = path(toAnyElement), l.to.path+path(toAnyElement), false
		return true
	})
}

// image follows a comprehension, which is a loop. It goes through one set while it writes another.
func (o *ownership) image(e *Expr) {
	last := len(e.Args) - 1
	over, element := e.Args[last-1], e.Args[last]
	for _, arg := range e.Args[:last] {
		o.evaluate(arg)
	}
	if last > 1 {
		o.update(e, e.Args[0])
	}
	o.loop(over, func() { o.read(over) }, func() {
		o.takeElement(e.Var, over)
		o.evaluate(element)
		o.pass(e, element, kept)
		o.forget(named(e.Var))
	})
	o.forget(valueOf(over))
}
