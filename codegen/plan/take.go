package plan

import (
	"cmp"
	"slices"
)

// markTaken finds the values that a block takes out of a dictionary and stores
// back under the same key. They can be updated in place too: see rt.Dict.Take.
// The dictionary is inconsistent from that update until the store, so nothing
// between them may read the entry.
func markTaken(b *Block) {
	const reach = 64 // statements, so that the search takes linear time
	for i, s := range b.Stmts {
		if s.Verb == Assign || s.Verb == Declare {
			takeWithin(s.Value)
		}
		if get := s.Value; s.Verb == Declare && get.Op == Get && get.Args[0].Op == Read && !get.Type.Flat && !isOpen(get.Type) {
			takeAcross(s, b.Stmts[i+1:min(i+reach, len(b.Stmts))])
		}
	}
}

// takeWithin recognises d[k: d[k][…]…], also through pairs and to any depth.
func takeWithin(e *Expr) {
	for _, at := range stepsOf(&e, nil) {
		set := *at.slot
		if at.role != update || set.Op != Set || rootOf(set.Args[0]) == nil || isOpen(set.Type) {
			continue
		}
		root, steps := rootOf(set.Args[0]), stepsOf(&set.Args[2], nil)
		first := slices.IndexFunc(steps, func(at step) bool { return at.isUpdateOf(root) })
		if first < 0 || slices.ContainsFunc(steps[first:], func(at step) bool { return at.role != update && (*at.slot).mentions(root) }) {
			continue
		}
		// The first receiver is the outermost that reaches into the entry.
		if i := slices.IndexFunc(steps, func(at step) bool { return at.role == receiver }); i >= 0 {
			get := *steps[i].slot
			for get.Op == Fst || get.Op == Snd {
				get = get.Args[0]
			}
			if get.Op == Get && sameEntry(get, set) {
				get.Op = Take
			}
		}
	}
}

// sameEntry reports whether two operations have the same dictionary and key.
func sameEntry(a, b *Expr) bool { return same(a.Args[0], b.Args[0]) && same(a.Args[1], b.Args[1]) }

// takeAcross recognises `var row = d[k]; …; d = d[k:…]`.
func takeAcross(s *Stmt, later []*Stmt) {
	get := s.Value
	dict, key := get.Args[0].Var, get.Args[1]
	var mayReach func(e *Expr) bool
	mayReach = func(e *Expr) bool {
		if e.Op == Get && e.Args[0].Is(dict) && differ(e.Args[1], key) {
			return mayReach(e.Args[1])
		}
		return e.Is(dict) || slices.ContainsFunc(e.Args, mayReach)
	}
	for _, next := range later {
		if dict.borrowed || key.mentions(dict) || key.changes(s.End, next.End) {
			return
		}
		if set := next.Value; next.Verb == Assign && next.Var == dict {
			if set.Op == Set && sameEntry(get, set) && !mayReach(set.Args[2]) {
				get.Op = Take
				i, _ := slices.BinarySearchFunc(dict.takes, s.End, endingAt)
				dict.takes = slices.Insert(dict.takes, i, take{s.End, key})
			}
			return
		}
		reached := false
		next.walk(func(inner *Stmt) { reached = reached || inner.Var == dict || mayReach(inner.Value) })
		if reached {
			return
		}
	}
}

// A take is a declaration from which on the value of a key may change in place.
type take struct {
	end int32
	key *Expr
}

func endingAt(t take, end int32) int { return cmp.Compare(t.end, end) }

// loses reports whether the part of v that a declaration reads may be taken by an offset.
func (v *Var) loses(s *Stmt, by int32) bool {
	first, _ := slices.BinarySearchFunc(v.takes, s.End+1, endingAt)
	last, _ := slices.BinarySearchFunc(v.takes, by+1, endingAt)
	entry := s.Value
	for entry.Op.Projects() && !entry.Args[0].Is(v) {
		entry = entry.Args[0]
	}
	return first < last && (entry.Op != Get || entry.Args[1].changes(s.End, by) ||
		slices.ContainsFunc(v.takes[first:last], func(t take) bool { return !differ(t.key, entry.Args[1]) }))
}

// differ reports whether two integers are sure to be unequal.
func differ(a, b *Expr) bool {
	baseA, offsetA := splitOffset(a)
	baseB, offsetB := splitOffset(b)
	return offsetA != offsetB && (baseA == nil && baseB == nil || baseA != nil && baseB != nil && same(baseA, baseB))
}

// splitOffset returns e as base + offset. A constant has no base.
func splitOffset(e *Expr) (base *Expr, offset int32) {
	if number, ok := constantOf(e); ok {
		return nil, number
	}
	if e.Op == Add {
		if number, ok := constantOf(e.Args[1]); ok {
			return e.Args[0], number
		}
	}
	return e, 0
}
