package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

// update translates a statement that adds to an element.
func (g *generator) update(s *plan.Stmt) jen.Code {
	e := s.Value
	if value, at := s.Overwrite(); value != nil {
		vector, value := g.read(s.Var), g.expression(value)
		return gocode.Assign(g.element(at, vector, g.expression(at.Args[1])), value)
	}
	vector, amount, index := g.read(s.Var), g.expression(e.Args[1]), g.expression(e.Args[2])
	switch {
	case index.Calls || (index.Checks || index.IsConstant() && e.MayFail()) && amount.HasTurn():
		if e.Shape.Form() == plan.Array {
			vector = vector.Upto(nil, nil)
		}
		return g.call(e, "AddAt", vector, amount, index, g.expression(e.Args[3])).Code
	case amount.Checks && e.MayFail(): // += would check the element first
		element := g.element(e, vector, index)
		return gocode.Assign(element, gocode.Int32.Apply(amount, token.ADD, element))
	}
	return gocode.Update(g.element(e, vector, index), token.ADD, amount)
}

// arrayAssignment gives an array its elements one by one. A literal would go through memory, and stall the processor.
func (g *generator) arrayAssignment(s *plan.Stmt) (lines []jen.Code) {
	var targets, values []gocode.Expr
	for i, e := range s.Value.Args {
		isOld := func(e *plan.Expr) bool {
			return e.Op == plan.Item && e.Args[0].Is(s.Var) && e.Args[1].Op == plan.Constant && int(e.Args[1].Number) == i
		}
		switch target := g.mention(s.Var).Index(nil, gocode.Int(int64(i))); {
		case isOld(e):
		case !s.IsLaneByLane():
			targets, values = append(targets, target), append(values, g.expression(e))
		case (e.Op == plan.Add || e.Op == plan.Sub) && isOld(e.Args[0]):
			lines = append(lines, gocode.Update(target, arithmetic[e.Op], g.expression(e.Args[1])))
		default:
			lines = append(lines, gocode.Assign(target, g.expression(e)))
		}
	}
	if targets != nil {
		return []jen.Code{gocode.AssignAll(targets, values)}
	}
	return lines
}

// refill translates a statement that writes over a whole vector.
func (g *generator) refill(s *plan.Stmt) jen.Code {
	switch e := s.Value; {
	case s.IsShortSum():
		return g.sumLoop(s)
	case e.Op == plan.Zeros && !e.Contains((*plan.Expr).MayFail):
		return jen.Id("clear").Call(g.read(s.Var).Code)
	case e.Op == plan.Copy:
		return jen.Id("copy").Call(g.read(s.Var).Code, g.expression(e.Args[0]).Code)
	}
	return g.plainOperation(s.Value).Code
}

// sumLoop translates a sum of short vectors.
func (g *generator) sumLoop(s *plan.Stmt) jen.Code {
	if g.index == "" {
		g.index = g.FirstFree("i", "j", "k", "index")
	}
	index, terms := gocode.Atom(jen.Id(g.index)), slices.Collect(slices.Chunk(s.Value.Args, 2))
	element, store := g.read(s.Var).Index(nil, index), gocode.Assign
	if len(terms) > 1 && terms[0][0].IsOne() && terms[0][1].Is(s.Var) {
		terms, store = terms[1:], func(target, value gocode.Expr) jen.Code { return gocode.Update(target, token.ADD, value) }
	}
	total := gocode.Int(0)
	for i, term := range terms {
		product := g.expression(term[1]).Index(nil, index)
		if factor := g.expression(term[0]); factor.Is(-1) {
			product = gocode.Int32.Negate(product)
		} else if !factor.Is(1) || len(terms) == 1 && term[1].Is(s.Var) {
			product = gocode.Int32.Apply(factor, token.MUL, product)
		}
		if total = gocode.Int32.Apply(total, token.ADD, product); i == 0 {
			total = product
		}
	}
	return jen.For(jen.Id(g.index).Op(":=").Range().Add(g.read(s.Var).Code)).Block(store(element, total))
}
