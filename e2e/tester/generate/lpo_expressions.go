package generate

import (
	"strconv"
	"strings"

	"lpgo/frontend/lpo"
)

// expression writes one of a type, in brackets unless it is an atom.
func (w *lpoWriter) expression(t *lpo.Type, depth int) string {
	if w.chance(w.flaw) {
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
	if w.chance(22) {
		return "(" + w.extraction(t, depth) + ")"
	}
	return "(" + w.operation(t, depth) + ")"
}

// nearMiss returns a type that may differ from t only deep inside.
func (w *lpoWriter) nearMiss(t *lpo.Type) *lpo.Type {
	switch {
	case t.Kind == lpo.PairKind && w.chance(40):
		return pairOf(w.nearMiss(t.Fst), t.Snd)
	case t.Kind == lpo.PairKind && w.chance(70):
		return pairOf(t.Fst, w.nearMiss(t.Snd))
	case t.Elem != nil && w.chance(70):
		return w.collectionOf(w.nearMiss(t.Elem))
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
		case t.Kind == lpo.PairKind:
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
	if w.dialect == lpo.Lists {
		return "pair(" + fst + ", " + snd + ")"
	}
	return "(" + fst + ", " + snd + ")"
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
	case lpo.ListKind:
		return "[" + w.several(3, ", ", func() string { return w.expression(t.Elem, depth) }) + "]"
	case lpo.DictKind:
		return w.several(2, "", func() string { return "[" + w.key(0) + ":" + w.expression(t.Elem, depth) + "]" })
	}
	return w.unit()
}

// extraction takes a t out of something larger.
func (w *lpoWriter) extraction(t *lpo.Type, depth int) string {
	switch other := w.randomType(1); {
	case w.chance(20):
		return "fst fst " + w.expression(pairOf(pairOf(t, other), lpo.Int), depth)
	case w.chance(35):
		return "fst " + w.expression(pairOf(t, other), depth)
	case w.chance(50) || w.dialect == lpo.Vectors:
		return "snd " + w.expression(pairOf(other, t), depth)
	case w.dialect == lpo.Lists:
		return "top " + w.expression(w.collectionOf(t), depth)
	}
	dict, key := w.expression(w.collectionOf(t), depth), w.key(0)
	if w.chance(50) {
		dict += "[" + key + ":" + w.expression(t, 0) + "]"
	}
	return dict + "[" + key + "]"
}

// fill writes a form, with an expression in place of each of its holes: T for
// the type t, E for its element, I for an integer, B for a boolean, V for a
// vector, U for a unit vector, K for a key, L for any list, and $ for itself.
func (w *lpoWriter) fill(form string, t *lpo.Type, depth int, itself string) string {
	var text strings.Builder
	for _, r := range form {
		holes := map[rune]*lpo.Type{'T': t, 'E': t.Elem, 'I': lpo.Int, 'B': lpo.Bool, 'V': lpo.Vector}
		switch {
		case holes[r] != nil:
			text.WriteString(w.expression(holes[r], depth))
		case r == 'L':
			text.WriteString(w.expression(w.collectionOf(w.someType()), depth))
		case r == 'U':
			text.WriteString(w.unit())
		case r == 'K':
			text.WriteString(w.key(depth))
		case r == '$':
			text.WriteString(itself)
		default:
			text.WriteRune(r)
		}
	}
	return text.String()
}

func (w *lpoWriter) operation(t *lpo.Type, depth int) string {
	var forms []string
	switch t.Kind {
	case lpo.IntKind:
		forms = append([]string{"I+I", "I*I", "-I", "I+I*I", "I+-I"}, map[*lpo.Dialect][]string{
			lpo.Lists:   {"I-I", "I-I-I", "I/I", "I/2", "-I/3", "I/-1", "I*I/4", "length L"},
			lpo.Vectors: {"V*V", "V*U", "U*V", "I*V*U", "V*(V*I)"},
		}[w.dialect]...)
		if w.chance(10) {
			return "-" + w.extraction(t, depth)
		}
	case lpo.BoolKind:
		if w.chance(40) {
			compared := w.someType()
			return w.fill(pick(w.dice, "$==T", "T==$", "$==$"), compared, depth, w.expression(compared, depth))
		}
		if forms = []string{"!B", "B&&B", "B==B==B", "!B&&B"}; w.dialect == lpo.Lists {
			forms = append(forms, "B||B", "I<I", "I<I", "B||B&&B", "I<I==B")
		}
	case lpo.PairKind:
		return w.literal(t, depth)
	default:
		if w.chance(25) {
			return w.literal(t, depth)
		}
		return w.change(w.expression(t, depth), t, depth)
	}
	return w.fill(pick(w.dice, forms...), t, depth, "")
}

// change writes a collection that is derived from another.
func (w *lpoWriter) change(old string, t *lpo.Type, depth int) string {
	forms := map[lpo.Kind][]string{
		lpo.ListKind:   {"push(E,$)", "push(E,$)", "pop $", "pop push(E,$)", "$@[E]", "[E]@$", "[E,E]@$@[E]"},
		lpo.VectorKind: {"$+I*U", "$+U*I", "I*U+$", "$+U", "$+V", "V+$", "I*$", "$*I", "$+I*V"},
		lpo.DictKind:   {"$[K:E]", "$[K:E]", "$[K:E][K:E]", "$[K:]", "$[1:E][1:]"},
	}[t.Kind]
	if t.Kind == lpo.ListKind && w.loops == 0 { // in a loop these could double a list at each turn
		forms = append(forms, "$@T", "T@$", "$@T@T")
	}
	return w.fill(pick(w.dice, forms...), t, depth, old)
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
