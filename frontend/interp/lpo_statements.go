package interp

import (
	"lpgo/frontend/lpo"
	"lpgo/frontend/lpo/optimise"
	"lpgo/rt"
)

// An lpoCompiler compiles the plan of a program in one of Genoa's languages.
type lpoCompiler struct {
	*assembler
	variables map[*optimise.Var]operand
	constants map[value]*value
	soFar     operand // the previous segment of the innermost chain
}

func compileLPO(m *machine, plan *optimise.Plan) []instruction {
	c := &lpoCompiler{assembler: newAssembler(m), variables: map[*optimise.Var]operand{}, constants: map[value]*value{}}
	for _, v := range plan.Vars {
		c.variables[v] = storageFor(v.Type)
	}
	c.block(plan.Body)
	return c.link()
}

func (c *lpoCompiler) block(b *optimise.Block) {
	for _, s := range b.Stmts {
		c.statement(s)
	}
}

func (c *lpoCompiler) statement(s *optimise.Stmt) {
	switch s.Verb {
	case optimise.Declare, optimise.Assign:
		variable := c.variables[s.Var]
		var into *value
		if variable.typ == s.Value.Type {
			into = variable.register
		}
		c.store(variable, c.expression(s.Value, into))
	case optimise.Evaluate:
		c.expression(s.Value, nil)
	case optimise.Print:
		out, printed := c.out, c.value(s.Value)
		if s.Value.Type == lpo.Int {
			c.perform(s.Span, func() { rt.WriteLine(out, printed.integer()) })
		} else {
			c.perform(s.Span, func() { rt.WriteLine(out, *printed) })
		}
	case optimise.If:
		c.conditional(s)
	case optimise.While: // the test stands at both ends, so that a turn takes one jump
		done := new(label)
		c.test(s.Value, false, done)
		again := c.mark(new(label))
		c.block(s.Body)
		c.test(s.Value, true, again)
		c.mark(done)
	case optimise.Repeat:
		left := c.emit(s.Span, instruction{op: moveWord, to: new(value), a: c.value(s.Value)})
		c.loop(instruction{op: addJumpAtLeast, to: left, a: left, b: c.number(wordOf(-1)), c: c.number(0)}, func() { c.block(s.Body) })
	case optimise.For:
		c.each(s.Var, s.Value, func() { c.block(s.Body) })
	}
}

func (c *lpoCompiler) conditional(s *optimise.Stmt) {
	otherwise := new(label)
	c.test(s.Value, false, otherwise)
	c.block(s.Body)
	if s.Else != nil && len(s.Else.Stmts) > 0 {
		done := new(label)
		c.jump(done)
		c.mark(otherwise)
		c.block(s.Else)
		otherwise = done
	}
	c.mark(otherwise)
}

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
func (c *lpoCompiler) each(v *optimise.Var, over *optimise.Expr, body func()) {
	variable, collection, next := c.variables[v], c.value(over), instruction{a: new(value)}
	elem, words := over.Type.Elem, formOf(over.Type).layout != 0
	var item operand
	switch kind := over.Type.Kind; kind {
	case lpo.VectorKind:
		item, next.op = landing(variable, lpo.Int), nextCell
		begin(c, next.a, vectorIn(collection), rt.Vector.Elements)
	case lpo.ListKind:
		if item, next.op = landing(variable, elem), nextValue; words {
			next.op = nextWord
			begin(c, next.a, listIn[word](collection), rt.List[word].Items)
		} else {
			begin(c, next.a, listIn[value](collection), rt.List[value].Items)
		}
	case lpo.DictKind:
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
