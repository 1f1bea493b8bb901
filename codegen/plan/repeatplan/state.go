// This file is what the pass "written" knows at one point of a program, and how it combines two paths. After
//
//	if c then (x := 1; y := 2) else x := 5
//
// x is written and lies between 1 and 5, and nothing is known of y.

package repeatplan

import (
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

// A state holds only the webs of which something is known. The zero state is that of a point that no run reaches.
type state struct {
	reached bool
	ranges  *table[numeric.Interval] // No variable that may change under another name is here.
	written *table[indices]
	patches []*patch // The newest is last. The summary of a procedure has none.
}

// isSame reports whether two states without patches share all their facts.
func (s state) isSame(other state) bool {
	return s.reached == other.reached && s.ranges == other.ranges && s.written == other.written
}

func (s state) rangeAt(web *repeat.Web) numeric.Interval { return s.ranges.get(web.Index, numeric.Any) }

func (s state) writtenAt(web *repeat.Web) indices { return s.written.get(web.Index, nil) }

func isAliased(web *repeat.Web) bool { return web.Passed || web.Has(repeat.RefParam) }

func (s state) withRange(web *repeat.Web, values numeric.Interval) state {
	if values == numeric.Any || isAliased(web) {
		s.ranges = s.ranges.put(web.Index, nil)
	} else if values != s.rangeAt(web) {
		s.ranges = s.ranges.put(web.Index, leaf(web.Index, values))
	}
	return s
}

func (s state) withWritten(web *repeat.Web, runs indices) state {
	if len(runs) == 0 {
		s.written = s.written.put(web.Index, nil)
	} else if !slices.Equal(runs, s.writtenAt(web)) {
		s.written = s.written.put(web.Index, leaf(web.Index, runs))
	}
	return s
}

// declared gives each declaration a new location.
func (s state) declared(decls []*repeat.Decl) state {
	for _, d := range decls {
		var runs indices
		if d.Form == repeat.ArrayDecl {
			runs = outside(d.Size)
		}
		s = s.withRange(d.Web, numeric.Any).withWritten(d.Web, runs).withoutPatches(only(d.Web))
	}
	return s
}

// restored gives a web back the location that it had in an outer state.
func (s state) restored(web *repeat.Web, outer state) state {
	if s.reached {
		s.ranges = s.ranges.put(web.Index, outer.ranges.find(web.Index))
		s.written = s.written.put(web.Index, outer.written.find(web.Index))
	}
	return s.withoutPatches(only(web))
}

// forgetting drops the ranges and the patches of variables that may have changed. A location that is written stays so.
func (s state) forgetting(changed webSet) state {
	if changed.all {
		s.ranges = nil
	}
	s.ranges = partOf(s.ranges, changed.listed, false)
	return s.withoutPatches(changed.has)
}

// within keeps only the ranges and the written indices of some webs.
func (s state) within(webs webSet) state {
	s.patches = nil
	if !webs.all {
		s.ranges, s.written = partOf(s.ranges, webs.listed, true), partOf(s.written, webs.listed, true)
	}
	return s
}

// meet returns what holds on both of two paths. It is a itself if b is no weaker.
// A range that b would extend is dropped if widen is set.
func (w *solver) meet(a, b state, widen bool) state {
	if !a.reached {
		return b
	} else if !b.reached {
		return a
	}
	a.patches = w.commonPatches(a, b)
	a.ranges = merger[numeric.Interval]{steps: &w.steps, combine: func(x, y numeric.Interval) (numeric.Interval, bool) {
		if widen && !x.Covers(y) {
			return numeric.Any, false
		}
		return x.Union(y), x.Covers(y)
	}}.merge(a.ranges, b.ranges)
	a.written = w.mergeWritten(a, b, false, indices.intersection)
	return a
}

// meetAll meets halves, since neighbouring paths differ little, while the meet of many may differ from each in much.
func (w *solver) meetAll(paths []state) state {
	switch half := len(paths) / 2; {
	case len(paths) == 0:
		return state{}
	case half == 0:
		return paths[0]
	default:
		return w.meet(w.meetAll(paths[:half]), w.meetAll(paths[half:]), false)
	}
}

// alsoWritten adds to s what is written in another state that holds at the same point.
func (w *solver) alsoWritten(s, other state) state {
	s.written = w.mergeWritten(s, other, true, indices.union)
	return s
}

func (w *solver) mergeWritten(a, b state, keepLone bool, combine func(x, y indices, maxRuns int) indices) *table[indices] {
	return merger[indices]{keepLone: keepLone, steps: &w.steps, combine: func(x, y indices) (indices, bool) {
		if slices.Equal(x, y) {
			return x, true
		}
		both := combine(x, y, w.limits.maxRuns)
		return both, slices.Equal(both, x)
	}}.merge(a.written, b.written)
}

// write adds to the written indices of a web.
func (w *solver) write(s state, web *repeat.Web, more indices) state {
	return s.withWritten(web, s.writtenAt(web).union(more, w.limits.maxRuns))
}
