package blame

import "math/bits"

// evidence is the trials, arranged for counting.
type evidence struct {
	all, failed subset
	having      map[string]subset
}

func evidenceOf(trials []Trial) *evidence {
	none := func() subset { return make(subset, len(trials)/64+1) }
	e := &evidence{none(), none(), map[string]subset{}}
	for i, trial := range trials {
		if e.all.add(i); trial.Failed {
			e.failed.add(i)
		}
		for f := range trial.Features {
			if e.having[f] == nil {
				e.having[f] = none()
			}
			e.having[f].add(i)
		}
	}
	return e
}

// A subset has a bit for each trial.
type subset []uint64

func (s subset) add(trial int) { s[trial/64] |= 1 << (trial % 64) }

func (s subset) and(t subset) subset {
	both := make(subset, len(s))
	for i := range s {
		both[i] = s[i] & t[i]
	}
	return both
}

func (s subset) without(t subset) subset {
	rest := make(subset, len(s))
	for i := range s {
		rest[i] = s[i] &^ t[i]
	}
	return rest
}

func (s subset) size() (n float64) {
	for _, word := range s {
		n += float64(bits.OnesCount64(word))
	}
	return n
}
