package programs

// This file makes the vectors of matrices, whose operators must come to the size in the type.

import "strings"

// row returns a new vector of a type.
func (g *generator) row(t *typ, depth int) string {
	of := func(elem *typ, size int) string { return g.expression(g.collectionOf(elem, size), depth) }
	other := g.find(isCollection).typ
	ways := []way{
		{4, func() string { return g.spelled(t, depth) }},
		{4, func() string {
			if other == nil || other.size >= t.size || other.size%scaledSize > t.size%scaledSize {
				return ""
			} else if g.oneIn(3) {
				return "(" + of(t.elem, t.size-other.size) + " @ " + of(t.elem, other.size) + ")"
			}
			return "(" + of(t.elem, other.size) + " @ " + of(t.elem, t.size-other.size) + ")"
		}},
		{4, func() string { return g.byElements(t, of) }},
		{4, func() string {
			from := g.find(func(u *typ) bool { return u.kind == collectionKind && conversion(u, t) != "" })
			if from.text == "" {
				return ""
			}
			return "(" + conversion(from.typ, t) + from.text + ")"
		}},
		{2, when(t.elem == intType && t.size%2 == 0 && t.size < scaledSize && depth >= 0, func() string {
			return "(!!(" + of(intType, t.size/2) + " * " + of(intType, 2) + "))"
		})},
	}
	return g.either("row", ways...)
}

// conversion returns the prefix operator that makes a vector of one type from that of another, or "".
func conversion(from, to *typ) string {
	switch elem := from.elem; {
	case elem.kind == collectionKind && elem.elem.is(to.elem) && from.size*elem.size == to.size:
		return "!!"
	case elem.kind != pairKind || from.size != to.size:
	case elem.fst.is(to.elem):
		return "fst "
	case elem.snd.is(to.elem):
		return "snd "
	}
	return ""
}

// byElements returns a zip or an outer product, or "" if the elements are of neither type.
func (g *generator) byElements(t *typ, of func(elem *typ, size int) string) string {
	switch elem := t.elem; {
	case elem.kind == pairKind:
		return "(" + of(elem.fst, t.size) + " ++ " + of(elem.snd, t.size) + ")"
	case elem.kind == collectionKind && elem.elem == intType:
		return "(" + of(intType, elem.size) + " * " + of(intType, t.size) + ")"
	}
	return ""
}

// spelled writes out a vector. The part that grows with the program's size is made by doubling, if its type allows.
func (g *generator) spelled(t *typ, depth int) string {
	var parts []string
	for range t.size / scaledSize {
		scaled := g.collectionOf(t.elem, scaledSize)
		part := g.byElements(scaled, func(elem *typ, size int) string { return g.expression(g.collectionOf(elem, size), 0) })
		if part == "" {
			part = "[" + g.expression(t.elem, 0) + "]"
			if t.elem != intType {
				part = strings.Repeat(part+" @ ", g.size-1) + part
			}
			for n := 1; n < g.size && t.elem == intType; n *= 2 {
				part = "!!(" + part + " * ([1] @ [3]))"
			}
		}
		parts = append(parts, part)
	}
	for i := range t.size % scaledSize {
		parts = append(parts, "["+g.expression(t.elem, depth-i)+"]")
	}
	return "(" + strings.Join(parts, " @ ") + ")"
}

// resized returns a type of vector that can be made from another by joining, flattening or taking pairs apart.
func (g *generator) resized(t *typ) *typ {
	const longest = 12
	switch elem := t.elem; {
	case elem.kind == pairKind && g.oneIn(2):
		return g.collectionOf(elem.fst, t.size)
	case elem.kind == collectionKind && min(t.size, elem.size) < 4 && g.oneIn(2):
		return g.collectionOf(elem.elem, t.size*elem.size)
	case t.size%scaledSize > longest:
		return t
	}
	return g.collectionOf(t.elem, t.size+[]int{1, 1, 2, t.size}[g.random.IntN(4)])
}
