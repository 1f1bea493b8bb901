package main

import (
	"fmt"
	"slices"
)

func recurrence() {
	v, carry, sum := make([]int32, 1000000), int32(1), int32(0)
	for range 100 {
		for i := range v {
			carry = carry*31 + v[i] + 1
			v[i] += carry
		}
	}
	for _, x := range v {
		sum += x * x
	}
	fmt.Println(sum)
}

func dense() {
	u := make([]int32, 4096)
	for i := range u {
		u[i] = int32(i*i + 1)
	}
	w, sum := slices.Clone(u), int32(0)
	for range 100000 {
		for i, x := range u {
			w[i] = 3*w[i] + x
		}
		for i, x := range u {
			sum += w[i] * x
		}
	}
	fmt.Println(sum)
}

func orbit() {
	position, velocity, energy := []int32{5, 7, 1}, []int32{0, 1, 3}, int32(0)
	for range 30000000 {
		velocity[0]++
		for i := range position {
			velocity[i] -= 2 * position[i]
			position[i] += velocity[i]
			energy += position[i] * velocity[i]
		}
	}
	fmt.Printf("([%d;%d;%d],%d)\n", position[0], position[1], position[2], energy)
}

func stencil() {
	const n = 2000
	row := make([]int32, n)
	row[1000] = 1
	for range 20000 {
		next := make([]int32, n)
		for i := 1; i < n-1; i++ {
			next[i] = row[i-1] + 2*row[i] + row[i+1] + 1
		}
		row = next
	}
	var sum int32
	for _, x := range row {
		sum += x * x
	}
	fmt.Println(sum)
}

func coins() {
	ways := make([]int32, 100000)
	ways[0] = 1
	for coin := 1; coin <= 1000; coin++ {
		for amount := coin; amount < len(ways); amount++ {
			ways[amount] += ways[amount-coin]
		}
	}
	fmt.Println(ways[len(ways)-1])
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

func convolve() {
	const n, m = 3000, 200
	factor, power := make([]int32, m), make([]int32, n)
	for j := range factor {
		factor[j] = int32(j*j + 1)
	}
	power[0] = 1
	for range 300 {
		product := make([]int32, n)
		for i := range n - m {
			for k, c := range factor {
				product[i+k] += power[i] * c
			}
		}
		power = product
	}
	fmt.Println(dot(power, power))
}

func perceptron() {
	const n = 12
	sample, drift, weights := make([]int32, n), make([]int32, n), make([]int32, n)
	for i := range int32(n) {
		sample[i], drift[i] = 2*i+1, i*i+3
	}
	weights[0] = 1
	var errors int32
	for range 8000000 {
		miss := 17 - dot(weights, sample)
		for i, x := range sample {
			weights[i] += miss * x
			sample[i] = 5*x + drift[i]
		}
		errors += miss
	}
	fmt.Printf("(%d,%d)\n", errors, dot(weights, weights))
}

func waves() {
	const n = 1000
	height, speed := make([]int32, n), make([]int32, n)
	height[500] = 4000
	for range 100000 {
		for i := 1; i < n-1; i++ {
			speed[i] += height[i-1] + height[i+1] - 2*height[i]
		}
		for i, v := range speed {
			height[i] += v
		}
	}
	fmt.Println(dot(height, speed))
}

func spin() {
	var a, b, c, d, total int32 = 1, 0, 2, 0, 0
	for range 30000000 {
		a, b, c, d = a-2*b-2*d, 2*a+b+2*c, c+2*d-2*b, 2*a+d-2*c
		total += a*a + b*b + c*c + d*d
	}
	fmt.Printf("([%d;%d;%d;%d],%d)\n", a, b, c, d, total)
}
