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
	stages := stagesOf(&s.Value, nil)
	if len(stages) > maxLiteral {
		return []*Stmt{s}
	}
	first := slices.IndexFunc(stages, func(at stage) bool { return at.isUpdateOf(s.Var) })
	if first < 0 {
		first = slices.IndexFunc(stages, func(at stage) bool { return at.kind == update && !at.isUpdateOf(nil) })
	}
	if first < 0 {
		return []*Stmt{s}
	}
	updated := rootOf(original(*stages[first].slot))
	last, isWholeUpdated := -1, false
	for i, at := range stages {
		e := *at.slot
		if isWholeUpdated && at.kind == receiver && !IsPlace(e) && e.mentions(updated) {
			stages[i].kind = operand // It is a row of the old version, as in d[0:d[0][k:1]][1:d[1][k:1]].
		}
		if i > first && stages[i].kind == operand && e.mentions(updated) && !IsPlace(e) {
			last = i
		}
		isWholeUpdated = isWholeUpdated || at.kind == update && original(e).Is(updated)
	}
	stages = stages[:last+1]
	if slices.ContainsFunc(stages, stage.cannotBeProbed) {
		return []*Stmt{s}
	}
	var before []*Stmt
	for _, at := range stages {
		e := *at.slot
		if at.kind == operand {
			if !pure(e) || !IsPlace(e) && e.mentions(updated) {
				before = append(before, p.setAside(nameFor(e), at.slot, s))
			}
		} else if probe := at.probe(); probe != nil && !slices.ContainsFunc(before, func(done *Stmt) bool { return evaluates(done.Value, probe) }) {
			before = append(before, &Stmt{Span: s.opening(), Verb: Evaluate, Value: probe})
		}
	}
	return append(before, s)
}

// A stage is a part of the evaluation of a new version.
type stage struct {
	slot **Expr
	kind stageKind
}

type stageKind uint8

const (
	operand  stageKind = iota // a key, an index, or a value to store
	receiver                  // the old version of what is updated
	update
)

// stagesOf appends the stages of updates, and of pairs of them, in the order of evaluation.
func stagesOf(slot **Expr, stages []stage) []stage {
	switch e := *slot; {
	case e.Op == PairOf && !e.Type.Flat:
		return stagesOf(&e.Args[1], stagesOf(&e.Args[0], stages))
	case e.Op != Set && e.Op != Delete && e.Op != AddAt:
		return append(stages, stage{slot, operand})
	case rootOf(e.Args[0]) != nil:
		stages = append(stages, stage{&e.Args[0], receiver})
	default:
		stages = stagesOf(&e.Args[0], stages)
	}
	for i := 1; i < len((*slot).Args); i++ {
		stages = stagesOf(&(*slot).Args[i], stages)
	}
	return append(stages, stage{slot, update})
}

func (at stage) isUpdateOf(v *Var) bool { return at.kind == update && rootOf(original(*at.slot)) == v }

// cannotBeProbed reports whether a stage may fail in a way that no read of the old version does.
func (at stage) cannotBeProbed() bool {
	e := *at.slot
	return at.kind == update && (e.Op == Delete && rootOf(e.Args[0]) == nil || e.Op == AddAt && rootOf(original(e)) == nil)
}

// probe returns a read that fails just when the stage does, or nil if it needs
// none. A Set fails only at the limit on elements, which keeps its later turn.
func (at stage) probe() *Expr {
	switch e := *at.slot; {
	case at.kind == receiver && !pure(e):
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
