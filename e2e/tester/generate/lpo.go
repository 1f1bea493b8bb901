package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

type variable struct {
	name    string
	typ     *lpo.Type
	depth   int  // of the block that declares it
	counter bool // it makes a loop end, so nothing else assigns or hides it
}

// An lpoWriter writes lists, vectors and dicts.
type lpoWriter struct {
	*dice
	dialect   *lpo.Dialect
	types     []*lpo.Type // the few that this program is about, so that its variables meet
	dimension int         // of most vectors
	scope     []variable
	depth     int
	loops     int
	flaw      int // the chance, in percent, of a static error at each place
}

func writeLPO(d *dice, size int, plant source.Kind) string {
	w := &lpoWriter{dice: d, dimension: pick(d, 1, 2, 3, 3, 4, 5, 33, 130)}
	w.dialect = map[*frontend.Language]*lpo.Dialect{frontend.Lists: lpo.Lists, frontend.Vectors: lpo.Vectors, frontend.Dicts: lpo.Dicts}[d.language]
	collection := w.collectionOf(w.randomType(1))
	w.types = []*lpo.Type{lpo.Int, lpo.Int, lpo.Bool, collection, collection, w.collectionOf(collection), w.randomType(2), pairOf(lpo.Int, collection)}

	var statements []string
	planted := d.IntN(size)
	for i := range size {
		wanted, visible := succeeds, len(w.scope)
		if w.flaw = 0; i == planted && plant != source.Syntax {
			wanted = plant
		}
		if wanted == source.Static {
			w.flaw = 8
		}
		var next string
		accepted := d.attempt(wanted, func() string {
			w.scope = w.scope[:visible]
			next = w.statement()
			return strings.Join(append(statements, next), ";\n")
		})
		if !accepted {
			w.scope = w.scope[:visible]
			continue
		}
		if statements = append(statements, next); wanted != succeeds {
			break
		}
	}
	for _, v := range w.visible() {
		statements = append(statements, "print "+v.name)
	}
	if statements == nil {
		return "print " + d.integer()
	}
	return strings.Join(statements, ";\n")
}

func pairOf(fst, snd *lpo.Type) *lpo.Type { return &lpo.Type{Kind: lpo.PairKind, Fst: fst, Snd: snd} }

func (w *lpoWriter) collectionOf(elem *lpo.Type) *lpo.Type {
	if map[*lpo.Dialect]lpo.Kind{lpo.Lists: lpo.ListKind, lpo.Vectors: lpo.VectorKind, lpo.Dicts: lpo.DictKind}[w.dialect] == lpo.VectorKind {
		return lpo.Vector
	}
	return &lpo.Type{Kind: map[*lpo.Dialect]lpo.Kind{lpo.Lists: lpo.ListKind, lpo.Vectors: lpo.VectorKind, lpo.Dicts: lpo.DictKind}[w.dialect], Elem: elem}
}

func (w *lpoWriter) randomType(depth int) *lpo.Type {
	switch roll := w.IntN(10); {
	case depth > 0 && roll < 3:
		return pairOf(w.randomType(depth-1), w.randomType(depth-1))
	case depth > 0 && roll < 6:
		return w.collectionOf(w.randomType(depth - 1))
	case roll == 9:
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
	for clashes := true; clashes; {
		if v.name = w.name(); len(w.scope) > 0 && w.chance(25) {
			v.name = pick(w.dice, w.scope...).name
		}
		clashes = slices.ContainsFunc(w.scope, func(other variable) bool {
			return other.name == v.name && (other.counter || other.depth == w.depth && !w.dialect.MayRedeclare && !w.chance(5*w.flaw))
		})
	}
	v.depth = w.depth
	w.scope = append(w.scope, v)
	return v.name
}

func (w *lpoWriter) statement() string {
	writers := []func() string{w.declaration, w.declaration, w.declaration, w.printing}
	if len(w.scope) > 0 {
		writers = append(writers, w.assignment, w.assignment, w.assignment, w.assignment, w.alias)
	}
	if w.depth < 3 {
		writers = append(writers, w.conditional, w.forLoop)
	}
	if w.depth < 3 && w.dialect == lpo.Lists {
		writers = append(writers, w.whileLoop)
	}
	return w.oneOf(writers...)
}

func (w *lpoWriter) printing() string { return "print " + w.expression(w.someType(), 3) }

func (w *lpoWriter) declaration() string {
	typ := w.someType()
	value := w.expression(typ, 3)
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
	case w.chance(w.flaw):
		return w.name() + " = " + w.expression(v.typ, 1)
	case w.chance(60):
		return v.name + " = " + w.updated(v.name, v.typ)
	default:
		return v.name + " = " + w.expression(v.typ, 3)
	}
}

// scoped calls write in a new scope.
func (w *lpoWriter) scoped(write func() string) string {
	outer := len(w.scope)
	w.depth++
	defer func() { w.scope, w.depth = w.scope[:outer], w.depth-1 }()
	return write()
}

func (w *lpoWriter) block(last string) string {
	return w.scoped(func() string { return " { " + w.several(3, "; ", w.statement) + last + " }" })
}

func (w *lpoWriter) conditional() string {
	text := "if (" + w.expression(lpo.Bool, 2) + ")" + w.block("")
	if w.dialect == lpo.Lists || w.chance(60) {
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
	over, element := w.expression(collection, 2), lpo.Int
	switch collection.Kind {
	case lpo.ListKind:
		element = collection.Elem
	case lpo.DictKind:
		element = pairOf(lpo.Int, collection.Elem)
	}
	return w.scoped(func() string {
		before, after, _ := strings.Cut(w.dialect.Loop.Spelling, "_")
		return strings.Replace(before, "$", w.declare(variable{typ: element}), 1) + over + after + w.loopBody("")
	})
}

func (w *lpoWriter) whileLoop() string {
	counter := w.declare(variable{typ: lpo.Int, counter: true})
	cond := counter + " < " + strconv.Itoa(w.IntN(6))
	if w.chance(40) {
		cond += " && " + w.expression(lpo.Bool, 2)
	}
	return fmt.Sprintf("var %s = 0; while (%s)%s", counter, cond, w.loopBody("; "+counter+" = "+counter+" + 1"))
}
