package plan

import (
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
	loads map[*Block]*load
	sizes map[*Version]linear
	// excused has the vectors that no loop pays for. Their sizes have been taken off cheapOnce.
	excused map[*Expr]bool
	// compared has the classes whose values are compared with no loop to pay for it.
	compared map[*Shape]bool
	// sparse has the versions that may be, or hold, a vector of mostly zeros: see sparse.go.
	sparse map[*Version]bool
}

func (p *Plan) newCosts() *costs {
	c := &costs{limits: p.limits, loads: map[*Block]*load{}, sizes: map[*Version]linear{}, excused: map[*Expr]bool{}, compared: map[*Shape]bool{}}
	c.findSparse(p)
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		s.Value.walk(func(e *Expr) {
			if e.Op == Equal && e.Args[0].Shape != nil && !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return c.isPaid(arg, at) }) {
				e.Args[0].Shape.each(func(class *Shape) { c.compared[class] = true })
			}
		})
	})
	return c
}

// A load is work that is sure to be done.
type load struct {
	turns float64  // The part of it that is a constant.
	sizes []linear // It also takes about a turn for each unit of each of these.
}

// add counts a loop of some turns, each of which takes as long as so many empty ones.
func (work *load) add(turns linear, each float64) {
	if turns.IsConstant() {
		work.turns += float64(max(0, turns.Constant)) * each
	} else if !work.includes(turns) {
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

// A site is where an expression stands.
type site struct {
	blocks []*Block // Those around it, as far as the body of the innermost loop.
	loops  int      // How many are around it.
}

// eachSite calls visit for each statement of a block that may be nil.
func eachSite(b *Block, around site, visit func(*Stmt, site)) {
	if b == nil {
		return
	}
	here := site{append(slices.Clip(around.blocks), b), around.loops}
	for _, s := range b.Stmts {
		inner := here
		if s.IsLoop() {
			inner = site{loops: here.loops + 1}
		}
		if s.Verb == While {
			visit(s, inner)
		} else {
			visit(s, here)
		}
		eachSite(s.Body, inner, visit)
		eachSite(s.Else, inner, visit)
	}
}

// isPaid reports whether going through the value of e at a site is paid for.
// Making a list has paid for going through it once, but a vector may be huge at no cost.
func (c *costs) isPaid(e *Expr, at site) bool {
	size := c.sizeOf(e)
	n, once := int64(size.Constant), at.loops == 0
	switch {
	case once && e.Type != lpo.Vector, c.isAtMost(e, c.cheapSize), c.excused[e]:
		return true
	case slices.ContainsFunc(at.blocks, func(b *Block) bool { return c.covers(c.loadOf(b), size) }):
		return true
	case once && size.IsConstant() && n <= c.cheapOnce:
		c.excused[e], c.cheapOnce = true, c.cheapOnce-n
	}
	return c.excused[e]
}

// isAtMost reports whether a collection is known to have about so many elements or fewer.
func (c *costs) isAtMost(e *Expr, elements int64) bool {
	size := c.sizeOf(e)
	return size.IsConstant() && int64(size.Constant) <= elements
}

// mayCopy reports whether a second holder may get a copy of a value, rather than the value itself.
// Comparing a value with itself takes no time, but comparing it with its copy does.
func (c *costs) mayCopy(e *Expr, at site) bool { return c.isPaid(e, at) && !c.compared[e.Shape.root()] }

// sizeOf returns about that of a collection. If nothing tells, the collection is a symbol for its own size.
func (c *costs) sizeOf(e *Expr) linear {
	switch {
	case e.Type.Size > 0:
		return linear{Constant: int32(max(e.Type.Size, e.Type.Cells))}
	case e.Shape.dimension() != nil:
		return linearOf(e.Shape.dimension())
	case e.Op == Unit:
		return linearOf(e.Args[1])
	case e.Op == Zeros && e.Args[0].Op == Len:
		return c.sizeOf(e.Args[0].Args[0])
	case e.Op == Zeros:
		return linearOf(e.Args[0])
	case e.Op == ListOf:
		return linear{Constant: int32(len(e.Args))}
	case e.Op == AddScaled || e.Op == Copy || e.Op == Clip:
		return c.sizeOf(e.Args[0])
	case e.source() != nil && e.Op != Concat:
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
			work.add(turns, 1+inner.turns)
			for i := 0; atLeastOne && i < len(inner.sizes); i++ {
				work.add(inner.sizes[i], 1)
			}
		}
	}
	c.loads[b] = work
	return work
}

// addPasses counts the operations that are sure to go through a whole vector.
func (c *costs) addPasses(work *load, e *Expr) {
	for i, arg := range e.Args {
		if i == 0 || e.Op != And && e.Op != Or {
			c.addPasses(work, arg)
		}
	}
	switch e.Op {
	case AddScaled, Dot, Sum:
		if !slices.ContainsFunc(e.Args, c.isSparse) {
			work.add(c.sizeOf(e.Args[len(e.Args)-1]), 1/c.copiedPerTurn)
		}
	}
}
