package main

import (
	"fmt"
	"maps"
	"slices"
)

func seams() {
	const height, wall, zero = 300, 5000, 10000
	var negative [2*zero + 1]bool
	for n := range zero {
		negative[n] = true
	}
	var lastDigit [20]int32
	for d := range int32(10) {
		lastDigit[d], lastDigit[d+10] = d, d
	}
	noise := []int32{3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3, 2}
	width := int32(400)
	picture, from := make([][]int32, height), make([][]int32, height)
	for y := range picture {
		picture[y], from[y] = make([]int32, width), make([]int32, width+1)
		for x := range picture[y] {
			picture[y][x] = lastDigit[noise[len(noise)-5]+noise[len(noise)-17]]
			noise = append(noise, picture[y][x])
		}
	}
	above, cost := make([]int32, width+2), make([]int32, width+2)
	var removed, sum int32
	for range 100 {
		clear(above)
		above[0], above[width+1], cost[0], cost[width+1] = wall, wall, wall, wall
		for y, row := range picture {
			parents := from[y]
			for i, energy := range row {
				x := int32(i + 1)
				best := x
				if negative[zero+above[x-1]-above[best]] {
					best = x - 1
				}
				if negative[zero+above[x+1]-above[best]] {
					best = x + 1
				}
				cost[x], parents[x] = above[best]+energy, best
			}
			above, cost = cost, above
		}
		cut := int32(0)
		for x, total := range above[:width+2] {
			if negative[zero+total-above[cut]] {
				cut = int32(x)
			}
		}
		removed += above[cut]
		sum = sum*31 + cut
		for y := height - 1; y >= 0; y-- {
			picture[y] = slices.Delete(picture[y], int(cut-1), int(cut))
			cut = from[y][cut]
		}
		width--
	}
	fmt.Printf("(%d,%d)\n", removed, sum)
}

func colouring() {
	const nodes, colours = 1000, 40
	var reduce [3 * nodes]int32
	for v := range int32(nodes) {
		reduce[v], reduce[v+nodes], reduce[v+2*nodes] = v, v, v
	}
	var graph [nodes][]int32
	x, y, z := int32(1), int32(58), int32(417)
	for u := range int32(nodes) {
		for range colours {
			w := reduce[x+z+u]
			x, y, z = y, z, w
			if u != w {
				graph[u], graph[w] = append(graph[u], w), append(graph[w], u)
			}
		}
	}
	for u := range graph {
		slices.Sort(graph[u])
		graph[u] = slices.Compact(graph[u])
	}
	var colour [nodes]int32
	var classes [colours + 1][]int32
	var used, sum int32
	for range 600 {
		for c := range classes {
			classes[c] = classes[c][:0]
		}
		for v, c := range &colour {
			classes[c] = append(classes[c], int32(v))
		}
		used = 0
		clear(colour[:])
		for _, class := range slices.Backward(classes[:]) {
			if len(class) > 0 {
				used++
			}
			for _, v := range class {
				var taken [colours + 1]bool
				for _, w := range graph[v] {
					taken[colour[w]] = true
				}
				lowest := int32(0)
				for c := int32(colours); c > 0; c-- {
					if !taken[c] {
						lowest = c
					}
				}
				colour[v] = lowest
				sum = sum*31 + lowest
			}
		}
	}
	fmt.Printf("(%d,%d)\n", used, sum)
}

func suffixes() {
	const n = 40000
	fibonacci := [][]int32{1: {1, 2}, 2: {1}}
	tribonacci := [][]int32{1: {1, 2}, 2: {1, 3}, 3: {1}}
	for _, rule := range [][][]int32{fibonacci, tribonacci} {
		word := slices.Clone(rule[1])
		for i := 1; i < n; i++ {
			word = append(word, rule[word[i]]...)
		}
		rank, key := slices.Clone(word[:n]), make([]int32, n)
		rounds := 0
		for span, sorted := 1, false; !sorted; span *= 2 {
			names := map[int32]int32{}
			for i, r := range rank {
				k := r * (n + 1)
				if i+span < n {
					k += rank[i+span]
				}
				key[i], names[k] = k, 0
			}
			for i, k := range slices.Sorted(maps.Keys(names)) {
				names[k] = int32(i + 1)
			}
			for i, k := range key {
				rank[i] = names[k]
			}
			sorted = len(names) == n
			rounds++
		}
		order := make([]int32, n)
		for i, r := range rank {
			order[r-1] = int32(i)
		}
		fmt.Printf("(%d,%d)\n", rounds, digest(order))
	}
}

func elliptic() {
	const p, fewest = 401, 362
	mod := make([]int32, p*p)
	for q := range int32(p) {
		for r := range int32(p) {
			mod[q*p+r] = r
		}
	}
	var rootCount, cube [p]int32
	for e := range int32(p) {
		square := mod[e*e]
		rootCount[square]++
		cube[e] = mod[square*e]
	}
	var curves [81]int32
	for a := range int32(p) {
		for b := range int32(p) {
			if mod[4*cube[a]+27*mod[b*b]] == 0 {
				continue
			}
			points := int32(1)
			for x := range int32(p) {
				points += rootCount[mod[cube[x]+a*x+b]]
			}
			curves[points-fewest]++
		}
	}
	fmt.Printf("(%d,%d)\n", curves[p+1-fewest], digest(curves[:]))
}

func paging() {
	const size, pages = 256, 1000
	type frame struct {
		page       int32
		referenced bool
	}
	var frames [size + 1]frame
	var frameOf, pageFor [pages + 1]int32
	var around [2*pages + 1]int32
	for p := int32(1); p <= pages; p++ {
		around[p], around[p+pages] = p, p
	}
	for i := range int32(900) {
		pageFor[i+1] = i%100 + 1
	}
	recent := [...]int32{271, 828, 182, 845, 904, 523, 536}
	oldest, wanted, hand := 0, int32(1), int32(1)
	var hits, faults, sum int32
	for range 10000000 {
		if frameOf[wanted] == 0 {
			if victim := &frames[hand]; victim.referenced {
				victim.referenced = false
			} else {
				frameOf[victim.page], frameOf[wanted] = 0, hand
				faults++
				sum = sum*31 + victim.page
				victim.page = wanted
			}
			if hand++; hand > size {
				hand = 1
			}
			continue
		}
		frames[frameOf[wanted]].referenced = true
		hits++
		following := oldest + 1
		if following == len(recent) {
			following = 0
		}
		random := around[recent[oldest]+recent[following]]
		recent[oldest], oldest = random, following
		if wanted = pageFor[random]; wanted == 0 {
			wanted = around[random+recent[oldest]]
		}
	}
	fmt.Printf("((%d,%d),%d)\n", hits, faults, sum)
}

func walsh() {
	signal := make([]int32, 65536)
	seed, sum := int32(1), int32(0)
	for range 64 {
		for i := range signal {
			seed = next(seed)
			signal[i] = seed
		}
		for half := 1; half < len(signal); half *= 2 {
			for start := 0; start < len(signal); start += 2 * half {
				for i := start; i < start+half; i++ {
					u, v := signal[i], signal[i+half]
					signal[i], signal[i+half] = u+v, u-v
				}
			}
		}
		for i, s := range signal {
			sum = sum*31 + s + int32(i)
		}
	}
	fmt.Printf("(%d,%d)\n", seed, sum)
}

func massey() {
	bits := []bool{true, false, false, true, true, false, true, false, true, true}
	for i := range 10 {
		bits = append(bits, !bits[i])
	}
	for n := 20; n < 4020; n++ {
		linear := bits[n-20] == bits[n-3]
		bits = append(bits, linear == (bits[n-7] && bits[n-12]))
	}
	current, previous := []bool{true}, []bool{true}
	var before []bool
	length, shift, corrections := 0, 1, 0
	for n := range bits {
		wrong := false
		for i, tap := range current {
			if tap && bits[n-i] {
				wrong = !wrong
			}
		}
		mayGrow := n >= 2*length
		if mayGrow {
			current = append(current, false)
		}
		if wrong {
			before = append(before[:0], current...)
			for i, tap := range previous {
				if tap {
					current[i+shift] = !current[i+shift]
				}
			}
			corrections++
			if mayGrow {
				length, shift = n+1-length, 0
				previous, before = before, previous
			}
		}
		shift++
	}
	sum := int32(0)
	for i, tap := range current {
		if tap {
			sum = sum*31 + int32(i)
		}
	}
	fmt.Printf("((%d,%d),%d)\n", length, corrections, sum)
}

func debruijn() {
	const tails, nodes = 59049, 9 * 59049
	shifted, walked := make([]int32, nodes), make([]int32, nodes)
	for d := range int32(9) {
		for t := range int32(tails) {
			shifted[tails*d+t] = 9 * t
		}
	}
	type step struct{ node, digit int32 }
	path := make([]step, 1, 9*nodes+1)
	var length, sum int32
	for range 2 * 9 * nodes {
		here := path[len(path)-1]
		if digit := walked[here.node]; digit == 9 {
			length++
			sum = sum*31 + here.digit
			path = path[:len(path)-1]
		} else {
			walked[here.node]++
			path = append(path, step{shifted[here.node] + digit, digit})
		}
	}
	fmt.Printf("((%d,%d),%d)\n", length, len(path), sum)
}

func sidon() {
	terms, isDifference := []int32{1}, []bool{false}
	var gaps, unseen []int32
	candidate, count, sum := int32(1), 0, int32(1)
	for len(terms) < 160 {
		candidate++
		isDifference = append(isDifference, false)
		gaps, unseen = gaps[:0], unseen[:0]
		for _, t := range terms {
			gaps = append(gaps, candidate-t)
		}
		for _, gap := range gaps {
			if !isDifference[gap] {
				unseen = append(unseen, gap)
			}
		}
		if len(unseen) == len(terms) {
			terms = append(terms, candidate)
			for _, gap := range gaps {
				isDifference[gap] = true
			}
			count += len(gaps)
			sum = sum*31 + candidate
		}
	}
	fmt.Printf("((%d,%d),%d)\n", candidate, count, sum)
}

func sundaram() {
	const limit = 3000000
	numbers, crossed := make([]bool, limit+1), make([]bool, limit+1)
	for n := 1; n <= limit; n++ {
		numbers[n] = true
	}
	isNumber := func(k int32) bool { return k <= limit && numbers[k] }
	for i := int32(1); isNumber(2 * i * (i + 1)); i++ {
		for k := 2 * i * (i + 1); isNumber(k); k += 2*i + 1 {
			crossed[k] = true
		}
	}
	var primes, lonely []int32
	isPrime := make([]bool, 2*limit+4)
	for k, present := range numbers {
		if present && !crossed[k] {
			primes = append(primes, int32(2*k+1))
			isPrime[2*k+1] = true
		}
	}
	for _, p := range primes {
		if !isPrime[p+2] {
			lonely = append(lonely, p+2)
		}
	}
	fmt.Printf("(%d,%d)\n", len(primes), len(primes)-len(lonely))
}

// determinise keeps a set of the first automaton's states as the bits of a number.
func determinise() {
	const last, start = 24, 1
	const stuckOnA, stuckOnB = 1<<8 | 1<<last, 1<<0 | 1<<16 | 1<<last
	states, fresh := map[int32]struct{}{start: {}}, []int32{start}
	var rounds, sum int32
	for len(fresh) > 0 {
		reached := map[int32]struct{}{}
		for _, s := range fresh {
			reached[start|(s&^stuckOnA)<<1] = struct{}{}
			reached[start|(s&^stuckOnB)<<1] = struct{}{}
		}
		fresh = fresh[:0]
		for s := range reached {
			if _, known := states[s]; !known {
				fresh = append(fresh, s)
				states[s] = struct{}{}
			}
		}
		rounds++
		sum = sum*31 + int32(len(fresh))
	}
	fmt.Printf("((%d,%d),%d)\n", len(states), rounds, sum)
}

// gas keeps each set of cells as a grid of flags.
func gas() {
	const side = 100
	type cells [side + 2][side + 2]bool
	var walls, east, west, north, south cells
	for i := 1; i <= side; i++ {
		walls[0][i], walls[side+1][i], walls[i][0], walls[i][side+1] = true, true, true, true
	}
	turn := 0
	for x := 1; x <= 60; x++ {
		for y := 1; y <= 70; y++ {
			turn = (turn + 1) % 11
			east[x][y], west[x][y], north[x][y], south[x][y] = turn != 1, turn != 3, turn != 4, turn != 8
		}
	}
	sum := int32(0)
	for range 400 {
		var across, along, e, w, n, s cells
		collisions := int32(0)
		for x := 1; x <= side; x++ {
			for y := 1; y <= side; y++ {
				across[x][y] = east[x][y] && west[x][y] && !north[x][y] && !south[x][y]
				along[x][y] = north[x][y] && south[x][y] && !east[x][y] && !west[x][y]
				if across[x][y] || along[x][y] {
					collisions++
				}
				e[x+1][y] = east[x][y] && !across[x][y] || along[x][y]
				w[x-1][y] = west[x][y] && !across[x][y] || along[x][y]
				n[x][y+1] = north[x][y] && !along[x][y] || across[x][y]
				s[x][y-1] = south[x][y] && !along[x][y] || across[x][y]
			}
		}
		for x := range side + 2 {
			for y := range side + 2 {
				if !walls[x][y] {
					east[x][y], west[x][y], north[x][y], south[x][y] = e[x][y], w[x][y], n[x][y], s[x][y]
				}
			}
		}
		for i := 1; i <= side; i++ {
			east[1][i], west[side][i] = w[0][i], e[side+1][i]
			north[i][1], south[i][side] = s[i][0], n[i][side+1]
		}
		sum = sum*31 + collisions
	}
	count := 0
	for _, moving := range []*cells{&east, &west, &north, &south} {
		for x := range moving {
			for _, present := range &moving[x] {
				if present {
					count++
				}
			}
		}
	}
	fmt.Printf("(%d,%d)\n", count, sum)
}
