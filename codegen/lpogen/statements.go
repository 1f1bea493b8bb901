package lpogen

import (
	"github.com/dave/jennifer/jen"

	"lpgo/codegen/gocode"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

func (g *generator) block(b *lpo.Block) []jen.Code {
	g.nesting++
	defer func() { g.nesting-- }()

	var lines []jen.Code
	if g.nesting%gocode.Nesting != 0 && !gocode.TooLarge(extent(b.Stmts)) {
		lines = g.statements(b.Stmts)
	} else {
		for _, part := range gocode.Parts(b.Stmts) {
			name, function := g.Fresh("part"), jen.Null()
			g.DeclareLater(function, gocode.Blank())
			function.Func().Id(name).Params().Block(g.statements(part)...)
			g.cuts = append(g.cuts, extent(part).Start, extent(part).End)
			lines = append(lines, jen.Id(name).Call())
		}
	}
	return append(lines, g.CommentsBefore(b.End)...)
}

func extent(stmts []lpo.Stmt) source.Span { return stmts[0].Place().To(stmts[len(stmts)-1].Place()) }

func (g *generator) statements(stmts []lpo.Stmt) []jen.Code {
	var lines []jen.Code
	for _, stmt := range stmts {
		lines = append(lines, g.Statement(stmt.Place(), func() []jen.Code { return g.statement(stmt) })...)
	}
	return lines
}

func (g *generator) statement(stmt lpo.Stmt) []jen.Code {
	switch s := stmt.(type) {
	case *lpo.Declare:
		return g.declaration(s)
	case *lpo.Assign:
		return g.assignment(s)
	case *lpo.Print:
		return []jen.Code{gocode.Call(gocode.RT("Print"), g.typed(s.Value)).Code}
	case *lpo.If:
		return []jen.Code{g.conditional(s)}
	case *lpo.While:
		return []jen.Code{jen.For(g.expression(s.Cond).Code).Block(g.block(s.Body)...)}
	}
	return []jen.Code{g.forLoop(stmt.(*lpo.For))}
}

func (g *generator) assignment(s *lpo.Assign) []jen.Code {
	isTarget := func(e lpo.Expr) bool {
		name, ok := e.(*lpo.Ident)
		return ok && name.Var == s.Name.Var
	}
	if isTarget(s.Value) {
		return nil // the only way to do nothing in a block
	}
	if e, ok := s.Value.(*lpo.Operation); ok && isScalarArithmetic(e) && isTarget(e.Operands[0]) {
		if divisor, ok := e.Operands[1].(*lpo.IntLit); e.Op != lpo.Div || ok && divisor.Value != 0 {
			return []jen.Code{gocode.Update(g.read(s.Name), arithmetic[e.Op], g.expression(e.Operands[1]))}
		}
	}
	return []jen.Code{gocode.Assign(g.mention(s.Name), g.expression(s.Value))}
}

func (g *generator) conditional(s *lpo.If) *jen.Statement {
	cond, then := g.expression(s.Cond), g.block(s.Then)
	var otherwise []jen.Code
	if s.Else != nil {
		inner, isIf := s.Else.Stmts[0].(*lpo.If)
		if isIf && len(s.Else.Stmts) == 1 && !g.HasCommentBefore(inner.Start) && !gocode.TooLarge(inner.Span) {
			return jen.If(cond.Code).Block(then...).Else().Add(g.conditional(inner))
		}
		otherwise = g.block(s.Else)
	}
	return gocode.If(cond, then, otherwise)
}
