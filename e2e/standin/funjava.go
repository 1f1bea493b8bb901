package main

import (
	"fmt"
	"maps"

	"lpgo/frontend/funjava"
	"lpgo/rt"
)

type closure struct {
	lambda *funjava.Lambda
	env    environment
}

func (closure) String() string { return rt.Closure }

func runFunJava(program *funjava.Program) {
	env := environment{}
	if local := program.Local; local != nil {
		env = environment{local.Var.Text: evaluate(env, local.Value, nil, 0)}
	}
	fmt.Fprintln(out, evaluate(env, program.Printed, nil, 0))
}

func evaluate(env environment, expr funjava.Expr, soFar any, depth int) any {
	switch e := expr.(type) {
	case *funjava.IntLit:
		return int64(e.Value)
	case *funjava.BoolLit:
		return e.Value
	case *funjava.Name:
		if env[e.Text] == nil {
			panic("undeclared")
		}
		return env[e.Text]
	case *funjava.Sum:
		sum := evaluate(env, e.Left, soFar, depth).(int64) + evaluate(env, e.Right, nil, depth).(int64)
		if has("wide-integers") {
			return sum
		}
		return int64(int32(sum))
	case *funjava.Lambda:
		return closure{e, env}
	case *funjava.Chain:
		for _, segment := range e.Segments {
			soFar = evaluate(env, segment, soFar, depth)
		}
	case *funjava.Call:
		callee := evaluate(env, e.Receiver, soFar, depth).(closure)
		inside := maps.Clone(callee.env)
		if has("dynamic-scope") {
			inside = maps.Clone(env)
		}
		for i, arg := range e.Args {
			inside[callee.lambda.Params[i].Text] = evaluate(env, arg, nil, depth)
		}
		if depth == rt.MaxDepth || len(e.Args) != len(callee.lambda.Params) {
			panic("stack overflow, or too few arguments")
		}
		return evaluate(inside, callee.lambda.Body, nil, depth+1)
	}
	return soFar
}
