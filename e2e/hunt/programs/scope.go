package programs

// This file keeps the types and the variables, and finds the places that an expression can read.

import "strconv"

type kind uint8

const (
	intKind kind = iota
	boolKind
	pairKind
	collectionKind
)

type typ struct {
	kind     kind
	fst, snd *typ
	elem     *typ
	size     int // in a sized dialect; each multiple of scaledSize stands for the program's size
}

const scaledSize = 1000

var intType, boolType = &typ{kind: intKind}, &typ{kind: boolKind}

func pairOf(fst, snd *typ) *typ { return &typ{kind: pairKind, fst: fst, snd: snd} }

func (g *generator) collectionOf(elem *typ, size int) *typ {
	if !g.sized {
		size = 0
	}
	return &typ{kind: collectionKind, elem: elem, size: size}
}

func (t *typ) is(u *typ) bool {
	return t == u || t.kind == u.kind && t.size == u.size &&
		(t.kind == pairKind && t.fst.is(u.fst) && t.snd.is(u.snd) || t.kind == collectionKind && t.elem.is(u.elem))
}

// depth returns how many pairs and collections lie one inside another.
func (t *typ) depth() int {
	switch t.kind {
	case pairKind:
		return 1 + max(t.fst.depth(), t.snd.depth())
	case collectionKind:
		return 1 + t.elem.depth()
	}
	return 0
}

// A place is an expression that only reads a variable, or a part of one.
type place struct {
	text string
	*typ
}

type variable struct {
	place
	made  string // its first value
	fixed bool   // it counts or bounds a loop, so nothing else may assign it
	index bool   // it, or the first of its pair, is likely to be an index or a key
}

func (g *generator) name(prefix string) string {
	g.names++
	return prefix + strconv.Itoa(g.names)
}

// draw returns a variable that suits, most likely a recent one.
func (g *generator) draw(suits func(variable) bool) (drawn variable, found bool) {
	total := 0
	for i, v := range g.scope {
		if weight := len(g.scope) + i; suits(v) {
			if total += weight; g.random.IntN(total) < weight {
				drawn = v
			}
		}
	}
	return drawn, total > 0
}

// reaches reports whether a value of a type is, or has a part that is, one that is wanted.
func (g *generator) reaches(t *typ, wanted func(*typ) bool) bool {
	return wanted(t) || t.kind == pairKind && (g.reaches(t.fst, wanted) || g.reaches(t.snd, wanted)) ||
		t.kind == collectionKind && g.part != "" && g.reaches(t.elem, wanted)
}

// find returns a place of a wanted type, whose text is "" if there is none.
func (g *generator) find(wanted func(*typ) bool) place { return g.findBesides("", wanted) }

// findBesides is find in the variables but one.
func (g *generator) findBesides(name string, wanted func(*typ) bool) place {
	v, found := g.draw(func(v variable) bool { return v.text != name && g.reaches(v.typ, wanted) })
	for at := v.place; found; {
		var inner place
		switch {
		case at.kind == pairKind:
			if inner = (place{"(fst " + at.text + ")", at.fst}); !g.reaches(at.fst, wanted) || g.reaches(at.snd, wanted) && g.oneIn(2) {
				inner = place{"(snd " + at.text + ")", at.snd}
			}
		case at.kind == collectionKind && g.part != "":
			inner = place{g.fill(g.part, holes{place: at}), at.elem}
		}
		if wanted(at.typ) && (inner.typ == nil || !g.reaches(inner.typ, wanted) || !g.sometimes("part", 1, 1)) {
			return at
		}
		at = inner
	}
	return place{}
}

func isCollection(t *typ) bool { return t.kind == collectionKind }

func (g *generator) holdsCollection(t *typ) bool { return g.reaches(t, isCollection) }

// firstType returns that of the first collection of a program.
func (g *generator) firstType() *typ {
	size := g.width
	if g.size > 0 {
		size = scaledSize
	}
	t := g.collectionOf(intType, size)
	for t.depth() < 3 && g.nestsIn(t) {
		t = g.around(t)
	}
	return t
}

// nestsIn decides whether to put a type inside another. Most programs nest once if they can, and few do twice.
func (g *generator) nestsIn(t *typ) bool {
	if t.depth() == 1 && g.part != "" {
		return !g.oneIn(3)
	}
	return g.oneIn(1 + 2*t.depth())
}

// around returns a type that holds another.
func (g *generator) around(t *typ) *typ {
	shapes := []*typ{pairOf(t, intType), pairOf(t, t), pairOf(intType, t)}
	if g.nests && g.sometimes("in a collection", 3, 1) {
		size := 1 + g.random.IntN(3)
		if g.sized && g.size > 0 && t.depth() == 1 && g.oneIn(2) {
			size = scaledSize
		}
		if t.depth() < 2 && g.sometimes("of pairs", 1, 4) {
			t = shapes[g.random.IntN(3)]
		}
		return g.collectionOf(t, size)
	}
	return shapes[g.random.IntN(3)]
}

// relatedType returns that of a new variable, which can trade values with one that is in scope.
func (g *generator) relatedType() *typ {
	t := g.find(g.holdsCollection).typ
	switch {
	case t.depth() < 3 && g.sometimes("wrap", 1, 3):
		return g.around(t)
	case g.sized && t.kind == collectionKind && g.sometimes("resize", 1, 2):
		return g.resized(t)
	}
	return t
}
