package interp

import (
	"lpgo/frontend/funjava"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A funJavaCompiler compiles a FUNJAVA program.
type funJavaCompiler struct {
	*machine
	checked bool // the program is well typed, so the run need not check it
	*body
}

// A body is a function that is being compiled.
type body struct {
	*function
	outer     *body
	variables map[*funjava.Var]slot
}

// passedInStep is how many arguments an invoke step puts in place itself. Every frame has room for them.
const passedInStep = 2

func compileFunJava(m *machine, program *funjava.Program) *function {
	c := &funJavaCompiler{machine: m, checked: program.Printed.Facts().Type != ""}
	c.begin(nil)
	if local := program.Local; local != nil {
		c.into(local.Value, 1)
		c.variables[local.Var] = 1
	}
	c.emit(nowhere, step{op: printResult, a: c.operand(program.Printed, 2)})
	return c.function
}

func (c *funJavaCompiler) begin(params []*funjava.Var) {
	arity := int32(len(params))
	c.body = &body{&function{arity: arity, frameSize: 1 + max(arity, passedInStep)}, c.body, map[*funjava.Var]slot{}}
	for i, param := range params {
		c.variables[param] = slot(1 + i)
	}
}

func (c *funJavaCompiler) lambda(e *funjava.Lambda) *function {
	c.begin(e.Params)
	result := slot(1 + len(e.Params))
	if c.into(e.Body, result); c.code[len(c.code)-1].count > passedInStep {
		c.emit(nowhere, step{op: load, a: result}) // such a call cannot reuse the frame
	}
	compiled := c.function
	compiled.code[len(compiled.code)-1].last, c.body = true, c.outer
	return compiled
}

func (c *funJavaCompiler) emit(at source.Span, s step) {
	s.place, c.places = int32(len(c.places)), append(c.places, at)
	c.code, c.frameSize = append(c.code, s), max(c.frameSize, int32(s.to)+1)
}

// slotOf returns where a variable is. One that is not a parameter is captured.
func (b *body) slotOf(v *funjava.Var) slot {
	if _, known := b.variables[v]; !known {
		b.variables[v] = ^slot(len(b.captures))
		b.captures = append(b.captures, b.outer.slotOf(v))
	}
	return b.variables[v]
}

// operand compiles e, and returns its slot: a variable's, or free, the first register that is not in use.
func (c *funJavaCompiler) operand(e funjava.Expr, free slot) slot {
	if name, ok := e.(*funjava.Name); ok && name.Var != nil {
		return c.slotOf(name.Var)
	}
	c.into(e, free)
	return free
}

// into compiles an expression into a register, and may use all those after it.
func (c *funJavaCompiler) into(expr funjava.Expr, to slot) {
	var s step
	switch e := expr.(type) {
	case *funjava.IntLit:
		s.literal.n = e.Value
	case *funjava.BoolLit:
		s.literal.fn = map[bool]*lambda{true: trueMark, false: falseMark}[e.Value]
	case *funjava.Name:
		if s = (step{op: raise, fault: rt.Undeclared(e.Text)}); e.Var != nil {
			s = step{op: load, a: c.slotOf(e.Var)}
		}
	case *funjava.Sum:
		s = step{op: addLiteral, a: c.integer(e.Left, to)}
		if literal, ok := e.Right.(*funjava.IntLit); ok {
			s.literal.n = literal.Value
		} else {
			s.op, s.b = addSlots, c.integer(e.Right, to+1)
		}
	case *funjava.Lambda:
		s = step{op: makeLambda, literal: object{fn: &lambda{function: c.lambda(e)}}}
	case *funjava.Call:
		s = step{op: invoke, a: c.operand(e.Receiver, to), count: int32(len(e.Args))}
		c.need(needLambda, e.Receiver, s.a, "Expecting a lambda")
		for i, arg := range e.Args {
			if free := to + 1 + slot(i); i < passedInStep {
				*[passedInStep]*slot{&s.b, &s.c}[i] = c.operand(arg, free)
			} else {
				c.into(arg, free)
			}
		}
	case *funjava.Chain: // the leftmost leaf of a segment has the register of the whole
		for _, segment := range e.Segments {
			c.into(segment, to)
		}
		return
	case *funjava.SoFar:
		return
	}
	s.to = to
	c.emit(expr.Place(), s)
}

func (c *funJavaCompiler) integer(e funjava.Expr, free slot) slot {
	held := c.operand(e, free)
	c.need(needInteger, e, held, rt.ExpectingInteger)
	return held
}

func (c *funJavaCompiler) need(check stepcode, e funjava.Expr, held slot, fault rt.Problem) {
	if !c.checked {
		c.emit(e.Place(), step{op: check, a: held, fault: fault})
	}
}
