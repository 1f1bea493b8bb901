// This file keeps the indices at which a read cannot find an empty location. An index outside
// an array is one of them, since that is an error of another kind. After `array a[4]; a[0] := 1; a[2] := 1`
// they are the runs up to 0, from 2 to 2, and from 4 up. A variable has all indices or none.

package repeatplan

import (
	"cmp"
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
)

// indices are runs in rising order, with a gap after each. They are never changed, so states share them.
type indices []numeric.Interval

var everywhere = indices{numeric.Any}

// outside returns the indices that an array of some size does not have.
func outside(size int64) indices {
	return indices{{Low: math.MinInt64, High: -1}}.union(indices{{Low: size, High: math.MaxInt64}}, 2)
}

func (runs indices) cover(wanted numeric.Interval) bool {
	return slices.ContainsFunc(runs, func(run numeric.Interval) bool { return run.Covers(wanted) })
}

// union returns as much of the union as maxRuns hold.
func (runs indices) union(more indices, maxRuns int) (joined indices) {
	sorted := slices.Concat(runs, more)
	slices.SortFunc(sorted, func(a, b numeric.Interval) int { return cmp.Compare(a.Low, b.Low) })
	for _, run := range sorted {
		if last := len(joined) - 1; last >= 0 && (run.Low <= joined[last].High || run.Low-1 == joined[last].High) {
			joined[last] = joined[last].Union(run)
		} else {
			joined = append(joined, run)
		}
	}
	return joined[:min(len(joined), maxRuns)]
}

// intersection returns as much of the intersection as maxRuns hold.
func (runs indices) intersection(others indices, maxRuns int) (common indices) {
	for _, a := range runs {
		for _, b := range others {
			if both, any := a.Intersection(b); any {
				common = append(common, both)
			}
		}
	}
	return common[:min(len(common), maxRuns)]
}
