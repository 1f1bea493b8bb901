package main

import (
	"fmt"
	"maps"
	"slices"
)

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

func markov() {
	a, b, c := []int32{1, 3, 1, 1, 1, 2, 1, 1}, []int32{3, 3, 2, 3, 3, 3, 3, 3}, []int32{4, 6, 3, 4, 4, 5, 4, 11}
	state, total := []int32{1, 0, 0, 0, 0, 0, 0, 0}, int32(0)
	for range 8000000 {
		x, y := dot(state, a), dot(state, b)
		for i := range state {
			mixed := x*b[i] + y*c[i] + a[i]
			total += (mixed - state[i]) * (mixed - state[i])
			state[i] = mixed
		}
	}
	fmt.Println(total)
}

func sums() {
	var total int32
	for n := int32(1); n <= 9000; n++ {
		v := make([]int32, n)
		for i := range n {
			v[i] = i*i + n
		}
		var sum int32
		for i, x := range v {
			sum += x
			v[i] = sum
		}
		total = total*31 + dot(v, v)
	}
	fmt.Println(total)
}

func binomial() {
	table := make([][]int32, 301)
	for y := range table {
		table[y] = make([]int32, 301)
		table[y][0] = 1
	}
	for range 100 {
		for y := 1; y <= 300; y++ {
			for x := 1; x <= 300; x++ {
				table[y][x] += table[y-1][x] + table[y-1][x-1]
			}
		}
	}
	fmt.Println(table[300][150] + table[300][300])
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

func springs() {
	type vec struct{ x, y int32 }
	p, v, q, w, far := vec{100, 0}, vec{0, 3}, vec{0, 70}, vec{-2, 0}, int32(0)
	for range 40000000 {
		d := vec{q.x - p.x, q.y - p.y}
		p, v = vec{p.x + v.x, p.y + v.y}, vec{v.x + d.x, v.y + d.y}
		q, w = vec{q.x + w.x, q.y + w.y}, vec{w.x - 3*d.x, w.y - 3*d.y}
		far += d.x*d.x + d.y*d.y
	}
	fmt.Printf("(([%d;%d],[%d;%d]),%d)\n", p.x, p.y, v.x, v.y, far)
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

func stacked() {
	stack, sum := []int32{0}, int32(0)
	for range 10000 {
		for c := range int32(10) {
			for p := range int32(100) {
				stack = append(stack, stack[len(stack)-1]*3+p+c)
			}
			for range 100 {
				sum, stack = sum+stack[len(stack)-1], stack[:len(stack)-1]
			}
		}
	}
	fmt.Println(sum)
}

func marks() {
	type student struct {
		total int32
		marks [10]int32
	}
	class := map[int32]*student{}
	for i := range int32(1000) {
		class[4500000+i/100*1009+i/10%10*53+i%10*3] = new(student)
	}
	ids := slices.Sorted(maps.Keys(class))
	for exam := range int32(500) {
		for course := range int32(10) {
			for _, id := range ids {
				s, mark := class[id], 18+exam/50+course
				s.total, s.marks[course] = s.total+mark, mark+exam/5%10
			}
		}
	}
	var sum int32
	for _, id := range ids {
		sum = sum*31 + class[id].total + class[id].marks[3]
	}
	fmt.Println(sum)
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
