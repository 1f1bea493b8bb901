package plan

import (
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// This file finds what each version of a dictionary or a set is sure to hold. A loop over it takes
// that many turns, which can pay for a copy. If it has all the keys of its class, it needs no record of them.

// keyBounds is what is known of the keys of one collection.
type keyBounds struct {
	least      float64          // It has so many at least.
	sure       numeric.Interval // It has all of these.
	within     numeric.Interval // It has no others.
	mostInside float64          // No dictionary among its values has more keys.
	isIdentity bool             // Each value is its own key, which is how some programs write a range.
}

var (
	noKeys = numeric.Interval{Low: math.MaxInt64, High: math.MinInt64}
	// unreached is true only of a value that no run makes, and unknown of any.
	unreached, unknown = keyBounds{math.MaxInt32, numeric.Any, noKeys, 0, true}, keyBounds{0, noKeys, numeric.Any, math.Inf(1), false}
)

// or returns the bounds of a collection that has either these or others.
func (b keyBounds) or(other keyBounds) keyBounds {
	sure, any := b.sure.Intersection(other.sure)
	if !any {
		sure = noKeys
	}
	return keyBounds{min(b.least, other.least), sure, b.within.Union(other.within), max(b.mostInside, other.mostInside), b.isIdentity && other.isIdentity}
}

// having returns the bounds of a collection that is also sure to have some keys. Of two stretches with a gap between, it remembers the longer.
func (b keyBounds) having(keys numeric.Interval) keyBounds {
	if both := b.sure.Union(keys); widthOf(both) <= widthOf(b.sure)+widthOf(keys) {
		b.sure = both
	} else if widthOf(keys) > widthOf(b.sure) {
		b.sure = keys
	}
	b.least = max(b.least, min(widthOf(b.sure), math.MaxInt32))
	return b
}

// without returns the bounds of a collection that has lost one of some keys.
func (b keyBounds) without(keys numeric.Interval) keyBounds {
	below, above := numeric.Interval{Low: b.sure.Low, High: min(b.sure.High, keys.Low-1)}, numeric.Interval{Low: max(b.sure.Low, keys.High+1), High: b.sure.High}
	if b.sure, b.least = noKeys, max(0, b.least-1); keys == numeric.Any {
		return b
	}
	if keys.IsExact() && keys.Low == b.within.Low {
		b.within.Low++
	} else if keys.IsExact() && keys.High == b.within.High {
		b.within.High--
	}
	if widthOf(below) > widthOf(above) {
		b.sure = below
	} else if widthOf(above) > 0 {
		b.sure = above
	}
	return b
}

// findBounds starts with every value unreached, and weakens the bounds until they all hold.
func (c *census) findBounds(p *Plan) {
	const patience = 6 // A loop that deletes would lower a bound by one in each round.
	c.findFillings(p.Body)
	for round, weakened := 0, true; weakened; round++ {
		if weakened = false; round > 2*patience { // Each round might settle just one more variable.
			c.isUnsettled = true
			return
		}
		weaken := func(old, found keyBounds) keyBounds {
			if found = old.or(found); found == old {
				return old
			} else if weakened = true; round > patience {
				return unknown
			}
			return found
		}
		for _, v := range p.versions {
			if v.turnOf != nil {
				c.atTurn[filling{v.turnOf, v.variable}] = v
			} else if v.loop != nil {
				c.afterLoop[filling{v.loop, v.variable}] = v
			}
			c.bounds[v] = weaken(c.boundsOfVersion(v), c.boundsFromSources(v))
		}
		for _, e := range c.kept {
			c.inner[e.Shape.root()] = weaken(c.boundsInside(e.Shape), c.boundsOf(e))
		}
	}
}

func (c *census) boundsOfVersion(v *Version) keyBounds {
	if c.isUnsettled {
		return unknown
	} else if bounds, isFound := c.bounds[v]; isFound {
		return bounds
	}
	return unreached
}

// boundsInside returns those of each value of a class that is an element of a collection, or a half of a pair.
func (c *census) boundsInside(class *Shape) keyBounds {
	if c.isUnsettled || class == nil || class.root().varies || class.root().kind != lpo.DictKind {
		return unknown
	} else if bounds, isFound := c.inner[class.root()]; isFound {
		return bounds
	}
	return unreached
}

func (c *census) boundsFromSources(v *Version) keyBounds {
	switch {
	case v.made != nil:
		return c.boundsOf(v.made)
	case v.valueOf != nil:
		return c.boundsInside(v.valueOf.Shape.Part(0))
	case v.merged == nil:
		return unknown
	}
	bounds := unreached
	for _, other := range v.merged {
		bounds = bounds.or(c.boundsOfVersion(other))
	}
	for _, a := range c.fillings[filling{v.loop, v.variable}] {
		added := c.leastAdded(a)
		if bounds.least = max(bounds.least, added); added == widthOf(c.rangeOf(a.key)) {
			bounds = bounds.having(c.rangeOf(a.key))
		}
	}
	return bounds
}

func (c *census) boundsOf(e *Expr) keyBounds {
	if !isKeyed(e.Type) {
		return unknown
	}
	with := func(b keyBounds, key, value *Expr) keyBounds {
		if value.Type.Kind == lpo.DictKind {
			b.mostInside = max(b.mostInside, c.keysOf(value).most)
		}
		values := c.rangeOf(key)
		b.isIdentity = b.isIdentity && value.Type == lpo.Int && agree(key, value)
		if b.least, b.within = max(b.least, 1), b.within.Union(values); values.IsExact() {
			return b.having(values)
		}
		return b
	}
	switch e.Op {
	case Read:
		if e.version != nil {
			return c.boundsOfVersion(e.version)
		}
	case Get, Fst, Snd:
		return c.boundsInside(e.Shape)
	case DictOf, Blank:
		bounds := keyBounds{float64(len(e.Args) / 2), noKeys, noKeys, 0, true}
		for entry := range slices.Chunk(e.Args, 2) {
			bounds = with(bounds, entry[0], entry[1])
		}
		return bounds
	case Set:
		return with(c.boundsOf(e.Args[0]), e.Args[1], e.Args[2])
	case Copy, Clone:
		return c.boundsOf(e.Args[0])
	case SetOf:
		return keyBounds{float64(min(1, len(e.Args))), noKeys, numeric.Any, 0, false}
	case Insert, Union, AddImage:
		return keyBounds{c.boundsOf(e.Args[0]).least, noKeys, numeric.Any, 0, false}
	case Delete, Remove:
		return c.boundsOf(e.Args[0]).without(c.rangeOf(e.Args[1]))
	}
	return unknown
}

// exactKeys returns those of a dictionary, if they are known and count up.
func (c *census) exactKeys(e *Expr) (keys numeric.Interval, isKnown bool) {
	bounds := c.boundsOf(e)
	keys, any := bounds.within.Intersection(c.keysOf(e).within)
	return keys, any && e.Type.Kind == lpo.DictKind && bounds.least == widthOf(keys) && bounds.least < math.MaxInt32
}

func (c *census) leastTurns(loop *Stmt) float64 {
	if over := headerOf(loop).collection(); over != nil && isKeyed(over.Type) {
		return c.boundsOf(over).least
	} else if turns, _ := headerOf(loop).turns(); turns.IsConstant() {
		return max(0, float64(turns.Constant))
	}
	return 0
}
