package main

import (
	"fmt"
	"maps"
	"slices"
)

func goldbach() {
	const limit = 20000
	prime, count := make([]bool, limit+1), 0
	for n := 2; n <= limit; n++ {
		prime[n] = true
	}
	for n := 2; n <= limit; n++ {
		if prime[n] {
			count++
			for multiple := n * n; multiple <= limit; multiple += n {
				prime[multiple] = false
			}
		}
	}
	var sum int32
	for even := int32(6); even <= limit; even += 2 {
		var ways int32
		for p := int32(3); p < even-1; p += 2 {
			if prime[p] && prime[even-p] {
				ways++
			}
		}
		if ways == 0 {
			panic("the conjecture is false")
		}
		sum = sum*31 + ways
	}
	fmt.Printf("(%d,%d)\n", count, sum)
}

// symmetries takes the same steps as the program, on maps.
func symmetries() {
	type point struct{ x, y int32 }
	hexagon := map[point]struct{}{{1, 0}: {}, {1, 1}: {}, {0, 1}: {}, {-1, 0}: {}, {-1, -1}: {}, {0, -1}: {}}
	var found, sum int32
	for a := int32(-11); a <= 11; a++ {
		for b := int32(-11); b <= 11; b++ {
			for c := int32(-11); c <= 11; c++ {
				for d := int32(-11); d <= 11; d++ {
					image := map[point]struct{}{}
					for p := range hexagon {
						image[point{a*p.x + b*p.y, c*p.x + d*p.y}] = struct{}{}
					}
					if maps.Equal(image, hexagon) {
						found, sum = found+1, sum*31+a*27+b*9+c*3+d
					}
				}
			}
		}
	}
	fmt.Printf("(%d,%d)\n", found, sum)
}

func substrings() {
	const n = 1000000
	strand := []int32{1, 3, 0, 2, 2, 1, 0, 3, 1, 1, 2, 0, 3, 3, 0, 1, 2}
	for i := range n {
		strand = append(strand, (strand[i]+strand[i+12])%4)
	}
	children, sum := make([][4]int32, 1), int32(0)
	for start := range n {
		var node int32
		for _, base := range strand[start : start+9] {
			if children[node][base] == 0 {
				children[node][base] = int32(len(children))
				children = append(children, [4]int32{})
			}
			node = children[node][base]
		}
		sum = sum*31 + node
	}
	fmt.Printf("(%d,%d)\n", len(children)-1, sum)
}

func dial() {
	const towns = 10000
	type road struct{ to, length int32 }
	roads := make([][]road, towns)
	join := func(from, to, length int32) {
		roads[from] = append(slices.DeleteFunc(roads[from], func(r road) bool { return r.to == to }), road{to, length})
	}
	for town := range int32(towns) {
		a, b, c, d := (town/1000+1)%10, town/100%10, town/10%10, town%10
		for _, r := range [...]road{{b*1000 + c*100 + d*10 + a, c + 1}, {d*1000 + b*100 + a*10 + c, b + 1}} {
			join(town, r.to, r.length)
			join(r.to, town, r.length)
		}
	}
	buckets, settled := make([][]int32, 200), make([]bool, towns)
	var reached, sum int32
	for source := range int32(200) {
		clear(settled)
		for i := range buckets {
			buckets[i] = buckets[i][:0]
		}
		buckets[0] = append(buckets[0], source*47)
		var total int32
		for distance := range int32(100) {
			for _, town := range buckets[distance] {
				if settled[town] {
					continue
				}
				settled[town] = true
				reached, total = reached+1, total+distance
				for _, r := range roads[town] {
					if !settled[r.to] {
						buckets[distance+r.length] = append(buckets[distance+r.length], r.to)
					}
				}
			}
		}
		sum = sum*31 + total
	}
	fmt.Printf("(%d,%d)\n", reached, sum)
}

func life() {
	const side = 100
	var before, after [side]int32
	for i := range int32(side) {
		before[i], after[i] = (i+side-1)%side, (i+1)%side
	}
	cells := make([][side]int32, side)
	for _, p := range [...][2]int{{49, 48}, {50, 50}, {51, 47}, {51, 48}, {51, 51}, {51, 52}, {51, 53}} {
		cells[p[0]][p[1]] = 1
	}
	for range 1000 {
		fresh := make([][side]int32, side)
		for y := range cells {
			up, row, down := &cells[before[y]], &cells[y], &cells[after[y]]
			for x, cell := range row {
				w, e := before[x], after[x]
				switch up[w] + up[x] + up[e] + row[w] + row[e] + down[w] + down[x] + down[e] {
				case 3:
					fresh[y][x] = 1
				case 2:
					fresh[y][x] = cell
				}
			}
		}
		cells = fresh
	}
	var alive, sum int32
	for y := range cells {
		for _, cell := range &cells[y] {
			alive, sum = alive+cell, sum*31+cell
		}
	}
	fmt.Printf("(%d,%d)\n", alive, sum)
}

func motifs() {
	const final = 7
	text := []int32{2, 0, 1, 1, 0, 2, 2, 1, 0, 0, 1, 2, 1}
	for i := range 1000000 {
		text = append(text, (text[i]+text[i+4])%3)
	}
	var matches, sum int32
	for m := range 20 {
		motif := text[m*1009:][:final]
		var delta [final + 1][3]int32
		delta[0][motif[0]] = 1
		var fallback, state int32
		for s := int32(1); s < final; s++ {
			delta[s] = delta[fallback]
			delta[s][motif[s]] = s + 1
			fallback = delta[fallback][motif[s]]
		}
		delta[final] = delta[fallback]
		for i, letter := range text {
			if state = delta[state][letter]; state == final {
				matches, sum = matches+1, sum*31+int32(i+1)
			}
		}
	}
	fmt.Printf("(%d,%d)\n", matches, sum)
}
