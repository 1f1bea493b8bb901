package programs

// This file composes statements. Where several belong together, as in a swap, others may come between them.

import (
	"strconv"
	"strings"
)

func (g *generator) program() (lines []string) {
	if !g.nests {
		lines = g.dimension()
	}
	first := g.firstType()
	lines = append(lines, g.declare(first, g.literal(first, 0)))
	if g.size > 0 && !g.sized && !g.oneIn(4) {
		lines = append(lines, g.growing(g.scope[len(g.scope)-1].place))
	}
	if g.sometimes("index variable", 1, 5) {
		lines = append(lines, "var k = "+g.index())
		g.scope = append(g.scope, variable{place: place{"k", intType}, index: true})
	}
	for range 1 + g.random.IntN(4)/3 {
		lines = append(lines, g.declaration())
	}
	if g.budget = 1 + g.random.IntN(3); g.size > 0 {
		g.budget += 2
	}
	for looped := false; g.budget > 0; {
		if !looped && g.oneIn(2) {
			lines, looped = append(lines, g.loop()), true
		} else {
			lines = append(lines, g.statement())
		}
	}
	// A variable that is not shown is dead sooner, which lets more be written in place.
	shown := g.random.IntN(3)
	for _, v := range g.scope {
		if !v.index && g.random.IntN(2) < shown {
			lines = append(lines, g.show(v.place))
		}
	}
	return lines
}

// dimension settles how a program writes that of its vectors: as a number, a constant, or what only the run can tell.
func (g *generator) dimension() []string {
	n := strconv.Itoa(max(g.size, g.width))
	switch g.length = "n"; g.random.IntN(5) {
	case 0:
		return []string{"var n = " + n}
	case 1:
		return []string{"var n = 0", "if (n == 0) { n = " + n + " }"}
	}
	g.length = n
	return nil
}

// restore ends the scope of the variables that were declared since there were so many.
func (g *generator) restore(count int) { g.scope = g.scope[:count] }

func (g *generator) declare(t *typ, value string) string {
	name := g.name("v")
	g.scope = append(g.scope, variable{place: place{name, t}, made: value})
	return "var " + name + " = " + value
}

// hold declares a variable for a place, and returns it.
func (g *generator) hold(from place) (held place, line string) {
	line = g.declare(from.typ, from.text)
	return g.scope[len(g.scope)-1].place, line
}

func (g *generator) depth() int { return choose(g, "depth", []option[int]{{8, 0}, {4, 1}, {1, 2}}) }

func (g *generator) declaration() string {
	return g.either("declaration",
		way{3, func() string {
			t := g.relatedType()
			return g.declare(t, g.expression(t, g.depth()))
		}},
		way{3, func() string {
			_, line := g.hold(g.find(g.holdsCollection))
			return line
		}},
		way{6, func() (line string) {
			if whole := g.find(g.holdsCollection); whole.kind == pairKind || g.part != "" && whole.elem != intType {
				part, _ := g.open(whole)
				_, line = g.hold(part)
			}
			return line
		}},
		way{2, func() string {
			t := g.relatedType()
			return g.declare(t, g.literal(t, 0))
		}},
		way{4, func() string {
			_, line := g.hold(g.nested(g.find(g.holdsCollection)))
			return line
		}},
		way{1, func() string { return g.declare(intType, g.integer(g.depth())) }},
	)
}

// target returns a variable to assign. The first collection is always one.
func (g *generator) target() place {
	walked, found := g.draw(func(v variable) bool {
		return !v.fixed && g.holdsCollection(v.typ) && strings.Contains(g.walked, v.text)
	})
	if found && g.sometimes("walked target", 1, 1) {
		return walked.place
	}
	scalar := g.oneIn(8)
	v, _ := g.draw(func(v variable) bool {
		return !v.fixed && (g.holdsCollection(v.typ) || scalar && (v.kind != intKind || !v.index))
	})
	return v.place
}

func sequence(lines ...string) string {
	var kept []string
	for _, line := range lines {
		if line != "" {
			kept = append(kept, line)
		}
	}
	return strings.Join(kept, ";\n")
}

// statement returns one or a few, and takes them from the budget.
func (g *generator) statement() string {
	g.budget--
	v := g.target()
	return g.either("statement",
		way{12, func() string { return g.assignUpdate(v, g.depth()) }},
		way{4, func() string { return g.assign(v, g.expression(v.typ, g.depth())) }},
		way{4, func() string { return g.assign(v, g.findBesides(v.text, v.is).text) }},
		way{4, g.declaration},
		way{3, g.move},
		way{2, func() string { return g.show(g.find(g.holdsCollection)) }},
		way{2, func() string {
			t := []*typ{intType, boolType, v.typ}[g.random.IntN(3)]
			return g.show(place{g.expression(t, 1), t})
		}},
		way{8, when(g.loops == 0 || g.loops == 1 && (g.size > 0 || g.oneIn(3)), g.loop)},
		way{2, when(g.budget >= 0, func() string { return g.branch(v) })},
		way{2, func() string { return g.swap(v) }},
		way{6, func() string { return g.fork(v) }},
		way{3, when(v.kind == pairKind || v.kind == collectionKind && g.part != "" && (v.elem != intType || g.oneIn(4)), func() string { return g.takeOut(v) })},
		way{1, when(!g.sized && g.loops < 2, g.build)},
		way{1, when(g.assert && g.risky, func() string { return "assert " + g.condition(1) })},
	)
}

// between returns a statement to stand among those that belong together, or "".
func (g *generator) between() string {
	if g.budget > 0 && g.oneIn(2) {
		return g.statement()
	}
	return ""
}

func (g *generator) branch(v place) string {
	start := "if (" + g.condition(1) + ") " + g.block(header{}) + " else "
	if g.sometimes("else", 1, 1) {
		return start + g.block(header{})
	}
	return start + "{ " + v.text + " = " + v.text + " }"
}

// swap gives the old value of a variable to another, or back to itself.
func (g *generator) swap(v place) string {
	g.budget--
	other, _ := g.draw(func(w variable) bool { return !w.fixed && !w.index && w.is(v.typ) || w.text == v.text })
	old, line := g.hold(v)
	value := other.text
	if value == v.text || g.oneIn(3) {
		value = g.update(v, 0)
	}
	return sequence(line, v.text+" = "+value, g.between(), other.text+" = "+old.text)
}

// fork has a second version of a value go its own way.
func (g *generator) fork(v place) string {
	g.budget--
	second, line := g.hold(v)
	updates, first := []string{g.assignUpdate(second, 0), ""}, g.random.IntN(2)
	if g.oneIn(2) {
		updates[1] = g.assignUpdate(v, 0)
	}
	return sequence(line, updates[first], g.between(), updates[1-first])
}

// takeOut changes a part of a value in a variable of its own, and puts it back.
func (g *generator) takeOut(v place) string {
	g.budget--
	part, putBack := g.open(v)
	held, line := g.hold(part)
	return sequence(line, g.between(), g.assignUpdate(held, 0), g.between(), v.text+" = "+putBack(held.text))
}

// build declares a new collection, and fills it.
func (g *generator) build() string {
	t := g.find(isCollection).typ
	made, line := g.hold(place{g.literal(t, 0), t})
	return sequence(line, g.growing(made))
}

func (g *generator) assignUpdate(v place, depth int) string {
	return v.text + " = " + g.update(v, depth)
}

// assign returns "" in place of an assignment that does nothing.
func (g *generator) assign(v place, value string) string {
	if value == "" || value == v.text {
		return ""
	}
	return v.text + " = " + value
}

// move changes an index or the dimension, so that the same text means another place.
func (g *generator) move() string {
	if k, found := g.draw(func(v variable) bool { return v.index && !v.fixed && v.kind == intKind }); found {
		return k.text + " = " + g.index()
	} else if g.length == "n" && g.risky {
		return "n = n + 1"
	}
	return ""
}

// block returns one of a few statements, with those that a loop's header needs.
func (g *generator) block(h header) string {
	defer g.restore(len(g.scope))
	var lines []string
	if g.sometimes("hiding", 1, 24) { // the type is the same, so the scope need not know
		v := g.target()
		lines = append(lines, "var "+v.text+" = "+g.expression(v.typ, 1))
	}
	lines = append(lines, g.statement())
	for g.budget > 0 && !g.oneIn(4) {
		lines = append(lines, g.statement())
	}
	return h.body(sequence(lines...))
}

// show prints all that a value holds. matrices prints only the size of a vector, so there it takes a loop.
func (g *generator) show(v place) string {
	switch {
	case !g.sized || !g.holdsCollection(v.typ):
		return "print " + v.text
	case v.kind == pairKind:
		return sequence(g.show(place{"(fst " + v.text + ")", v.fst}), g.show(place{"(snd " + v.text + ")", v.snd}))
	}
	element := g.name("x")
	return "for (var " + element + " in " + v.text + ") { " + g.show(place{element, v.elem}) + " }"
}
