// Package javaplan finds which interfaces of a checked FUNJAVA program must count the depth of calls.
//
// It follows each lambda to the variables and results that it may reach, with one
// set for all the calls of a lambda, and so learns which lambdas each call may
// run. Only a cycle among those can nest without end. The lambdas that lead to a cycle,
// or that one leads to, count their depth; and so does their whole interface, which is one Go type.
package javaplan

import (
	"fmt"
	"strings"

	"lpgo/codegen/plan/pass"
	"lpgo/frontend/funjava"
	"lpgo/frontend/source"
	"lpgo/rt"
)

// A Plan is a program with its facts.
type Plan struct {
	*funjava.Program
	counting map[funjava.Type]bool
}

// CountsDepth reports whether the lambdas of an interface are told the depth of their call.
func (p *Plan) CountsDepth(t funjava.Type) bool { return p.counting[t] }

// Text returns the plan as `lpgo emit -plan` prints it.
func (p *Plan) Text(*source.File) string {
	var text strings.Builder
	for _, decl := range p.Interfaces {
		fmt.Fprintf(&text, "interface %s: %s\n", decl.Name.Text,
			map[bool]string{true: "counts the depth of calls", false: "needs no depth"}[p.counting[funjava.Type(decl.Name.Text)]])
	}
	return text.String()
}

// Passes lists the passes, in order.
var Passes []pass.Pass[pass.Plan]

// A lambda is one of the program's, or main.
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

// Make returns the plan of a program that has been checked.
func Make(program *funjava.Program, _ pass.Options) *Plan {
	a, main := &analysis{variables: map[*funjava.Var]*place{}}, new(lambda)
	if local := program.Local; local != nil {
		a.flow(a.expression(local.Value, main), a.variable(local.Var))
	}
	a.expression(program.Printed, main)
	const effort = 1_000_000 // after which every interface counts, so that a huge program takes no cubic time
	for done := 0; len(a.pending) > 0 && done < effort && len(a.pending) < effort; done++ {
		next := a.pending[0]
		a.pending = a.pending[1:]
		next()
	}
	p := &Plan{program, map[funjava.Type]bool{}}
	callers, callees := func(l *lambda) []*lambda { return l.callers }, func(l *lambda) []*lambda { return l.callees }
	all := append(a.lambdas, main)
	leading, following := unpeeled(all, callees, callers), unpeeled(all, callers, callees)
	for _, l := range a.lambdas {
		if leading[l] > 0 || following[l] > 0 || len(a.pending) > 0 || len(all) > rt.MaxDepth {
			p.counting[l.Type] = true
		}
	}
	return p
}

// unpeeled takes away each lambda that has none left before it. It returns how many are left before each.
func unpeeled(all []*lambda, before, after func(*lambda) []*lambda) map[*lambda]int {
	left := map[*lambda]int{}
	var free []*lambda
	for _, l := range all {
		if left[l] = len(before(l)); left[l] == 0 {
			free = append(free, l)
		}
	}
	for i := 0; i < len(free); i++ {
		for _, next := range after(free[i]) {
			if left[next]--; left[next] == 0 {
				free = append(free, next)
			}
		}
	}
	return left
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

// expression returns the place of one that stands in the body of a lambda.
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
			in.callees, callee.callers = append(in.callees, callee), append(callee.callers, in)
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
