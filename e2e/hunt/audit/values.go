package audit

// This file says what a true value is, and how values compare and print.

import (
	"cmp"
	"slices"
	"strconv"
)

type kind uint8

const (
	none kind = iota
	intKind
	boolKind
	sizeKind // all that matrices prints of a vector
	pairKind
	listKind
	vectorKind // also of matrices, where a vector of vectors is flat unless it is split
	dictKind   // its items are pairs, in the order of their keys
	setKind    // its items are in the order of compare
)

type value struct {
	kind    kind
	blank   bool // it is a zero of a persistent vector that nothing has touched, and so costs nothing
	n       int32
	*object // of a pair or a collection
}

// An object never changes.
type object struct {
	items []value
	handle
}

func integer(n int32) value { return value{kind: intKind, n: n} }

func boolean(holds bool) value {
	if holds {
		return value{kind: boolKind, n: 1}
	}
	return value{kind: boolKind}
}

func pair(fst, snd value) value { return compound(pairKind, []value{fst, snd}, handle{}) }

func compound(k kind, items []value, h handle) value {
	return value{kind: k, object: &object{items, h}}
}

func (v value) fst() value { return v.items[0] }
func (v value) snd() value { return v.items[1] }

// tabulate returns item(0), item(1), and so on.
func (m *machine) tabulate(n int, item func(i int) value) []value {
	m.spend(n)
	items := make([]value, n)
	for i := range items {
		items[i] = item(i)
	}
	return items
}

// spliced returns items with those from one index to another replaced.
func (m *machine) spliced(items []value, from, to int, with ...value) []value {
	// No value can see a slot that was never filled, so a collection may grow there without a copy.
	if n := len(items); from == n && n < cap(items) && items[:n+1][n].kind == none {
		m.spend(len(with))
		return append(items, with...)
	}
	n := len(items) - (to - from) + len(with)
	if m.spend(n); from == len(items) {
		n *= 2
	}
	return append(append(append(make([]value, 0, n), items[:from]...), with...), items[to:]...)
}

// compare orders two values of one type. It adds to visited the elements that == would go through.
func (m *machine) compare(a, b value, visited *int) int {
	switch {
	case a.object == nil:
		return cmp.Compare(a.n, b.n)
	case len(a.items) != len(b.items) || len(a.items) == 0 || &a.items[0] == &b.items[0]:
		return cmp.Compare(len(a.items), len(b.items))
	}
	for i, x := range slices.Backward(a.items) {
		if m.spend(1); !x.blank || !b.items[i].blank {
			*visited++
		}
		if order := m.compare(x, b.items[i], visited); order != 0 {
			return order
		}
	}
	return 0
}

func (m *machine) print(v value) {
	text := func(s string) { m.output = append(m.output, s...) }
	all := func(open, separator, close string, item func(value)) {
		text(open)
		for i, each := range v.items {
			if i > 0 {
				text(separator)
			}
			item(each)
		}
		text(close)
	}
	switch m.charge(1); v.kind {
	case intKind:
		m.output = strconv.AppendInt(m.output, int64(v.n), 10)
	case boolKind:
		text(strconv.FormatBool(v.n != 0))
	case sizeKind:
		text("VectorValue[" + strconv.Itoa(int(v.n)) + "]")
	case setKind:
		text("setOfSize(" + strconv.Itoa(len(v.items)) + ")")
	case pairKind:
		all("(", ",", ")", m.print)
	case listKind:
		all("[", ", ", "]", m.print)
	case vectorKind:
		all("[", ";", "]", m.print)
	case dictKind:
		all("[", ",", "]", func(entry value) {
			m.print(entry.fst())
			text(":")
			m.print(entry.snd())
		})
	}
}
