package plan

import (
	"math"
	"slices"

	"lpgo/codegen/plan/numeric"
)

// countKnownKeys has a loop count, where it would go through keys that are known and needs no value.
// The language has no other way to count:
//
//	var ten = DictOf(1, 0, 2, 0, …); for k, v in ten { … k … }      for k from 1, 10 times { … k … }
//
// A literal that served only for that is dropped.
func (p *Plan) countKnownKeys() {
	const rounds = 4 // A loop that counts may show the keys of the dictionary that it fills, and so on.
	counted := map[*Var]bool{}
	for round := 0; round < rounds && p.countOnce(counted); round++ {
		p.isVersioned = false
		p.findVersions()
	}
	p.eachBlock(func(b *Block) {
		b.Stmts = slices.DeleteFunc(b.Stmts, func(s *Stmt) bool {
			isIdle := s.Verb == Declare && counted[s.Var] && s.Var.reads == 0 && s.Var.assignments == 0 && pure(s.Value)
			p.isVersioned = p.isVersioned && !isIdle
			return isIdle
		})
	})
}

// countOnce rewrites the loops that it can, notes the variables that they went through, and reports whether there were any.
func (p *Plan) countOnce(counted map[*Var]bool) bool {
	c := p.takeCensus()
	var changes []func() // The census must see the plan as it was, so these wait.
	p.Body.walk(func(s *Stmt) {
		over := headerOf(s).collection()
		if over == nil || !isKeyed(over.Type) || s.Verb == For && s.Key == nil {
			return
		}
		count := func(first int64, turns float64) {
			if s.Verb == For {
				s.Verb, s.Key, s.Var, s.From = Repeat, nil, s.Key, int32(first)
			}
			s.Value, counted[placeOf(original(over))] = integer(s.Value.Span, int32(turns)), true
		}
		keys, isExact := c.exactKeys(over)
		switch size := c.keysOf(over).most; {
		case s.Verb == For && s.Var.reads+s.Var.assignments > 0:
			if c.boundsOf(over).isIdentity && s.Var.Type == s.Key.Type {
				changes = append(changes, func() { p.takeValueFromKey(s) })
			}
		case !c.cannotFail(over):
		case isExact && keys.High < math.MaxInt32:
			changes = append(changes, func() { count(keys.Low, widthOf(keys)) })
		case s.Verb == Repeat && c.boundsOf(over).least == size && size < math.MaxInt32:
			changes = append(changes, func() { count(0, size) })
		}
	})
	for _, change := range changes {
		change()
	}
	return changes != nil
}

// takeValueFromKey rewrites a loop over a dictionary whose values are its keys, so that it needs no value.
func (p *Plan) takeValueFromKey(loop *Stmt) {
	if loop.Key.reads == 0 {
		loop.Key, loop.Var = loop.Var, loop.Key
		return
	}
	at := loop.Body.Span
	at.End = at.Start
	loop.Body.Stmts = slices.Insert(loop.Body.Stmts, 0, &Stmt{Span: at, Verb: Declare, Var: loop.Var, Value: read(at, loop.Key)})
	loop.Var = p.added("value", loop.Var.Type)
}

// cannotFail is pure, but it also knows the deletions of keys that are sure to be there.
func (c *census) cannotFail(e *Expr) bool {
	if e.Op != Delete {
		return pure(e)
	}
	key := c.rangeOf(e.Args[1])
	return key != numeric.Any && c.boundsOf(e.Args[0]).sure.Covers(key) && pure(e.Args[1]) && c.cannotFail(e.Args[0])
}
