package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// chooseForms makes persistent each class that would otherwise cost more than
// is paid for. Every other class stays plain, and gets the copies that it needs.
//
// An update needs a copy if another holder would see it. The copy can be made at the
// update. Or each second holder can get one, and then no update is seen by any:
// that is how a loop that updates many times pays for a single copy.
func (p *Plan) chooseForms() {
	f := &chooser{
		costs:   costs{p.limits, map[*Block]*load{}, map[*Version]size{}, map[*Version]bool{}, map[*Shape]bool{}},
		demands: map[*Shape]*demands{}, prepended: map[*Var]bool{},
	}
	p.Body.walk(func(s *Stmt) { s.Value.walk(f.survey) })
	f.findFilled(p.Body)
	eachSite(p.Body, site{}, f.findFronts)
	eachSite(p.Body, site{}, f.statement)
	for _, class := range p.classes {
		if class.form == Slice {
			f.of(class).settle(class)
		}
	}
	for _, class := range p.classes {
		for i := 0; class.form == Slice && i < len(f.of(class).chosen); i++ {
			f.of(class).chosen[i].make()
		}
	}
	p.Body.walk(func(s *Stmt) { s.Value.walk(func(e *Expr) { e.Shared = e.Shared && needsSharing(e.Type, e.Shape) }) })
}

func needsSharing(t *lpo.Type, s *Shape) bool {
	if t.Kind == lpo.PairKind {
		return needsSharing(t.Fst, s.Part(0)) || needsSharing(t.Snd, s.Part(1))
	}
	return !t.Flat && !s.IsPlain()
}

type chooser struct {
	costs
	demands   map[*Shape]*demands
	prepended map[*Var]bool
}

// demands are the copies that a class would need, in each of the two ways.
type demands struct {
	atUpdates, atHolders []copying
	chosen               []copying
	joined               bool // it has results of a Concat
}

// A copying is a place where a copy may be made.
type copying struct {
	slot **Expr
	op   Op
	paid bool
}

func (c copying) make() { *c.slot = like(*c.slot, c.op, *c.slot) }

func firstUnpaid(copies []copying) *Expr {
	for _, c := range copies {
		if !c.paid {
			return *c.slot
		}
	}
	return nil
}

func (f *chooser) of(s *Shape) *demands {
	if f.demands[s.root()] == nil {
		f.demands[s.root()] = new(demands)
	}
	return f.demands[s.root()]
}

func (d *demands) settle(class *Shape) {
	unpaid := firstUnpaid(d.atUpdates)
	mayCopyForHolders := !class.nested && firstUnpaid(d.atHolders) == nil
	switch {
	// A vector is worth a copy even if no update asks for it, since its memory can then be used again.
	case mayCopyForHolders && (unpaid != nil || class.kind != lpo.ListKind || len(d.atHolders) == 0):
		d.chosen, class.exclusive = d.atHolders, true
	case unpaid == nil:
		d.chosen = d.atUpdates
	default:
		class.force(unpaid.Span, "it is updated while an older version is still needed")
	}
}

// survey notes what must be known of a class before any of its operations is judged.
func (f *chooser) survey(e *Expr) {
	if e.Op == Concat && e.Shape != nil {
		f.of(e.Shape).joined = true
	}
	for _, arg := range e.Args {
		if arg.rivals == nil || !arg.rivals.held || arg == e.source() && e.Op != Concat {
			continue
		}
		stored := arg.Shape
		if e.Op == Concat {
			stored = stored.Part(0)
		}
		stored.each(func(s *Shape) { s.crowded = true })
	}
}

// findFronts gives an rt.Front to each Prepend that grows a variable's own list in a loop.
func (f *chooser) findFronts(s *Stmt, at site) {
	if s.Verb != Assign || !at.inLoop || !original(s.Value).Is(s.Var) {
		return
	}
	for e := s.Value; e != nil; e = e.source() {
		if e.Op == Prepend {
			e.Into, f.prepended[s.Var] = s.Var, true
		}
	}
}

func (f *chooser) statement(s *Stmt, at site) {
	s.Value.walk(func(e *Expr) { f.operation(e, at) })
	value := s.Value
	if f.prepended[s.Var] && (s.Verb == For || !original(value).Is(s.Var) && !f.isPaid(value, at)) {
		s.Var.Shape.force(value.Span, "it grows at its front, and is also replaced")
	}
	if value.Shape.Form() == Slice && (s.stores() && value.Shared || s.Verb == For && s.needsOldVersion()) {
		d := f.of(value.Shape)
		d.atHolders = append(d.atHolders, copying{&s.Value, Copy, f.isPaid(value, at)})
	}
}

func (f *chooser) operation(e *Expr, at site) {
	require := func(paid bool, of *Expr, why string) {
		if !paid && of.Shape.Form() == Slice {
			of.Shape.force(e.Span, why)
		}
	}
	switch e.Op {
	case Unit, Zeros:
		require(f.isPaid(e, at), e, "no loop pays for writing out all its zeros")
	case AddScaled, Dot, Scale:
		for _, arg := range e.Args {
			require(arg.Type != lpo.Vector || !f.isSparse(arg) || f.isPaid(arg, at), arg, "it is mostly zeros, which no loop pays for going through")
		}
	case Prepend:
		require(e.Into != nil || f.isPaid(e.source(), at), e, "it grows at its front, into another variable")
	case Concat:
		// An element that moves only to classes that are not joined in turn is copied once.
		right := e.Args[1]
		if right.Shape.Form() == Slice {
			apart := right.Shape.root() != e.Shape.root()
			require(f.isCovered(right, at) || apart && (!at.inLoop || !right.isHeld() && !f.of(right.Shape).joined), right, "the same elements may be joined again and again")
		}
	}
	if old := e.source(); old != nil && e.Shape.Form() == Slice && e.Op.is(keeps) && (e.Op != Prepend || e.Into != nil) {
		need := copying{&e.Args[slices.Index(e.Args, old)], Copy, f.isPaid(old, at)}
		if e.Op == Push || e.Op == Append {
			need.op = Clip
		}
		d := f.of(e.Shape)
		if old.isSeen() && e.Op != Prepend { // which writes where no list can see
			d.atUpdates = append(d.atUpdates, need)
		}
		if old.Shared || old.rivals.pending {
			d.atHolders = append(d.atHolders, need)
		}
	}
}
