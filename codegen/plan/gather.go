package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// gatherInLoops turns comprehensions into loops, so that the later passes see the sets that they gather in:
//
//	print Image(s, x -> x*x) == t
//	var gathered = SetOf(); for x in s { gathered = Insert(gathered, x*x) }; print gathered == t
//
// In a loop it also names any other set that is made only to be read, whose memory can then be used again.
// With static types nothing in sets can fail but an assertion and the limit on elements, so the parts of a statement may be done in any order.
func (p *Plan) gatherInLoops() {
	p.Body.rewrite(nil, func(s, loop *Stmt) []*Stmt {
		if s.Verb == While || !s.Value.Contains(isNewSet) || s.Value.Contains(isDynamic) || s.stores() && isOpen(s.Var.Type) {
			return []*Stmt{s}
		}
		g := &gatherer{plan: p, inLoop: loop != nil}
		g.statement(s)
		return g.stmts
	})
}

func isDynamic(e *Expr) bool { return e.Op == Fail || e.Op == Expect || isOpen(e.Type) }

func isNewSet(e *Expr) bool { return e.Type.Kind == lpo.SetKind && e.Op != Read && !e.Op.Projects() }

func isComprehension(e *Expr) bool { return e.Op != Read && e.Var != nil }

type gatherer struct {
	plan   *Plan
	inLoop bool
	stmts  []*Stmt
}

// stepsOf returns the updates that make a set, in order. The first is what they start from.
func stepsOf(e *Expr) (steps []*Expr) {
	for ; e != nil; e = e.source() {
		steps = append(steps, e)
	}
	slices.Reverse(steps)
	return steps
}

// statement adds s, or the statements that do its work.
func (g *gatherer) statement(s *Stmt) {
	steps := stepsOf(s.Value)
	if !s.stores() || !slices.ContainsFunc(steps, isComprehension) {
		g.nameSets(s.Value, s)
		g.stmts = append(g.stmts, s)
		return
	}
	if needsOldValue(s, steps) {
		g.statement(g.plan.setAside("new"+capitalised(s.Var.Name), &s.Value, s))
		g.stmts = append(g.stmts, s)
		return
	}
	if first := steps[0]; first.Op == Image {
		first.Op, first.Args = AddImage, slices.Insert(first.Args, 0, like(first, SetOf))
		steps = slices.Insert(steps, 0, first.Args[0])
	}
	if !steps[0].Is(s.Var) {
		g.statement(&Stmt{Span: s.opening(), Verb: s.Verb, Var: s.Var, Value: steps[0]})
	}
	for _, step := range steps[1:] {
		step.Args[0] = read(step.Span, s.Var)
		if update := (&Stmt{Span: s.opening(), Verb: Assign, Var: s.Var, Value: step}); isComprehension(step) {
			g.loop(update)
		} else {
			g.statement(update)
		}
	}
	g.stmts[len(g.stmts)-1].Span, g.plan.isVersioned = s.Span, false
}

// needsOldValue reports whether a step reads a variable of the statement's name, after the first has changed it.
func needsOldValue(s *Stmt, steps []*Expr) bool {
	for i, step := range steps {
		operands := step.Args[min(i, 1):]
		if i == 0 && step.Op != Image {
			continue
		} else if i == 1 && steps[0].Is(s.Var) && isComprehension(step) {
			operands = operands[1:] // A loop takes its collection before its first turn.
		}
		if slices.ContainsFunc(operands, func(e *Expr) bool { return mentionsName(e, s.Var.Name) }) {
			return true
		}
	}
	return false
}

// loop adds the one that does a statement such as `s = AddImage(s, t, x -> e)`.
func (g *gatherer) loop(update *Stmt) {
	image := update.Value
	loop := &Stmt{Span: update.Span, Verb: For, Var: image.Var, Value: image.Args[1]}
	loop.Var.Added = loop.Var.Added || loop.Var.Name == update.Var.Name
	update.Value = like(image, map[*Op]*Op{AddImage: Insert, RemoveImage: Remove}[image.Op], image.Args[0], image.Args[2])
	inner := &gatherer{plan: g.plan, inLoop: true}
	inner.statement(update)
	loop.Body = &Block{Span: update.Span, Stmts: inner.stmts}
	g.nameSet(&loop.Value, seen, loop)
	g.stmts = append(g.stmts, loop)
}

// nameSets gives a variable to each set among the operands of e that needs one. It leaves those that may not be evaluated.
func (g *gatherer) nameSets(e *Expr, s *Stmt) {
	if e == s.Value && !s.stores() && e.Type.Kind == lpo.SetKind {
		g.nameSet(&s.Value, kept, s)
		return
	}
	g.nameOperands(e, s)
}

func (g *gatherer) nameOperands(e *Expr, s *Stmt) {
	for i := range e.Args {
		if e.Op == Chain || i > 0 && (e.Op == And || e.Op == Or) {
			return
		}
		g.nameSet(&e.Args[i], e.roleOf(i), s)
	}
}

func (g *gatherer) nameSet(slot **Expr, role role, s *Stmt) {
	steps := stepsOf(*slot)
	if slices.ContainsFunc(steps, isComprehension) || g.inLoop && (steps[0].Op == SetOf || len(steps) > 1) && role != kept && role != updated {
		g.statement(g.plan.setAside("gathered", slot, s))
	} else {
		g.nameOperands(*slot, s)
	}
}
