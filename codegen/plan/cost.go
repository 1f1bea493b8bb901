package plan

import (
	"math"
	"slices"

	"lpgo/frontend/lpo"
)

// A plain collection is sometimes copied, cleared or gone through where a persistent one is not.
// That keeps the program's order of cost if it is paid for: if the collection is small, if it happens
// once, or if each time that it happens the program also does work in line with the collection's size.
//
//	foreach t in [0;steps] { var next = 0 * v; foreach x in v { … } }
//
// Here the inner loop pays for clearing next.
type costs struct {
	limits
	*census
	loads map[*Block]*load
	sizes map[*Version]linear
	// excused has the sizes of the collections that no loop pays for. What they cost in all has been taken off allowance.
	excused map[*Expr]float64
	// allowance is how many more elements the whole run may go through with no loop to pay for them.
	allowance float64
	// compared has the classes whose values are compared with no loop to pay for it.
	compared map[*Shape]bool
	// sparse has the versions that may be, or hold, a vector of mostly zeros: see sparse.go.
	sparse map[*Version]bool
}

func (p *Plan) newCosts() *costs {
	c := &costs{limits: p.limits, census: p.takeCensus(), loads: map[*Block]*load{}, sizes: map[*Version]linear{}, excused: map[*Expr]float64{}, compared: map[*Shape]bool{}}
	c.findSparse(p)
	// A long run may take a little longer. Copies may be kept, so memory sets a limit to that.
	c.allowance = float64(c.cheapOnce) + min(c.loadOf(p.Body).turns, 2*float64(c.cheapOnce))
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		s.Value.eachSite(at, func(e *Expr, at site) {
			if e.Op != Equal || e.Args[0].Shape == nil {
				return
			}
			isPaid := slices.ContainsFunc(e.Args, func(arg *Expr) bool { return c.isPaid(arg, at) })
			e.Args[0].Shape.each(func(class *Shape) {
				// What pays for a dictionary does not pay for the dictionaries in it.
				isLargePart := class != e.Args[0].Shape.root() && at.loops != nil && class.isKeyed() && c.keysOfClass(class).most > float64(c.cheapTable)
				c.compared[class] = c.compared[class] || !isPaid || isLargePart
			})
		})
	})
	return c
}

// A load is work that is sure to be done.
type load struct {
	turns float64  // The part of it that is a constant.
	sizes []linear // It also takes about a turn for each unit of each of these.
}

// mostSizes is how many a load remembers. Few blocks go through more collections, and the search stays short.
const mostSizes = 16

// add counts a loop of some turns, each of which takes as long as so many empty ones.
func (work *load) add(turns linear, each float64) {
	if turns.IsConstant() {
		work.turns += float64(max(0, turns.Constant)) * each
	} else if len(work.sizes) < mostSizes && !work.includes(turns) {
		work.sizes = append(work.sizes, turns)
	}
}

func (work *load) includes(size linear) bool {
	return slices.ContainsFunc(work.sizes, func(turns linear) bool {
		_, isNear := size.Distance(turns)
		return isNear
	})
}

// covers reports whether some work is in line with a size.
func (c *costs) covers(work *load, size linear) bool {
	if size.IsConstant() {
		return float64(size.Constant) <= c.copiedPerTurn*work.turns
	}
	return work.includes(size)
}

// isPaid reports whether going through the value of e at a site is paid for.
// Making a collection has paid for going through it once, but a vector may be huge at no cost.
func (c *costs) isPaid(e *Expr, at site) bool {
	return at.loops == nil && e.Type != lpo.Vector || isKeyed(e.Type) && isNew(e, at.loops) || c.isPaidBy(e, c.sizeOf(e), c.mostElements(e), at)
}

// isPaidBy reports whether going through a size for e, of at most so many elements, is cheap, or is paid for by the work around it.
func (c *costs) isPaidBy(e *Expr, size linear, most float64, at site) bool {
	cheap := c.cheapSize
	if isKeyed(e.Type) {
		cheap = c.cheapTable
	}
	switch {
	case most <= float64(cheap), c.excused[e] >= most:
		return true
	case slices.ContainsFunc(at.blocks, func(b *Block) bool {
		return most <= c.copiedPerTurn*c.loadOf(b).turns || c.covers(c.loadOf(b), size)
	}):
		return true
	}
	if all := most * c.mostRuns(at.loops); (at.loops == nil || isKeyed(e.Type)) && all <= c.allowance {
		c.excused[e], c.allowance = most, c.allowance-all
	}
	return c.excused[e] >= most
}

// mostElements returns about how many a collection has at most, which may be infinity.
func (c *costs) mostElements(e *Expr) float64 {
	if size := c.sizeOf(e); size.IsConstant() {
		return float64(size.Constant)
	} else if isKeyed(e.Type) {
		return min(c.keysOf(e).most, widthOf(c.boundsOf(e).within))
	}
	return math.Inf(1)
}

// mayCopy reports whether a second holder may get a copy of a value, rather than the value itself.
// Comparing a value with itself takes no time, but comparing it with its copy does.
func (c *costs) mayCopy(e *Expr, at site) bool { return c.isPaid(e, at) && !c.compared[e.Shape.root()] }

// mayClone is mayCopy for a dictionary together with the dictionaries in it.
func (c *costs) mayClone(e *Expr, at site) bool {
	each := c.boundsOf(e).mostInside
	if inner := e.Shape.Part(0).root(); inner.framed != Persistent {
		each = widthOf(inner.keys)
	} else {
		each = min(each, c.keysOfClass(inner).most)
	}
	const perCopy = 16 // Allocating one takes about as long as copying so many elements.
	// One dictionary may be in it many times over, so not even the first copy has been paid for.
	all := c.mostElements(e) * (perCopy + each)
	return !c.compared[e.Shape.Part(0).root()] && c.isPaidBy(e, linear{Constant: math.MaxInt32}, all, at)
}

// sizeOf returns about that of a collection. If nothing tells, the collection is a symbol for its own size.
func (c *costs) sizeOf(e *Expr) linear {
	switch {
	case e.Type.Size > 0:
		return linear{Constant: int32(max(e.Type.Size, e.Type.Cells))}
	case e.HasFrame():
		return linear{Constant: int32(widthOf(e.Shape.Keys()))}
	case e.Shape.dimension() != nil:
		return linearOf(e.Shape.dimension())
	case e.Op == Unit:
		return linearOf(e.Args[1])
	case e.Op == Zeros && e.Args[0].Op == Len:
		return c.sizeOf(e.Args[0].Args[0])
	case e.Op == Zeros:
		return linearOf(e.Args[0])
	case e.Op == ListOf || e.Op == SetOf:
		return linear{Constant: int32(len(e.Args))}
	case e.Op == DictOf:
		return linear{Constant: int32(len(e.Args) / 2)}
	case e.Op == AddScaled || e.Op == Copy || e.Op == Clone || e.Op == Clip:
		return c.sizeOf(e.Args[0])
	case e.source() != nil && e.Var == nil && e.Op != Concat && e.Op != Union && e.Op != Without:
		return c.sizeOf(e.source())
	case e.Op != Read || e.version == nil || e.version.made == nil:
		return opaque(e)
	}
	if _, isKnown := c.sizes[e.version]; !isKnown {
		c.sizes[e.version] = c.sizeOf(e.version.made)
	}
	return c.sizes[e.version]
}

// turnsOf returns about how many turns a loop takes, and whether it is sure to take one.
func (c *costs) turnsOf(loop *Stmt) (turns linear, atLeastOne bool) {
	turns, atLeastOne = headerOf(loop).turns()
	if over := headerOf(loop).collection(); over != nil && over.Type.Size == 0 {
		turns = c.sizeOf(over)
	}
	return turns, atLeastOne || turns.IsConstant() && turns.Constant > 0
}

// loadOf returns the work that a block does each time that it runs.
func (c *costs) loadOf(b *Block) *load {
	if c.loads[b] != nil {
		return c.loads[b]
	}
	work := new(load)
	for _, s := range b.Stmts {
		c.addPasses(work, s.Value)
		if s.IsLoop() {
			turns, atLeastOne := c.turnsOf(s)
			inner := c.loadOf(s.Body)
			if work.add(turns, 1+inner.turns); !turns.IsConstant() {
				least := c.leastTurns(s)
				work.turns, atLeastOne = work.turns+least*(1+inner.turns), atLeastOne || least > 0
			}
			for i := 0; atLeastOne && i < len(inner.sizes); i++ {
				work.add(inner.sizes[i], 1)
			}
		}
	}
	c.loads[b] = work
	return work
}

// addPasses counts the operations that are sure to go through a whole collection.
func (c *costs) addPasses(work *load, e *Expr) {
	for i, arg := range e.Args {
		if i == 0 || e.Op != And && e.Op != Or && e.Var == nil {
			c.addPasses(work, arg)
		}
	}
	switch e.Op {
	case Image, AddImage, RemoveImage:
		work.add(c.sizeOf(e.Args[len(e.Args)-2]), 1)
	case AddScaled, Dot, Sum:
		if !slices.ContainsFunc(e.Args, c.isSparse) {
			work.add(c.sizeOf(e.Args[len(e.Args)-1]), 1/c.copiedPerTurn)
		}
	}
}

// isNew reports whether a dictionary or a set was made since the same place last saw one, inside some loops.
// Then making it has paid for going through it. In
//
//	while … { var found = {x}; while … { found = found ++ {y} }; all = all ++ found }
//
// found is new in each turn of the outer loop, and all is not.
func isNew(e *Expr, loops []*Stmt) bool {
	steps := 200 // People write a few dozen, and the search stays short.
	var isNewValue func(e *Expr, loops []*Stmt, seen map[*Version]bool) bool
	var isNewVersion func(v *Version, loops []*Stmt, seen map[*Version]bool) bool
	isNewValue = func(e *Expr, loops []*Stmt, seen map[*Version]bool) bool {
		switch {
		case e.Op == Union && !isNewValue(e.Args[1], loops, seen):
			return false
		case e.source() != nil || e.Op == Copy || e.Op == Clone:
			return isNewValue(e.Args[0], loops, seen)
		case e.Op == Read:
			return e.version != nil && loops[len(loops)-1].writes[e.Var] > 0 && isNewVersion(e.version, loops, seen)
		}
		return e.Op == DictOf || e.Op == Blank || e.Op == SetOf || e.Op == Image
	}
	isNewVersion = func(v *Version, loops []*Stmt, seen map[*Version]bool) bool {
		last, wasSeen := len(loops)-1, seen[v]
		seen[v], steps = true, steps-1
		switch {
		case steps < 0:
			return false
		case v.turnOf == loops[last]: // The turn before may have made it, unless that only passed it on.
			return !wasSeen && isNewVersion(v.merged[1], loops, map[*Version]bool{v: true}) && (last == 0 || isNewVersion(v.merged[0], loops[:last], map[*Version]bool{}))
		case wasSeen:
			return true
		case v.made != nil:
			return isNewValue(v.made, loops, seen)
		}
		return v.merged != nil && !slices.ContainsFunc(v.merged, func(other *Version) bool { return !isNewVersion(other, loops, seen) })
	}
	return isNewValue(e, loops, map[*Version]bool{})
}
