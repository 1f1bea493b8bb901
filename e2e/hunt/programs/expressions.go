package programs

// This file composes well-typed expressions. One of depth 0 is a place if it can be, and otherwise a literal.

import (
	"strconv"
	"strings"
)

func (g *generator) expression(t *typ, depth int) string {
	read := func() string { return g.find(t.is).text }
	switch {
	case t.kind == intKind:
		return g.integer(depth)
	case t.kind == boolKind:
		return g.condition(depth)
	case depth <= 0:
		return g.either("leaf", way{1, func() string { return g.literal(t, depth-1) }}, way{12, read}, way{12, read})
	}
	return g.either("compound",
		way{6, func() string { return g.updated(t, depth-1) }},
		way{6, read},
		way{6, read},
		way{2, func() string { return g.literal(t, depth-1) }},
		way{1, func() string { return g.projection(t, depth-1) }},
	)
}

func (g *generator) updated(t *typ, depth int) string {
	return g.update(place{g.expression(t, depth), t}, depth)
}

// projection takes a value out of one that may be new, so that another operand waits or is dropped.
func (g *generator) projection(t *typ, depth int) string {
	if g.part != "" && g.oneIn(2) {
		around := g.collectionOf(t, 0)
		return g.fill(g.part, holes{place: place{g.updated(around, depth), around}})
	}
	other := g.find(g.holdsCollection).typ
	if other == nil {
		return ""
	} else if g.oneIn(2) {
		return "(fst " + g.makePair(g.expression(t, depth), g.updated(other, depth)) + ")"
	}
	return "(snd " + g.makePair(g.updated(other, depth), g.expression(t, depth)) + ")"
}

// nested returns a pair or a collection that holds a value.
func (g *generator) nested(inner place) place {
	if g.single != "" && inner.depth() < 3 && g.oneIn(2) {
		return place{g.fill(g.single, holes{stored: inner.text}), g.collectionOf(inner.typ, 1)}
	}
	return place{g.makePair(inner.text, g.fresh()), pairOf(inner.typ, intType)}
}

func (g *generator) makePair(fst, snd string) string { return g.pair + fst + ", " + snd + ")" }

func (g *generator) literal(t *typ, depth int) string {
	if t.kind == pairKind {
		return g.makePair(g.expression(t.fst, depth), g.expression(t.snd, depth))
	}
	return g.apply("literal", g.literals, holes{place: place{typ: t}, depth: depth})
}

// whole returns a literal with as many elements as the program's width.
func (g *generator) whole(t *typ, depth int) string {
	if g.sized {
		return g.row(t, depth)
	}
	elements, isRange := make([]string, g.width), g.keyed && t.elem == intType && g.sometimes("values are keys", 1, 6)
	for i := range elements {
		if elements[i] = g.expression(t.elem, depth); isRange {
			elements[i] = g.keys.nth(i)
		}
		if g.keyed {
			elements[i] = g.keys.nth(i) + ":" + elements[i]
		}
	}
	switch {
	case g.keyed:
		return "[" + strings.Join(elements, "][") + "]"
	case g.forLoop == "": // sets
		return "({" + strings.Join(elements, "} ++ {") + "})"
	}
	return "[" + strings.Join(elements, ", ") + "]"
}

// update returns a new version of a value, changed at the top or somewhere inside.
func (g *generator) update(old place, depth int) string {
	h := holes{place: old, depth: depth}
	switch {
	case old.kind == intKind:
		return "(" + old.text + " + " + g.integer(depth) + ")"
	case old.kind == pairKind || g.part != "" && g.sometimes("inside", 1+4*old.elem.depth(), 3):
		part, putBack := g.open(old)
		return putBack(g.update(part, depth))
	case g.sized && old.elem == intType:
		return g.apply("row update", rowUpdates, h)
	}
	return g.apply("update", g.updates, h)
}

// open returns a part of a pair or a collection, and a way to write the whole with another in its place.
func (g *generator) open(whole place) (part place, putBack func(string) string) {
	if whole.kind == collectionKind {
		h := holes{place: whole, key: g.index()}
		return place{g.fill(g.part, h), whole.elem}, func(changed string) string {
			h.stored = changed
			return g.fill(g.store, h)
		}
	}
	fst, snd := place{"(fst " + whole.text + ")", whole.fst}, place{"(snd " + whole.text + ")", whole.snd}
	if g.random.IntN(2+4*whole.fst.depth()+4*whole.snd.depth()) <= 4*whole.fst.depth() {
		return fst, func(changed string) string { return g.makePair(changed, snd.text) }
	}
	return snd, func(changed string) string { return g.makePair(fst.text, changed) }
}

func (g *generator) integer(depth int) string {
	return g.either("integer",
		way{5, g.fresh},
		way{5, g.fresh},
		way{1, func() string { return strconv.Itoa(g.numbers - g.random.IntN(g.numbers-9)) }}, // one that a set may have
		way{1, g.index},
		way{2, when(g.forLoop == "", g.index)},
		way{1, when(g.forLoop == "", g.oddKey)},
		way{4, func() string { return g.find(intType.is).text }},
		way{3, when(depth >= 0, func() string { return g.about("query", g.queries, depth) })},
		way{1, when(depth >= 0, func() string { return g.apply("arithmetic", g.integers, holes{depth: depth - 1}) })},
	)
}

func (g *generator) condition(depth int) string {
	return g.either("condition",
		way{2, func() string { return "(" + g.index() + " == " + g.index() + ")" }},
		way{3, func() string { return g.about("test", g.tests, depth) }},
		way{2, func() string {
			t := g.find(g.holdsCollection).typ
			return "(" + g.expression(t, depth) + " == " + g.expression(t, depth) + ")"
		}},
		way{1, when(depth > 0, func() string { return "(!" + g.condition(depth-1) + ")" })},
		way{1, when(depth > 0, func() string { return "(" + g.condition(depth-1) + " && " + g.condition(depth-1) + ")" })},
	)
}

// about applies a rule to some collection, if there are both.
func (g *generator) about(choice string, table rules, depth int) string {
	subject := g.find(isCollection)
	if table == nil || subject.text == "" {
		return ""
	}
	if depth > 0 && g.sometimes("about an update", 1, 2) {
		subject.text = g.update(subject, depth-1)
	}
	return g.apply(choice, table, holes{place: subject, depth: depth - 1})
}

// index returns an integer that is very likely an index or a key of any collection.
func (g *generator) index() string {
	v, found := g.draw(func(v variable) bool { return v.index })
	if !found || !g.sometimes("varying index", 3, 2) {
		return g.keys.nth(g.random.IntN(g.width))
	} else if v.kind == pairKind {
		v.text = "(fst " + v.text + ")"
	} else if v.fixed {
		v.text = g.keys.counted(v.text)
	}
	switch {
	case g.length != "" && g.sometimes("from the end", 1, 5):
		return "(" + g.length + " + -1 + -" + v.text + ")"
	case g.keyed && g.size == 0 && g.keys.isUsual() && g.sometimes("from the end", 1, 3):
		return "(" + strconv.Itoa(g.width-1) + " + -" + v.text + ")"
	case g.risky && g.sometimes("next index", 1, 4):
		return "(" + v.text + []string{" + 1)", " + -1)"}[g.random.IntN(2)]
	}
	return v.text
}

// comprehension returns one over any set in scope, or a literal if there is none.
func (g *generator) comprehension(t *typ, depth int) string {
	over := g.find(isCollection)
	if over.text == "" || depth < 0 {
		return g.whole(t, depth-1)
	}
	if depth > 0 {
		over.text = g.expression(over.typ, depth)
	}
	defer g.restore(len(g.scope))
	element := g.name("x")
	g.scope = append(g.scope, variable{place: place{element, over.elem}})
	return "{for " + element + " in " + over.text + " | " + g.expression(t.elem, depth) + "}"
}

// holes say how to fill those of a rule.
type holes struct {
	place       // $v
	key, stored string
	depth       int
}

func (g *generator) apply(choice string, table rules, h holes) string {
	rule, risky := strings.CutPrefix(choose(g, choice, table), "?")
	if risky && !g.risky {
		rule = table[0].value
	}
	return g.fill(rule, h)
}

func (g *generator) fill(rule string, h holes) string {
	var text strings.Builder
	for {
		before, after, found := strings.Cut(rule, "$")
		if text.WriteString(before); !found {
			return text.String()
		}
		if after[0] == 'K' && h.key == "" {
			h.key = g.index()
		}
		text.WriteString(g.hole(after[0], h))
		rule = after[1:]
	}
}

func (g *generator) hole(letter byte, h holes) string {
	switch letter {
	case 'v':
		return h.text
	case 'c':
		return g.expression(h.typ, h.depth)
	case 'e':
		return g.expression(h.elem, h.depth)
	case 'i':
		return g.integer(h.depth)
	case 'f':
		return g.fresh()
	case 'm':
		return g.comprehension(h.typ, h.depth)
	case 'k':
		return g.index()
	case 'x':
		return g.oddKey()
	case 'K':
		return h.key
	case 'r':
		return h.stored
	case 'n':
		return g.length
	}
	return g.whole(h.typ, h.depth)
}
