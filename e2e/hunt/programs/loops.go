package programs

// This file makes loops. No other statement assigns a counter, so each loop ends unless its collections grow too large.

import (
	"fmt"
	"strconv"
)

// A header is all of a loop but the statements that it is there for.
type header struct {
	before, text string
	counter      string
	first, last  string // of the body
}

func (h header) body(statements string) string {
	return "{\n" + sequence(h.first, statements, h.last) + "\n}"
}

func (g *generator) loop() string {
	defer g.restore(len(g.scope))
	defer func(loops int, walked string) { g.loops, g.walked = loops, walked }(g.loops, g.walked)
	h := g.header()
	g.loops++
	g.budget = max(g.budget, 1+g.random.IntN(5)/2)
	return sequence(h.before, h.text+" "+g.block(h))
}

func (g *generator) header() header {
	over := g.find(isCollection)
	if v, found := g.draw(func(v variable) bool { return isCollection(v.typ) }); found && g.oneIn(2) {
		over = v.place
	}
	if g.sometimes("over a new value", 1, 5) {
		over.text = g.expression(over.typ, 1)
	}
	switch {
	case g.drains && g.sometimes("by length", 1, 4):
		return g.lengthHeader(over)
	case g.whileTests != nil && (g.forLoop == "" || g.sometimes("while", 1, 1)):
		return g.whileHeader()
	case g.twoTurns != "" && g.sometimes("two turns", 1, 8):
		over = place{g.twoTurns, g.collectionOf(intType, 2)}
	}
	whole, isVariable := g.draw(func(v variable) bool { return v.text == over.text })
	g.walked = over.text + whole.made
	h := g.forHeader(over, g.sometimes("counter", 2, 1))
	// That is how a program maps a collection to a new one under the same name.
	if isVariable && !whole.fixed && h.counter != "" && !g.sized && g.sometimes("mapping", 1, 1) {
		h.last = sequence(over.text+" = "+g.grown(over, h.counter), h.last)
	}
	return h
}

func (g *generator) counter(h *header) string {
	h.counter = g.name("i")
	g.scope = append(g.scope, variable{place: place{h.counter, intType}, fixed: true, index: true})
	return h.counter
}

func (g *generator) forHeader(over place, counted bool) (h header) {
	element := variable{place: place{g.name("x"), over.elem}, fixed: !g.sometimes("assigned element", 1, 3), index: g.keyed}
	if h.text = fmt.Sprintf(g.forLoop, element.text, over.text); g.keyed {
		element.typ = pairOf(intType, over.elem)
	}
	if counted {
		i := g.counter(&h)
		if h.before, h.last = "var "+i+" = 0", i+" = "+i+" + 1"; g.sometimes("step first", 1, 6) {
			h.before, h.first, h.last = "var "+i+" = -1", h.last, ""
		}
	}
	if g.scope = append(g.scope, element); g.sometimes("element shown", 4, 1) {
		h.first = sequence(h.first, g.show(element.place))
	}
	return h
}

// lengthHeader pops a list until it is empty, or pushes until it is long enough.
func (g *generator) lengthHeader(start place) (h header) {
	list, line := g.hold(start)
	g.scope[len(g.scope)-1].fixed, h.before = true, line
	if g.oneIn(2) {
		h.text = fmt.Sprintf("while (length %s < %d)", list.text, max(g.size, g.width+2))
		h.last = list.text + " = " + g.fill("push($e, $v)", holes{place: list})
		return h
	}
	h.text, h.last = "while (0 < length "+list.text+")", list.text+" = pop "+list.text
	if _, h.first = g.hold(place{"top " + list.text, list.elem}); g.oneIn(2) {
		h.first, h.last = sequence(h.first, h.last), ""
	}
	g.scope[len(g.scope)-1].fixed = true // so that the body, which is its scope too, does not hide it
	return h
}

// whileHeader counts up or down. In a scaled program, the turns and the step may each grow with the size.
func (g *generator) whileHeader() (h header) {
	turns, step := 2+g.random.IntN(2), choose(g, "step", []option[int]{{6, 1}, {1, 2}, {1, -1}})
	if g.size > 0 && g.sometimes("many turns", 4, 1) {
		turns = g.size
	}
	if g.size > 0 && g.sometimes("long step", 1, 4) {
		step *= g.size
	}
	start := choose(g, "start", []option[int]{{5, 0}, {1, 1}})
	from, to := strconv.Itoa(start), strconv.Itoa(start+turns*max(step, -step))
	if g.sometimes("named bound", 1, 3) {
		name := g.name("n")
		h.before, to = "var "+name+" = "+to, name
	}
	i := g.counter(&h)
	test := holes{place: place{text: i}, stored: to}
	if step < 0 {
		from, test = to, holes{place: place{text: from}, stored: i}
	}
	h.before = sequence(h.before, "var "+i+" = "+from)
	h.text, h.last = "while ("+g.apply("while test", g.whileTests, test)+")", i+" = "+i+" + "+strconv.Itoa(step)
	return h
}

// growing returns a loop that adds to the first collection in a variable. In a scaled program, that is how one gets large.
func (g *generator) growing(v place) string {
	defer g.restore(len(g.scope))
	var h header
	switch {
	case g.whileTests != nil:
		h = g.whileHeader()
	case g.keyed: // which has no other way to count
		turns, factor := "[0:0]", choose(g, "values", []option[int]{{1, 0}, {1, 1}})
		for key := 1; key < max(g.size, g.width); key++ {
			turns += fmt.Sprintf("[%d:%d]", key, key*factor)
		}
		if g.sometimes("ends deleted", 1, 5) {
			turns += fmt.Sprintf("[%d:0][%[1]d:]", max(g.size, g.width))
		}
		h = g.forHeader(place{turns, g.collectionOf(intType, 0)}, true)
	default:
		h = g.forHeader(place{"[0;" + g.length + "]", g.collectionOf(intType, 0)}, true)
	}
	loop := h.text + " " + h.body(v.text+" = "+g.grown(v, h.counter))
	if g.keyed && g.sometimes("counts on", 1, 3) {
		loop = fmt.Sprintf(g.forLoop, g.name("x"), g.twoTurns) + " {\n" + loop + "\n}"
	}
	return sequence(h.before, loop)
}

// grown returns a value with one more element, which the counter makes different from the others.
func (g *generator) grown(v place, counter string) string {
	if v.kind == pairKind {
		fst, snd := place{"(fst " + v.text + ")", v.fst}, place{"(snd " + v.text + ")", v.snd}
		if g.holdsCollection(v.fst) {
			return g.makePair(g.grown(fst, counter), snd.text)
		}
		return g.makePair(fst.text, g.grown(snd, counter))
	}
	counter = g.keys.counted(counter)
	element := counter
	if v.elem != intType {
		element = g.expression(v.elem, 1)
	}
	return g.fill(g.grow, holes{place: v, key: counter, stored: element})
}
