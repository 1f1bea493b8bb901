package interp

import (
	"iter"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// An lpoCompiler makes the closures of lists, vectors and dicts. These
// languages have no calls, so each variable has one slot for the whole run.
type lpoCompiler struct {
	*machine
	dialect   *lpo.Dialect
	variables map[*lpo.Var]code
	soFar     *value // the previous segment of the innermost chain
}

func compileLPO(m *machine, program *lpo.Program) func() {
	c := &lpoCompiler{machine: m, dialect: program.Dialect, variables: map[*lpo.Var]code{}}
	for _, v := range program.Vars {
		c.variables[v] = formFor(v.Type).variable()
	}
	main := c.block(program.Body)
	return func() { main() }
}

func (c *lpoCompiler) block(b *lpo.Block) command {
	var steps sequence
	if b != nil {
		for _, stmt := range b.Stmts {
			steps = append(steps, c.statement(stmt))
		}
	}
	return steps.joined()
}

func (c *lpoCompiler) statement(stmt lpo.Stmt) command {
	m := c.machine
	switch s := stmt.(type) {
	case *lpo.Declare:
		if s.Name.Var.Replaces != nil && !c.dialect.MayRedeclare {
			return c.failAfter(s.Value, s.Name, rt.Redeclared(s.Name.Name))
		}
		return c.assign(s.Name.Var, s.Value)
	case *lpo.Assign:
		if s.Name.Var == nil {
			return c.failAfter(s.Value, s.Name, rt.Undeclared(s.Name.Name))
		}
		return c.assign(s.Name.Var, s.Value)
	case *lpo.Print:
		printed := as[value](c, s.Value)
		return func() bool {
			v := printed.get()
			m.at = s.Span
			rt.WriteLine(m.out, v)
			return false
		}
	case *lpo.If:
		return conditional[int32](as[bool](c, s.Cond), c.block(s.Then), c.block(s.Else))
	case *lpo.While:
		return while[int32](m, as[bool](c, s.Cond), c.block(s.Body))
	}
	return c.forLoop(stmt.(*lpo.For))
}

func (c *lpoCompiler) assign(v *lpo.Var, e lpo.Expr) command {
	if v.Type == lpo.Int {
		return assignInteger(c.variables[v].(operand[int32]).slot, as[int32](c, e))
	}
	if update := c.updateInPlace(v, e); update != nil {
		return update
	}
	form := formFor(v.Type)
	return form.assign(c.variables[v], form.convert(c, e))
}

// failAfter evaluates e, and then fails at name.
func (c *lpoCompiler) failAfter(e lpo.Expr, name *lpo.Ident, fault rt.Fault) command {
	evaluated, failure := as[value](c, e), fail[bool](c.machine, name.Span, fault)
	return func() bool {
		evaluated.get()
		return failure()
	}
}

func (c *lpoCompiler) forLoop(s *lpo.For) command {
	ints := holdsInts(s.Over.Facts().Type)
	switch kind := c.dialect.Collection; {
	case kind == lpo.VectorKind && !s.Name.Var.Mentioned:
		return c.countedLoop(s)
	case kind == lpo.VectorKind:
		return loop(c, s, rt.Vector.All, store)
	case kind == lpo.ListKind && ints:
		return loop(c, s, rt.List[int32].All, store)
	case kind == lpo.ListKind:
		return loop(c, s, rt.List[value].All, store)
	case ints:
		return loop(c, s, rt.Dict[int32].All, func(slot *pair, entry rt.Pair[int32, int32]) {
			*slot = pair{Fst: value{n: entry.Fst}, Snd: value{n: entry.Snd}}
		})
	}
	return loop(c, s, rt.Dict[value].All, func(slot *pair, entry rt.Pair[int32, value]) {
		*slot = pair{Fst: value{n: entry.Fst}, Snd: entry.Snd}
	})
}

// countedLoop is a foreach that ignores its variable, which is how vectors repeats a block.
func (c *lpoCompiler) countedLoop(s *lpo.For) command {
	m, over, body := c.machine, as[rt.Vector](c, s.Over), c.block(s.Body)
	return func() bool {
		for range over.get().Len() {
			body()
			m.turn()
		}
		return false
	}
}

func store[T any](slot *T, element T) { *slot = element }

// loop runs the body of s once for each item of a collection, which hold stores as a Held.
func loop[Collection, Item, Held any](c *lpoCompiler, s *lpo.For, all func(Collection) iter.Seq[Item], hold func(*Held, Item)) command {
	m, over, body := c.machine, as[Collection](c, s.Over), c.block(s.Body)
	variable := c.variables[s.Name.Var]
	direct, isDirect := variable.(operand[Held])
	slot := direct.slot
	if !isDirect {
		slot = new(Held)
		form := formFor(s.Name.Var.Type)
		body = sequence{form.assign(variable, form.unbox(operand[Held]{slot: slot}.boxed(), nil)), body}.joined()
	}
	turn := func(item Item) bool {
		hold(slot, item)
		body()
		m.turn()
		return true
	}
	return func() bool { all(over.get())(turn); return false }
}
