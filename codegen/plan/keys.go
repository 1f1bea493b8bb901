package plan

import (
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// A census is what is known of the keys of dictionaries, and of the elements of sets, which are their keys. After
//
//	var d = [0:0][0:]; for (var a of ten) { for (var b of ten) { d = d[fst a * 10 + fst b:0] } }
//
// every key of d's class lies from 0 to 99, and this d has at least 100. So it has just those.
// This file finds the first kind of fact, for a whole class. keys_versions.go finds the second, for each version.
type census struct {
	additions map[*Shape][]addition // The keys that may be new to a class.
	values    map[*Shape][]*Expr    // All that go into the dictionaries of a class.
	kept      []*Expr               // The dictionaries that go into a collection or a pair.
	shrinks   map[*Shape]bool       // The classes from which an entry is deleted.
	// vouchers has the Gets whose key some dictionary of their class is sure to have had, each with the earlier Get that shows it, or itself.
	vouchers map[*Expr]*Expr
	known    []*Expr // The other Gets that have run, whenever the statement being surveyed does.

	classes     map[*Shape]keySet
	ranges      map[*Expr]numeric.Interval
	valueRanges map[valuePart]numeric.Interval
	fillings    map[filling][]addition
	atTurn      map[filling]*Version // That of the variable at the start of a turn.
	afterLoop   map[filling]*Version
	bounds      map[*Version]keyBounds
	isUnsettled bool // The bounds took too long to find, and are of no use.
	inner       map[*Shape]keyBounds
}

// An addition is a key that an operation adds, and where that stands.
type addition struct {
	key *Expr
	at  site
}

// A keySet bounds some keys from above.
type keySet struct {
	within numeric.Interval // It is of use only if they are integers.
	most   float64
}

var anyKeys = keySet{numeric.Any, math.Inf(1)}

func widthOf(a numeric.Interval) float64 { return max(0, float64(a.High)-float64(a.Low)+1) }

func (p *Plan) takeCensus() *census {
	c := &census{
		additions: map[*Shape][]addition{}, values: map[*Shape][]*Expr{}, valueRanges: map[valuePart]numeric.Interval{},
		shrinks: map[*Shape]bool{}, vouchers: map[*Expr]*Expr{},
		classes: map[*Shape]keySet{}, ranges: map[*Expr]numeric.Interval{}, fillings: map[filling][]addition{},
		atTurn: map[filling]*Version{}, afterLoop: map[filling]*Version{}, bounds: map[*Version]keyBounds{}, inner: map[*Shape]keyBounds{},
	}
	if !slices.ContainsFunc(p.classes, (*Shape).isKeyed) {
		return c
	}
	sites := map[*Stmt]site{}
	eachSite(p.Body, site{}, func(s *Stmt, at site) { sites[s] = at })
	c.survey(p.Body, sites)
	c.findBounds(p)
	return c
}

func (c *census) survey(b *Block, sites map[*Stmt]site) {
	before := len(c.known)
	for i := 0; b != nil && i < len(b.Stmts); i++ {
		s := b.Stmts[i]
		c.note(s.Value, sites[s])
		c.survey(s.Body, sites)
		c.survey(s.Else, sites)
	}
	c.known = c.known[:before]
}

// note records what an expression does with keys.
func (c *census) note(e *Expr, at site) {
	for i, arg := range e.Args {
		before := len(c.known)
		if c.note(arg, e.siteOf(i, at)); i > 0 && (e.Op == And || e.Op == Or) {
			c.known = c.known[:before]
		}
		if arg.Type.Kind == lpo.DictKind && e.roleOf(i) == kept && e.Op != Chain {
			c.kept = append(c.kept, arg)
		}
	}
	class := e.Shape.root()
	add := func(key *Expr, at site) {
		if c.voucherFor(e, class, key) == nil {
			c.additions[class] = append(c.additions[class], addition{key, at})
		}
	}
	switch last := len(e.Args) - 1; e.Op {
	case Get:
		if c.vouchers[e] = c.voucherFor(e, e.Args[0].Shape.root(), e.Args[1]); c.vouchers[e] == nil {
			c.known = append(c.known, e)
		}
	case DictOf:
		for entry := range slices.Chunk(e.Args, 2) {
			// A key may be stored before a later value has looked it up, so no Get vouches for it.
			c.additions[class] = append(c.additions[class], addition{entry[0], at})
			c.values[class] = append(c.values[class], entry[1])
		}
	case Set:
		add(e.Args[1], at)
		c.values[class] = append(c.values[class], e.Args[2])
	case SetOf:
		for _, element := range e.Args {
			add(element, at)
		}
	case Insert, Image, AddImage:
		add(e.Args[last], e.siteOf(last, at))
	case Delete:
		c.shrinks[class] = true
	}
}

// voucherFor tells whether a dictionary of a class is sure to have had the key that e uses. It returns the Get that has
// looked it up there; or e, if the key comes from a loop over such a dictionary; or nil.
func (c *census) voucherFor(e *Expr, class *Shape, key *Expr) *Expr {
	const remembered = 64 // Few statements look up more, and the search stays short.
	if key.Type != lpo.Int {
		return nil
	}
	if from := classOfKey(key); from != nil && from == class {
		return e
	}
	for _, get := range c.known[max(0, len(c.known)-remembered):] {
		if get.Args[0].Shape.root() == class && agree(get.Args[1], key) {
			return get
		}
	}
	return nil
}

// classOfKey returns the class from which a loop has taken a key, or nil.
func classOfKey(key *Expr) *Shape {
	if form := linearOf(key); form.Constant == 0 && len(form.Terms) == 1 && form.Terms[0].Factor == 1 && keyOf(form.Terms[0].Symbol) != nil {
		return keyOf(form.Terms[0].Symbol).Shape.root()
	}
	return nil
}

// keyOf returns the collection whose keys a symbol goes through, or nil.
func keyOf(s symbol) *Expr {
	if s.Op != Read || s.version == nil {
		return nil
	}
	return s.version.keyOf
}

// keysOf returns bounds on those of a dictionary or a set.
func (c *census) keysOf(e *Expr) keySet {
	for range nearby {
		if e.Op != Read || e.version == nil || e.version.made == nil {
			break
		}
		e = e.version.made
	}
	if keys, isLiteral := literalKeys(e); isLiteral {
		return keys
	} else if e.Op == DictOf && len(e.Args) == 0 {
		return keySet{}
	} else if e.Shape == nil || isOpen(e.Type) {
		return anyKeys
	}
	return c.keysOfClass(e.Shape.root())
}

// literalKeys returns those of a literal that has some, if they are constants.
func literalKeys(e *Expr) (keys keySet, isLiteral bool) {
	if e.Op != DictOf || len(e.Args) == 0 || e.Args[0].Op != Constant {
		return keys, false
	}
	return keySet{numeric.Interval{Low: int64(e.Args[0].Number), High: int64(e.Args[len(e.Args)-2].Number)}, float64(len(e.Args) / 2)}, true
}

// keysOfClass bounds all the keys that its collections ever have.
func (c *census) keysOfClass(class *Shape) keySet {
	if keys, isFound := c.classes[class]; isFound {
		return keys
	}
	// Keys that depend on themselves are unknown. So are those of a class that meets dynamic types, and so may get values from outside it.
	if c.classes[class] = anyKeys; class.varies {
		return anyKeys
	}
	all := keySet{within: noKeys}
	for _, a := range c.additions[class] {
		values := c.rangeOf(a.key)
		all = keySet{all.within.Union(values), all.most + min(widthOf(values), c.mostRuns(a.at.loops))}
	}
	if all.within == numeric.Any {
		all.within = c.keysPassedOn(class, map[*Shape]bool{})
	}
	if all.most = min(all.most, widthOf(all.within)); all.most == 0 {
		all.within = numeric.Exactly(0)
	}
	c.classes[class] = all
	return all
}

// keysPassedOn bounds the keys of classes that take them from each other unchanged, by those that come from outside.
func (c *census) keysPassedOn(class *Shape, seen map[*Shape]bool) numeric.Interval {
	if seen[class] = true; class.varies || len(seen) > nearby {
		return numeric.Any
	}
	all := noKeys
	for _, a := range c.additions[class] {
		if from := classOfKey(a.key); from == nil {
			all = all.Union(c.rangeOf(a.key))
		} else if !seen[from] {
			all = all.Union(c.keysPassedOn(from, seen))
		}
	}
	return all
}
