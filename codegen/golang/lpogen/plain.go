package lpogen

import (
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

// plainOperation translates one on slices or arrays.
func (g *generator) plainOperation(e *plan.Expr) gocode.Expr {
	switch e.Op {
	case plan.ListOf:
		return g.plainLiteral(e)
	case plan.Len:
		if e.Args[0].Type.Kind == lpo.ListKind {
			return gocode.Harmless(gocode.RT("Int32"), g.asInt(e))
		}
		return gocode.Convert(jen.Int32(), g.asInt(e))
	case plan.Room:
		n, known := plan.ConstantOf(e.Args[0])
		if isPlainLength(e.Args[0]) || known && 0 <= n && n <= mostMadeUnasked {
			return gocode.Harmless(jen.Id("make"), gocode.Atom(goType(e.Type, e.Shape)), gocode.Int(0), g.size(e.Args[0]))
		}
		return gocode.Harmless(gocode.RT("Room").Types(elementType(e.Type, e.Shape)), g.expression(e.Args[0]))
	case plan.Item:
		element := g.expression(e.Args[0]).Index(nil, g.expression(e.Args[1]))
		element.Checks = false // no vector of matrices, and no array, changes within a statement
		return element
	case plan.At:
		if e.Fits {
			return g.element(e, g.expression(e.Args[0]), g.expression(e.Args[1]))
		}
	}
	if e.Op == plan.Push || e.Op == plan.Append {
		g.Widest = max(g.Widest, mostBytes(e.Type.Elem))
	}
	x := g.expressions(e.Args)
	switch e.Op {
	case plan.Top, plan.Pop:
		if !plan.IsPlace(e.Args[0]) || x[0].HasTurn() {
			break
		}
		end := gocode.Int32.Apply(gocode.Convert(jen.Id("len"), x[0]), token.SUB, gocode.Int(1))
		if e.Op == plan.Top {
			return x[0].Index(g.Check(e.Span), end)
		}
		return x[0].Upto(g.Check(e.Span), end.Code)
	case plan.Push:
		if x[0].HasTurn() && x[1].HasTurn() {
			return gocode.Call(gocode.RT("Onto").Types(elementType(e.Type, e.Shape)), x...)
		}
		return gocode.Call(jen.Id("append"), x[1], x[0])
	case plan.Append:
		return gocode.Call(jen.Id("append"), x...)
	case plan.Prepend:
		return g.read(e.Into).Method(g.name(e, "Prepend"), x[1], x[0])
	case plan.Clip:
		return gocode.Harmless(jen.Qual("slices", "Clip"), x[0])
	case plan.Reshape:
		return x[0]
	case plan.Sliced:
		if plan.IsPlace(e.Args[0]) && !x[0].HasTurn() {
			return x[0].Upto(nil, nil)
		}
	case plan.Arrayed:
		return gocode.Convert(goType(e.Type, e.Shape), x[0])
	case plan.Sum:
		terms := []gocode.Expr{g.into(e)}
		for term := range slices.Chunk(x, 2) {
			terms = append(terms, gocode.Harmless(gocode.RT("Times"), term...))
		}
		x = terms
	case plan.Zeros:
		if dim, known := plan.ConstantOf(e.Args[0]); known && dim <= mostMadeUnasked && e.Into == nil {
			return gocode.Harmless(jen.Id("make"), gocode.Atom(jen.Index().Int32()), x[0])
		}
		fallthrough
	case plan.Copy, plan.Unit, plan.Outer, plan.AddOuter:
		x = append([]gocode.Expr{g.into(e)}, x...)
	case plan.Part:
		x = append(x, gocode.Int(e.Type.Cells))
	case plan.Split:
		x = append(x, gocode.Int(e.Type.Elem.Cells))
	case plan.Zip:
		if isBoxed(e.Type.Elem) {
			return gocode.Call(gocode.RT("Boxes"), g.call(e, "Zip", x...))
		}
	case plan.Firsts, plan.Seconds:
		if pairs := e.Args[0]; isBoxed(pairs.Type.Elem) {
			x[0] = gocode.Call(gocode.RT("Unboxes").Types(unboxedType(pairs.Type.Elem, pairs.Shape.Part(0))), x[0])
		}
	}
	return g.call(e, string(e.Op), x...)
}

// mostMadeUnasked is the most elements that make allocates without asking rt if there is room.
const mostMadeUnasked = 1 << 16

// into returns the memory in which rt is to build e.
func (g *generator) into(e *plan.Expr) gocode.Expr {
	if e.Into == nil {
		return gocode.Atom(jen.Nil())
	}
	return g.read(e.Into)
}

func isPlainLength(e *plan.Expr) bool { return e.Op == plan.Len && e.Args[0].Shape.IsPlain() }

// asInt translates an integer to Go's int, which is what len gives.
func (g *generator) asInt(e *plan.Expr) gocode.Expr {
	if isPlainLength(e) {
		return gocode.Convert(jen.Id("len"), g.expression(e.Args[0]))
	}
	x := g.expression(e)
	if x.IsConstant() {
		return x
	}
	return gocode.Convert(jen.Int(), x)
}

// size translates an integer for a place that takes one of any type.
func (g *generator) size(e *plan.Expr) gocode.Expr {
	if isPlainLength(e) {
		return g.asInt(e)
	}
	return g.expression(e)
}

// element returns the one that an At or an AddAt reaches.
func (g *generator) element(e *plan.Expr, vector, index gocode.Expr) gocode.Expr {
	var length int32
	if of := e.Args[0].Shape; of.Form() == plan.Array {
		length = of.Length()
	}
	if !e.MayFail() {
		return vector.Index(nil, index)
	}
	return vector.Index(g.Check(e.Span), gocode.Int32.AsIndex(index, int64(length)))
}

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

// sumLoop translates a sum of short vectors.
func (g *generator) sumLoop(s *plan.Stmt) (lines []jen.Code) {
	if g.index == "" {
		g.index = g.FirstFree("i", "j", "k", "index")
	}
	index, terms := gocode.Atom(jen.Id(g.index)), slices.Collect(slices.Chunk(s.Value.Args, 2))
	if !slices.ContainsFunc(terms, func(term []*plan.Expr) bool { return term[1].Is(s.Var) }) {
		lines = append(lines, gocode.Assign(g.mention(s.Var), gocode.Call(gocode.RT("Zeros"), g.read(s.Var), gocode.Int(int64(s.Value.Shape.Length())))))
	}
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
	return append(lines, jen.For(jen.Id(g.index).Op(":=").Range().Add(g.read(s.Var).Code)).Block(store(element, total)))
}

func isZeros(e *plan.Expr) bool {
	return e.Op == plan.ListOf && e.Shape.Form() == plan.Array && !slices.ContainsFunc(e.Args, func(x *plan.Expr) bool { return x.Op != plan.Constant || x.Number != 0 })
}

func (g *generator) plainLiteral(e *plan.Expr) gocode.Expr {
	if isZeros(e) {
		return gocode.Literal(goType(e.Type, e.Shape), nil)
	} else if e.Into == nil {
		return g.inPieces(e, g.items(e.Args), func(piece []gocode.Expr) gocode.Expr { return gocode.Literal(goType(e.Type, e.Shape), piece) })
	}
	emptied := g.read(e.Into).Upto(nil, jen.Lit(0))
	if len(e.Args) == 0 {
		return emptied
	}
	return gocode.Call(jen.Id("append"), append([]gocode.Expr{emptied}, g.expressions(e.Args)...)...)
}

// items translates those of a composite literal, where a short inner one that cannot fail needs no type.
func (g *generator) items(list []*plan.Expr) []gocode.Expr {
	items := make([]gocode.Expr, len(list))
	for i, e := range list {
		switch {
		case e.Shared || isBoxed(e.Type) || len(list) > literalPiece || len(e.Args) > literalPiece || e.Contains((*plan.Expr).MayFail):
			items[i] = g.expression(e)
		case e.Op == plan.PairOf:
			items[i] = gocode.Literal(nil, g.expressions(e.Args), jen.Id("Fst"), jen.Id("Snd"))
		case e.Op == plan.ListOf && e.Shape.IsPlain():
			items[i] = gocode.Literal(nil, g.items(e.Args))
		default:
			items[i] = g.expression(e)
		}
	}
	return items
}

// literalPiece is the most elements that one literal or call lists.
const literalPiece = 200

// inPieces builds a very long list from a first piece, and appends the others.
func (g *generator) inPieces(e *plan.Expr, elements []gocode.Expr, first func([]gocode.Expr) gocode.Expr) gocode.Expr {
	if len(elements) <= literalPiece {
		return first(elements)
	}
	pieces := slices.Collect(slices.Chunk(elements, literalPiece))
	return g.Chain(len(pieces), func(i int, soFar gocode.Expr) (list gocode.Expr, _ func() jen.Code) {
		switch {
		case i == 0:
			list = first(pieces[0])
		case e.Shape.IsPlain():
			list = gocode.Call(jen.Id("append"), append([]gocode.Expr{soFar}, pieces[i]...)...)
		default:
			list = soFar.Method("Append", pieces[i]...)
		}
		return list, func() jen.Code { return unboxedType(e.Type, e.Shape) }
	})
}
