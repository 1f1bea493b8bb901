package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Shape is the type of a value that holds lists or vectors, with a class for
// each of them. Values that flow into each other have one shape, and so one
// form: nothing is ever converted. Any other value has the nil Shape.
type Shape struct {
	merged *Shape // its parent in the union-find forest
	kind   lpo.Kind
	parts  []*Shape // of a pair; or the element, which for a vector of matrices is what CellType says

	form   Form
	forced *reason  // why it is persistent
	linked []*Shape // those that are joined to it, and so need the same form
	dim    *Expr    // of all its vectors; nil if none is known yet, or if they may differ
	varies bool
	named  bool // it is printed or compared
	nested bool // its values are also kept inside others
	isCell bool // rt.Split makes them
	// crowded says that a value inside another may have a second holder.
	crowded bool
	// exclusive says that no two variables ever hold the same memory.
	exclusive bool
}

// A Form is a way to hold a list or a vector.
type Form uint8

// The forms.
const (
	Persistent Form = iota // a type of rt
	Slice
	Array
)

type reason struct {
	source.Span
	why string
}

func (s *Shape) root() *Shape {
	for s != nil && s.merged != nil {
		if s.merged.merged != nil {
			s.merged = s.merged.merged
		}
		s = s.merged
	}
	return s
}

// Form returns that of the outermost collection.
func (s *Shape) Form() Form {
	if s == nil {
		return Persistent
	}
	return s.root().form
}

// IsPlain reports whether the outermost collection is a slice or an array.
func (s *Shape) IsPlain() bool { return s.Form() != Persistent }

// IsNamed reports whether a slice needs the methods of rt.Slice or rt.Ints.
func (s *Shape) IsNamed() bool { return s.Form() == Slice && s.root().named }

// Length returns the dimension of the class's vectors, or 0 if that is no constant.
func (s *Shape) Length() int32 {
	if dim := s.root().dim; dim != nil {
		if length, known := ConstantOf(dim); known {
			return length
		}
	}
	return 0
}

func (s *Shape) isShort() bool { return s.IsPlain() && 0 < s.Length() && s.Length() < rt.ShortVector }

// Part returns the shape of a pair's component, or for 0 of an element.
func (s *Shape) Part(i int) *Shape {
	if s == nil || i >= len(s.root().parts) {
		return nil
	}
	return s.root().parts[i]
}

// each calls visit for s and the shapes inside it.
func (s *Shape) each(visit func(*Shape)) {
	if s = s.root(); s != nil {
		visit(s)
		for _, part := range s.parts {
			part.each(visit)
		}
	}
}

// holds reports whether a value of shape s is, or may hold, one of a class.
func (s *Shape) holds(class *Shape) bool {
	s = s.root()
	return s != nil && (s == class.root() || slices.ContainsFunc(s.parts, func(part *Shape) bool { return part.holds(class) }))
}

// force makes the outermost collection persistent. The vectors of matrices never are.
func (s *Shape) force(at source.Span, why string) {
	if s = s.root(); s != nil && s.forced == nil && s.kind != lpo.RowKind && s.kind != lpo.PairKind {
		s.forced, s.form = &reason{at, why}, Persistent
		for _, other := range s.linked {
			other.force(at, why)
		}
	}
}

// findClasses gives a shape to each variable and expression, and makes plain for now all that can be.
func (p *Plan) findClasses() {
	c := &classifier{Plan: p}
	p.Body.walk(func(s *Stmt) {
		c.at = s.Value.Span
		switch value := c.expression(s.Value); s.Verb {
		case Declare, Assign:
			c.unify(c.variable(s.Var), value)
		case Print:
			c.shown = append(c.shown, value)
		case For:
			c.unify(c.variable(s.Var), value.Part(0))
			c.taken = append(c.taken, s.Var.Shape)
		}
	})
	p.classes = slices.DeleteFunc(p.classes, func(s *Shape) bool { return s.merged != nil })
	for _, s := range c.shown {
		s.each(func(s *Shape) { s.named = true })
	}
	for _, v := range p.Vars {
		c.taken = append(c.taken, v.Shape.Part(0), v.Shape.Part(1))
	}
	for _, s := range c.taken {
		s.each(func(s *Shape) { s.nested = true })
	}
	for _, e := range c.joins {
		a, b := e.Args[0].Shape.root(), e.Args[1].Shape.root()
		a.linked, b.linked = append(a.linked, b), append(b.linked, a)
	}
	for _, s := range p.classes {
		if s.form = Slice; s.kind == lpo.PairKind {
			s.form = Persistent
		} else if !s.isCell && 0 < s.Length() && s.Length() <= p.longest {
			s.form = Array
		}
	}
	p.Body.walk(func(s *Stmt) { s.Value.walk(c.markFits) })
	for _, s := range p.classes {
		if p.unoptimised {
			s.force(p.Body.Span, "-O0")
		}
	}
	for _, forced := range c.forced {
		forced.shape.each(func(s *Shape) { s.force(forced.Span, forced.why) })
	}
}

type classifier struct {
	*Plan
	at           source.Span // of the statement's value
	soFar        *Shape
	shown, taken []*Shape
	joins        []*Expr
	forced       []forcing
}

type forcing struct {
	shape *Shape
	reason
}

// MaxUnboxedParts is the size of the largest type that Go's compiler is given whole: see rt.Box.
const MaxUnboxedParts = 40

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
	case t.Kind == lpo.ListKind:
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
	switch {
	case t.Size > 0 && CellType(t) == lpo.Int:
		s.dim = integer(c.at, int32(t.Cells))
	case t.Kind == lpo.ListKind && isOpen(t):
		c.force(s, ofDynamicType)
	case t.Kind == lpo.ListKind && t.Parts > MaxUnboxedParts:
		c.force(s, "its type is very large")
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
	taken := func(s *Shape) *Shape {
		c.taken = append(c.taken, s)
		return s
	}
	switch e.Op {
	case Read:
		return c.variable(e.Var)
	case Chain, SoFar:
		return taken(c.soFar)
	case Equal:
		c.shown = append(c.shown, c.unify(arg(0), arg(1)))
		return nil
	case Len, At:
		return nil
	case PairOf:
		return c.made(e.Type, arg(0), arg(1))
	case Fst, Top, Item:
		return taken(arg(0).Part(0))
	case Snd:
		return taken(arg(0).Part(1))
	case Pop, AddAt, Reshape:
		return arg(0)
	case ListOf:
		return holding(c.fresh(e.Type), e.Args)
	case Push, Prepend:
		return holding(arg(-1), e.Args[:len(e.Args)-1])
	case Append:
		return holding(arg(0), e.Args[1:])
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
	case Matching, AddScaled:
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
		c.taken = append(c.taken, row, first)
		c.unify(cell, first.Part(0))
	case Joined:
		c.unify(c.unify(cell, first.Part(0)), e.Args[1].Shape.Part(0))
	case Split:
		cell.isCell, cell.named = true, true
		c.taken = append(c.taken, first)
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

// markFits finds the checks of dimension that cannot fail.
func (c *classifier) markFits(e *Expr) {
	switch e.Op {
	case At, AddAt:
		dim, all := e.Args[len(e.Args)-1], e.Args[0].Shape.root().dim
		e.Fits = all != nil && agree(all, dim) && pure(dim)
	case AddScaled, Dot, Matching:
		if e.Fits = e.Fits || e.Args[0].Shape.root().dim != nil; !e.Fits && e.Op == Matching {
			c.at = e.Span
			c.force(e.Shape, "one element of a sum is read, and the dimensions may differ")
		}
	}
}
