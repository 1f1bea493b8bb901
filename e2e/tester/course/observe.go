package course

import (
	"maps"
	"math/big"

	"lpgo/frontend/repeat"
)

// An Observation is what a run of a small Repeat program does, by the spec's big-step rules.
type Observation struct {
	Open   string          // the first point met that the course leaves open
	Events map[string]bool // such as a break out of a block
	steps  int
	names  int // that the open scopes declare
}

// Observe runs a program, that has been analysed.
func Observe(p *repeat.Program) (o *Observation) {
	o = &Observation{Events: map[string]bool{}}
	defer func() {
		if reason := recover(); reason != nil && reason != errStuck {
			panic(reason)
		}
	}()
	env := o.declare(environment{}, p.Globals, true)
	for _, proc := range p.Procs {
		env[proc.Decl.Name] = &denotation{proc: proc, global: true}
	}
	if o.command(env, p.Body, "") {
		o.leavesOpen(strayBreak)
	}
	return o
}

type (
	environment map[string]*denotation
	// A denotation is a variable (one cell), an array or a procedure.
	denotation struct {
		cells   []cell
		isArray bool
		proc    *repeat.Proc
		global  bool
		hidden  bool // a block has hidden it, and ended
	}
	cell struct{ value *big.Int }
)

const (
	errStuck = "stuck"

	// These points are open whether or not a run reaches them, since a parser may refuse them.
	strayBreak   = "a `break` outside any loop"
	elementByRef = "an array's element passed by `ref`"
)

func (o *Observation) fails(how string) {
	o.Events["fails by "+how] = true
	panic(errStuck)
}

func (o *Observation) leavesOpen(point string) {
	o.Open = point
	panic(errStuck)
}

func (o *Observation) note(event string, happens bool) {
	if happens {
		o.Events[event] = true
	}
}

func (o *Observation) declare(outer environment, decls []*repeat.Decl, global bool) environment {
	env := maps.Clone(outer)
	for _, d := range decls {
		if d.Form == repeat.ArrayDecl && (d.Size == 0 || d.Size > 1000) {
			o.leavesOpen("an array that is empty or huge")
		}
		env[d.Name] = &denotation{cells: make([]cell, max(1, d.Size)), isArray: d.Form == repeat.ArrayDecl, global: global}
	}
	return env
}

// command reports whether a break came out. inside names what is around it.
func (o *Observation) command(env environment, cmd repeat.Cmd, inside string) bool {
	if o.steps++; o.steps > 20_000 {
		o.leavesOpen("a very long run")
	}
	switch c := cmd.(type) {
	case *repeat.Break:
		return true
	case *repeat.Assign:
		target, _ := o.location(env, c.Target)
		target.value = o.integer(env, c.Value)
	case *repeat.Seq:
		for _, each := range c.Cmds {
			if o.command(env, each, inside) {
				return true
			}
		}
	case *repeat.If:
		for _, arm := range c.Arms {
			if o.boolean(env, arm.Cond) {
				return o.command(env, arm.Then, inside)
			}
		}
		return o.command(env, c.Else, inside)
	case *repeat.Repeat:
		o.note("a loop in "+inside, inside != "")
		for !o.command(env, c.Body, "a loop") {
			o.note("a second turn", true)
		}
	case *repeat.Block:
		o.note("a block in "+inside, inside != "")
		broke := o.scope(o.declare(env, c.Decls, false), len(c.Decls), c.Body, "a block")
		o.note("a break out of a block", broke)
		for _, d := range c.Decls {
			if outer := env[d.Name]; outer != nil {
				outer.hidden = true
			}
		}
		o.note("a block that declares", len(c.Decls) > 0)
		return broke
	case *repeat.Call:
		o.note("a call in "+inside, inside != "")
		return o.call(env, c)
	}
	return false
}

// scope runs the body of a block or a procedure that declares so many names.
func (o *Observation) scope(env environment, names int, body repeat.Cmd, what string) bool {
	o.note("a scope within one that declares", o.names > 0)
	o.names += names
	defer func() { o.names -= names }()
	return o.command(env, body, what)
}

func (o *Observation) call(env environment, c *repeat.Call) bool {
	proc := o.lookUp(env, c.Name).proc
	if proc == nil {
		o.fails("calling what is no procedure")
	}
	inside := maps.Clone(env)
	switch name, isName := c.Arg.(*repeat.Name); {
	case proc.Param.Form == repeat.ValParam:
		inside[proc.Param.Name] = &denotation{cells: []cell{{o.integer(env, c.Arg)}}}
	case isName:
		passed := o.lookUp(env, name)
		if inside[proc.Param.Name] = passed; passed.proc != nil {
			o.leavesOpen("a procedure passed by `ref`")
		}
		o.note("an array by ref", passed.isArray)
		o.note("a variable by ref", !passed.isArray)
	default:
		if _, isElement := c.Arg.(*repeat.Element); isElement {
			o.leavesOpen(elementByRef)
		}
		o.fails("a value by ref")
	}
	o.note("a parameter that hides a name", env[proc.Param.Name] != nil)
	broke := o.scope(o.declare(inside, proc.Body.Decls, false), 1, proc.Body.Body, "a call")
	o.note("a break out of a call", broke)
	return broke
}

func (o *Observation) lookUp(env environment, name *repeat.Name) *denotation {
	d := env[name.Text]
	if d == nil {
		o.fails("an undeclared name")
	}
	o.note("a name again after a block hid it", d.hidden)
	o.note("a caller's local name", !d.global && name.Web != nil && name.Web.Free)
	return d
}

func (o *Observation) element(env environment, e *repeat.Element) (*denotation, int) {
	array := o.lookUp(env, e.Array)
	if !array.isArray {
		o.fails("indexing what is no array")
	}
	index := o.integer(env, e.Index).Int64()
	if index < 0 {
		o.fails("a negative index")
	}
	if index >= int64(len(array.cells)) {
		o.fails("an index past the end")
	}
	return array, int(index)
}

func (o *Observation) location(env environment, e repeat.Expr) (*cell, *denotation) {
	if element, ok := e.(*repeat.Element); ok {
		array, index := o.element(env, element)
		return &array.cells[index], array
	}
	d := o.lookUp(env, e.(*repeat.Name))
	if d.isArray || d.proc != nil {
		o.fails("using what is no variable")
	}
	return &d.cells[0], d
}

func (o *Observation) integer(env environment, expr repeat.Expr) (n *big.Int) {
	if repeat.IsBool(expr) {
		o.boolean(env, expr)
		o.fails("a boolean for an integer")
	}
	switch e := expr.(type) {
	case *repeat.IntLit:
		n = big.NewInt(e.Value)
	case *repeat.Name, *repeat.Element:
		held, d := o.location(env, e)
		if n = held.value; n == nil && !d.global { // the spec reuses locations
			o.leavesOpen("what a local variable holds at first")
		} else if n == nil {
			o.fails("reading what has no value")
		}
	case *repeat.Operation:
		apply := map[*repeat.Op]func(z, x, y *big.Int) *big.Int{repeat.Add: (*big.Int).Add, repeat.Sub: (*big.Int).Sub, repeat.Mul: (*big.Int).Mul}[e.Op]
		if apply == nil {
			o.leavesOpen("a prefix `-`")
		}
		n = apply(new(big.Int), o.integer(env, e.Operands[0]), o.integer(env, e.Operands[1]))
		o.note("a negative result", n.Sign() < 0)
	default:
		o.leavesOpen("a very long expression")
	}
	if n.BitLen() > 61 { // OCaml's integers have 63 bits
		o.leavesOpen("how large integers may be")
	}
	return n
}

func (o *Observation) boolean(env environment, expr repeat.Expr) bool {
	if !repeat.IsBool(expr) {
		o.integer(env, expr)
		o.fails("an integer for a boolean")
	}
	e, ok := expr.(*repeat.Operation)
	if literal, isLiteral := expr.(*repeat.BoolLit); isLiteral {
		return literal.Value
	} else if !ok {
		o.leavesOpen("a very long expression")
	}
	first, last := e.Operands[0], e.Operands[len(e.Operands)-1]
	switch e.Op {
	case repeat.Not:
		return !o.boolean(env, first)
	case repeat.And, repeat.Or:
		left := o.boolean(env, first)
		if left != (e.Op == repeat.Or) {
			return o.boolean(env, last)
		}
		outer := o.Open
		o.Open = "whether `and` and `or` evaluate a right side that fails" // unless it gets through that
		o.boolean(env, last)
		o.Open = outer
		return left
	}
	if e.Op == repeat.Equal && repeat.IsBool(first) && repeat.IsBool(last) {
		o.leavesOpen("whether booleans can be compared")
	}
	order := o.integer(env, first).Cmp(o.integer(env, last))
	o.note("a comparison of equals by "+string(e.Op.Token), order == 0)
	return order == 0 || order < 0 && e.Op == repeat.AtMost
}
