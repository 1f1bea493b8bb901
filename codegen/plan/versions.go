package plan

import (
	"slices"

	"lpgo/frontend/lpo"
)

// A Version is the value of a variable from one change to the next, as in static single assignment.
// Two reads of one version see the same value. In
//
//	var i = 0; var j = i + 1; while (…) { print i; i = i + 1 }
//
// the second statement sees the version that is 0. The print sees another, where two paths meet.
type Version struct {
	made   *Expr      // The value that a statement stored; nil where paths meet, and for a loop's own variable.
	merged []*Version // The versions that meet here.
	value  *linear    // The form of an integer that was made, if it has one.

	counter  *counter // It is set if this is a counter at the start of a turn.
	turnOf   *Stmt    // The loop, if this is a variable at the start of a turn. Then merged has the version before it, and that after a turn.
	valueOf  *Expr    // The dictionary, if this is the value in a loop over one.
	keyOf    *Expr    // The dictionary or set, if this is the key in a loop over one.
	loop     *Stmt    // The loop, if this is a variable just after one.
	variable *Var     // It is set with turnOf or loop.
}

func versionOf(value *Expr) *Version {
	if value.Type != lpo.Int {
		return &Version{made: value}
	}
	return &Version{made: value, value: new(linearOf(value))}
}

// findVersions notes what each statement writes, the counters of each loop, and the version that each read sees.
func (p *Plan) findVersions() {
	if p.isVersioned {
		return
	}
	for _, v := range p.Vars {
		v.reads, v.assignments, v.current = 0, 0, nil
	}
	p.versions, p.isVersioned = nil, true
	findWrites(p.Body, map[*Var]int{})
	p.followVersions(p.Body)
}

func findWrites(b *Block, into map[*Var]int) {
	if b == nil {
		return
	}
	for _, s := range b.Stmts {
		own := into
		if s.Body != nil {
			own = map[*Var]int{}
			s.writes = own
		}
		for _, v := range [...]*Var{s.Var, s.Key, s.Heir} {
			if v == nil {
				continue
			}
			if own[v]++; s.Verb == Assign {
				v.assignments++
			}
		}
		findWrites(s.Body, own)
		findWrites(s.Else, own)
		for v, count := range s.writes {
			into[v] += count
		}
	}
}

func (p *Plan) setVersion(v *Var, version *Version) {
	v.current, p.versions = version, append(p.versions, version)
}

func (p *Plan) followVersions(b *Block) {
	for i := 0; b != nil && i < len(b.Stmts); i++ {
		switch s := b.Stmts[i]; {
		case s.IsLoop():
			p.followLoop(s)
		case s.Verb == If:
			p.followBranches(s)
		default:
			if p.followReads(s.Value); s.stores() {
				p.setVersion(s.Var, versionOf(s.Value))
			}
			if s.Heir != nil {
				p.setVersion(s.Heir, new(Version))
			}
		}
	}
}

func (p *Plan) followReads(value *Expr) {
	value.walk(func(e *Expr) {
		if e.Op == Read {
			e.version = e.Var.current
			e.Var.reads++
		} else if e.Var != nil {
			p.setVersion(e.Var, &Version{keyOf: e.Args[len(e.Args)-2]})
		}
	})
}

// A change is a variable that a branch or a loop writes, with its version at some point.
type change struct {
	variable *Var
	version  *Version
}

// outerChanges returns the variables from outside a statement that it writes, with their versions now.
func outerChanges(s *Stmt) (changes []change) {
	for v := range s.writes {
		if v.current != nil {
			changes = append(changes, change{v, v.current})
		}
	}
	return changes
}

func (p *Plan) followBranches(s *Stmt) {
	p.followReads(s.Value)
	changes := outerChanges(s)
	p.followVersions(s.Body)
	for i, c := range changes {
		c.variable.current, changes[i].version = c.version, c.variable.current
	}
	p.followVersions(s.Else)
	for _, c := range changes {
		p.setVersion(c.variable, &Version{merged: []*Version{c.version, c.variable.current}})
	}
}

func (p *Plan) followLoop(loop *Stmt) {
	if loop.Verb != While {
		p.followReads(loop.Value)
	}
	changes := outerChanges(loop)
	loop.counters = findCounters(loop)
	for i, c := range changes {
		changes[i].version = &Version{merged: []*Version{c.version}, turnOf: loop, variable: c.variable}
		p.setVersion(c.variable, changes[i].version)
	}
	for _, c := range loop.counters {
		c.variable.current.counter = c
	}
	switch {
	case loop.Verb == While:
		p.followReads(loop.Value)
	case loop.Key != nil:
		p.setVersion(loop.Key, &Version{keyOf: loop.Value})
		p.setVersion(loop.Var, &Version{valueOf: loop.Value})
	case loop.Value.Type.Kind == lpo.SetKind:
		p.setVersion(loop.Var, &Version{keyOf: loop.Value})
	case loop.Verb == For:
		p.setVersion(loop.Var, new(Version))
	case loop.Var != nil:
		p.setVersion(loop.Var, &Version{counter: &counter{variable: loop.Var, start: linear{Constant: loop.From}, step: 1, loop: headerOf(loop)}})
	}
	p.followVersions(loop.Body)
	for _, c := range changes {
		c.version.merged = append(c.version.merged, c.variable.current)
		p.setVersion(c.variable, &Version{merged: []*Version{c.version}, variable: c.variable, loop: loop})
	}
}

// same reports whether two expressions are sure to have one value: they are written alike, and see the same versions.
func same(a, b *Expr) bool {
	if a.Op == Read {
		return a == b || a.version != nil && a.version == b.version
	}
	return a == b || a.Op == b.Op && a.Op != SoFar && a.Type == b.Type && a.Var == b.Var && a.Number == b.Number && slices.EqualFunc(a.Args, b.Args, same)
}

// changesIn reports whether a statement writes any variable that e reads.
func (e *Expr) changesIn(s *Stmt) bool {
	return e.Contains(func(x *Expr) bool { return x.Op == Read && s.writes[x.Var] > 0 })
}
