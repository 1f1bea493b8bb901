package lpogen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// updateInPlace translates a new version of a plain dictionary or set that goes back to its own variable.
// It reaches straight for what changes:
//
//	grid = grid[y:grid[y][x:grid[y][x] + 1]]      *grid.At(y).At(x)++
func (g *generator) updateInPlace(e *plan.Expr) jen.Code {
	g.mayMove = movesInside(e)
	if old := e.OldEntry(); old != nil && !g.mayMove {
		// The key is evaluated once, where it first stands.
		entry, value := *old, *e.Args[2]
		entry.Args = e.Args[:2]
		value.Args = slices.Concat([]*plan.Expr{&entry}, value.Args[1:])
		switch {
		case !isInOrder(&entry, value.Args[1:]):
		case arithmetic[value.Op] != 0 && entry.Args[0].HasFrame():
			return gocode.Update(g.expression(&entry), arithmetic[value.Op], g.expression(value.Args[1]))
		case arithmetic[value.Op] != 0:
			return gocode.Update(g.pointer(&entry).Target(), arithmetic[value.Op], g.expression(value.Args[1]))
		case isInnerUpdate(&value):
			return g.updateInPlace(&value)
		}
	}
	switch target := e.Args[0]; {
	case !target.HasFrame():
		receiver := g.receiver(target)
		receiver.Checks = false // It has been found to be in order, and must stay a place.
		return receiver.Method(g.name(e, e.Op.Plain), append([]gocode.Expr{g.lent(e.Args[1])}, g.expressions(e.Args[2:])...)...).Code
	case e.KeepsEntry():
		return gocode.Discard(g.expression(e.Args[2]))
	case isInOrder(e.Args[1], e.Args[2:]) && (!g.mayMove || plan.IsPlace(e.Args[1]) || e.Args[1].Op == plan.Constant):
		return gocode.Assign(g.slot(e, g.operand(target)), g.expression(e.Args[2]))
	}
	return gocode.Assign(g.mention(e.Args[0].Var), g.expression(e))
}

func isInnerUpdate(e *plan.Expr) bool {
	return (e.Op == plan.Set || e.Op == plan.Delete) && e.Shape.IsPlain() && !e.Shared && (!e.HasFrame() || isInOrder(e.Args[1], e.Args[2:]))
}

// movesInside reports whether an update has an operand that may move the entries of a table. An update of the entry that it replaces does not count.
func movesInside(e *plan.Expr) bool {
	if e.OldEntry() != nil && isInnerUpdate(e.Args[2]) && isInOrder(e.Args[1], e.Args[2].Args[1:]) && isInOrder(e.OldEntry(), e.Args[2].Args[1:]) {
		return movesEntries(e.Args[1]) || movesInside(e.Args[2])
	}
	return slices.ContainsFunc(e.Args[1:], movesEntries)
}

// isInOrder reports whether the left side of an assignment fails before the right. Go checks an index there last.
func isInOrder(left *plan.Expr, right []*plan.Expr) bool {
	return !left.Contains((*plan.Expr).ChecksFrame) || !slices.ContainsFunc(right, func(e *plan.Expr) bool { return e.Contains((*plan.Expr).MayFail) })
}

// refillTable translates a new dictionary or set that takes the memory of its variable's old one.
func (g *generator) refillTable(s *plan.Stmt) []jen.Code {
	e, table := s.Value, g.read(s.Var)
	switch {
	case e.HasFrame() && e.Op == plan.Copy:
		return []jen.Code{gocode.Call(jen.Id("copy"), table, g.expression(e.Args[0])).Code}
	case e.Op == plan.Blank: // Each element is set again before it is read.
		return nil
	case e.HasFrame():
		return []jen.Code{gocode.Call(jen.Id("copy"), table, g.dictLiteral(e)).Code}
	case e.Op == plan.Copy:
		return []jen.Code{table.Method("CopyFrom", g.lent(e.Args[0])).Code}
	}
	lines, method, operands := []jen.Code{table.Method("Clear").Code}, plan.Set.Plain, 2
	if e.Op == plan.SetOf {
		method, operands = plan.Insert.Plain, 1
	}
	for entry := range slices.Chunk(e.Args, operands) {
		lines = append(lines, table.Method(method, g.expressions(entry)...).Code)
	}
	return lines
}
