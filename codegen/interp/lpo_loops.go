package interp

import (
	"lpgo/codegen/plan"
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// loop compiles a body, which runs for as long as next jumps.
func (c *lpoCompiler) loop(next instruction, body func()) {
	test := new(label)
	c.jump(test)
	again := c.mark(new(label))
	body()
	c.mark(test)
	c.emitJump(nowhere, next, again)
}

// each compiles a body that runs with a variable as each element of a collection.
func (c *lpoCompiler) each(v *plan.Var, over *plan.Expr, body func()) {
	variable, collection, next := c.variables[v], c.value(over), instruction{a: new(value)}
	elem, words := over.Type.Elem, formOf(over.Type).layout != 0
	var item operand
	switch kind := over.Type.Kind; {
	case over.Type.Size > 0:
		switch item = landing(variable, elem); formOf(over.Type).layout {
		case 0:
			next.op = nextValue
			begin(c, next.a, sliceIn[value](collection), itself)
		case isWord:
			next.op = nextCell
			begin(c, next.a, sliceIn[int32](collection), itself)
		default:
			next.op = nextWord
			begin(c, next.a, sliceIn[word](collection), itself)
		}
	case kind == lpo.SetKind:
		if item, next.op, next.b = landing(variable, elem), nextValueEntry, new(value); words {
			next.op = nextWordEntry
			begin(c, next.a, setIn[word](collection), rt.Set[word].Entries)
		} else {
			begin(c, next.a, setIn[value](collection), rt.Set[value].Entries)
		}
	case kind == lpo.VectorKind:
		if item, next.op = landing(variable, lpo.Int), nextCell; over.Shape.IsPlain() {
			begin(c, next.a, sliceIn[int32](collection), itself)
		} else {
			begin(c, next.a, vectorIn(collection), rt.Vector.Items)
		}
	case kind == lpo.ListKind || kind == lpo.RowKind:
		if item, next.op = landing(variable, elem), nextValue; words {
			next.op = nextWord
			begin(c, next.a, listIn[word](collection), rt.List[word].Items)
		} else {
			begin(c, next.a, listIn[value](collection), rt.List[value].Items)
		}
	case kind == lpo.DictKind:
		var parts [2]operand
		if variable.parts != nil {
			parts = *variable.parts
		}
		parts = [2]operand{landing(parts[0], lpo.Int), landing(parts[1], elem)}
		if item, next.op = (operand{typ: v.Type, parts: &parts}), nextValueEntry; words {
			next.op = nextWordEntry
			begin(c, next.a, dictIn[word](collection), rt.Dict[word].Entries)
		} else {
			begin(c, next.a, dictIn[value](collection), rt.Dict[value].Entries)
		}
		if v.Type == lpo.Any {
			item.typ = anyPair
		}
		next.b, next.to = parts[0].register, parts[1].register
	}
	if item.parts == nil {
		next.to = item.register
	}
	c.loop(next, func() {
		c.store(variable, item)
		body()
	})
}

var anyPair = &lpo.Type{Kind: lpo.PairKind, Fst: lpo.Any, Snd: lpo.Any, Parts: 3}

// begin points a cursor at the items of a collection.
func begin[Collection, Item any](c *lpoCompiler, register *value, of *Collection, items func(Collection) []Item) {
	at := cursorIn[Item](register)
	c.perform(nowhere, func() { *at = cursor[Item]{items: items(*of)} })
}

func itself[T any](items []T) []T { return items }
