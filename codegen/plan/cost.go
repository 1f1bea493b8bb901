package plan

import (
	"cmp"

	"lpgo/frontend/lpo"
)

// A plain collection is sometimes copied, cleared or gone through where a
// persistent one is not. That keeps the program's order of cost if it is paid for:
// if the collection is small, if it happens once, or if each time that it
// happens the program also does work in line with the collection's size.
type limits struct {
	cheapSize     int64   // elements
	cheapJustOnce int64   // a list has been paid for whatever its size, but a vector may be sparse
	copiedPerTurn float64 // elements, in the time of a turn of a loop
}

var usualLimits, lowLimits = limits{256, 1 << 22, 64}, limits{3, 8, 1}

// A size is about that of a collection: a constant, or what some version or expression is.
type size struct {
	symbol   any
	constant int64
}

// A load is the work that a block is sure to do each time that it runs.
type load struct {
	turns float64
	sizes map[any]bool
}

// A site is where an expression stands.
type site struct {
	blocks []*Block // around it, as far as the body of the innermost loop
	inLoop bool
}

type costs struct {
	limits
	loads  map[*Block]*load
	sizes  map[*Version]size
	sparse map[*Version]bool
	filled map[*Shape]bool // the classes whose vectors may have more than a few places that are not zero
}

// eachSite calls visit for each statement of a block that may be nil.
func eachSite(b *Block, around site, visit func(*Stmt, site)) {
	if b == nil {
		return
	}
	here := site{append(around.blocks, b), around.inLoop}
	for _, s := range b.Stmts {
		inner := here
		if s.IsLoop() {
			inner = site{inLoop: true}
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
func (c *costs) isPaid(e *Expr, at site) bool {
	return c.isCovered(e, at) || !at.inLoop && e.Type.Kind != lpo.VectorKind
}

// isCovered is isPaid, but for a list that is gone through only once.
func (c *costs) isCovered(e *Expr, at site) bool {
	n := c.sizeOf(e)
	if n.symbol == nil && (n.constant <= c.cheapSize || !at.inLoop && n.constant <= c.cheapJustOnce) {
		return true
	}
	for _, b := range at.blocks {
		if work := c.loadOf(b); work.sizes[n.symbol] || n.symbol == nil && float64(n.constant) <= c.copiedPerTurn*work.turns {
			return true
		}
	}
	return false
}

// sizeOf returns that of a collection, or the value of an integer.
func (c *costs) sizeOf(e *Expr) size {
	switch {
	case e.Op == Dimension || e.Op == Unit:
		return c.sizeOf(e.Args[1])
	case e.Op == Len || e.Op == Zeros:
		return c.sizeOf(e.Args[0])
	case e.Type == lpo.Int:
		base, offset := splitOffset(e)
		if base == nil {
			return size{constant: int64(offset)}
		} else if base.Op == Read {
			return size{symbol: base.version}
		}
		return size{symbol: base}
	case e.Type.Size > 0:
		return size{constant: max(e.Type.Size, e.Type.Cells)}
	case e.Shape != nil && e.Shape.root().dim != nil:
		return c.sizeOf(e.Shape.root().dim)
	case e.Op == ListOf:
		return size{constant: int64(len(e.Args))}
	case e.Op == AddScaled || e.source() != nil && e.Op != Concat:
		return c.sizeOf(cmp.Or(e.source(), e.Args[0]))
	case e.Op != Read:
		return size{symbol: e}
	case e.version.made == nil:
		return size{symbol: e.version}
	}
	if _, known := c.sizes[e.version]; !known {
		c.sizes[e.version] = c.sizeOf(e.version.made)
	}
	return c.sizes[e.version]
}

func (c *costs) loadOf(b *Block) *load {
	if c.loads[b] != nil {
		return c.loads[b]
	}
	work := &load{sizes: map[any]bool{}}
	add := func(n size, each float64) {
		if work.turns += float64(n.constant) * each; n.symbol != nil {
			work.sizes[n.symbol] = true
		}
	}
	for _, s := range b.Stmts {
		s.Value.walk(func(e *Expr) {
			if e.Op == AddScaled || e.Op == Dot {
				if v, w := e.Args[0], e.Args[len(e.Args)-1]; !c.isSparse(v) && !c.isSparse(w) {
					add(c.sizeOf(v), 1.0/c.copiedPerTurn)
				}
			}
		})
		if s.Verb != For && s.Verb != Repeat {
			continue
		}
		turns, inner := c.sizeOf(s.Value), c.loadOf(s.Body)
		if s.Verb == For && s.Value.Type.Size > 0 {
			turns.constant = s.Value.Type.Size
		}
		if add(turns, 1+inner.turns); turns.constant > 0 || isDimension(s.Value) {
			for symbol := range inner.sizes {
				work.sizes[symbol] = true
			}
		}
	}
	c.loads[b] = work
	return work
}

// isDimension reports whether a loop over e takes a turn for each element of a vector, and so at least one.
func isDimension(e *Expr) bool {
	return e.Op == Dimension || e.Type == lpo.Vector || e.Op == Len && e.Args[0].Type == lpo.Vector
}

// isSparse reports whether a vector may be a sum of a few unit vectors, whose persistent form costs only those.
func (c *costs) isSparse(e *Expr) bool {
	switch e.Op {
	case Unit, Zeros, Chain, SoFar:
		return e.Type == lpo.Vector
	case AddScaled:
		return c.isSparse(e.Args[0]) && c.isSparse(e.Args[2])
	case Read:
		if _, known := c.sparse[e.version]; !known {
			made := e.version.made
			c.sparse[e.version] = made != nil && c.isSparse(made) || made == nil && e.Type == lpo.Vector && !c.filled[e.Shape.root()]
		}
		return c.sparse[e.version]
	}
	for _, arg := range e.Args {
		if !arg.Type.Flat && c.isSparse(arg) {
			return true
		}
	}
	return false
}

// findFilled follows each unit vector whose place is not a constant to the classes that it is added into.
func (c *costs) findFilled(body *Block) {
	into := map[*Shape][]*Shape{}
	var reached []*Shape
	body.walk(func(s *Stmt) {
		s.Value.walk(func(e *Expr) {
			if e.Type != lpo.Vector {
				return
			}
			for i, arg := range e.Args {
				if _, fixed := ConstantOf(arg); arg.Type == lpo.Vector {
					into[arg.Shape.root()] = append(into[arg.Shape.root()], e.Shape.root())
				} else if !fixed && (e.Op == Unit && i == 0 || e.Op == AddAt && i == 2) {
					reached = append(reached, e.Shape.root())
				}
			}
		})
	})
	for i := 0; i < len(reached); i++ {
		if class := reached[i]; !c.filled[class] {
			c.filled[class], reached = true, append(reached, into[class]...)
		}
	}
}
