package main

import (
	"fmt"
)

func church() {
	f := func(y int32) int32 { return y + 3 }
	for range 27 {
		h := f
		f = func(x int32) int32 { return h(h(x)) }
	}
	fmt.Println(f(0))
}

func streams() {
	type step = func(sum, x int32) int32
	stream := func(s step, start int32) int32 { return s(start, 1) }
	for range 24 {
		half := stream
		stream = func(s step, start int32) int32 {
			return half(func(sum, x int32) int32 { return s(sum, x+1) }, half(s, start))
		}
	}
	fmt.Println(stream(func(sum, x int32) int32 { return 3*sum + x }, 0))
}

func fold() {
	type op = func(x, rest int32) int32
	list := func(f op, end int32) int32 { return f(1, f(2, end)) }
	for range 25 {
		half := list
		list = func(f op, end int32) int32 { return half(f, half(f, end)) }
	}
	fmt.Println(list(func(x, rest int32) int32 { return x + 3*rest }, 0))
}

func trees() {
	type node = func(left, right int32) int32
	tree := func(_ node, leaf int32) int32 { return leaf }
	for range 25 {
		half := tree
		tree = func(n node, leaf int32) int32 { return n(half(n, leaf), half(n, leaf+1)) }
	}
	fmt.Println(tree(func(left, right int32) int32 { return left + 2*right + 1 }, 7))
}

func power() {
	type f = func(int32) int32
	five := func(g f) f { return func(x int32) int32 { return g(g(g(g(g(x))))) } }
	n := five
	for range 10 {
		b := n
		n = func(g f) f { return func(x int32) int32 { return five(b(g))(x) } }
	}
	fmt.Println(n(func(x int32) int32 { return x + 1 })(0))
}

func tuples() {
	type pair = func(pick func(a, b int32) int32) int32
	pairOf := func(a, b int32) pair { return func(pick func(a, b int32) int32) int32 { return pick(a, b) } }
	step := func(p pair) pair {
		return pairOf(p(func(_, b int32) int32 { return b }), p(func(a, b int32) int32 { return a + b }))
	}
	for range 15 {
		s := step
		step = func(p pair) pair { return s(s(s(p))) }
	}
	fmt.Println(step(pairOf(0, 1))(func(a, _ int32) int32 { return a }))
}

func differences() {
	f := func(x int32) int32 { return x + x + 1 }
	for range 25 {
		g := f
		f = func(x int32) int32 { return g(x) + g(x+1) + 1 }
	}
	fmt.Println(f(0))
}

func ticks() {
	type counter = func() int32
	box := func(n int32) counter { return func() int32 { return n } }
	tick := func(c counter) counter { return box(c() + 3) }
	for range 24 {
		f := tick
		tick = func(c counter) counter { return f(f(c)) }
	}
	fmt.Println(tick(box(1))())
}

func nested() {
	op := func(a, b int32) int32 { return a + b + 1 }
	for range 16 {
		inner := op
		op = func(a, b int32) int32 { return inner(inner(a, b), inner(b, a+1)) }
	}
	fmt.Println(op(1, 2))
}
