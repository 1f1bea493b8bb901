package lpogen

import (
	"go/token"

	"github.com/dave/jennifer/jen"

	"lpgo/codegen/golang/gocode"
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
)

func (g *generator) whileLoop(s *plan.Stmt) jen.Code {
	if s.Step == nil {
		return jen.For(g.expression(s.Value).Code).Block(g.block(s.Body)...)
	}
	var first jen.Code = jen.Empty()
	if s.First != nil {
		if first = g.statement(s.First)[0]; s.First.Verb == plan.Declare {
			defer g.leave(s.First.Var)
		}
	}
	g.prepareFor(s.Value)
	return jen.For(first, g.expression(s.Value).Code, g.assignment(s.Step)).Block(g.block(s.Body)...)
}

func (g *generator) countingLoop(s *plan.Stmt) jen.Code {
	turns := s.Value
	if s.From != 0 {
		operator, _ := g.introduce(s.Var)
		defer g.leave(s.Var)
		counter := g.read(s.Var)
		first := jen.Add(counter.Code, operator, gocode.Int32.Typed(gocode.Int(int64(s.From))).Code)
		test := gocode.Binary(counter, token.LEQ, gocode.Int(int64(s.From+turns.Number-1)))
		return jen.For(first, test.Code, gocode.Update(counter, token.ADD, gocode.Int(1))).Block(g.block(s.Body)...)
	} else if s.Var != nil {
		return g.rangeLoop(s, jen.Null(), g.typed(turns))
	}
	if isPlainLength(turns) {
		turns = turns.Args[0]
	}
	return jen.For(jen.Range().Add(g.expression(turns).Code)).Block(g.block(s.Body)...)
}

func (g *generator) forLoop(s *plan.Stmt) jen.Code {
	if s.Key != nil {
		return g.entryLoop(s)
	}
	return g.rangeLoop(s, jen.Id("_").Op(","), g.elements(s.Value))
}

func (g *generator) rangeLoop(s *plan.Stmt, beforeVariable *jen.Statement, over gocode.Expr) jen.Code {
	operator, discard := g.introduce(s.Var)
	defer g.leave(s.Var)
	body := g.block(s.Body)
	if v := g.variables[s.Var]; !v.isMentioned {
		v.declare = nil
		return jen.For(jen.Range().Add(over.Code)).Block(body...)
	}
	header := beforeVariable.Add(g.mention(s.Var).Code, operator).Range().Add(over.Code)
	return jen.For(header).Block(append([]jen.Code{discard}, body...)...)
}

// elements returns the slice that a loop goes through.
func (g *generator) elements(over *plan.Expr) gocode.Expr {
	if over.Shape.IsPlain() && over.Type.Kind != lpo.SetKind {
		return g.opened(over)
	}
	return g.receiver(over).Method("Items")
}

// entryLoop translates one over a dictionary. Go's header gives an index and an item, from which the body takes the key and the value.
func (g *generator) entryLoop(s *plan.Stmt) jen.Code {
	if g.index == "" {
		g.index, g.entry = g.FirstFree("i", "j", "k", "index"), g.Fresh("entry")
	}
	index, item := gocode.Atom(jen.Id(g.index)), gocode.Atom(jen.Id(g.entry))
	var items, key gocode.Expr
	value, form := item, s.Value.Shape.Form()
	switch form {
	case plan.Array, plan.Slice:
		items, key = g.expression(s.Value), plusConstant(gocode.Convert(jen.Int32(), index), s.Value.Shape.Keys().Low)
	case plan.Table:
		table := g.receiver(s.Value)
		items, key = table.Method("Values"), table.Method("Key", index)
	default:
		items, key, value = g.opened(s.Value).Method("Entries"), item.Field("Fst"), item.Field("Snd")
	}

	keyOperator, keyDiscard := g.introduce(s.Key)
	valueOperator, valueDiscard := g.introduce(s.Var)
	defer g.leave(s.Key)
	defer g.leave(s.Var)
	body, blank := g.block(s.Body), jen.Id("_")
	var opening []jen.Code
	var indexName, itemName jen.Code = blank, blank
	if k := g.variables[s.Key]; !k.isMentioned {
		k.declare = nil
	} else if opening = []jen.Code{jen.Add(k.name, keyOperator, key.Code), keyDiscard}; form == plan.Persistent {
		itemName = item.Code
	} else {
		indexName = index.Code
	}
	if v := g.variables[s.Var]; !v.isMentioned {
		v.declare = nil
	} else if form == plan.Persistent || v.hoisted {
		itemName, opening = item.Code, append(opening, jen.Add(v.name, valueOperator, value.Code), valueDiscard)
	} else {
		itemName, opening = v.name, append(opening, valueDiscard)
	}
	header := jen.Null()
	if itemName == blank && form == plan.Array && items.Checks { // Go would take only the array's length.
		items = gocode.Call(gocode.RT("InOrder"), items)
	}
	if itemName != blank {
		header = jen.List(indexName, itemName).Op(":=")
	} else if indexName != blank {
		header = jen.Add(indexName).Op(":=")
	}
	return jen.For(header.Range().Add(items.Code)).Block(append(opening, body...)...)
}
