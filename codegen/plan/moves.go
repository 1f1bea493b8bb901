package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// rt updates a persistent value in place unless it has been through Share. These two passes place those calls.
//
// Share protects the value itself, and the components of a pair, but not the elements of a collection. It protects a
// dictionary, a set or a vector from all of its holders. It protects a list only from the holder that it is called on, and
// from those that come from there later: one that was popped earlier can still push over its end. So Share goes at the
// origin of a conflict, where the two holders part.

// shareAll is the safe way. It shares each value that a variable or a collection holds already,
// wherever another holder keeps it or an operation may overwrite it.
func (p *Plan) shareAll() {
	share := func(e *Expr) { e.Shared = isHeld(e) && mayShare(e) }
	p.Body.walk(func(s *Stmt) {
		if s.stores() || s.Verb == For {
			share(s.Value)
		}
		s.Value.walk(func(e *Expr) {
			for i, arg := range e.Args {
				if role := e.roleOf(i); e.Op == Joined && i == 0 && isHeld(unshaped(arg)) && arg.Op != Clip {
					arg.wrap(Clip) // A vector of matrices has no persistent form.
				} else if role == kept || role == updated || role == consumed {
					share(arg)
				}
			}
		})
	})
	p.isRunnable = true
}

// isHeld reports whether the value of e may have a holder already.
func isHeld(e *Expr) bool { return e.Op == Read || e.Op.Projects() }

// mayShare reports whether the value of e is persistent, or a pair that holds such a value.
func mayShare(e *Expr) bool { return needsSharing(e.Type, e.Shape) }

func needsSharing(t *lpo.Type, s *Shape) bool {
	if t.Kind == lpo.PairKind {
		return needsSharing(t.Fst, s.Part(0)) || needsSharing(t.Snd, s.Part(1))
	}
	return !t.Flat && !s.IsPlain()
}

// findMoves shares only at the origin of a conflict. Every other value is moved or borrowed:
//
//	var old = Share(d); d = Set(d, 0, 1); print old
//
// An element does not show whether its collection is shared. So one that is updated is shared too.
func (p *Plan) findMoves() {
	anyShared := false
	p.eachExpr(func(e *Expr) { anyShared, e.Shared = anyShared || e.Shared, false })
	if !anyShared {
		return
	}
	share := func(origin *Expr) { origin.Shared = mayShare(origin) }
	// An operand that must be shared anyway often settles other conflicts too, so those wait for a second look.
	mustWait, anyWaiting := true, false
	q := questions{
		conflict: func(writer, origin *Expr) {
			if mustWait && !slices.Contains(writer.Args, origin) {
				anyWaiting = true
			} else {
				share(origin)
			}
		},
		innerWrite: share,
		lost:       share,
	}
	if p.analyseOwnership(q); anyWaiting {
		mustWait = false
		p.analyseOwnership(q)
	}
}
