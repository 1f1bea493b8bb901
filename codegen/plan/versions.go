package plan

import (
	"slices"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// A Version is the value of a variable from one change to the next. Two reads
// of one version see the same value. A variable that a branch or a loop
// changes gets a new version where the paths meet.
type Version struct {
	made     *Expr // nil where paths meet
	constant int32
	known    bool
	// Of a counter at the start of a turn: it is start, plus less than turns.
	start int32
	turns *Expr
}

func versionOf(value *Expr) *Version {
	constant, known := ConstantOf(value)
	return &Version{made: value, constant: constant, known: known && value.Type == lpo.Int}
}

// findVersions notes what each statement writes, and the version that each read sees.
func (p *Plan) findVersions() {
	for _, v := range p.Vars {
		v.assigned, v.reads = false, 0
	}
	p.writes = map[*Var]int{}
	findWrites(p.Body, p.writes)
	versions{}.block(p.Body)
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
		for _, v := range []*Var{s.Var, s.Heir} {
			if v != nil {
				own[v]++
				v.assigned = v.assigned || s.Verb == Assign
			}
		}
		findWrites(s.Body, own)
		findWrites(s.Else, own)
		for v, count := range s.writes {
			into[v] += count
		}
	}
}

// versions holds the current one of each variable.
type versions map[*Var]*Version

func (now versions) block(b *Block) {
	if b == nil {
		return
	}
	meet := func(s *Stmt) {
		for v := range s.writes {
			now[v] = new(Version)
		}
	}
	for _, s := range b.Stmts {
		if s.Body != nil {
			s.before = make(map[*Var]*Version, len(s.writes))
			for v := range s.writes {
				s.before[v] = now[v]
			}
		}
		if s.Verb == While {
			meet(s)
		}
		s.Value.walk(func(e *Expr) {
			if e.Op == Read {
				if now[e.Var] == nil { // its declaration is sure to fail, as one that repeats a name does under -ntc
					now[e.Var] = new(Version)
				}
				e.version = now[e.Var]
				e.Var.reads++
			} else if e.Var != nil {
				now[e.Var] = new(Version)
			}
		})
		switch s.Verb {
		case Declare, Assign:
			now[s.Var], now[s.Heir] = versionOf(s.Value), new(Version)
		case For, Repeat:
			meet(s)
			if counter, step := counterOf(s); step == 1 && s.before[counter].known {
				now[counter].start, now[counter].turns = s.before[counter].constant, s.Value
			}
		}
		if now.block(s.Body); s.Else != nil {
			for v, version := range s.before {
				now[v] = version
			}
			now.block(s.Else)
		}
		meet(s)
	}
}

// ConstantOf returns the value of an integer that is the same on every run of e.
func ConstantOf(e *Expr) (int32, bool) {
	switch e.Op {
	case Constant:
		return e.Number, true
	case Read:
		if e.version != nil {
			return e.version.constant, e.version.known
		}
	case Neg:
		a, ok := ConstantOf(e.Args[0])
		return -a, ok
	case Add, Sub, Mul:
		if a, ok := ConstantOf(e.Args[0]); ok {
			b, ok := ConstantOf(e.Args[1])
			if e.Op == Mul {
				return a * b, ok
			} else if e.Op == Sub {
				b = -b
			}
			return a + b, ok
		}
	}
	return 0, false
}

// same reports whether two expressions are written alike, and see the same versions.
func same(a, b *Expr) bool {
	return a.Op == b.Op && a.Var == b.Var && a.version == b.version && a.Number == b.Number && a.Op != SoFar && slices.EqualFunc(a.Args, b.Args, same)
}

// splitOffset returns an integer as base + offset, looking through a few variables. A constant has no base.
func splitOffset(e *Expr) (base *Expr, offset int32) {
	if number, ok := ConstantOf(e); ok {
		return nil, number
	}
	for range 16 {
		if e.Op == Read && e.version != nil && e.version.made != nil && e.version.made.Type == lpo.Int {
			e = e.version.made
		} else if e.Op != Add {
			break
		} else if number, ok := ConstantOf(e.Args[1]); ok {
			e, offset = e.Args[0], offset+number
		} else {
			break
		}
	}
	return e, offset
}

// distance returns a - b, if that is sure to be a constant.
func distance(a, b *Expr) (int32, bool) {
	baseA, offsetA := splitOffset(a)
	baseB, offsetB := splitOffset(b)
	return offsetA - offsetB, baseA == baseB || baseA != nil && baseB != nil && same(baseA, baseB)
}

// differ reports whether two integers are sure to be unequal.
func differ(a, b *Expr) bool {
	apart, known := distance(a, b)
	return known && apart != 0
}

// agree reports whether two integers are sure to be equal.
func agree(a, b *Expr) bool {
	apart, known := distance(a, b)
	return known && apart == 0
}

// isInRange reports whether [index;dim] is sure to exist.
func isInRange(index, dim *Expr) bool {
	base, offset := splitOffset(index)
	if base == nil || base.Op != Read || base.version == nil || base.version.turns == nil {
		return isConstantIn(index, dim)
	}
	turns, least := base.version.turns, int64(base.version.start)+int64(offset)
	if turns.Op == Len {
		turns = turns.Args[0]
	}
	if turns.Op == Dimension {
		turns = turns.Args[1]
	} else if turns.Shape != nil && turns.Shape.root().dim != nil {
		turns = turns.Shape.root().dim
	}
	// A loop's turns are a dimension, and so within the limit. dim is too if it is the same, or a constant.
	spare, known := distance(dim, turns)
	n, constant := ConstantOf(dim)
	return known && 0 <= least && least <= int64(spare) && (spare == 0 || constant && 0 < n && n <= rt.MaxElements)
}

func isConstantIn(index, dim *Expr) bool {
	i, knownIndex := ConstantOf(index)
	n, knownDim := ConstantOf(dim)
	return knownIndex && knownDim && 0 <= i && i < n && n <= rt.MaxElements
}

// changesIn reports whether a statement writes any variable that e reads.
func (e *Expr) changesIn(s *Stmt) bool {
	return e.Contains(func(x *Expr) bool { return x.Op == Read && s.writes[x.Var] > 0 })
}
