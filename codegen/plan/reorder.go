package plan

import "slices"

// readFirst moves the reads of an old version before its update. In
//
//	d = d[i:d[j]][j:d[i]]
//
// the last read needs the old d, so the first update could not be in place.
// All that is evaluated up to that read goes into variables first. An update
// that could have failed before it leaves a read that fails alike.
func (p *Plan) readFirst() { p.Body.rewrite(nil, p.withReadsFirst) }

func (p *Plan) withReadsFirst(s, _ *Stmt) []*Stmt {
	if !s.stores() || s.Var.Type.Flat || isOpen(s.Var.Type) {
		return []*Stmt{s}
	}
	steps := stepsOf(&s.Value, nil)
	first := slices.IndexFunc(steps, func(at step) bool { return at.isUpdateOf(s.Var) })
	if first < 0 {
		first = slices.IndexFunc(steps, func(at step) bool { return at.role == update && !at.isUpdateOf(nil) })
	}
	if first < 0 {
		return []*Stmt{s}
	}
	updated := rootOf(original(*steps[first].slot))
	last := -1
	for i, at := range steps {
		if i > first && at.role == operand && (*at.slot).mentions(updated) && !IsPlace(*at.slot) {
			last = i
		}
	}
	steps = steps[:last+1]
	if slices.ContainsFunc(steps, step.cannotBeProbed) {
		return []*Stmt{s}
	}
	var before []*Stmt
	for _, at := range steps {
		e := *at.slot
		if at.role == operand {
			if !pure(e) || !IsPlace(e) && e.mentions(updated) {
				before = append(before, p.setAside(nameFor(e), at.slot, s))
			}
		} else if probe := at.probe(); probe != nil && !slices.ContainsFunc(before, func(done *Stmt) bool { return evaluates(done.Value, probe) }) {
			before = append(before, &Stmt{Span: s.opening(), Verb: Evaluate, Value: probe})
		}
	}
	return append(before, s)
}

// A step is a part of the evaluation of a new version.
type step struct {
	slot **Expr
	role role
}

type role uint8

const (
	operand  role = iota // a key, an index, or a value to store
	receiver             // the old version of what is updated
	update
)

// stepsOf appends the steps of updates, and of pairs of them, in the order of evaluation.
func stepsOf(slot **Expr, steps []step) []step {
	switch e := *slot; {
	case e.Op == PairOf && !e.Type.Flat:
		return stepsOf(&e.Args[1], stepsOf(&e.Args[0], steps))
	case !e.Op.is(updates):
		return append(steps, step{slot, operand})
	case rootOf(e.Args[0]) != nil:
		steps = append(steps, step{&e.Args[0], receiver})
	default:
		steps = stepsOf(&e.Args[0], steps)
	}
	for i := 1; i < len((*slot).Args); i++ {
		steps = stepsOf(&(*slot).Args[i], steps)
	}
	return append(steps, step{slot, update})
}

func (at step) isUpdateOf(v *Var) bool { return at.role == update && rootOf(original(*at.slot)) == v }

// cannotBeProbed reports whether a step may fail in a way that no read of the old version does.
func (at step) cannotBeProbed() bool {
	e := *at.slot
	return at.role == update && (e.Op == Delete && rootOf(e.Args[0]) == nil || e.Op == AddAt && rootOf(original(e)) == nil)
}

// probe returns a read that fails just when the step does, or nil if it needs
// none. A Set fails only at the limit on elements, which keeps its later turn.
func (at step) probe() *Expr {
	switch e := *at.slot; {
	case at.role == receiver && !pure(e):
		return e.clone()
	case e.Op == Delete:
		return apply(e.Span, Get, e.Type.Elem, e.Args[0].clone(), e.Args[1].clone())
	case e.Op == AddAt:
		return apply(e.Span, At, e.Args[1].Type, original(e).clone(), e.Args[2].clone(), e.Args[3].clone())
	}
	return nil
}

// evaluates reports whether e cannot succeed without evaluating wanted.
func evaluates(e, wanted *Expr) bool {
	args := e.Args
	if e.Op == And || e.Op == Or {
		args = args[:1]
	}
	return same(e, wanted) || slices.ContainsFunc(args, func(arg *Expr) bool { return evaluates(arg, wanted) })
}
