package plan

import (
	"iter"
	"unicode/utf8"
)

// This file has the state of the ownership analysis, which is a set of links between places.

// A holder is something that can read memory later: a variable, or the value of an expression.
// Such a value waits for its operation, or if it is a loop's collection, for the loop's next turn.
type holder struct {
	variable *Var
	value    *Expr
}

func named(v *Var) holder    { return holder{variable: v} }
func valueOf(e *Expr) holder { return holder{value: e} }

// A path leads from a holder's value to a part of it, by a step for each level. The empty path is the value itself.
// It is a string of steps so that it can be compared and joined.
type path string

// A step leads to a component of a pair, or to an element of a collection.
type step = rune

const (
	toFst step = iota
	toSnd
	toBase // The older list on which a persistent one is built.
	toAnyElement
	toTop
	toFirstKey // From here on, a step leads to the entry under one of the analysis's keys.
)

// maxPath is deeper than programs nest. Under dynamic types a loop can nest for ever, so paths need a limit.
const maxPath = 6

func (p path) isTooDeep() bool {
	return utf8.RuneCountInString(string(p)) > maxPath
}

func (p path) split() (first step, rest path) {
	first, size := utf8.DecodeRuneInString(string(p))
	return first, p[size:]
}

// A place is some part of what a holder holds.
type place struct {
	holder
	path path
}

// A link says that two places may be the same memory, and so may all their parts.
// A mark takes the second place instead, to say something of the first: see [stale], [joined] and [inner].
type link struct {
	from, to place
	// origin is the expression whose value made two holders of one. Sharing or copying that value cuts the link.
	// It is nil for a loop's element, until an expression reads that.
	origin *Expr
	// resized says that the two are lists that may differ in length, so that they need not have the same top.
	resized bool
}

var staleMark, joinedMark, innerMark = new(Var), new(Var), new(Var)

// stale marks a place whose memory an operation has written through another holder. Reading it is a conflict.
func stale(by *Expr) place { return place{holder: holder{staleMark, by}} }

// joined marks a place whose elements a Concat has copied. It travels as a stale mark does, but reading it is no conflict.
func joined(operand *Expr) place { return place{holder: holder{joinedMark, operand}} }

// inner marks a value that was an element of a collection. That collection may have been shared, which its elements do not show.
func inner() place { return place{holder: named(innerMark)} }

func (l link) isStale() bool { return l.to.variable == staleMark || l.to.variable == joinedMark }
func (l link) isInner() bool { return l.to.variable == innerMark }
func (l link) isMark() bool  { return l.isStale() || l.isInner() }

func (l link) reversed() link {
	l.from, l.to = l.to, l.from
	return l
}

// links is a set. It is short, since most values have one holder.
type links []link

// add reports whether the link is new.
func (all *links) add(l link) bool {
	for i := range *all {
		had := &(*all)[i]
		if had.origin == l.origin && had.resized == l.resized && (had.from == l.from && had.to == l.to || had.from == l.to && had.to == l.from) {
			return false
		}
	}
	*all = append(*all, l)
	return true
}

// absorb adds other links, and reports whether any was new.
func (all *links) absorb(others links) (grown bool) {
	for _, l := range others {
		grown = all.add(l) || grown
	}
	return grown
}

// of yields the links that a holder has now, each from that holder's side. One between two of its own parts comes both ways.
func (all links) of(h holder) iter.Seq[link] {
	return func(yield func(link) bool) {
		for i := range all {
			if all[i].from.holder == h && !yield(all[i]) || all[i].to.holder == h && !yield(all[i].reversed()) {
				return
			}
		}
	}
}

// edit lets change alter each link of a holder, from that holder's side. So it sees a link
// between two of the holder's own parts twice, once for each end. A link goes if change returns false.
func (all *links) edit(h holder, change func(*link) bool) {
	for i := len(*all) - 1; i >= 0; i-- {
		l := &(*all)[i]
		stays, isTo := true, l.to.holder == h
		if l.from.holder == h {
			stays = change(l)
		}
		if stays && isTo {
			*l = l.reversed()
			stays = change(l)
		}
		if last := len(*all) - 1; !stays {
			*l, *all = (*all)[last], (*all)[:last]
		}
	}
}

// forget drops a holder.
func (all *links) forget(h holder) { all.edit(h, func(*link) bool { return false }) }

// move gives what one holder holds to another, as the part at a path.
func (all *links) move(from, to holder, at path) {
	all.edit(from, func(l *link) bool {
		l.from = place{to, at + l.from.path}
		return true
	})
}

// inherit gives a new holder the links of one whose value it takes.
func (all *links) inherit(from, to holder) {
	for l := range all.of(from) {
		l.from.holder = to
		if all.add(l); l.to.holder == from {
			l.to.holder = to
			all.add(l)
		}
	}
}
