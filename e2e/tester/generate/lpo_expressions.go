package generate

import (
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend/lpo"
)

// expression writes one of a type, in brackets unless it is an atom.
func (w *lpoWriter) expression(t *lpo.Type, depth int) string {
	if w.slips(8) {
		if w.chance(30) {
			return w.name()
		}
		t = w.nearMiss(t)
	}
	if paths := w.pathsTo(t); len(paths) > 0 && (depth <= 0 && w.chance(75) || w.chance(30)) {
		return pick(w.dice, paths...)
	}
	if depth <= 0 {
		return w.literal(t, 0)
	}
	depth -= 1 + w.IntN(2)
	if w.chance(22) && w.uses("extraction") {
		return "(" + w.extraction(t, depth) + ")"
	}
	return "(" + w.operation(t, depth) + ")"
}

// operand writes the expression that a statement itself checks, such as a condition.
// Those are few beside the operands of operators, so each slips more often.
func (w *lpoWriter) operand(t *lpo.Type) string {
	if w.slips(40) {
		t = w.nearMiss(t)
	}
	return w.expression(t, 2)
}

// slips reports whether to make the static error here. A second one would hide that a checker missed the first.
func (w *lpoWriter) slips(percent int) bool {
	now := w.owesError && w.chance(percent)
	w.owesError = w.owesError && !now
	return now
}

// nearMiss returns a type that may differ from t only deep inside.
func (w *lpoWriter) nearMiss(t *lpo.Type) *lpo.Type {
	switch {
	case t.Kind == lpo.PairKind && w.chance(40):
		return pairOf(w.nearMiss(t.Fst), t.Snd)
	case t.Kind == lpo.PairKind && w.chance(70):
		return pairOf(t.Fst, w.nearMiss(t.Snd))
	case t.Size > 0 && w.chance(40):
		return rowOf(t.Elem, t.Size+1)
	case t.Elem != nil && w.chance(70):
		return &lpo.Type{Kind: t.Kind, Elem: w.nearMiss(t.Elem), Size: t.Size}
	case t == lpo.Int && w.chance(50):
		return lpo.Bool
	}
	return w.someType()
}

// pathsTo returns the variables, and parts of variables, that have a type.
func (w *lpoWriter) pathsTo(wanted *lpo.Type) (paths []string) {
	var search func(path string, t *lpo.Type)
	search = func(path string, t *lpo.Type) {
		switch {
		case t.String() == wanted.String():
			paths = append(paths, path)
		case t.Kind == lpo.PairKind && w.uses("extraction"):
			search("(fst "+path+")", t.Fst)
			search("(snd "+path+")", t.Snd)
		case t.Kind == lpo.ListKind && w.chance(50):
			search("(top "+path+")", t.Elem)
		case t.Kind == lpo.DictKind && w.chance(50):
			search(path+"[0]", t.Elem)
		}
	}
	for _, v := range w.visible() {
		search(v.name, v.typ)
	}
	return paths
}

func (w *lpoWriter) pair(fst, snd string) string {
	opening, rest, _ := strings.Cut(w.Language.Dialect.Pair().Spelling, "_")
	between, closing, _ := strings.Cut(rest, "_")
	return "(" + opening + fst + between + snd + closing + ")"
}

// key is mostly 0, which most dictionaries have, or small.
func (w *lpoWriter) key(depth int) string {
	if w.chance(20) {
		return w.expression(lpo.Int, depth)
	}
	return pick(w.dice, "0", "0", "0", "1", "2", "10", "(-1)")
}

func (w *lpoWriter) unit() string {
	index, dimension := strconv.Itoa(w.IntN(w.dimension)), strconv.Itoa(w.dimension)
	switch w.IntN(25) {
	case 0:
		index = w.expression(lpo.Int, 1)
	case 1:
		dimension = w.expression(lpo.Int, 0)
	}
	return "[" + index + ";" + dimension + "]"
}

func (w *lpoWriter) literal(t *lpo.Type, depth int) string {
	switch t.Kind {
	case lpo.IntKind:
		return w.integer()
	case lpo.BoolKind:
		return pick(w.dice, "true", "false")
	case lpo.PairKind:
		return w.pair(w.expression(t.Fst, depth), w.expression(t.Snd, depth))
	}
	if w.sized != nil {
		return "(" + w.sized(w, t, depth, false) + ")"
	}
	return w.fill(w.form(w.literals...), t, depth, "")
}

// extraction takes a t out of something larger.
func (w *lpoWriter) extraction(t *lpo.Type, depth int) string {
	other := pick(w.dice, lpo.Bool, w.randomType(1))
	switch form := w.form(append([]string{"fst", "snd", "fst fst"}, w.element...)...); form {
	case "fst":
		return "fst " + w.expression(pairOf(t, other), depth)
	case "snd":
		return "snd " + w.expression(pairOf(other, t), depth)
	case "fst fst":
		return "fst fst " + w.expression(pairOf(pairOf(t, other), lpo.Int), depth)
	default:
		return w.fill(form, t, depth, "")
	}
}

// fill writes a form, with something in place of each of its holes:
//
//	$ itself        T the type t       E its element       C a collection of t
//	I an integer    B a boolean        L any collection    S a set of integers
//	V a vector      U a unit vector    D their dimension   K a key
//	N a size        F a comprehension  W an update of k, which holds an element
//	M a step that may take a counter out of range
func (w *lpoWriter) fill(form string, t *lpo.Type, depth int, itself string) string {
	var text strings.Builder
	for _, r := range form {
		part := string(r)
		if hole := map[rune]*lpo.Type{'T': t, 'E': t.Elem, 'I': lpo.Int, 'B': lpo.Bool, 'V': lpo.Vector}[r]; hole != nil {
			part = w.expression(hole, depth)
		}
		switch r {
		case '$':
			part = itself
		case 'C', 'L', 'S':
			part = w.expression(w.collectionOf(map[rune]*lpo.Type{'C': t, 'L': w.someType(), 'S': lpo.Int}[r]), depth)
		case 'U':
			part = w.unit()
		case 'D':
			part = strconv.Itoa(w.dimension)
		case 'K':
			part = w.key(depth)
		case 'N':
			part = pick(w.dice, "5", "9", "33", "40", "70")
		case 'M':
			part = pick(w.dice, "0", "1", "1", strconv.Itoa(w.dimension))
		case 'F':
			part = w.comprehension(t, depth)
		case 'W':
			part = w.updated("k", t.Elem)
		}
		text.WriteString(part)
	}
	return text.String()
}

func (w *lpoWriter) comprehension(t *lpo.Type, depth int) string {
	element := pick(w.dice, lpo.Int, lpo.Int, t.Elem)
	if depth <= 0 {
		return "{" + w.expression(t.Elem, depth) + "}"
	}
	over := w.expression(w.collectionOf(element), depth-1)
	return w.scoped(func() string {
		return "{for " + w.declare(variable{typ: element}) + " in " + over + " | " + w.expression(t.Elem, depth) + "}"
	})
}

func (w *lpoWriter) operation(t *lpo.Type, depth int) string {
	switch t.Kind {
	case lpo.IntKind:
		if w.chance(10) && w.uses("extraction") {
			return "-" + w.extraction(t, depth)
		}
		return w.fill(w.form(append(forms("I+I ¦ I*I ¦ -I ¦ I+I*I ¦ I+-I"), w.integers...)...), t, depth, "")
	case lpo.BoolKind:
		if w.chance(40) && w.uses("==") {
			compared := w.someType()
			return w.fill(pick(w.dice, "$==T", "T==$", "$==$"), compared, depth, w.expression(compared, depth))
		}
		return w.fill(w.form(append(forms("!B ¦ B&&B ¦ B==B==B ¦ !B&&B"), w.booleans...)...), t, depth, "")
	}
	switch {
	case t.Kind != lpo.PairKind && w.sized != nil:
		return w.sized(w, t, max(depth, 0), true)
	case t.Kind == lpo.PairKind || w.chance(25):
		return w.literal(t, depth)
	}
	return w.change(w.expression(t, depth), t, depth)
}

// change writes a collection that is derived from another.
func (w *lpoWriter) change(old string, t *lpo.Type, depth int) string {
	switch {
	case w.sized != nil && t.Elem == lpo.Int:
		return w.fill(pick(w.dice, "$+T", "T+$", "$+$", "$+!!($*[I])", "!!([I]*$)+$"), t, depth, old)
	case w.sized != nil:
		return w.expression(t, depth)
	case w.loops == 0:
		return w.fill(w.form(slices.Concat(w.changes, w.doublings)...), t, depth, old)
	}
	return w.fill(w.form(w.changes...), t, depth, old)
}

// updated writes a new value for a place that is made from its old one. Those are the updates done in place.
func (w *lpoWriter) updated(place string, t *lpo.Type) string {
	switch {
	case t.Kind == lpo.IntKind:
		return w.fill(pick(w.dice, "$+I", "$*I", "$+1", "$*31+I", "$+-I"), t, 1, place)
	case t.Kind == lpo.BoolKind:
		return w.fill(pick(w.dice, "!$", "$==B"), t, 1, place)
	case t.Kind == lpo.PairKind:
		return w.pair(w.updated("(fst "+place+")", t.Fst), w.updated("(snd "+place+")", t.Snd))
	case t.Kind == lpo.DictKind && w.chance(45):
		key := w.key(0)
		return place + "[" + key + ":" + w.updated(place+"["+key+"]", t.Elem) + "]"
	case t.Kind == lpo.ListKind && w.chance(25):
		return "push(" + w.updated("(top "+place+")", t.Elem) + ", pop " + place + ")"
	}
	return w.change(place, t, 1)
}
