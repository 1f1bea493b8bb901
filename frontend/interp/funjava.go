package interp

import (
	"lpgo/frontend/funjava"
	"lpgo/rt"
)

// An object is a value of FUNJAVA: an int, or a boolean or lambda that fn tells.
type object struct {
	n  int32
	fn *lambda
}

// A lambda is a closure: code, and a copy of the outer variables that it uses.
type lambda struct {
	arity    int
	body     func() object
	captured []object
}

// The two booleans, as lambdas that no call can reach.
var trueMark, falseMark = &lambda{}, &lambda{}

func (o object) isLambda() bool { return o.fn != nil && o.fn.body != nil }

// PrintTo writes o.
func (o object) PrintTo(out *rt.Output) {
	switch {
	case o.fn == nil:
		rt.Write(out, o.n)
	case o.isLambda():
		out.Text(rt.Closure)
	default:
		rt.Write(out, o.fn == trueMark)
	}
}

// A funJavaCompiler makes the closures of a FUNJAVA program, checked or not:
// the checks that an unchecked one needs cost a comparison each.
type funJavaCompiler struct {
	*machine
	// While running: the arguments of all calls in progress, where those of
	// the innermost begin, and what its lambda captured.
	arguments []object
	base      int
	captured  []object

	// While compiling.
	scope *lambdaScope
	soFar *object // the previous segment of the innermost chain
}

// A lambdaScope says where the body of a lambda finds each variable.
type lambdaScope struct {
	params   map[*funjava.Var]int
	captures map[*funjava.Var]int
	order    []*funjava.Var // of the captures
	nesting  gauge
}

func newScope(params []*funjava.Var) *lambdaScope {
	s := &lambdaScope{params: map[*funjava.Var]int{}, captures: map[*funjava.Var]int{}}
	for i, param := range params {
		s.params[param] = i
	}
	return s
}

// compileFunJava treats main as a lambda whose parameter is its variable.
func compileFunJava(m *machine, program *funjava.Program) func() {
	c := &funJavaCompiler{machine: m, scope: newScope(nil)}
	initial := func() object { return object{} }
	if local := program.Local; local != nil {
		initial = c.expression(local.Value)
		c.scope = newScope([]*funjava.Var{local.Var})
	}
	printed := c.expression(program.Printed)
	return func() {
		c.arguments = []object{initial()}
		rt.WriteLine(m.out, printed())
	}
}

func (c *funJavaCompiler) expression(expr funjava.Expr) func() object {
	defer c.scope.nesting.descend()()
	switch e := expr.(type) {
	case *funjava.IntLit:
		return constant(object{n: e.Value}).closure()
	case *funjava.BoolLit:
		return constant(object{fn: map[bool]*lambda{true: trueMark, false: falseMark}[e.Value]}).closure()
	case *funjava.Name:
		if e.Var == nil {
			return fail[object](c.machine, e.Span, rt.Undeclared(e.Text))
		}
		return c.variable(e.Var)
	case *funjava.Sum:
		left, right := c.integer(e.Left), c.integer(e.Right)
		return func() object { return object{n: left() + right()} }
	case *funjava.Lambda:
		return c.lambda(e)
	case *funjava.Call:
		return c.call(e)
	case *funjava.Chain:
		return chainOf(e.Segments, &c.soFar, func(segment funjava.Expr) operand[object] {
			return computed(c.expression(segment))
		}).closure()
	}
	return operand[object]{slot: c.soFar}.closure()
}

func (c *funJavaCompiler) integer(e funjava.Expr) func() int32 {
	evaluate, fault := c.expression(e), fail[int32](c.machine, e.Place(), rt.ExpectingInteger)
	return func() int32 {
		if o := evaluate(); o.fn == nil {
			return o.n
		}
		return fault()
	}
}

func (c *funJavaCompiler) variable(v *funjava.Var) func() object {
	if i, isParam := c.scope.params[v]; isParam {
		return func() object { return c.arguments[c.base+i] }
	}
	i, known := c.scope.captures[v]
	if !known {
		i = len(c.scope.order)
		c.scope.captures[v], c.scope.order = i, append(c.scope.order, v)
	}
	return func() object { return c.captured[i] }
}

func (c *funJavaCompiler) lambda(e *funjava.Lambda) func() object {
	outer, inner := c.scope, newScope(e.Params)
	c.scope = inner
	body := c.expression(e.Body)
	body = roomy(inner.nesting, body)
	c.scope = outer

	captures := make([]func() object, len(inner.order))
	for i, v := range inner.order {
		captures[i] = c.variable(v)
	}
	return func() object {
		fn := &lambda{len(e.Params), body, make([]object, len(captures))}
		for i, capture := range captures {
			fn.captured[i] = capture()
		}
		return object{fn: fn}
	}
}

func (c *funJavaCompiler) call(e *funjava.Call) func() object {
	m, receiver := c.machine, c.expression(e.Receiver)
	notCallable := fail[object](m, e.Receiver.Place(), rt.Problem("Expecting a lambda"))
	args := make([]func() object, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.expression(arg)
	}
	return func() object {
		callee := receiver()
		if !callee.isLambda() {
			notCallable()
		}
		base, outerBase, outerCaptured := len(c.arguments), c.base, c.captured
		for _, arg := range args {
			passed := arg()
			c.arguments = append(c.arguments, passed)
		}
		if len(args) != callee.fn.arity {
			m.at = e.Span
			panic(rt.Problem(funjava.ArityMessage(len(args), callee.fn.arity)))
		}
		m.enter(&e.Span)
		m.turn()
		c.base, c.captured = base, callee.fn.captured
		result := callee.fn.body()
		c.arguments, c.base, c.captured = c.arguments[:base], outerBase, outerCaptured
		m.depth--
		return result
	}
}
