// This file decides which lambdas each lambda may call. It follows each one to the variables and results
// that it may reach, with one set for all the calls of a lambda. That is the control-flow analysis 0-CFA. In
//
//	Apply a = f -> f.m(1); … a.m(x -> x + 1)
//
// the second lambda reaches f, so the first may call it.

package javaplan

import "lpgo/frontend/funjava"

// A lambda is a node of the call graph.
type lambda struct {
	*funjava.Lambda
	result           *place
	callers, callees []*lambda
}

// A place is where lambdas may be: a variable, or the value of an expression.
type place struct {
	holds    []*lambda
	has      map[*lambda]bool
	watchers []func(*lambda)
}

type analysis struct {
	lambdas   []*lambda
	variables map[*funjava.Var]*place
	soFar     *place
	pending   []func()
}

// follow returns the lambdas of a program, and whether it found all their calls within maxSteps.
func follow(program *funjava.Program, maxSteps int) (lambdas []*lambda, complete bool) {
	a := &analysis{variables: map[*funjava.Var]*place{}}
	if local := program.Local; local != nil {
		a.flow(a.expression(local.Value, nil), a.variable(local.Var))
	}
	a.expression(program.Printed, nil)
	for steps := 0; len(a.pending) > 0 && steps+len(a.pending) < maxSteps; steps++ {
		next := a.pending[0]
		a.pending = a.pending[1:]
		next()
	}
	return a.lambdas, len(a.pending) == 0
}

func (a *analysis) variable(v *funjava.Var) *place {
	if a.variables[v] == nil {
		a.variables[v] = new(place)
	}
	return a.variables[v]
}

func (a *analysis) put(l *lambda, in *place) {
	if in.has[l] {
		return
	}
	if in.has == nil {
		in.has = map[*lambda]bool{}
	}
	in.has[l], in.holds = true, append(in.holds, l)
	for _, watcher := range in.watchers {
		a.pending = append(a.pending, func() { watcher(l) })
	}
}

// watch calls watcher for each lambda that is ever in a place.
func (a *analysis) watch(p *place, watcher func(*lambda)) {
	p.watchers = append(p.watchers, watcher)
	for _, l := range p.holds {
		a.pending = append(a.pending, func() { watcher(l) })
	}
}

func (a *analysis) flow(from, to *place) { a.watch(from, func(l *lambda) { a.put(l, to) }) }

// expression returns the place of one that stands in the body of a lambda, or for nil in main.
func (a *analysis) expression(expr funjava.Expr, in *lambda) *place {
	value := new(place)
	switch e := expr.(type) {
	case *funjava.Name:
		return a.variable(e.Var)
	case *funjava.Sum:
		a.expression(e.Left, in)
		a.expression(e.Right, in)
	case *funjava.Lambda:
		l := &lambda{Lambda: e}
		l.result = a.expression(e.Body, l)
		a.lambdas = append(a.lambdas, l)
		a.put(l, value)
	case *funjava.Call:
		receiver, args := a.expression(e.Receiver, in), make([]*place, len(e.Args))
		for i, arg := range e.Args {
			args[i] = a.expression(arg, in)
		}
		a.watch(receiver, func(callee *lambda) {
			if in != nil {
				in.callees, callee.callers = append(in.callees, callee), append(callee.callers, in)
			}
			a.flow(callee.result, value)
			for i, param := range callee.Params {
				a.flow(args[i], a.variable(param))
			}
		})
	case *funjava.Chain:
		for _, segment := range e.Segments {
			a.soFar = a.expression(segment, in)
		}
		return a.soFar
	case *funjava.SoFar:
		return a.soFar
	}
	return value
}
