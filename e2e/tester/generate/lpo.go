package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

type variable struct {
	name    string
	typ     *lpo.Type
	depth   int  // of the block that declares it
	counter bool // it makes a loop end, so nothing else assigns or hides it
}

// An lpoWriter writes Genoa's languages.
type lpoWriter struct {
	*dice
	dialect
	types     []*lpo.Type // the few that this program is about, so that its variables meet
	dimension int         // of most vectors
	scope     []variable
	departed  []variable // whose blocks have ended
	depth     int
	loops     int
	owesError bool // the statement being written is to have a static error, and has none yet
}

func writeLPO(d *dice, size int, plant source.Kind) string {
	w := &lpoWriter{dice: d, dialect: dialects[d.Language], dimension: pick(d, 1, 2, 3, 3, 4, 5, 21, 33, 130)}
	if d.Short {
		w.dimension = 2 + d.IntN(3)
	}
	if j, ok := jugglings[w.collection]; ok && plant == course.Succeeds && !d.Short && size > 3 && d.chance(50) {
		return w.juggle(j)
	}
	collection := w.collectionOf(w.randomType(1))
	w.types = []*lpo.Type{lpo.Int, lpo.Int, lpo.Bool}
	if d.uses("collections") {
		w.types = append(w.types, collection, collection, w.collectionOf(lpo.Int), w.collectionOf(collection))
	}
	if d.uses("pairs") {
		w.types = append(w.types, w.randomType(2), pairOf(lpo.Int, w.someType()))
	}

	var statements []string
	if plant == source.Static { // output tells an error that is found late from one found in time
		statements = append(statements, "print 0")
	}
	planted := d.IntN(size)
	for i := range size {
		wanted, visible, departed := course.Succeeds, len(w.scope), len(w.departed)
		if i == planted && plant != source.Syntax {
			wanted = plant
		}
		var next string
		accepted := d.attempt(wanted, func() string {
			w.scope, w.departed, w.owesError = w.scope[:visible], w.departed[:departed], wanted == source.Static
			next = w.statement()
			return strings.Join(append(statements, next), ";\n")
		})
		if !accepted {
			w.scope = w.scope[:visible]
			continue
		}
		if statements = append(statements, next); wanted != course.Succeeds {
			break
		}
	}
	for _, v := range w.visible() {
		statements = append(statements, w.show(v.name, v.typ))
	}
	if statements == nil {
		return "print " + d.integer()
	}
	return strings.Join(statements, ";\n")
}

func pairOf(fst, snd *lpo.Type) *lpo.Type { return &lpo.Type{Kind: lpo.PairKind, Fst: fst, Snd: snd} }

func (w *lpoWriter) collectionOf(elem *lpo.Type) *lpo.Type {
	switch w.collection {
	case lpo.VectorKind:
		return lpo.Vector
	case lpo.RowKind:
		return rowOf(elem, pick[int64](w.dice, 1, 1, 2, 2, 3, 4))
	}
	return &lpo.Type{Kind: w.collection, Elem: elem}
}

// show writes statements that reveal a value. Printing a set or a vector of matrices tells only its size.
func (w *lpoWriter) show(value string, t *lpo.Type) string {
	switch {
	case t.Kind == lpo.PairKind && (w.collection == lpo.RowKind || w.collection == lpo.SetKind || !w.uses("printing pairs")):
		return w.show("fst "+value, t.Fst) + "; " + w.show("snd "+value, t.Snd)
	case t.Kind == lpo.RowKind:
		return fmt.Sprintf("for (var k in %s) { %s }", value, w.show("k", t.Elem))
	case t.Kind == lpo.SetKind && t.Elem == lpo.Int:
		return "print " + value + ", (0 in " + value + ", " + w.integer() + " in " + value + ")"
	}
	return "print " + value
}

func (w *lpoWriter) randomType(depth int) *lpo.Type {
	switch roll := w.IntN(10); {
	case depth > 0 && roll < 3 && w.uses("pairs"):
		return pairOf(w.randomType(depth-1), w.randomType(depth-1))
	case depth > 0 && roll < 6 && w.uses("collections"):
		return w.collectionOf(w.randomType(depth - 1))
	case roll >= 8:
		return lpo.Bool
	}
	return lpo.Int
}

func (w *lpoWriter) someType() *lpo.Type { return pick(w.dice, w.types...) }

// visible returns the variables that no later one hides.
func (w *lpoWriter) visible() (vars []variable) {
	for i, v := range w.scope {
		if !slices.ContainsFunc(w.scope[i+1:], func(later variable) bool { return later.name == v.name }) {
			vars = append(vars, v)
		}
	}
	return vars
}

// declare adds a variable, often one that hides another.
func (w *lpoWriter) declare(v variable) string {
	for tries, clashes := 0, true; clashes; tries++ {
		if v.name = w.name(); len(w.scope) > 0 && w.chance(25) {
			v.name = pick(w.dice, w.scope...).name
		}
		v.name += strings.Repeat("q", tries/10) // a long program uses up the short names
		clashes = slices.ContainsFunc(w.scope, func(other variable) bool {
			return other.name == v.name && (other.counter || other.depth == w.depth && !w.Language.Dialect.MayRedeclare && !w.slips(40))
		})
	}
	v.depth = w.depth
	w.scope = append(w.scope, v)
	return v.name
}

func (w *lpoWriter) statement() string {
	writers := []func() string{w.declaration, w.declaration, w.printing}
	offer := func(construct string, possible bool, write ...func() string) {
		if possible && w.uses(construct) {
			writers = append(writers, write...)
		}
	}
	named, nestable := len(w.scope) > 0, w.depth < 3 && (w.depth < 1 || !w.Short)
	offer("assignment", named, w.assignment, w.assignment, w.assignment, w.alias)
	offer("idioms", named && w.depth < 2 && !w.owesError, w.idiom, w.idiom)
	offer("if", nestable, w.conditional)
	offer("for", nestable && w.Language.Dialect.Loop != nil, w.forLoop)
	offer("while", nestable && w.Language.Dialect.Has("while"), w.whileLoop)
	offer("assert", w.Language.Dialect.Has("assert"), func() string { return "assert " + w.operand(lpo.Bool) })
	if nestable && w.slips(15) { // a name just outside its scope
		before := len(w.departed)
		text := w.oneOf(writers[len(writers)/2:]...)
		if len(w.departed) > before {
			text += "; print " + pick(w.dice, w.departed[before:]...).name
		}
		return text
	}
	return w.oneOf(writers...)
}

// size returns how deeply the expression of a statement may nest.
func (w *lpoWriter) size() int {
	if w.Short {
		return 1 + w.IntN(2)
	}
	return 1 + w.IntN(3)
}

func (w *lpoWriter) printing() string {
	t := w.someType()
	return w.show("("+w.expression(t, w.size())+")", t)
}

// idiom writes one in a block, so that its own variables hide no others for long.
func (w *lpoWriter) idiom() string {
	v := pick(w.dice, w.visible()...)
	if v.typ.Kind != w.collection {
		return w.assignment()
	}
	text := "if (true) { " + w.fill(w.form(w.idioms...), v.typ, 1, v.name) + " }"
	if w.Language.Dialect.NeedsElse {
		text += " else { print 0 }"
	}
	return text
}

func (w *lpoWriter) declaration() string {
	typ := w.someType()
	value := w.expression(typ, w.size())
	return "var " + w.declare(variable{typ: typ}) + " = " + value
}

// alias gives a second name to a value, so that a later update in place would show.
func (w *lpoWriter) alias() string {
	original := pick(w.dice, w.visible()...)
	return "var " + w.declare(variable{typ: original.typ}) + " = " + original.name
}

func (w *lpoWriter) assignment() string {
	switch v := pick(w.dice, w.visible()...); {
	case v.counter:
		return w.printing()
	case w.slips(8):
		return w.name() + " = " + w.expression(v.typ, 1)
	case w.chance(60):
		return v.name + " = " + w.updated(v.name, v.typ)
	default:
		return v.name + " = " + w.expression(v.typ, w.size())
	}
}

// scoped calls write in a new scope.
func (w *lpoWriter) scoped(write func() string) string {
	outer := len(w.scope)
	w.depth++
	defer func() {
		w.departed, w.scope, w.depth = append(w.departed, w.scope[outer:]...), w.scope[:outer], w.depth-1
	}()
	return write()
}

func (w *lpoWriter) block(last string) string {
	return w.scoped(func() string { return " { " + w.hiding() + w.several(3, "; ", w.statement) + last + " }" })
}

// hiding may open a block by showing a variable and then hiding it, which tells if a scope starts too soon or lasts too long.
func (w *lpoWriter) hiding() string {
	outer := slices.DeleteFunc(w.visible(), func(v variable) bool { return v.counter })
	if len(outer) == 0 || !w.uses("hiding") || w.chance(50) {
		return ""
	}
	v := pick(w.dice, outer...)
	text := w.show(v.name, v.typ) + "; var " + v.name + " = " + w.expression(v.typ, 1) + "; "
	v.depth = w.depth
	w.scope = append(w.scope, v)
	return text
}

func (w *lpoWriter) conditional() string {
	text := "if (" + w.operand(lpo.Bool) + ")" + w.block("")
	if w.Language.Dialect.NeedsElse || w.chance(60) {
		text += " else" + w.block("")
	}
	return text
}

func (w *lpoWriter) loopBody(last string) string {
	w.loops++
	defer func() { w.loops-- }()
	return w.block(last)
}

func (w *lpoWriter) forLoop() string {
	collection := w.collectionOf(w.someType())
	over, element := w.operand(collection), lpo.Int
	switch collection.Kind {
	case lpo.ListKind, lpo.RowKind:
		element = collection.Elem
	case lpo.DictKind:
		element = pairOf(lpo.Int, collection.Elem)
	}
	return w.scoped(func() string {
		before, after, _ := strings.Cut(w.Language.Dialect.Loop.Spelling, "_")
		return strings.Replace(before, "$", w.declare(variable{typ: element}), 1) + over + after + w.loopBody("")
	})
}

func (w *lpoWriter) whileLoop() string {
	counter := w.declare(variable{typ: lpo.Int, counter: true})
	cond := fmt.Sprintf("!(%s == %d)", counter, w.IntN(6))
	if w.Language.Tokens.Symbols["<"] != "" {
		cond = counter + " < " + strconv.Itoa(w.IntN(6))
	}
	if w.slips(30) {
		cond = w.expression(w.nearMiss(lpo.Bool), 1)
	} else if w.chance(40) {
		cond += " && " + w.expression(lpo.Bool, 2)
	}
	return fmt.Sprintf("var %s = 0; while (%s)%s", counter, cond, w.loopBody("; "+counter+" = "+counter+" + 1"))
}
