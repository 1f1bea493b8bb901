package plan

import (
	"math"
	"slices"
)

// countKnownKeys has a loop count, where it would go through keys that are known and needs no value.
// The language has no other way to count:
//
//	var ten = DictOf(1, 0, 2, 0, …); for k, v in ten { … k … }      for k from 1, 10 times { … k … }
//
// A literal that served only for that is dropped.
func (p *Plan) countKnownKeys() {
	c, counted := p.takeCensus(), map[*Var]bool{}
	type change struct {
		loop  *Stmt
		over  *Expr
		first int64
		turns float64
	}
	var changes []change // The census must see the plan as it was, so these wait.
	p.Body.walk(func(s *Stmt) {
		over := headerOf(s).collection()
		if over == nil || !isKeyed(over.Type) || !pure(over) || s.Verb == For && (s.Key == nil || s.Var.reads > 0) {
			return
		}
		if keys, isKnown := c.exactKeys(over); isKnown && keys.High < math.MaxInt32 {
			changes = append(changes, change{s, over, keys.Low, widthOf(keys)})
		} else if size := c.keysOf(over).most; s.Verb == Repeat && c.boundsOf(over).least == size && size < math.MaxInt32 {
			changes = append(changes, change{s, over, 0, size})
		}
	})
	for _, each := range changes {
		s := each.loop
		if s.Verb == For {
			s.Verb, s.Key, s.Var, s.From = Repeat, nil, s.Key, int32(each.first)
		}
		s.Value, counted[placeOf(each.over)], p.isVersioned = integer(s.Value.Span, int32(each.turns)), true, false
	}
	p.findVersions()
	p.eachBlock(func(b *Block) {
		b.Stmts = slices.DeleteFunc(b.Stmts, func(s *Stmt) bool {
			isIdle := s.Verb == Declare && counted[s.Var] && s.Var.reads == 0 && s.Var.assignments == 0 && pure(s.Value)
			p.isVersioned = p.isVersioned && !isIdle
			return isIdle
		})
	})
}
