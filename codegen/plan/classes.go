package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// findClasses gives a shape to each variable and expression, by unifying the shapes of values that flow into each other. In
//
//	var a = [1]; var b = [2]; var m = [a]; b = top m; var c = [3]
//
// a, b and the elements of m are one class, and c is another. Every class is persistent for now, if it can be.
func (p *Plan) findClasses() {
	c := &classifier{Plan: p}
	var printed []*Shape
	p.Body.walk(func(s *Stmt) {
		c.at = s.Value.Span
		switch value := c.expression(s.Value); s.Verb {
		case Declare, Assign:
			c.unify(c.variable(s.Var), value)
		case Print:
			c.shown, printed = append(c.shown, value), append(printed, value)
		case For:
			c.unify(c.variable(s.Var), value.Part(0))
		}
	})
	p.classes = slices.DeleteFunc(p.classes, func(s *Shape) bool { return s.merged != nil })
	for _, s := range c.shown {
		s.each(func(s *Shape) { s.named = true })
	}
	for _, s := range printed {
		s.each(func(part *Shape) { part.isPrintedIn = part.isPrintedIn || part != s.root() })
	}
	for _, e := range c.joins {
		a, b := e.Args[0].Shape.root(), e.Args[1].Shape.root()
		a.linked, b.linked = append(a.linked, b), append(b.linked, a)
	}
	for _, s := range p.classes {
		if s.kind == lpo.RowKind {
			s.form = Slice
		}
		if s.dim != nil {
			if length, known := ConstantOf(s.dim); known {
				s.length = length
			}
		}
	}
	for _, forced := range c.forced {
		forced.shape.each(func(s *Shape) { s.force(forced.Span, forced.why) })
	}
}

type classifier struct {
	*Plan
	at     source.Span // of the statement's value
	soFar  *Shape
	shown  []*Shape
	joins  []*Expr
	forced []forcing
}

type forcing struct {
	shape *Shape
	reason
}

// MaxUnboxedParts is the size of the largest type that Go's compiler is given whole: see rt.Box.
const MaxUnboxedParts = 40

// maxWordParts is the size of the largest type that the interpreter holds in one word: a pair of two numbers.
const maxWordParts = 3

const ofDynamicType = "its type is known only at run time"

func (c *classifier) force(s *Shape, why string) {
	if s != nil {
		s.each(func(s *Shape) { s.dim, s.varies = nil, true })
		c.forced = append(c.forced, forcing{s, reason{c.at, why}})
	}
}

func (c *classifier) variable(v *Var) *Shape {
	if v.Shape == nil {
		v.Shape = c.fresh(v.Type)
	}
	return v.Shape
}

// fresh returns a shape of new classes for a type.
func (c *classifier) fresh(t *lpo.Type) *Shape {
	switch {
	case t.Flat:
		return nil
	case t.Kind == lpo.PairKind:
		return c.made(t, c.fresh(t.Fst), c.fresh(t.Snd))
	case t.Kind == lpo.VectorKind:
		return c.made(t)
	case t.Kind == lpo.ListKind || isKeyed(t):
		return c.made(t, c.fresh(t.Elem))
	case t.Size > 0:
		return c.made(t, c.fresh(CellType(t)))
	}
	return nil
}

func (c *classifier) made(t *lpo.Type, parts ...*Shape) *Shape {
	if t.Kind == lpo.PairKind && parts[0] == nil && parts[1] == nil {
		return nil
	}
	s := &Shape{kind: t.Kind, parts: parts}
	c.classes = append(c.classes, s)
	switch hasElements := t.Kind == lpo.ListKind || isKeyed(t); {
	case t.Size > 0 && CellType(t) == lpo.Int:
		s.dim = integer(c.at, int32(t.Cells))
	case hasElements && isOpen(t):
		c.force(s, ofDynamicType)
	case hasElements && t.Parts > MaxUnboxedParts:
		c.force(s, "its type is very large")
	case t.Kind == lpo.SetKind && !t.Elem.Flat:
		c.force(s, "a set inside another must keep its hash")
	case t.Kind == lpo.SetKind && c.engine == Interpreter && t.Elem.Parts > maxWordParts:
		c.force(s, "the interpreter holds its elements in boxes")
	}
	return s
}

func (c *classifier) unify(a, b *Shape) *Shape {
	switch a, b = a.root(), b.root(); {
	case a == b:
	case a == nil || b == nil || a.kind != b.kind:
		c.force(a, ofDynamicType)
		c.force(b, ofDynamicType)
	default:
		b.merged, a.isCell, a.named = a, a.isCell || b.isCell, a.named || b.named
		if a.varies = a.varies || b.varies; b.dim != nil || a.varies {
			a.hasDimension(b.dim)
		}
		for i := range a.parts {
			c.unify(a.parts[i], b.parts[i])
		}
	}
	return a
}

// hasDimension notes that of one of the vectors of a class. If all have the same, then so has
// every vector of the class at run time: none outlives the versions that the dimension is made from.
func (s *Shape) hasDimension(dim *Expr) {
	if s.varies = s.varies || s.dim != nil && !agree(s.dim, dim); s.varies {
		s.dim = nil
	} else if s.dim == nil {
		s.dim = dim
	}
}

func (c *classifier) expression(e *Expr) *Shape {
	for _, arg := range e.Args {
		if shape := c.expression(arg); e.Op == Chain {
			c.soFar = shape
		}
	}
	e.Shape = c.result(e)
	return e.Shape
}

// result returns the shape of e, given those of its arguments.
func (c *classifier) result(e *Expr) *Shape {
	arg := func(i int) *Shape { return e.Args[(i+len(e.Args))%len(e.Args)].Shape }
	// holding returns a collection whose elements may also be some of the arguments.
	holding := func(collection *Shape, elements []*Expr) *Shape {
		for _, element := range elements {
			c.unify(collection.Part(0), element.Shape)
		}
		return collection
	}
	switch e.Op {
	case Read:
		return c.variable(e.Var)
	case Chain, SoFar:
		return c.soFar
	case Equal:
		c.shown = append(c.shown, c.unify(arg(0), arg(1)))
		return nil
	case Len, At:
		return nil
	case PairOf:
		return c.made(e.Type, arg(0), arg(1))
	case Fst, Top, Item, Get:
		return arg(0).Part(0)
	case Snd:
		return arg(0).Part(1)
	case Pop, AddAt, Reshape, Delete:
		return arg(0)
	case ListOf, SetOf:
		return holding(c.fresh(e.Type), e.Args)
	case Push, Prepend:
		return holding(arg(-1), e.Args[:len(e.Args)-1])
	case Append, Insert, Remove:
		return holding(arg(0), e.Args[1:])
	case DictOf:
		return holding(c.fresh(e.Type), e.Values())
	case Set:
		return holding(arg(0), e.Args[2:])
	case Has:
		holding(arg(1), e.Args[:1])
		return nil
	case Union, Without:
		return c.unify(arg(0), arg(1))
	case Image, AddImage, RemoveImage:
		gathered := arg(0)
		if c.unify(c.variable(e.Var), arg(-2).Part(0)); e.Op == Image {
			gathered = c.fresh(e.Type)
		}
		return holding(gathered, e.Args[len(e.Args)-1:])
	case Concat:
		if c.unify(arg(0).Part(0), arg(1).Part(0)); arg(0) != nil {
			c.joins = append(c.joins, e)
		}
		return arg(0)
	case Dot:
		c.unify(arg(0), arg(1))
		return nil
	}
	if e.Type.Size > 0 {
		return c.row(e)
	}
	switch e.Op {
	case AddScaled:
		return c.unify(arg(0), arg(-1))
	case Scale:
		_, vector := multiple(e)
		if vector == e {
			c.force(arg(0), "its factor must be evaluated after it")
			return arg(0)
		}
		return vector.Shape
	case Unit, Zeros:
		dim := e.Args[len(e.Args)-1]
		if e.Op == Zeros && dim.Op == Len {
			return dim.Args[0].Shape
		} else if e.Op == Zeros && dim.Op == Dimension {
			dim = dim.Args[1]
		}
		vector := c.fresh(e.Type)
		vector.hasDimension(dim)
		return vector
	}
	result := c.fresh(e.Type)
	c.force(result, ofDynamicType)
	for _, operand := range e.Args {
		c.force(operand.Shape, ofDynamicType)
	}
	return result
}

// row returns the shape of a new vector of matrices.
func (c *classifier) row(e *Expr) *Shape {
	row, first := c.fresh(e.Type), e.Args[0].Shape
	switch cell := row.Part(0); e.Op {
	case Part:
		c.unify(cell, first.Part(0))
	case Joined:
		c.unify(c.unify(cell, first.Part(0)), e.Args[1].Shape.Part(0))
	case Split:
		cell.isCell, cell.named = true, true
		c.unify(cell.Part(0), first.Part(0))
	case Join:
		first.Part(0).root().isCell = true
		c.unify(cell, first.Part(0).Part(0))
	case Zip:
		c.unify(cell.Part(0), first.Part(0))
		c.unify(cell.Part(1), e.Args[1].Shape.Part(0))
	case Firsts:
		c.unify(cell, first.Part(0).Part(0))
	case Seconds:
		c.unify(cell, first.Part(0).Part(1))
	}
	return row
}
