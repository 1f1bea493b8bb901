package gocode

import (
	"github.com/dave/jennifer/jen"

	"lpgo/frontend/source"
)

// Go's compiler takes more than linear time in the size of a function, so very
// large code is cut into several. A program of ordinary size is left whole.
const (
	heavy     = 500      // nodes of an expression
	partBytes = 16 << 10 // of source, in a sequence of statements

	// Nesting is how many blocks or loops within one another a function may hold.
	Nesting = 16
)

// TooLarge reports whether the source at a place is too much for one function.
func TooLarge(at source.Span) bool { return at.End-at.Start > partBytes }

// Parts groups items, in order, so that each group fits a function or is a single item.
func Parts[Item interface{ Place() source.Span }](items []Item) [][]Item {
	var parts [][]Item
	start := 0
	for i, item := range items {
		if i > start && TooLarge(items[start].Place().To(item.Place())) {
			parts, start = append(parts, items[start:i]), i
		}
	}
	return append(parts, items[start:])
}

// Lighten returns e, in a function literal of its own if it is heavy.
func Lighten(e Expr, typeOf func() jen.Code) Expr {
	if e.weight <= heavy {
		return e
	}
	return enclose(typeOf(), jen.Return(e.Code))
}

func enclose(result jen.Code, body ...jen.Code) Expr {
	return Apart(jen.Func().Params().Add(result).Block(body...))
}

// Apart returns the call of a function literal that Go will compile by itself.
func Apart(literal jen.Code) Expr { return Call(RT("Apart"), Atom(literal)) }

// Chain translates the segments of a long chain. step is given the value so
// far, and returns that after segment i, with a function that gives its type.
// Whenever that value has grown heavy, it is put in a variable.
func (f *File) Chain(segments int, step func(i int, soFar Expr) (Expr, func() jen.Code)) Expr {
	var steps []jen.Code
	var soFar Expr
	var typeOf func() jen.Code
	for i := range segments {
		if soFar.weight > heavy/2 {
			name := f.Fresh("soFar")
			steps = append(steps, jen.Id(name).Op(":=").Add(enclose(typeOf(), jen.Return(soFar.Code)).Code))
			soFar = Atom(jen.Id(name))
		}
		soFar, typeOf = step(i, soFar)
	}
	if steps == nil {
		return soFar
	}
	return enclose(typeOf(), append(steps, jen.Return(soFar.Code))...)
}
