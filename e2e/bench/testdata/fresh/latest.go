package main

import (
	"fmt"
	"slices"
)

func subsets() {
	type subset struct {
		total   int32
		weights []int32
	}
	all := []subset{{}}
	for _, w := range []int32{3, 34, 4, 12, 5, 2, 17, 23, 8, 41, 7, 19, 29, 11, 6, 37, 13, 9, 27, 15} {
		for _, s := range all {
			all = append(all, subset{s.total + w, append(slices.Clip(s.weights), w)})
		}
	}
	count, items := 0, 0
	for _, s := range all {
		if s.total == 160 {
			count, items = count+1, items+len(s.weights)
		}
	}
	fmt.Printf("(%d,%d)\n", count, items)
}

func runs() {
	term := []int32{1}
	for range 58 {
		var said []int32
		var digit, count int32
		for _, d := range term {
			if d == digit {
				count++
				continue
			}
			if count > 0 {
				said = append(said, count, digit)
			}
			digit, count = d, 1
		}
		term = append(said, count, digit)
	}
	fmt.Println(len(term))
}

func gcds() {
	coprime := 0
	for a := int32(1); a <= 2500; a++ {
		for b := int32(1); b <= 2500; b++ {
			x, y := a, b
			for y != 0 {
				x, y = y, x%y
			}
			if x == 1 {
				coprime++
			}
		}
	}
	fmt.Println(coprime)
}

func ranks() {
	type link struct{ to, weight int32 }
	links, rank := make([][]link, 1000), make([]int32, 1000)
	for page := range int32(1000) {
		a, b, c := page/100, page/10%10, page%10
		for i, to := range []int32{b*100 + c*10 + a, c*100 + a*10 + 7, 999 - page} {
			links[page] = append(slices.DeleteFunc(links[page], func(l link) bool { return l.to == to }), link{to, int32(i + 1)})
		}
		rank[page] = page + 1
	}
	for range 3000 {
		after := make([]int32, len(rank))
		for page, out := range links {
			for _, l := range out {
				after[l.to] += l.weight*rank[page] + 1
			}
		}
		rank = after
	}
	fmt.Println(digest(rank))
}

func cycles() {
	p := make([]int32, 1000)
	for i := range int32(1000) {
		p[i] = i%10*100 + (9-i/100)*10 + i/10%10
	}
	power := p
	var sum int32
	for turn := range int32(5000) {
		product, inverse := make([]int32, len(p)), make([]int32, len(p))
		for from, to := range power {
			product[from] = p[to]
		}
		for from, to := range product {
			inverse[to] = int32(from)
		}
		sum, power = sum*31+inverse[turn/5], product
	}
	fmt.Println(sum)
}

func partitions() {
	const n = 12001
	ways := make([]int32, n)
	ways[0] = 1
	for part := 1; part < n; part++ {
		for total := part; total < n; total++ {
			ways[total] += ways[total-part]
		}
	}
	fmt.Println(ways[n-1])
}

func ages() {
	const n = 30
	births, people := make([]int32, n), make([]int32, n)
	for i := range people {
		births[i], people[i] = int32(i*3+1), 100
	}
	for range 1500000 {
		older := make([]int32, n)
		older[0] = dot(people, births) + 1
		for age := 1; age < n; age++ {
			older[age] = people[age-1] - int32(age)
		}
		people = older
	}
	fmt.Println(dot(people, people))
}

func hanoi() {
	var moves int64
	var onto [3]int64
	var move func(n, from, to int)
	move = func(n, from, to int) {
		if n == 0 {
			return
		}
		move(n-1, from, 3-from-to)
		moves++
		onto[to]++
		move(n-1, 3-from-to, to)
	}
	move(25, 0, 2)
	fmt.Printf("from = 0\nto = 2\nmoves = %d\nonto = [%d, %d, %d]\n", moves, onto[0], onto[1], onto[2])
}

func search() {
	table := make([]int64, 131072)
	for i := range table {
		table[i] = int64(i) * int64(i)
	}
	found, at := 0, 0
	for i := range int64(3000000) {
		at = 0
		for step := 1 << 16; step > 0; step /= 2 {
			if table[at+step] <= i*5003 {
				at += step
			}
		}
		if table[at] == i*5003 {
			found++
		}
	}
	fmt.Printf("found = %d\nat = %d\n", found, at)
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
