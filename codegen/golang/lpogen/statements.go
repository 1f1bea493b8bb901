package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
)

func (g *generator) block(b *plan.Block) (lines []jen.Code) {
	g.nesting++
	defer func() {
		g.nesting--
		for _, s := range b.Stmts {
			if s.Verb == plan.Declare {
				g.leave(s.Var)
			}
		}
	}()
	switch {
	case len(b.Stmts) == 0:
	case g.nesting%gocode.Nesting != 0 && !gocode.TooLarge(b.Stmts[0].To(b.Stmts[len(b.Stmts)-1].Span)):
		lines = g.statements(b.Stmts)
	default:
		outer := g.function
		for _, part := range gocode.Parts(b.Stmts) {
			name, function := g.Fresh("part"), jen.Null()
			g.DeclareLater(function, gocode.Blank())
			g.function = name
			function.Func().Id(name).Params().Block(g.statements(part)...)
			lines = append(lines, jen.Id(name).Call())
		}
		g.function = outer
	}
	return append(lines, g.CommentsBefore(b.End)...)
}

func (g *generator) statements(stmts []*plan.Stmt) (lines []jen.Code) {
	for _, s := range stmts {
		lines = append(lines, g.Statement(s.Span, func() []jen.Code { return g.statement(s) })...)
	}
	return lines
}

func (g *generator) statement(s *plan.Stmt) []jen.Code {
	if s.IsLoop() {
		g.loops++
		defer func() { g.loops-- }()
	}
	g.prepareFor(s.Value)
	switch s.Verb {
	case plan.Declare:
		return g.declaration(s)
	case plan.Assign:
		if e := s.Value; e.Op == plan.ListOf && e.Shape.Form() == plan.Array && !isZeros(e) {
			return g.arrayAssignment(s)
		} else if isKeyed(e) && e.Into != nil {
			return g.refillTable(s)
		} else if isUpdate(e) && e.Shape.IsPlain() && s.Heir == nil && e.Args[0].Is(s.Var) {
			return []jen.Code{g.updateInPlace(e)}
		}
		return []jen.Code{g.assignment(s)}
	case plan.Evaluate:
		if s.Value.Type == plan.Nothing {
			return []jen.Code{g.expression(s.Value).Code}
		}
		return []jen.Code{gocode.Discard(g.expression(s.Value))}
	case plan.Print:
		return []jen.Code{gocode.Call(gocode.RT("Print"), g.printed(s.Value)).Code}
	case plan.If:
		return []jen.Code{g.conditional(s)}
	case plan.While:
		return []jen.Code{g.whileLoop(s)}
	case plan.Repeat:
		return []jen.Code{g.countingLoop(s)}
	}
	return []jen.Code{g.forLoop(s)}
}

// prepareFor notes what the translation of each part of a statement's value must know of the whole.
func (g *generator) prepareFor(value *plan.Expr) {
	g.mayMove, g.checksFrames = movesEntries(value), value.Contains((*plan.Expr).ChecksFrame)
}

// printed translates a value for rt.Print. An array or a slice does not know its keys, so it is printed as a table.
func (g *generator) printed(e *plan.Expr) gocode.Expr {
	if e.HasFrame() {
		values := g.receiver(e)
		if e.Shape.Form() == plan.Array {
			values = values.Upto(nil, nil)
		}
		return gocode.Call(gocode.RT("TableFrom"), gocode.Int(e.Shape.Keys().Low), values)
	}
	return gocode.Int32.Typed(g.held(e))
}

func (g *generator) assignment(s *plan.Stmt) jen.Code {
	if e := s.Value; arithmetic[e.Op] != 0 && e.Args[0].Is(s.Var) && (e.Op != plan.Div || !e.MayFail() && (e.Args[1].Op == plan.Constant || e.Args[1].Op == plan.Read)) {
		return gocode.Update(g.read(s.Var), arithmetic[e.Op], g.expression(e.Args[1]))
	}
	switch e := s.Value; {
	case s.IsUpdate():
		return g.update(s)
	case s.Refills():
		return g.refill(s)
	case s.Heir != nil:
		return gocode.AssignAll([]gocode.Expr{g.mention(s.Var), g.mention(s.Heir)}, []gocode.Expr{g.expression(e), g.read(s.Var)})
	case e.Op == plan.ListOf && e.Shape.IsPlain() && len(e.Args) == 0 && e.Into == nil:
		return gocode.Assign(g.mention(s.Var), gocode.Atom(jen.Nil()))
	}
	return gocode.Assign(g.mention(s.Var), g.expression(s.Value))
}

func (g *generator) conditional(s *plan.Stmt) *jen.Statement {
	cond, then := g.expression(s.Value), g.block(s.Body)
	var otherwise []jen.Code
	if s.Else != nil {
		if only := s.Else.Stmts; len(only) == 1 && only[0].Verb == plan.If && !g.HasCommentBefore(only[0].Start) && !gocode.TooLarge(only[0].Span) {
			return jen.If(cond.Code).Block(then...).Else().Add(g.statement(only[0])[0])
		}
		otherwise = g.block(s.Else)
	}
	return gocode.If(cond, then, otherwise)
}
