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

// each compiles a body that runs with a variable as each element of a collection. A dictionary has a variable for its key too.
func (c *lpoCompiler) each(key, v *plan.Var, over *plan.Expr, body func()) {
	variable, collection, next := c.variables[v], c.value(over), instruction{a: new(value)}
	elem, words := over.Type.Elem, formOf(over.Type).layout != 0
	var item operand
	var giveKey instruction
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
	case kind == lpo.SetKind && over.Shape.IsPlain():
		item, next.op = landing(variable, elem), setsOf(formOf(over.Type)).begin(c, next.a, collection)
	case kind == lpo.SetKind:
		if item, next.op = landing(variable, elem), nextValue; words {
			next.op = nextWord
			begin(c, next.a, setIn[word](collection), rt.PersistentSet[word].Items)
		} else {
			begin(c, next.a, setIn[value](collection), rt.PersistentSet[value].Items)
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
		if item, next.op = landing(variable, elem), nextValue; words {
			next.op, giveKey = nextWord, beginEntries[word](c, over, next.a, collection, c.variables[key].register)
		} else {
			giveKey = beginEntries[value](c, over, next.a, collection, c.variables[key].register)
		}
	}
	next.to = item.register
	c.loop(next, func() {
		if c.store(variable, item); key != nil {
			c.emit(nowhere, giveKey)
		}
		body()
	})
}

// begin points a cursor at the items of a collection.
func begin[Collection, Item any](c *lpoCompiler, register *value, of *Collection, items func(Collection) []Item) {
	at := cursorIn[Item](register)
	c.perform(nowhere, func() { *at = cursor[Item]{items: items(*of)} })
}

func itself[T any](items []T) []T { return items }
