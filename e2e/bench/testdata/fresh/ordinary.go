package main

import (
	"fmt"
	"maps"
	"math"
	"slices"
)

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

func dice() {
	ways := make([]int32, 6000)
	ways[5] = 1
	for range 6000 {
		next := make([]int32, len(ways))
		for total := 6; total < len(ways); total++ {
			for face := 1; face <= 6; face++ {
				next[total] += ways[total-face]
			}
		}
		ways = next
		ways[5]++
	}
	fmt.Println(dot(ways, ways))
}

func reversing() {
	v := make([]int32, 20000)
	for i := range v {
		v[i] = int32(i)
	}
	for half := 1; half <= 10000; half++ {
		slices.Reverse(v[:2*half])
	}
	fmt.Println(digest(v))
}

func sparse() {
	p, product := map[int32]int32{}, map[int32]int32{}
	for i := range int32(1000) {
		a, b, c := i/100, i/10%10, i%10
		p[a*700+b*b*5+c*c] = a + c + 1
	}
	for range 10 {
		for i, a := range p {
			for j, b := range p {
				product[i+j] += a * b
			}
		}
	}
	var sum int32
	for _, exponent := range slices.Sorted(maps.Keys(product)) {
		sum = sum*31 + product[exponent]
	}
	fmt.Println(sum)
}

func linked() {
	all, sum := make([]int32, 10000), int32(0)
	for i := range int32(10000) {
		all[i] = (i + 1) % 10000
	}
	for round := range int32(300) {
		ring, at := slices.Clone(all), round/3
		for range len(ring) - 1 {
			at = ring[ring[at]]
			ring[at] = ring[ring[at]]
		}
		sum = sum*31 + at
	}
	fmt.Println(sum)
}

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

func fold() {
	type op = func(x, rest int32) int32
	list := func(f op, end int32) int32 { return f(1, f(2, end)) }
	for range 25 {
		half := list
		list = func(f op, end int32) int32 { return half(f, half(f, end)) }
	}
	fmt.Println(list(func(x, rest int32) int32 { return x + 3*rest }, 0))
}
