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
