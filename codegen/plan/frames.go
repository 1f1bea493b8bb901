package plan

import (
	"cmp"
	"slices"

	"lpgo/codegen/plan/numeric"
	"lpgo/frontend/lpo"
)

// A dictionary needs no record of its keys if it is sure to have all those of its class whenever that could show.
// They are its frame, and it is a Go array or slice with an element for each. In
//
//	var count = [0:0][0:]; for (var i of hundred) { count = count[fst i:0] }; count = count[g:count[g] + 1]
//
// nothing looks at count until it is full. The last update adds no key, since it has just looked g up.

// findFrames finds the classes that have one, for chooseForms. It would gain the interpreter nothing, so that keeps its tables.
func (p *Plan) findFrames() {
	isCandidate := func(class *Shape) bool { return class.kind == lpo.DictKind && class.forced == nil }
	if p.engine != Compiler || !slices.ContainsFunc(p.classes, isCandidate) {
		return
	}
	f := &framer{costs: p.newCosts(), types: map[*Shape]*lpo.Type{}, isFilled: map[*Shape]bool{}, isSpoilt: map[*Shape]bool{}, cells: map[*Shape]float64{}}
	eachSite(p.Body, site{}, f.statement)
	for _, class := range p.classes {
		// An array does not know its keys, so only a whole one can be printed.
		if isCandidate(class) && f.isFilled[class] && !f.isSpoilt[class] && !f.shrinks[class] && !class.isPrintedIn && widthOf(f.keysOfClass(class).within) <= maxFrameCells {
			class.framed, class.keys = Slice, f.keysOfClass(class).within
		}
	}
	for _, class := range p.classes {
		f.chooseArray(class)
	}
	eachSite(p.Body, site{}, func(s *Stmt, at site) {
		s.Value.walk(func(e *Expr) {
			if class := e.Shape.root(); e.Op == DictOf && class.framed == Slice && !f.isPaidBy(e, linear{Constant: int32(widthOf(class.keys))}, widthOf(class.keys), at) {
				class.framed = Persistent
			}
		})
	})
	p.eachExpr(func(e *Expr) {
		if (e.Op == Get || e.Op == Set) && e.Args[0].Shape.root().framed != Persistent {
			e.Fits = e.Op == Set || f.vouchers[e] != nil || e.Args[0].Shape.Keys().Covers(f.rangeOf(e.Args[1]))
			if f.vouchers[e] != nil { // Go may check this one first, and the error is then the other's.
				e.Span = f.vouchers[e].Span
			}
		}
	})
}

const (
	// A frame takes all its memory at once, even in a run that never fills it. So it holds at most 64 MiB of integers.
	maxFrameCells = 1 << 24
	// A value that is itself a collection takes about as much room as so many.
	headerCells = 8
)

type framer struct {
	*costs
	types    map[*Shape]*lpo.Type
	isFilled map[*Shape]bool    // Some dictionary of the class is full.
	isSpoilt map[*Shape]bool    // One may be looked at when it is not.
	cells    map[*Shape]float64 // How many integers and booleans are in each array.
}

func (f *framer) frameOf(e *Expr) numeric.Interval { return f.keysOfClass(e.Shape.root()).within }

func (f *framer) isFull(e *Expr) bool { return f.boundsOf(e).least >= widthOf(f.frameOf(e)) }

// look notes a value of which all the keys could show.
func (f *framer) look(e *Expr) {
	if e.Type.Kind == lpo.DictKind && !f.isFull(e) {
		f.isSpoilt[e.Shape.root()] = true
	}
}

func (f *framer) statement(s *Stmt, at site) {
	if !s.stores() {
		f.look(s.Value)
	}
	s.Value.walk(func(e *Expr) {
		if e.Type.Kind == lpo.DictKind {
			f.types[e.Shape.root()], f.isFilled[e.Shape.root()] = e.Type, f.isFilled[e.Shape.root()] || f.isFull(e)
		}
		for i, arg := range e.Args {
			if i > 0 || e.Op != Set && (e.Op != Get || !f.hasKeyIfItFits(e, at)) {
				f.look(arg)
			}
		}
	})
	for v := range s.writes {
		if after := f.afterLoop[filling{s, v}]; after != nil && v.Type.Kind == lpo.DictKind {
			f.isFilled[v.Shape.root()] = f.isFilled[v.Shape.root()] || f.boundsOfVersion(after).least >= widthOf(f.keysOfClass(v.Shape.root()).within)
		}
	}
}

// hasKeyIfItFits reports whether a Get can fail only on a key that is outside its frame, though its dictionary is still being filled.
func (f *framer) hasKeyIfItFits(get *Expr, at site) bool {
	dict, key := get.Args[0], get.Args[1]
	if dict.Op == Read && dict.version.made != nil && dict.version.made.Op == Set && agree(dict.version.made.Args[1], key) {
		return true
	}
	return f.boundsOf(dict).sure.Covers(f.rangeOf(key)) || dict.Op == Read && f.isFilledUpTo(dict.Var, f.frameOf(dict).Low, key, at)
}

// chooseArray makes an array of a class with a small frame. It returns how many integers and booleans that holds, or 0 if it is none.
func (f *framer) chooseArray(class *Shape) float64 {
	if class.framed != Slice {
		return f.cells[class]
	}
	value := f.types[class].Elem
	each := float64(value.Parts+1) / 2
	if !value.Flat {
		each = f.chooseArray(class.Part(0).root())
	}
	if all := each * widthOf(class.keys); 0 < all && all <= float64(f.maxArrayCells) {
		class.framed, f.cells[class] = Array, all
		if inner := class.Part(0).root(); inner != nil { // An array holds only what Go copies with it.
			inner.linked = append(inner.linked, class)
		}
	} else if widthOf(class.keys)*cmp.Or(each, headerCells) > maxFrameCells {
		class.framed = Persistent
	}
	return f.cells[class]
}

// HasFrame reports whether e is a dictionary that is an array or a slice.
func (e *Expr) HasFrame() bool {
	return e.Type.Kind == lpo.DictKind && (e.Shape.Form() == Array || e.Shape.Form() == Slice)
}

// inFrame returns a literal that lacks some keys of its frame as updates of a blank one.
func inFrame(literal *Expr) *Expr {
	if float64(len(literal.Args)/2) == widthOf(literal.Shape.Keys()) {
		return literal
	}
	blank := filled(like(literal, Blank), literal)
	for set := blank; set.Op == Set; set = set.Args[0] {
		set.Fits = true
	}
	return blank
}

// ChecksFrame reports whether e looks up a key that may be outside its frame.
func (e *Expr) ChecksFrame() bool { return e.Op == Get && e.Args[0].HasFrame() && !e.Fits }

// OldEntry returns the look-up from which a Set's value starts, if that is of the entry that it replaces; or nil.
// That is d[k] in d[k:d[k] + 1] and in d[k:d[k][0:1]].
func (e *Expr) OldEntry() *Expr {
	if e.Op != Set || len(e.Args[2].Args) == 0 {
		return nil
	}
	old, key := e.Args[2].Args[0], e.Args[1]
	if old.Op != Get || old.Shared || !same(old.Args[0], e.Args[0]) {
		return nil
	}
	isNamed := key.Op == Read && key.version != nil && key.version.made != nil && same(key.version.made, old.Args[1])
	if isNamed || same(key, old.Args[1]) || agree(key, old.Args[1]) && pure(old.Args[1]) {
		return old
	}
	return nil
}

// KeepsEntry reports whether a Set gives an entry the value that it has.
func (e *Expr) KeepsEntry() bool {
	value := e.Args[2]
	return value.Op == Get && same(value.Args[0], e.Args[0]) && same(value.Args[1], e.Args[1])
}
