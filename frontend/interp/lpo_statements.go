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
	return c.block(program.Body)
}

func (c *lpoCompiler) block(b *lpo.Block) func() {
	steps := make([]func(), len(b.Stmts))
	for i, stmt := range b.Stmts {
		steps[i] = c.statement(stmt)
	}
	if len(steps) == 1 {
		return steps[0]
	}
	return func() {
		for _, step := range steps {
			step()
		}
	}
}

func (c *lpoCompiler) statement(stmt lpo.Stmt) func() {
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
		return func() {
			v := printed.get()
			m.at = s.Span
			rt.WriteLine(m.out, v)
		}
	case *lpo.If:
		return c.conditional(s)
	case *lpo.While:
		cond, body := as[bool](c, s.Cond).closure(), c.block(s.Body)
		return func() {
			for cond() {
				body()
				m.turn()
			}
		}
	}
	return c.forLoop(stmt.(*lpo.For))
}

func (c *lpoCompiler) assign(v *lpo.Var, e lpo.Expr) func() {
	form := formFor(v.Type)
	return form.assign(c.variables[v], form.convert(c, e))
}

// failAfter evaluates e, and then fails at name.
func (c *lpoCompiler) failAfter(e lpo.Expr, name *lpo.Ident, fault rt.Fault) func() {
	evaluated, failure := as[value](c, e), fail[value](c.machine, name.Span, fault)
	return func() {
		evaluated.get()
		failure()
	}
}

func (c *lpoCompiler) conditional(s *lpo.If) func() {
	cond, then, otherwise := as[bool](c, s.Cond).closure(), c.block(s.Then), func() {}
	if s.Else != nil {
		otherwise = c.block(s.Else)
	}
	return func() {
		if cond() {
			then()
		} else {
			otherwise()
		}
	}
}

func (c *lpoCompiler) forLoop(s *lpo.For) func() {
	ints := holdsInts(s.Over.Facts().Type)
	switch kind := c.dialect.Collection; {
	case kind == lpo.VectorKind:
		return loop(c, s, rt.Vector.All, identity)
	case kind == lpo.ListKind && ints:
		return loop(c, s, rt.List[int32].All, identity)
	case kind == lpo.ListKind:
		return loop(c, s, rt.List[value].All, identity)
	case ints:
		return loop(c, s, rt.Dict[int32].All, func(entry rt.Pair[int32, int32]) pair {
			return pair{Fst: value{n: entry.Fst}, Snd: value{n: entry.Snd}}
		})
	}
	return loop(c, s, rt.Dict[value].All, func(entry rt.Pair[int32, value]) pair {
		return pair{Fst: value{n: entry.Fst}, Snd: entry.Snd}
	})
}

func identity[T any](element T) T { return element }

// loop runs the body of s once for each item of a collection, which hold turns into a Held.
func loop[Collection, Item, Held any](c *lpoCompiler, s *lpo.For, all func(Collection) iter.Seq[Item], hold func(Item) Held) func() {
	m, over, body := c.machine, as[Collection](c, s.Over), c.block(s.Body)
	variable := c.variables[s.Name.Var]
	direct, isDirect := variable.(operand[Held])
	slot := direct.slot
	if !isDirect {
		slot = new(Held)
		form := formFor(s.Name.Var.Type)
		store, rest := form.assign(variable, form.unbox(operand[Held]{slot: slot}.boxed(), nil)), body
		body = func() {
			store()
			rest()
		}
	}
	turn := func(item Item) bool {
		*slot = hold(item)
		body()
		m.turn()
		return true
	}
	return func() { all(over.get())(turn) }
}
