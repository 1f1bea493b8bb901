package main

import (
	"fmt"
	"maps"
	"strings"

	"lpgo/frontend/repeat"
	"lpgo/rt"
)

// A name stands for a *cell, a []cell or a *repeat.Proc.
type (
	cell        struct{ value *int64 }
	environment map[string]any
)

func (c cell) String() string {
	if c.value == nil {
		return "?"
	}
	return fmt.Sprint(*c.value)
}

type repeatRun struct {
	globals environment
	depth   int
	scopes  int // opened so far
	soFar   any
}

func runRepeat(program *repeat.Program) {
	r := &repeatRun{globals: environment{}.with(program.Globals)}
	for _, proc := range program.Procs {
		r.globals[proc.Decl.Name] = proc
	}
	if has("course-syntax") && breaksOutside(program.Body) {
		panic("Syntax error: break outside a loop")
	}
	r.command(r.globals, program.Body)
	for _, d := range program.Printed {
		fmt.Fprintln(out, d.Name, "=", strings.ReplaceAll(fmt.Sprint(r.globals[d.Name]), " ", ", "))
	}
}

func breaksOutside(body repeat.Cmd) (breaks bool) {
	var loopsEnd int32
	repeat.EachCommand(body, func(cmd repeat.Cmd) {
		switch c := cmd.(type) {
		case *repeat.Repeat:
			loopsEnd = max(loopsEnd, c.End)
		case *repeat.Break:
			breaks = breaks || c.Start >= loopsEnd
		}
	})
	return breaks
}

func (env environment) with(decls []*repeat.Decl) environment {
	env = maps.Clone(env)
	for _, d := range decls {
		if env[d.Name] = new(cell); d.Form == repeat.ArrayDecl {
			env[d.Name] = make([]cell, d.Size)
		}
	}
	return env
}

// command reports whether a break came out.
func (r *repeatRun) command(env environment, cmd repeat.Cmd) bool {
	switch c := cmd.(type) {
	case *repeat.Break:
		return true
	case *repeat.Assign:
		r.denoted(env, c.Target).(*cell).value = new(r.evaluate(env, c.Value).(int64))
	case *repeat.Seq:
		for _, each := range c.Cmds {
			if r.command(env, each) {
				return true
			}
		}
	case *repeat.If:
		for _, arm := range c.Arms {
			if r.evaluate(env, arm.Cond).(bool) {
				return r.command(env, arm.Then)
			}
		}
		return r.command(env, c.Else)
	case *repeat.Repeat:
		for turns := 0; !r.command(env, c.Body); turns++ {
			if turns > 1000 && *fault != "" { // the course's runs have a limit on steps
				panic("the program is stuck")
			}
		}
	case *repeat.Block:
		return r.scope(env, env.with(c.Decls), c.Body) && !has("break-stays-in-block")
	case *repeat.Call:
		return r.call(env, c) && !has("break-stays-in-call")
	}
	return false
}

func (r *repeatRun) scope(outer, inner environment, body repeat.Cmd) bool {
	before := r.scopes
	r.scopes++
	broke := r.command(inner, body)
	if has("scope-leak") && r.scopes > before+1 { // it closes the innermost scope in place of its own
		maps.Copy(outer, inner)
	}
	return broke
}

func (r *repeatRun) call(env environment, c *repeat.Call) bool {
	proc, inside := env[c.Name.Text].(*repeat.Proc), maps.Clone(env)
	if has("static-scope") {
		inside = maps.Clone(r.globals)
	}
	if proc.Param.Form == repeat.ValParam {
		inside[proc.Param.Name] = &cell{new(r.evaluate(env, c.Arg).(int64))}
	} else if held, isCell := r.denoted(env, c.Arg).(*cell); isCell && has("ref-by-value") {
		inside[proc.Param.Name] = new(*held)
	} else if _, isElement := c.Arg.(*repeat.Element); isElement && has("course-syntax") {
		panic("a reference must be a name")
	} else {
		inside[proc.Param.Name] = r.denoted(env, c.Arg)
	}
	if r.depth++; r.depth > rt.MaxDepth {
		panic("stack overflow")
	}
	defer func() { r.depth-- }()
	return r.scope(env, inside.with(proc.Body.Decls), proc.Body.Body)
}

func (r *repeatRun) denoted(env environment, e repeat.Expr) any {
	if element, ok := e.(*repeat.Element); ok {
		array, index := env[element.Array.Text].([]cell), r.evaluate(env, element.Index).(int64)
		if has("negative-index") {
			index = max(index, 0)
		}
		return &array[index]
	}
	if denoted := env[e.(*repeat.Name).Text]; denoted != nil {
		return denoted
	}
	panic("undeclared")
}

func (r *repeatRun) evaluate(env environment, expr repeat.Expr) any {
	switch e := expr.(type) {
	case *repeat.IntLit:
		return e.Value
	case *repeat.BoolLit:
		return e.Value
	case *repeat.Name, *repeat.Element:
		return *r.denoted(env, e).(*cell).value
	case *repeat.Chain:
		for _, segment := range e.Segments {
			r.soFar = r.evaluate(env, segment)
		}
	case *repeat.Operation:
		left := r.evaluate(env, e.Operands[0])
		switch e.Op {
		case repeat.Not:
			return !left.(bool)
		case repeat.Neg:
			return -left.(int64)
		case repeat.And:
			return left.(bool) && r.evaluate(env, e.Operands[1]).(bool)
		case repeat.Or:
			return left.(bool) || r.evaluate(env, e.Operands[1]).(bool)
		}
		a, b := left.(int64), r.evaluate(env, e.Operands[1]).(int64)
		if has("natural-subtraction") && e.Op == repeat.Sub {
			return max(a-b, 0)
		}
		return map[*repeat.Op]any{repeat.Add: a + b, repeat.Sub: a - b, repeat.Mul: a * b, repeat.Equal: a == b, repeat.AtMost: a <= b}[e.Op]
	}
	return r.soFar
}
