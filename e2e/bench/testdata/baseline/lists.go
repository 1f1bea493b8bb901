package main

import (
	"fmt"
	"math"
	"slices"
)

func collatz() {
	var total int32
	for round := int32(1); round <= 10; round++ {
		for i := int32(1); i < 100000; i++ {
			for x := i; x > 1; total += round {
				if x/2*2 == x {
					x /= 2
				} else {
					x = 3*x + 1
				}
			}
		}
	}
	fmt.Println(total)
}

func stack() {
	s, seed, sum := []int32{0}, int32(1), int32(0)
	for i := range int32(20000000) {
		seed = next(seed)
		s = append(s, i, seed)
		sum += s[len(s)-1]
		s = s[:len(s)-1]
	}
	for _, x := range s {
		sum = sum*31 + x
	}
	fmt.Printf("(%d,%d)\n", len(s), sum)
}

func mergesort() {
	var runs [][]int32
	for seed := int32(7); len(runs) < 1000000; {
		seed = next(seed)
		runs = append(runs, []int32{seed})
	}
	for rising := true; len(runs) > 1; rising = !rising {
		var merged [][]int32
		for len(runs) > 0 {
			var a, b, both []int32
			a, runs = runs[len(runs)-1], runs[:len(runs)-1]
			if len(runs) > 0 {
				b, runs = runs[len(runs)-1], runs[:len(runs)-1]
			}
			for len(a) > 0 || len(b) > 0 {
				if len(b) == 0 || len(a) > 0 && b[len(b)-1] < a[len(a)-1] == rising {
					both, a = append(both, a[len(a)-1]), a[:len(a)-1]
				} else {
					both, b = append(both, b[len(b)-1]), b[:len(b)-1]
				}
			}
			merged = append(merged, both)
		}
		runs = merged
	}
	var digest int32
	for _, x := range runs[0] {
		digest = digest*31 + x
	}
	fmt.Println(digest)
}

func branches() {
	type node struct {
		below       *node
		top, length int32
	}
	trunk := &node{nil, 0, 1}
	kept := []*node{trunk}
	for i := int32(1); i < 1000000; i++ {
		kept = append(kept, &node{trunk, -i, trunk.length + 1})
		trunk = &node{trunk, i, trunk.length + 1}
	}
	var sum int32
	for _, side := range kept {
		sum = sum*31 + side.top + side.length
	}
	fmt.Printf("(%d,%d)\n", sum, trunk.top)
}

func queens() {
	const n = 12
	open, solutions := [][]int32{nil}, 0
	for len(open) > 0 {
		board := open[len(open)-1]
		open = open[:len(open)-1]
		if len(board) == n {
			solutions++
			continue
		}
		for column := range int32(n) {
			safe, distance := true, int32(len(board))
			for _, other := range board {
				safe = safe && !(other == column || other+distance == column || other-distance == column)
				distance--
			}
			if safe {
				open = append(open, append(slices.Clip(board), column))
			}
		}
	}
	fmt.Println(solutions)
}

func quicksort() {
	var numbers, sorted []int32
	for seed := int32(3); len(numbers) < 1000000; {
		seed = seed*1103515245 + 12345
		numbers = append(numbers, seed)
	}
	for parts := [][]int32{numbers}; len(parts) > 0; {
		part := parts[len(parts)-1]
		parts = parts[:len(parts)-1]
		if len(part) < 2 {
			sorted = append(sorted, part...)
			continue
		}
		pivot := part[len(part)-1]
		var low, high []int32
		for _, x := range part[:len(part)-1] {
			if x < pivot {
				low = append(low, x)
			} else {
				high = append(high, x)
			}
		}
		parts = append(parts, high, []int32{pivot}, low)
	}
	fmt.Println(digest(sorted))
}

func matmul() {
	const n = 500
	rows := make([][]int32, n)
	for i := range rows {
		for j := range n {
			rows[i] = append(rows[i], int32(j*7+i*3))
		}
	}
	var total int32
	for _, a := range rows {
		for _, b := range rows {
			var sum int32
			for i, x := range a {
				sum += x * b[len(b)-1-i]
			}
			total = total*31 + sum
		}
	}
	fmt.Println(total)
}

func factorial() {
	digits := []int32{1}
	for k := int32(2); k <= 10000; k++ {
		var next []int32
		var carry int32
		for _, d := range digits {
			t := d*k + carry
			carry = t / 10000
			next = append(next, t%10000)
		}
		for ; carry > 0; carry /= 10000 {
			next = append(next, carry%10000)
		}
		digits = next
	}
	fmt.Printf("(%d,%d)\n", len(digits), digits[len(digits)-1])
}

func trial() {
	count := 0
	for n := int32(2); n < 1500000; n++ {
		d := int32(2)
		for d*d <= n && n%d != 0 {
			d++
		}
		if n < d*d {
			count++
		}
	}
	fmt.Println(count)
}

func radix() {
	var items []int32
	for seed := int32(21); len(items) < 1000000; {
		seed = next(seed)
		items = append(items, max(seed/3, -(seed/3)))
	}
	for bit := int32(1); bit < 1<<30; bit *= 2 {
		var even, odd []int32
		for _, x := range items {
			if x&bit == 0 {
				even = append(even, x)
			} else {
				odd = append(odd, x)
			}
		}
		items = append(even, odd...)
	}
	fmt.Println(digest(items))
}

func closest() {
	type point struct{ x, y int32 }
	var points []point
	for seed := int32(4); len(points) < 15000; {
		seed = next(seed)
		points = append(points, point{seed / 200000, seed * 77 / 200000})
	}
	best := int32(math.MaxInt32)
	for i, p := range points {
		for _, q := range points[:i] {
			best = min(best, (p.x-q.x)*(p.x-q.x)+(p.y-q.y)*(p.y-q.y))
		}
	}
	fmt.Println(best)
}

func leaders() {
	type record struct{ day, price int32 }
	higher, price, total := []record{{0, math.MaxInt32}}, int32(1), int32(0)
	for day := int32(1); day < 20000000; day++ {
		for price = next(price); higher[len(higher)-1].price < price; {
			higher = higher[:len(higher)-1]
		}
		total += day - higher[len(higher)-1].day
		higher = append(higher, record{day, price})
	}
	fmt.Println(total)
}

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

func scheduler() {
	type job struct{ id, left int32 }
	var queue []job
	for i := range int32(3000) {
		queue = append(queue, job{i, 1 + i*13})
	}
	var clock, waited int32
	for len(queue) > 0 {
		j := queue[0]
		queue = queue[1:]
		if clock++; j.left < 3 {
			waited = waited*31 + clock + j.id
		} else {
			queue = append(queue, job{j.id, j.left - 2})
		}
	}
	fmt.Println(waited)
}

func transpose() {
	var m [][]int32
	for i := range int32(60) {
		var row []int32
		for j := range int32(60) {
			row = append(row, j*3+i)
		}
		m = append(m, row)
	}
	for range 4001 {
		var t [][]int32
		for j := len(m[0]) - 1; j >= 0; j-- {
			var column []int32
			for _, row := range m {
				column = append(column, row[j]+1)
			}
			t = append(t, column)
		}
		m = t
	}
	fmt.Println(digest(slices.Concat(m...)))
}

func edit() {
	var a, b []int32
	seed := int32(7)
	for range 5000 {
		seed = next(seed)
		a = append(a, seed/1000000000)
		seed = next(seed)
		b = append(b, seed/1000000000)
	}
	row := make([]int32, len(b)+1)
	for j := range row {
		row[j] = int32(j)
	}
	for _, x := range a {
		below := make([]int32, len(row))
		below[0] = row[0] + 1
		for j, y := range b {
			best := row[j]
			if x != y {
				best++
			}
			below[j+1] = min(best, row[j+1]+1, below[j]+1)
		}
		row = below
	}
	for j := len(row) - 1; j >= 0; j-- {
		seed = seed*31 + row[j]
	}
	fmt.Println(seed)
}

func rpn() {
	type instruction struct{ op, value int32 }
	code := []instruction{{0, 3}, {1, 0}, {3, 0}, {0, 7}, {2, 0}, {4, 0}, {3, 0}, {1, 0}, {2, 0}}
	result := int32(1)
	var stack []int32
	for round := range int32(6000000) {
		stack = append(stack[:0], result)
		for _, in := range code {
			switch top := len(stack) - 1; in.op {
			case 0:
				stack = append(stack, in.value)
			case 1:
				stack = append(stack, round)
			case 4:
				stack = append(stack, stack[top])
			case 2:
				stack[top-1] += stack[top]
				stack = stack[:top]
			default:
				stack[top-1] *= stack[top]
				stack = stack[:top]
			}
		}
		result = stack[len(stack)-1] + stack[len(stack)-2]
	}
	fmt.Println(result)
}

func insertion() {
	var sorted []int32
	for seed := int32(11); len(sorted) < 16000; {
		seed = next(seed)
		var aside []int32
		for len(sorted) > 0 && seed < sorted[len(sorted)-1] {
			aside, sorted = append(aside, sorted[len(sorted)-1]), sorted[:len(sorted)-1]
		}
		sorted = append(sorted, seed)
		for i := len(aside) - 1; i >= 0; i-- {
			sorted = append(sorted, aside[i])
		}
	}
	fmt.Println(digest(sorted))
}

func tribes() {
	var front, back []int32
	for i := range int32(3000000) {
		back = append(back, i)
	}
	var count, sum int32
	for len(front)+len(back) > 1 {
		if len(front) == 0 {
			for len(back) > 0 {
				front, back = append(front, back[len(back)-1]), back[:len(back)-1]
			}
		}
		person := front[len(front)-1]
		front = front[:len(front)-1]
		if count++; count == 7 {
			count, sum = 0, sum*31+person
		} else {
			back = append(back, person)
		}
	}
	fmt.Println(sum)
}

func automaton() {
	row, alive := make([]bool, 4000), 0
	row[0] = true
	for range 10000 {
		after, left, centre := make([]bool, len(row)), row[len(row)-2], row[len(row)-1]
		for i, right := range row {
			after[i], left, centre = (centre || right) && !(left && centre && right), centre, right
		}
		if row = after; row[len(row)-1] {
			alive++
		}
	}
	for _, cell := range row {
		if cell {
			alive++
		}
	}
	fmt.Println(alive)
}
