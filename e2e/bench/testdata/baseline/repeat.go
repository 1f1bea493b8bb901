package main

import (
	"fmt"
)

func sieve() {
	const n = 5000000
	composite, count := make([]int64, n+1), 0
	for range 5 {
		clear(composite)
		count = 0
		for i := 2; i <= n; i++ {
			if composite[i] == 0 {
				count++
				for j := i * i; j <= n; j += i {
					composite[j] = 1
				}
			}
		}
	}
	fmt.Println("count =", count)
}

func fib(n int64) int64 {
	if n <= 1 {
		return n
	}
	return fib(n-1) + fib(n-2)
}

func walk(depth, weight int64, total *int64) {
	if depth > 0 {
		walk(depth-1, depth, total)
		walk(depth-1, weight, total)
	}
	*total += weight
}

func dynamic() {
	var total int64
	walk(25, 1, &total)
	fmt.Printf("total = %d\nweight = 1\n", total)
}

func sortInPlace(a []int64, low, top int) {
	if top <= low {
		return
	}
	pivot, i := a[top], low
	for j := low; j < top; j++ {
		if a[j] <= pivot {
			a[i], a[j] = a[j], a[i]
			i++
		}
	}
	a[top], a[i] = a[i], pivot
	sortInPlace(a, low, i-1)
	sortInPlace(a, i+1, top)
}

func partition() {
	a, seed := make([]int64, 3000000), int64(1)
	for k := range a {
		seed = seed*6364136223846793005 + 1442695040888963407
		a[k] = seed
	}
	sortInPlace(a, 0, len(a)-1)
	fmt.Println("digest =", digest(a))
}

func product() {
	const n = 500
	a, b, c := make([]int64, n*n), make([]int64, n*n), make([]int64, n*n)
	for i := range a {
		a[i], b[i] = int64(i), int64(7-i)
	}
	for i := range n {
		for k := range n {
			for j := range n {
				c[i*n+j] += a[i*n+k] * b[k*n+j]
			}
		}
	}
	fmt.Println("digest =", digest(c))
}

var column, rising, falling [24]int64

func place(row int) (solutions int) {
	if row == 12 {
		return 1
	}
	for c := range 12 {
		if column[c] == 0 && rising[row+c] == 0 && falling[row-c+12] == 0 {
			column[c], rising[row+c], falling[row-c+12] = 1, 1, 1
			solutions += place(row + 1)
			column[c], rising[row+c], falling[row-c+12] = 0, 0, 0
		}
	}
	return solutions
}

func backtrack() { fmt.Println("solutions =", place(0)+place(0)+place(0)) }

var inRow, inColumn [5][5]bool

func fill(cell int) (count int) {
	if cell == 25 {
		return 1
	}
	row, column := &inRow[cell/5], &inColumn[cell%5]
	for v := range 5 {
		if !row[v] && !column[v] {
			row[v], column[v] = true, true
			count += fill(cell + 1)
			row[v], column[v] = false, false
		}
	}
	return count
}

func sudoku() {
	count := 0
	for range 10 {
		count += fill(0)
	}
	fmt.Println("count =", count)
}

func shell() {
	a, seed := make([]int64, 1000000), int64(2)
	for i := range a {
		seed = seed*6364136223846793005 + 1
		a[i] = seed
	}
	for gap := 797161; gap > 0; gap /= 3 {
		for i := gap; i < len(a); i++ {
			held, j := a[i], i
			for ; j >= gap && a[j-gap] > held; j -= gap {
				a[j] = a[j-gap]
			}
			a[j] = held
		}
	}
	fmt.Println("digest =", digest(a))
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

func bubble() {
	const n = 12000
	a, seed := make([]int64, n), int64(5)
	for i := range a {
		seed = seed*6364136223846793005 + 1
		a[i] = seed
	}
	for last := n - 1; last > 0; last-- {
		for j := range last {
			if a[j] > a[j+1] {
				a[j], a[j+1] = a[j+1], a[j]
			}
		}
	}
	fmt.Printf("n = %d\ni = %d\nj = 2\ndigest = %d\n", n, n+1, digest(a))
}

func knapsack() {
	best, w, v := make([]int64, 100001), 17, int64(5)
	for range 1000 {
		if w += 61; w >= 500 {
			w -= 487
		}
		if v += 73; v >= 900 {
			v -= 887
		}
		for c := 100000; c >= w; c-- {
			best[c] = max(best[c], best[c-w]+v)
		}
	}
	fmt.Println("answer =", best[100000])
}

func selection() {
	a, seed := make([]int64, 20000), int64(9)
	for i := range a {
		seed = seed*6364136223846793005 + 1
		a[i] = seed
	}
	for i := range a {
		least := i
		for j := i + 1; j < len(a); j++ {
			if a[j] < a[least] {
				least = j
			}
		}
		a[i], a[least] = a[least], a[i]
	}
	fmt.Println("digest =", digest(a))
}

func floyd() {
	const n = 500
	d, length, total := make([]int64, n*n), int64(1), int64(0)
	for c := range d {
		if length += 377; length >= 1000 {
			length -= 991
		}
		d[c] = length
	}
	for k := range n {
		for i := range n {
			for j := range n {
				if through := d[i*n+k] + d[k*n+j]; through < d[i*n+j] {
					d[i*n+j] = through
				}
			}
		}
	}
	for _, x := range d {
		total += x
	}
	fmt.Println("total =", total)
}

func sift(a []int64, root int) {
	held := a[root]
	for child := 2 * root; child < len(a); root, child = child, 2*child {
		if child+1 < len(a) && a[child] <= a[child+1] {
			child++
		}
		if a[child] <= held {
			break
		}
		a[root] = a[child]
	}
	a[root] = held
}

func heap() {
	a, seed := make([]int64, 1000001), int64(3)
	for i := 1; i < len(a); i++ {
		seed = seed*6364136223846793005 + 1
		a[i] = seed
	}
	for i := 500000; i > 0; i-- {
		sift(a, i)
	}
	for size := len(a) - 1; size > 1; size-- {
		a[1], a[size] = a[size], a[1]
		sift(a[:size], 1)
	}
	fmt.Println("digest =", digest(a))
}

func ack(m, n int64) int64 {
	switch {
	case m == 0:
		return n + 1
	case n == 0:
		return ack(m-1, 1)
	}
	return ack(m-1, ack(m, n-1))
}

func ackermann() { fmt.Println("n =", ack(3, 10)) }
