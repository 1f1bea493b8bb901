package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// walkInStep sees to it that a loop over
// a vector of matrices that is put together element by element, as in
//
//	for (var p in a ++ b)
//
// does not make that vector. It counts, and takes each element from a and b.
func (p *Plan) walkInStep() { p.Body.rewrite(nil, p.inStep) }

func (p *Plan) inStep(s, _ *Stmt) []*Stmt {
	if s.Verb != For || !isElementwise(s.Value) {
		return []*Stmt{s}
	}
	w := &stepper{plan: p, loop: s, at: source.Span{Start: s.Body.Start, End: s.Body.Start}, counter: p.added("i", lpo.Int)}
	element := &Stmt{Span: w.at, Verb: Declare, Var: s.Var, Value: w.element(s.Value)}
	s.Var.Added = s.Var.hidden // it now shares a scope with the body's variables
	s.Verb, s.Var, s.Value = Repeat, w.counter, integer(s.Value.Span, int32(s.Value.Type.Size))
	s.Body.Stmts = append([]*Stmt{element}, s.Body.Stmts...)
	return append(w.before, s)
}

func isElementwise(e *Expr) bool {
	return e.Op == Zip || e.Op == Firsts || e.Op == Seconds || e.Op == Sum && len(e.Args) == 4 || e.Op == Split
}

type stepper struct {
	plan    *Plan
	loop    *Stmt
	at      source.Span // the start of its body
	counter *Var
	before  []*Stmt
}

// element returns that of a vector for the current turn.
func (w *stepper) element(e *Expr) *Expr {
	switch {
	case !isElementwise(e):
		return apply(w.at, Item, e.Type.Elem, w.steady(e), read(w.at, w.counter))
	case e.Op == Split && e.Args[0].Op == Join:
		return w.element(e.Args[0].Args[0])
	case e.Op == Split:
		return apply(w.at, Part, e.Type.Elem, w.steady(e.Args[0]), read(w.at, w.counter))
	}
	element := apply(w.at, map[*Op]*Op{Zip: PairOf, Firsts: Fst, Seconds: Snd, Sum: Add}[e.Op], e.Type.Elem)
	for _, arg := range e.Args {
		if arg.Type != lpo.Int {
			element.Args = append(element.Args, w.element(arg))
		}
	}
	return element
}

// steady returns an expression that has the value of e all through the loop.
func (w *stepper) steady(e *Expr) *Expr {
	if IsPlace(e) && !e.changesIn(w.loop) {
		return e
	}
	w.before = append(w.before, w.plan.setAside("walked", &e, w.loop))
	return e
}
