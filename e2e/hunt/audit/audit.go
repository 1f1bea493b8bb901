// Package audit evaluates a plan of static types, to judge the optimiser that made it.
//
// It computes true values, which never change. Beside each collection it keeps a model of the
// memory that an engine would give it, and takes whatever may be written in place to be so written.
// To use a value after that is an error, even where no output would show it. It also counts the work
// that an engine would do.
//
// What an operation consumes and costs comes from rt and docs/performance.md. Nothing here asks the analyses.
package audit

import (
	"errors"
	"fmt"

	"lpgo/codegen/plan"
	"lpgo/rt"
)

// A Result is what a run of a plan comes to.
type Result struct {
	Output string
	Fault  rt.Fault // that ended the run, or nil
	// Cost is the elements copied, cleared, gone through and reserved, plus one for each operation.
	Cost int
}

// ErrOverBudget ends a run that has used the effort allowed to it.
var ErrOverBudget = errors.New("the program ran for too long")

// Run evaluates a plan that was made for an engine. The budget is about how many elements and operations
// the audit itself may handle. Any error but [ErrOverBudget] is a flaw in the plan, and names the statement.
func Run(p *plan.Plan, engine plan.Engine, budget int) (result Result, err error) {
	m := &machine{engine: engine, budget: budget, variables: make(map[*plan.Var]*variable, len(p.Vars))}
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case rt.Fault:
			if result.Fault = failure; !m.applying.MayFail() {
				err = fmt.Errorf("`%v` is said never to fail, but fails with: %s", m.applying, failure.Message())
			}
		case stop:
			err = failure.error
		default:
			panic(failure)
		}
		result.Output, result.Cost = string(m.output), m.cost
	}()
	m.block(p.Body)
	return result, nil
}

type machine struct {
	engine       plan.Engine
	variables    map[*plan.Var]*variable
	running      *plan.Stmt
	applying     *plan.Expr // the operation whose operands were evaluated last
	soFar        value      // the previous segment of the innermost chain
	output       []byte
	cost, budget int
}

type variable struct {
	value
	storage *memory // of the arrays in it, once a slice points there
}

// stop is the panic that ends a run with an error.
type stop struct{ error }

func (m *machine) reject(format string, args ...any) {
	panic(stop{fmt.Errorf("%s, in `%s`", fmt.Sprintf(format, args...), describe(m.running))})
}

func describe(s *plan.Stmt) string {
	switch s.Verb {
	case plan.Declare, plan.Assign:
		return fmt.Sprint(s.Var.Name, " = ", s.Value)
	case plan.For:
		return fmt.Sprint("for ", s.Var.Name, " in ", s.Value)
	}
	return fmt.Sprint(s.Value)
}

// spend counts work of the audit, which copies where an engine does not.
func (m *machine) spend(effort int) {
	if m.budget -= effort; m.budget < 0 {
		panic(stop{ErrOverBudget})
	}
}

// charge counts work of an engine.
func (m *machine) charge(cost int) {
	m.cost += cost
	m.spend(cost)
}

func (m *machine) block(b *plan.Block) {
	if b != nil {
		for _, s := range b.Stmts {
			m.statement(s)
		}
	}
}

func (m *machine) statement(s *plan.Stmt) {
	if s == nil {
		return
	}
	switch m.running = s; s.Verb {
	case plan.Declare, plan.Assign:
		m.assign(s)
	case plan.Evaluate:
		m.evaluate(s.Value)
	case plan.Print:
		printed := m.evaluate(s.Value)
		m.useWhole(printed, s.Value)
		m.requireFull(s.Value, printed)
		m.print(printed)
		m.output = append(m.output, '\n')
	case plan.If:
		if m.evaluate(s.Value).n != 0 {
			m.block(s.Body)
		} else {
			m.block(s.Else)
		}
	case plan.While:
		for m.statement(s.First); ; m.statement(s.Step) {
			if m.running = s; m.evaluate(s.Value).n == 0 {
				break
			}
			m.block(s.Body)
		}
	case plan.Repeat:
		for turn := range m.evaluate(s.Value).n {
			if m.charge(1); s.Var != nil {
				m.store(s.Var, integer(s.From+turn))
			}
			m.block(s.Body)
		}
	case plan.For:
		m.each(s.Key, s.Var, m.evaluate(s.Value), s.Value, func() {
			m.block(s.Body)
			m.running = s
		})
	default:
		m.reject("unknown verb %v", s.Verb)
	}
}

// each runs a loop, whose every turn reads the collection.
func (m *machine) each(key, v *plan.Var, over value, source *plan.Expr, body func()) {
	m.requireFull(source, over)
	for _, element := range over.items {
		m.charge(1)
		if m.use(over, source); key != nil {
			m.store(key, element.fst())
			element = element.snd()
		}
		m.store(v, element)
		body()
	}
}

func (m *machine) assign(s *plan.Stmt) {
	switch {
	case s.Heir != nil:
		old := m.variable(s.Var).value
		m.store(s.Var, m.evaluate(s.Value))
		m.store(s.Heir, value{object: old.object}) // memory, with no value to read
	default:
		m.store(s.Var, m.evaluate(s.Value))
	}
}

func (m *machine) variable(v *plan.Var) *variable {
	held := m.variables[v]
	if held == nil {
		held = new(variable)
		m.variables[v] = held
	}
	return held
}

func (m *machine) load(v *plan.Var) value {
	held := m.variable(v)
	if held.kind == none {
		m.reject("%s has no value", v.Name)
	}
	return held.value
}

func (m *machine) store(v *plan.Var, stored value) {
	held := m.variable(v)
	if held.value = stored; held.storage != nil {
		m.write(held.storage, everything)
	}
}
