package main

import (
	"fmt"
	"slices"
)

func fenwick() {
	const size = 1024
	var lowest [size + 1]int32
	lowest[1] = 1
	for i := 1; i < size/2; i++ {
		lowest[2*i], lowest[2*i+1] = 2*lowest[i], 1
	}
	lowest[size] = size
	var down, up [size + 1][]int32
	for i := int32(1); i <= size; i++ {
		down[i] = append(slices.Clone(down[i-lowest[i]]), i)
	}
	up[size] = []int32{size}
	for i := int32(size - 1); i >= 1; i-- {
		up[i] = append([]int32{i}, up[i+lowest[i]]...)
	}
	var tree [size + 1]int32
	var wrap [2*size + 1]int32
	for i := int32(1); i <= size; i++ {
		wrap[i], wrap[i+size] = i, i
	}
	numbers := append(make([]int32, 0, 2000010), 513, 88, 907, 260, 41, 774, 1002, 335, 619, 156)
	for i := range 2000000 {
		numbers = append(numbers, wrap[numbers[i+3]+numbers[i]])
	}
	var inversions int32
	for before, x := range numbers {
		var notGreater int32
		for _, node := range down[x] {
			notGreater += tree[node]
		}
		inversions += int32(before) - notGreater
		for _, node := range up[x] {
			tree[node]++
		}
	}
	fmt.Printf("(%d,%d)\n", tree[size], inversions)
}

func gauss() {
	const n = 700
	var mod [49]int32
	for i := range mod {
		mod[i] = int32(i % 7)
	}
	inverse := [7]int32{0, 1, 4, 5, 2, 3, 6}
	stream := append(make([]int32, 0, n*n+11), 3, 1, 4, 1, 5, 2, 6, 5, 3, 5, 0)
	matrix, unused := make([][n]int32, n), make([]int, n)
	for i := range matrix {
		for j := range n {
			t := len(stream)
			stream = append(stream, mod[stream[t-11]+stream[t-4]*stream[t-1]+1])
			matrix[i][j] = stream[t]
		}
		unused[i] = i
	}
	rank, product, sum := 0, int32(1), int32(0)
	for c := range n {
		pivot := -1
		for _, i := range unused {
			row := &matrix[i]
			if row[c] == 0 {
				continue
			}
			if pivot == -1 {
				pivot = i
				continue
			}
			top := &matrix[pivot]
			factor := 7 - mod[row[c]*inverse[top[c]]]
			for j := c; j < n; j++ {
				row[j] = mod[row[j]+factor*top[j]]
			}
		}
		if pivot != -1 {
			at := slices.Index(unused, pivot)
			unused = slices.Delete(unused, at, at+1)
			rank, product, sum = rank+1, mod[product*matrix[pivot][c]], sum*31+int32(pivot)
		}
	}
	fmt.Printf("((%d,%d),%d)\n", rank, product, sum)
}

func totients() {
	const limit = 200000
	waiting, phi, primes := make([][]int32, 2*limit+1), make([]int32, limit+1), 0
	for m := int32(1); m <= limit; m++ {
		rest := m
		for _, d := range waiting[m] {
			rest -= phi[d]
			waiting[m+d] = append(waiting[m+d], d)
		}
		phi[m], waiting[m] = rest, nil
		waiting[2*m] = append(waiting[2*m], m)
		if rest+1 == m {
			primes++
		}
	}
	fmt.Printf("(%d,%d)\n", primes, digest(phi[1:]))
}

func marriage() {
	const n = 1000
	var people [n + 1]int32
	var wrap [3*n + 1]int32
	var negative [2*n + 1]bool
	for p := int32(1); p <= n; p++ {
		people[p], negative[n-p] = p, true
		wrap[p], wrap[p+n], wrap[p+2*n] = p, p, p
	}
	x, y, z := int32(17), int32(402), int32(853)
	choices, ranking := make([][n + 1]int32, n+1), make([][n + 1]int32, n+1)
	var single, rejected []int32
	var proposals, unmarried, sum int32
	for range 20 {
		his, hers := people, people
		for p := 1; p <= n; p++ {
			x, y, z = y, z, wrap[x+y+z]
			his[x], his[y] = his[y], his[x]
			hers[x], hers[z] = hers[z], hers[x]
			choices[p], ranking[p] = his, hers
		}
		var asked, husband [n + 1]int32
		single = append(single[:0], people[1:]...)
		for range 10 * n {
			rejected = rejected[:0]
			for _, man := range single {
				asked[man]++
				proposals++
				woman := choices[man][asked[man]]
				switch rival := husband[woman]; {
				case rival == 0:
					husband[woman] = man
				case negative[n+ranking[woman][man]-ranking[woman][rival]]:
					husband[woman], rejected = man, append(rejected, rival)
				default:
					rejected = append(rejected, man)
				}
			}
			single, rejected = rejected, single
		}
		unmarried += int32(len(single))
		for _, man := range husband[1:] {
			sum = sum*31 + man
		}
	}
	fmt.Printf("((%d,%d),%d)\n", proposals, unmarried, sum)
}

func hamilton() {
	const n = 18
	near := [11]bool{4: true, 5: true, 6: true}
	var moves [n][]int32
	for v := range int32(n) {
		for u := range int32(n) {
			if u != v && near[5+v/6-u/6] && near[5+v%6-u%6] {
				moves[v] = append(moves[v], u)
			}
		}
	}
	has := make([][n]bool, 1, 1<<n)
	var bit [n]int32
	for v := range n {
		bit[v] = int32(len(has))
		for _, members := range has {
			members[v] = true
			has = append(has, members)
		}
	}
	paths := make([]int32, len(has)*n)
	for subset := range has {
		for v, member := range &has[subset] {
			var count int32
			if member {
				if rest := int32(subset) - bit[v]; rest == 0 {
					count = 1
				} else {
					for _, u := range moves[v] {
						count += paths[rest*n+u]
					}
				}
			}
			paths[subset*n+v] = count
		}
	}
	var total int32
	for _, count := range paths[len(paths)-n:] {
		total += count
	}
	fmt.Println(total)
}

func arcfour() {
	var identity [256]int32
	var low [768]int32
	for b := range int32(256) {
		identity[b], low[b], low[b+256], low[b+512] = b, b, b, b
	}
	var zeros, sum int32
	for last := range int32(256) {
		key, s := [5]int32{76, 80, 79, 33, last}, identity
		var i, j, k int32
		for b := range s {
			j = low[j+s[b]+key[k]]
			s[b], s[j] = s[j], s[b]
			if k++; k == 5 {
				k = 0
			}
		}
		j = 0
		for range 65536 {
			i = low[i+1]
			j = low[j+s[i]]
			s[i], s[j] = s[j], s[i]
			out := s[low[s[i]+s[j]]]
			if out == 0 {
				zeros++
			}
			sum = sum*31 + out
		}
	}
	fmt.Printf("(%d,%d)\n", zeros, sum)
}

func palindromes() {
	const n = 5000
	mod5 := [9]int32{0, 1, 2, 3, 4, 0, 1, 2, 3}
	word := []int32{3, 1, 4, 1, 0, 2, 2}
	for i := range n {
		word = append(word, mod5[word[i]+word[i+3]])
	}
	word = word[:n]
	count := [][]int32{make([]int32, n), slices.Repeat([]int32{1}, n)}
	for length := 2; length <= n; length++ {
		row, shorter, inner := make([]int32, n+1-length), count[length-1], count[length-2]
		for i := range row {
			both := shorter[i] + shorter[i+1]
			if word[i] == word[i+length-1] {
				row[i] = both + 1
			} else {
				row[i] = both - inner[i+1]
			}
		}
		count = append(count, row)
	}
	fmt.Printf("(%d,%d)\n", count[20][0], count[n][0])
}

func traffic() {
	const n, length = 1000, 8000
	// The table ring is shifted by one length, so that it takes negative numbers too.
	var ring [3 * length]int32
	var room [length]int32
	var dawdles [length]bool
	for cell := range int32(length) {
		ring[cell], ring[cell+length], ring[cell+2*length] = cell, cell, cell
		room[cell], dawdles[cell] = min(cell, 5), cell < length/4
	}
	var safe [6][6]int32
	for v := range int32(6) {
		for r := range int32(6) {
			safe[v][r] = min(v+1, r)
		}
	}
	type car struct{ position, speed int32 }
	cars, moved := make([]car, n), make([]car, n)
	for i := range int32(n) {
		cars[i].position = i * 8
	}
	x, y, z := int32(1234), int32(77), int32(5021)
	var distance, stops int32
	for range 10000 {
		for i, c := range cars {
			ahead := i + 1
			if ahead == n {
				ahead = 0
			}
			speed := safe[c.speed][room[ring[length+cars[ahead].position-c.position-1]]]
			x, y, z = y, z, ring[length+ring[length+x+y]+z]
			if dawdles[z] && speed != 0 {
				speed--
			}
			if speed == 0 {
				stops++
			}
			distance += speed
			moved[i] = car{ring[length+c.position+speed], speed}
		}
		cars, moved = moved, cars
	}
	fmt.Printf("((%d,%d),(%d,%d))\n", distance, stops, cars[0].position, cars[0].speed)
}

func warshall() {
	const n = 600
	reach := make([][n]bool, n)
	for node := range int32(n) {
		reach[node][(7*node+5)%n] = true
		if node%2 == 0 {
			reach[node][(node+2)%n] = true
		}
	}
	for k := range reach {
		for i := range reach {
			if from, via := &reach[i], &reach[k]; from[k] {
				for j := range n {
					if via[j] {
						from[j] = true
					}
				}
			}
		}
	}
	var pairs, cyclic int32
	for i := range reach {
		for _, reached := range &reach[i] {
			if reached {
				pairs++
			}
		}
		if reach[i][i] {
			cyclic++
		}
	}
	fmt.Printf("(%d,%d)\n", pairs, cyclic)
}

func cover() {
	const houses = 3000
	uncovered, left := make([]bool, houses+1), houses
	for h := 1; h <= houses; h++ {
		uncovered[h] = true
	}
	isUncovered := func(h int32) bool { return h >= 1 && h <= houses && uncovered[h] }
	offsets := []int32{0, 1, 4, 9, 15, 22, 32, 34}
	for _, d := range offsets[1:] {
		offsets = append(offsets, -d)
	}
	var masts, reached, wasted []int32
	var sum int32
	for left > 0 {
		var best int32
		beaten, top := [16]bool{true}, 0
		for site := int32(1); site <= houses; site++ {
			reached, wasted = reached[:0], wasted[:0]
			for _, d := range offsets {
				reached = append(reached, site+d)
			}
			for _, h := range reached {
				if !isUncovered(h) {
					wasted = append(wasted, h)
				}
			}
			for gain := len(reached) - len(wasted); !beaten[gain]; {
				top++
				beaten[top], best = true, site
			}
		}
		masts, reached = append(masts, best), reached[:0]
		for _, d := range offsets {
			reached = append(reached, best+d)
		}
		for _, h := range reached {
			if isUncovered(h) {
				uncovered[h] = false
				left--
			}
		}
		sum = sum*31 + best
	}
	fmt.Printf("(%d,%d)\n", len(masts), sum)
}

// grundy keeps the set of pairs as a slice, since each heap has one value, and a set of booleans as two flags.
func grundy() {
	const limit = 15000
	values, moves, root := []int32{0}, []int32{1}, int32(2)
	var options []int32
	var losing, sum int32
	for pile := int32(1); pile <= limit; pile++ {
		if pile == root*root {
			moves, root = append(moves, pile), root+1
		}
		options = options[:0]
		for _, m := range moves {
			options = append(options, pile-m)
		}
		var value int32
		for ; ; value++ {
			var answers struct{ yes, no bool }
			for _, smaller := range options {
				if values[smaller] == value {
					answers.yes = true
				} else {
					answers.no = true
				}
			}
			if !answers.yes {
				break
			}
		}
		values = append(values, value)
		if value == 0 {
			losing++
		}
		sum = sum*31 + value
	}
	seen, different := make([]bool, len(moves)+1), 0
	for _, value := range values {
		if !seen[value] {
			seen[value] = true
			different++
		}
	}
	fmt.Printf("((%d,%d),%d)\n", losing, different, sum)
}

func pythagoras() {
	const limit = 4000
	squares := map[int32]struct{}{}
	for c := int32(1); c <= 2*limit; c++ {
		squares[c*c] = struct{}{}
	}
	type legs struct{ a, b int32 }
	triangles := map[legs]struct{}{{3, 4}: {}}
	for b := int32(2); b <= limit; b++ {
		for a := int32(1); a < b; a++ {
			if _, found := squares[a*a+b*b]; found {
				triangles[legs{a, b}] = struct{}{}
			}
		}
	}
	hypotenuses, doubleAreas := map[int32]struct{}{}, map[int32]struct{}{}
	for t := range triangles {
		hypotenuses[t.a*t.a+t.b*t.b] = struct{}{}
	}
	for t := range triangles {
		doubleAreas[t.a*t.b] = struct{}{}
	}
	fmt.Printf("((%d,%d),%d)\n", len(triangles), len(hypotenuses), len(doubleAreas))
}
