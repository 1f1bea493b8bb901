// This file keeps the written elements whose indices depend on variables. In
//
//	repeat … (j := 0; repeat if j = 4 then break else (a[4*i + j] := 0; j := j + 1) forever; i := i + 1) forever
//
// the assignment writes the patch at 4*i + j, so a read of that element is sure until i or j changes. The inner loop
// sweeps the patch into the row from 4*i to 4*i + 3, and the outer loop sweeps the row into one run of indices.

package repeatplan

import (
	"cmp"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/repeat"
)

// A patch is some written elements of an array: those at base plus any of offsets, and their copies along each stride.
// The sums wrap as the program's do. A patch is never changed, so states share it.
type patch struct {
	array   *repeat.Web
	base    linear           // None of its variables may change under another name.
	offsets numeric.Interval // It is never Any.
	strides []stride         // They leave gaps, which an outer loop may yet close. The narrowest is first.
}

// A stride repeats a patch at every multiple of a distance that lies in a span. The span holds 0.
type stride struct {
	distance int64
	span     numeric.Interval
}

// patchAt returns the patch of one element, or nil if its index is not a form that can be followed.
func (s state) patchAt(e *repeat.Element) *patch {
	base, ok := s.linear(e.Index)
	if p := (&patch{array: e.Array.Web, base: base}); ok && !p.hasVariable(isAliased) {
		return p
	}
	return nil
}

func (p *patch) hasVariable(is func(*repeat.Web) bool) bool {
	return slices.ContainsFunc(p.base.Terms, func(term numeric.Term[variable, int64]) bool { return is(term.Symbol.Web) })
}

// dependsOn reports whether a change to some webs may make a patch stand for other locations.
func (p *patch) dependsOn(changes func(*repeat.Web) bool) bool {
	return changes(p.array) || p.hasVariable(changes)
}

// withoutPatches drops those that depend on webs that change.
func (s state) withoutPatches(changes func(*repeat.Web) bool) state {
	isStale := func(p *patch) bool { return p.dependsOn(changes) }
	if slices.ContainsFunc(s.patches, isStale) {
		s.patches = slices.DeleteFunc(slices.Clone(s.patches), isStale)
	}
	return s
}

func only(web *repeat.Web) func(*repeat.Web) bool {
	return func(other *repeat.Web) bool { return other == web }
}

// distances returns how far beyond a form the elements of a patch may lie, leaving out their copies.
func (s state) distances(p *patch, origin linear) numeric.Interval {
	return p.base.Plus(-1, origin).Range(func(v variable) numeric.Interval { return s.rangeAt(v.Web) }).Plus(p.offsets)
}

// hasPatch reports whether all the elements of one are sure to be written.
func (s state) hasPatch(p *patch) bool {
	solid := len(p.strides) == 0
	return slices.Contains(s.patches, p) || solid && s.writtenAt(p.array).cover(s.distances(p, linear{})) ||
		slices.ContainsFunc(s.patches, func(q *patch) bool {
			return q.array == p.array && (solid || slices.Equal(p.strides, q.strides)) && q.offsets.Covers(s.distances(p, q.base))
		})
}

// writePatch adds a patch, or nil, to what is written. A patch without variables is kept as a run of indices, less its copies.
func (w *solver) writePatch(s state, p *patch) state {
	if p == nil || !s.reached || s.hasPatch(p) {
		return s
	}
	if !p.base.IsConstant() {
		s.patches = w.newest(append(slices.Clip(s.patches), p))
	} else if run := s.distances(p, linear{}); run != numeric.Any {
		s = w.write(s, p.array, indices{run})
	}
	return s
}

func (w *solver) newest(patches []*patch) []*patch {
	return patches[max(0, len(patches)-w.limits.maxPatches):]
}

// commonPatches returns those that are written on both of two paths.
func (w *solver) commonPatches(a, b state) (common []*patch) {
	for _, p := range a.patches {
		if b.hasPatch(p) {
			common = append(common, p)
		}
	}
	// Where a test fixes a variable, as in `if j = 0`, only the other path's patch mentions it.
	for _, p := range b.patches {
		if !(state{patches: common}).hasPatch(p) && a.hasPatch(p) {
			common = append(common, p)
		}
	}
	return w.newest(common)
}

// swept returns what all the turns of a loop write if each writes p, or nil. The loop changes some webs.
func (p *patch) swept(c progress, changed webSet) *patch {
	var factor int64
	for _, term := range p.base.Terms {
		if term.Symbol.Web == c.Web {
			factor = term.Factor
		}
	}
	all := &patch{array: p.array, offsets: p.offsets}
	all.base = p.base.Plus(-factor, numeric.Of[int64](variable{c.Web})).Plus(factor, linear{Constant: c.start.Low})
	move := factor * c.step
	span := numeric.Exactly(move).Times(numeric.Interval{High: c.turns - 1})
	if c.turns <= 0 || span == numeric.Any || all.dependsOn(changed.has) {
		return nil
	}
	strides := append(slices.Clone(p.strides), stride{max(move, -move), span})
	slices.SortFunc(strides, func(a, b stride) int { return cmp.Compare(a.distance, b.distance) })
	// Copies that touch or overlap leave no gap.
	for len(strides) > 0 && strides[0].distance-1 <= all.offsets.High-all.offsets.Low {
		if all.offsets = all.offsets.Plus(strides[0].span); all.offsets == numeric.Any {
			return nil
		}
		strides = strides[1:]
	}
	all.strides = strides
	return all
}
