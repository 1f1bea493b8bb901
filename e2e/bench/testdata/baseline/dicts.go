package main

import (
	"fmt"
	"maps"
	"slices"
)

func table() {
	d, key, sum := map[int32]int32{}, int32(1), int32(0)
	for i := range int32(1000000) {
		key = next(key)
		d[key] = i % 1000
	}
	for _, k := range slices.Sorted(maps.Keys(d)) {
		sum = sum*31 + k + d[k]
	}
	key = 1
	for range 1000000 {
		key = next(key)
		sum += d[key]
		delete(d, key)
	}
	fmt.Printf("(%d,[])\n", sum)
}

func grid() {
	g := make([][]int32, 1001)
	for y := range g {
		g[y] = slices.Repeat([]int32{1}, 1001)
	}
	for range 10 {
		for y := int32(1); y <= 1000; y++ {
			row, above := g[y], g[y-1]
			for x := int32(1); x <= 1000; x++ {
				row[x] += above[x] + row[x-1]
			}
		}
	}
	fmt.Println(g[1000][1000] + g[7][9])
}

// trie is a persistent map from keys below 2^18, eight ways a level.
type trie struct {
	below [8]*trie
	value int32
}

func (t *trie) with(key, value int32, shift int) *trie {
	var copied trie
	if t != nil {
		copied = *t
	}
	if shift < 0 {
		copied.value = value
	} else {
		copied.below[key>>shift&7] = copied.below[key>>shift&7].with(key, value, shift-3)
	}
	return &copied
}

func (t *trie) at(key int32) int32 {
	for shift := 15; shift >= 0; shift -= 3 {
		t = t.below[key>>shift&7]
	}
	return t.value
}

func versions() {
	d := (*trie)(nil).with(0, 0, 15)
	history, sum := []*trie{d}, int32(0)
	for i := int32(1); i <= 100000; i++ {
		d = d.with(i, i*i, 15).with(0, i, 15)
		history = append(history, d)
	}
	for i, d := range history {
		sum = sum*31 + d.at(0) + d.at(int32(i))
	}
	fmt.Println(sum)
}

func inKeyOrder[V any](d map[int32]V) (values []V) {
	for _, key := range slices.Sorted(maps.Keys(d)) {
		values = append(values, d[key])
	}
	return values
}

func tally() {
	counts := make([]int32, 3000)
	for a := int32(1); a <= 10; a++ {
		for b := range int32(1000) {
			for c := range int32(1000) {
				counts[a*7+b+c]++
			}
		}
	}
	fmt.Println(digest(counts))
}

func particles() {
	type particle struct{ x, v int32 }
	world := map[int32]particle{}
	for i := range int32(1000) {
		world[i*1000] = particle{i, 1}
	}
	for range 10000 {
		for key, p := range world {
			world[key] = particle{p.x + p.v, p.v - 3*p.x}
		}
	}
	var sum int32
	for _, p := range inKeyOrder(world) {
		sum = sum*31 + p.x
	}
	fmt.Println(sum)
}

func swaps() {
	d := make([]int32, 1000)
	for i := range int32(1000) {
		d[i] = i * i
	}
	for range 10 {
		for b := range int32(1000) {
			for c := range int32(1000) {
				d[b], d[c] = d[c], d[b]
			}
		}
	}
	fmt.Println(digest(d))
}

func window() {
	queue := slices.Repeat([]int32{1}, 1000)
	for range 10000000 {
		queue = append(queue[1:], queue[0]*3+queue[999])
	}
	fmt.Println(queue[0])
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

func prefix() {
	takings := make([]int32, 1000)
	for day := range int32(1000) {
		takings[day] = day*day + 7
	}
	var sum int32
	for a := range int32(1000) {
		for b := range int32(10) {
			totals := make([]int32, len(takings)+7)
			for day, amount := range takings {
				totals[day+7] = totals[day+6] + amount*b + a
			}
			for day := range takings {
				sum = sum*31 + totals[day+7] - totals[day]
			}
		}
	}
	fmt.Println(sum)
}

func stock() {
	type item struct{ left, sales int32 }
	items := map[int32]item{}
	var orders []int32
	for i := range int32(1000) {
		a, b, c := i/100, i/10%10, i%10
		items[a*1000003+b*7919+c*101], orders = item{1000, 0}, append(orders, c*1000003+a*7919+b*101)
	}
	for range orders {
		for b := range int32(10) {
			for i, code := range orders {
				it := items[code]
				items[code] = item{it.left - b, it.sales + b*int32(i)}
			}
		}
	}
	var sum int32
	for _, it := range inKeyOrder(items) {
		sum = sum*31 + it.left + it.sales
	}
	fmt.Println(sum)
}

func change() {
	ways := make([]int32, 11000)
	ways[0] = 1
	for coin := 1; coin <= 1000; coin++ {
		for amount := range 10000 {
			ways[amount+coin] += ways[amount]
		}
	}
	fmt.Println(ways[9999])
}

func accounts() {
	balance, number := map[int32]int32{}, int32(1)
	for range 1000 {
		number = number*69069 + 1
		balance[number] = 100
	}
	holders := slices.Sorted(maps.Keys(balance))
	for fee := int32(1); fee <= 10; fee++ {
		for _, payer := range holders {
			for _, payee := range holders {
				balance[payer] -= fee
				balance[payee] = balance[payee]*3 + fee
			}
		}
	}
	fmt.Println(digest(inKeyOrder(balance)))
}
