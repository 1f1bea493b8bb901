// Package blame tells how many bugs lie behind programs that fail alike.
//
// A cause is a signature: one or two features that go with failure. The best
// set of causes is the one that says in the fewest bits which programs failed
// (minimum description length). Each signature costs bits to state, and saves
// some if it is sharp. So ten failures with a feature in common come out as one
// bug, while two bugs that each have a sharp signature stay apart.
package blame

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"lpgo/e2e/tester/feature"
)

// A Trial is a program that was run.
type Trial struct {
	Features feature.Set
	Failed   bool
}

// A Cause is one bug.
type Cause struct {
	Signature []string
	Witnesses []int    // the indices of those that it explains, in order
	Rate      float64  // of failure, among the programs with the signature
	Surest    []string // the signature of its witnesses that goes most surely with failure, however little it covers

	shared []string // the features that all its witnesses have
	having subset   // the trials with the signature
}

// bitsPerFeature is what it costs to name one of the few dozen that a small program has.
const bitsPerFeature = 6

// Explain returns the causes of some small failing programs, given other trials.
func Explain(witnesses []feature.Set, others []Trial) []Cause {
	trials := slices.Clone(others)
	for _, features := range witnesses {
		trials = append(trials, Trial{features, true})
	}
	e := evidenceOf(trials)
	causes := make([]Cause, len(witnesses))
	for i, features := range witnesses {
		causes[i] = Cause{Witnesses: []int{i}, shared: slices.Sorted(maps.Keys(features))}
		e.sign(&causes[i], causes[i].shared)
	}
	for {
		// A signature that first stood for the failures of other bugs too gets sharper once those have their own.
		for turn := range 2 * len(causes) {
			i := turn % len(causes)
			causes[i], _ = e.fit(causes[i], slices.Delete(slices.Clone(causes), i, i+1))
		}
		fewer := e.bestMerger(causes)
		if fewer == nil {
			for i, c := range causes {
				causes[i].Surest = e.surest(c)
			}
			return causes
		}
		causes = fewer
	}
}

// fit gives a cause the signature that does best beside the others, and returns the cost of them all.
func (e *evidence) fit(c Cause, others []Cause) (best Cause, least float64) {
	best, least = c, math.Inf(1)
	for signature := range signaturesFrom(c.shared) {
		e.sign(&c, signature)
		if cost := e.cost(append(slices.Clip(others), c)); cost < least {
			best, least = c, cost
		}
	}
	return best, least
}

// surest counts part of a success more than were seen, so that a signature is not sure only by being rare.
func (e *evidence) surest(c Cause) (best []string) {
	var most float64
	for signature := range signaturesFrom(c.shared) {
		e.sign(&c, signature)
		if rate := c.having.and(e.failed).size() / (c.having.size() + 0.25); rate > most {
			best, most = signature, rate
		}
	}
	return best
}

// bestMerger returns the causes with some made one, if that explains the trials more briefly; or nil.
func (e *evidence) bestMerger(causes []Cause) (best []Cause) {
	least, tried := e.cost(causes), map[[2]string]bool{}
	for i, a := range causes {
		for _, b := range causes[i+1:] {
			for signature := range signaturesFrom(common(a.shared, b.shared)) {
				key := [2]string{signature[0], signature[len(signature)-1]}
				if tried[key] {
					continue
				}
				tried[key] = true
				merged := e.merge(causes, a.shared, signature)
				if cost := e.cost(merged); cost < least {
					best, least = merged, cost
				}
			}
		}
	}
	return best
}

// merge makes one cause of all those that have a signature, which is among some features.
func (e *evidence) merge(causes []Cause, features, signature []string) (merged []Cause) {
	one := Cause{shared: features}
	for _, c := range causes {
		if len(common(signature, c.shared)) < len(signature) {
			merged = append(merged, c)
		} else {
			one.Witnesses, one.shared = append(one.Witnesses, c.Witnesses...), common(one.shared, c.shared)
		}
	}
	slices.Sort(one.Witnesses)
	e.sign(&one, signature)
	return append(merged, one)
}

func signaturesFrom(features []string) func(yield func([]string) bool) {
	return func(yield func([]string) bool) {
		for i, first := range features {
			for _, second := range features[i:] {
				if !yield(slices.Compact([]string{first, second})) {
					return
				}
			}
		}
	}
}

// common returns the features of a that are also in b, which is sorted.
func common(a, b []string) []string {
	return slices.DeleteFunc(slices.Clone(a), func(f string) bool {
		_, found := slices.BinarySearch(b, f)
		return !found
	})
}

func (e *evidence) sign(c *Cause, signature []string) {
	c.Signature, c.having = signature, e.all
	for _, f := range signature {
		c.having = c.having.and(e.having[f])
	}
	c.Rate = c.having.and(e.failed).size() / c.having.size()
}

// cost returns the bits that it takes to state the causes, and then which trials
// failed. A trial with several signatures goes with the surest.
func (e *evidence) cost(causes []Cause) (bits float64) {
	rest := e.all
	for _, c := range slices.SortedStableFunc(slices.Values(causes), func(a, b Cause) int { return cmp.Compare(b.Rate, a.Rate) }) {
		bits += float64(bitsPerFeature*len(c.Signature)) + e.bitsFor(rest.and(c.having))
		rest = rest.without(c.having)
	}
	return bits + e.bitsFor(rest)
}

// bitsFor returns what it takes to say how many of some trials failed, and which.
func (e *evidence) bitsFor(trials subset) float64 {
	logFactorial := func(n float64) float64 {
		log, _ := math.Lgamma(n + 1)
		return log / math.Ln2
	}
	all, failed := trials.size(), trials.and(e.failed).size()
	return logFactorial(all+1) - logFactorial(failed) - logFactorial(all-failed)
}
