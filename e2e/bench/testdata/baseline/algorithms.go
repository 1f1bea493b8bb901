package main

import (
	"fmt"
	"slices"
)

func lcs() {
	const n = 5000
	first, second := []int32{2, 0, 3, 1, 1, 0, 2, 3, 1, 0}, []int32{1, 3, 0, 0, 2, 1, 3, 2, 2, 1}
	for i := 10; i < n; i++ {
		first = append(first, (first[i-7]+first[i-10])%4)
		second = append(second, (second[i-3]+second[i-10])%4)
	}
	above, row := make([]int32, n+1), make([]int32, n+1)
	for _, x := range first {
		for j, y := range second {
			if x == y {
				row[j+1] = above[j] + 1
			} else {
				row[j+1] = max(row[j], above[j+1])
			}
		}
		above, row = row, above
	}
	fmt.Println(above[n])
}

func catalan() {
	trees := []int32{1}
	for n := range 10000 {
		var total int32
		for left, count := range trees {
			total += count * trees[n-left]
		}
		trees = append(trees, total)
	}
	fmt.Printf("(%d,%d)\n", trees[15], digest(trees))
}

func karp() {
	const n, size, base = 100000, 6, 257
	text := []int32{3, 1, 4, 1, 0, 4, 2, 1, 0, 3, 2}
	for i := range n {
		text = append(text, (text[i]+text[i+2])%5)
	}
	shift := int32(1)
	for range size {
		shift *= base
	}
	var found, sum int32
	for w := range 300 {
		word := text[w*331:][:size]
		var wanted, hash int32
		for k, letter := range word {
			wanted, hash = wanted*base+letter, hash*base+text[k]
		}
		for at := range int32(n) {
			if hash == wanted && slices.Equal(text[at:at+size], word) {
				found, sum = found+1, sum*31+at
			}
			hash = hash*base + text[at+size] - text[at]*shift
		}
	}
	fmt.Printf("(%d,%d)\n", found, sum)
}

func roots() {
	const p = 4001
	times := make([]int32, p)
	var count, sum int32
	for g := int32(1); g < p; g++ {
		for x := 1; x < p; x++ {
			product := times[x-1] + g
			if product >= p {
				product -= p
			}
			times[x] = product
		}
		order := int32(1)
		for power := g; power != 1; power = times[power] {
			order++
		}
		if order == p-1 {
			count++
		}
		sum = sum*31 + order
	}
	fmt.Printf("(%d,%d)\n", count, sum)
}

func quickfind() {
	const n = 10000
	type edge struct{ from, to int32 }
	label := make([]int32, n+1)
	for v := range label {
		label[v] = int32(v)
	}
	edges := []edge{{17, 4242}, {9001, 365}, {1234, 7778}}
	for i := range 7000 {
		old, last := edges[i], edges[i+2]
		edges = append(edges, edge{(old.from+last.to-1)%n + 1, (old.to+last.from-1)%n + 1})
	}
	components := n
	for _, e := range edges {
		kept, lost := label[e.from], label[e.to]
		if kept == lost {
			continue
		}
		for v, l := range label {
			if l == lost {
				label[v] = kept
			}
		}
		components--
	}
	fmt.Printf("(%d,%d)\n", components, digest(label[1:]))
}

func sandpile() {
	const side, width = 100, 102
	pile := make([]int32, width*width)
	for y := 1; y <= side; y++ {
		for x := 1; x <= side; x++ {
			pile[y*width+x] = 6
		}
	}
	var topplings int32
	for moving := true; moving; {
		moving = false
		for y := 1; y <= side; y++ {
			for x := 1; x <= side; x++ {
				if i := y*width + x; pile[i] >= 4 {
					pile[i] -= 4
					pile[i-1]++
					pile[i+1]++
					pile[i-width]++
					pile[i+width]++
					topplings++
					moving = true
				}
			}
		}
	}
	fmt.Printf("(%d,%d)\n", topplings, digest(pile))
}

func cyk() {
	const n = 400
	const whole, opening, closing, rest = 0, 1, 2, 3
	rules := []struct{ head, left, right int32 }{
		{whole, whole, whole}, {whole, opening, closing}, {whole, opening, rest}, {rest, whole, closing},
	}
	opens := []bool{true, true, false, true, false, false, true, true, false}
	for i := range n {
		opens = append(opens, opens[i] != opens[i+4])
	}
	chart := make([][][4]bool, n+1)
	chart[1] = make([][4]bool, n)
	for i, open := range opens[:n] {
		chart[1][i][opening], chart[1][i][closing] = open, !open
	}
	var balanced, sum int32
	for length := 2; length <= n; length++ {
		row := make([][4]bool, n+1-length)
		for start := range row {
			cell := &row[start]
			for k := 1; k < length; k++ {
				left, right := &chart[k][start], &chart[length-k][start+k]
				for _, rule := range rules {
					if left[rule.left] && right[rule.right] {
						cell[rule.head] = true
					}
				}
			}
			if cell[whole] {
				balanced, sum = balanced+1, sum*31+int32(length*(start+1))
			}
		}
		chart[length] = row
	}
	fmt.Printf("(%d,%d)\n", balanced, sum)
}

func beaver() {
	const left, right = -1, 1
	machine := [6][2]struct{ write, move, state int32 }{
		1: {{1, right, 2}, {1, left, 3}},
		2: {{1, right, 3}, {1, right, 2}},
		3: {{1, right, 4}, {0, left, 5}},
		4: {{1, left, 1}, {1, left, 4}},
		5: {{1, right, 0}, {0, left, 1}},
	}
	const origin = 1 << 14
	tape := make([]int32, 2*origin)
	var head, low, high, state int32 = origin, origin, origin, 1
	for range 10000000 {
		action := machine[state][tape[head]]
		tape[head] = action.write
		head, state = head+action.move, action.state
		low, high = min(low, head), max(high, head)
	}
	var ones int32
	for _, symbol := range tape[low : high+1] {
		ones += symbol
	}
	fmt.Printf("(%d,(%d,%d))\n", ones, head-origin, high-low+1)
}

func ulam() {
	numbers, ways, last := []int32{1, 2}, []int32{3: 1}, int32(2)
	for len(numbers) < 8000 {
		last++
		if ways[last] != 1 {
			continue
		}
		ways = append(ways, make([]int32, 2*int(last)-len(ways))...)
		for _, u := range numbers {
			ways[u+last]++
		}
		numbers = append(numbers, last)
	}
	twice := 0
	for _, w := range ways {
		if w > 1 {
			twice++
		}
	}
	fmt.Printf("(%d,%d)\n", last, twice)
}

// shanks finds the last part of a logarithm by walking the baby steps again, as the program does.
func shanks() {
	const stride = 32768
	babies, giant := map[int32]bool{}, int32(1)
	for range stride {
		babies[giant] = true
		giant *= 5
	}
	back := int32(1)
	for back*giant != 1 {
		back *= 2 - back*giant
	}
	seed, sum := int32(1), int32(0)
	for range 300 {
		seed = next(seed)
		x, logarithm := seed*4+1, int32(0)
		for !babies[x] {
			x, logarithm = x*back, logarithm+stride
		}
		for power := int32(1); power != x; power *= 5 {
			logarithm++
		}
		sum = sum*31 + logarithm
	}
	fmt.Println(sum)
}

func layers() {
	const tasks = 5000
	type edge struct{ from, to int32 }
	var edges []edge
	known := make([]bool, tasks+40)
	for task := range int32(tasks) {
		gap := task%7 + 1
		for _, to := range [...]int32{task + gap, task + 2*gap + 1, task + 40 - gap} {
			edges = append(edges, edge{task, to})
			known[task], known[to] = true, true
		}
	}
	var pending []int32
	for task, is := range known {
		if is {
			pending = append(pending, int32(task))
		}
	}
	waiting := make([]bool, len(known))
	var depth, sum int32
	for len(pending) > 0 {
		clear(waiting)
		for _, e := range edges {
			waiting[e.to] = true
		}
		before := len(pending)
		pending = slices.DeleteFunc(pending, func(task int32) bool { return !waiting[task] })
		edges = slices.DeleteFunc(edges, func(e edge) bool { return !waiting[e.from] })
		depth, sum = depth+1, sum*31+int32(before-len(pending))
	}
	fmt.Printf("(%d,%d)\n", depth, sum)
}

func wildcard() {
	const pattern = "ab?a??b?ab?a"
	register, live := int32(1<<0|1<<3|1<<4|1<<9), []int32{0}
	var matches, sum int32
	for at := range int32(2000000) {
		bit := (register>>16 ^ register>>13) & 1
		register = (register<<1 | bit) & (1<<17 - 1)
		letter, moved := "ba"[bit], live[:0]
		for _, state := range live {
			if c := pattern[state]; c != letter && c != '?' {
				continue
			}
			if int(state)+1 == len(pattern) {
				matches, sum = matches+1, sum*31+at
			} else {
				moved = append(moved, state+1)
			}
		}
		live = append(moved, 0)
	}
	fmt.Printf("(%d,%d)\n", matches, sum)
}
