package main

import (
	"fmt"
	"slices"
)

func flatProduct(v, w []int32) []int32 {
	product := make([]int32, 0, len(v)*len(w))
	for _, y := range w {
		for _, x := range v {
			product = append(product, x*y)
		}
	}
	return product
}

func outer() {
	four := []int32{1, 2, 3, 4}
	row := flatProduct(flatProduct(four, four), four)
	long := flatProduct(row, row)
	total, sum := slices.Clone(long), int32(0)
	for _, a := range long {
		for _, b := range slices.Concat(four, four) {
			for j, y := range row {
				for i, x := range row {
					total[j*len(row)+i] += x * (y + (a+b)*y)
				}
			}
		}
	}
	for i, x := range total {
		sum = sum*31 + x + long[i]
	}
	fmt.Println(sum)
}

var ten = []int32{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}

func transform() {
	columns, point := [3][3]int32{{2, 1, 0}, {-1, 3, 1}, {1, 0, 5}}, [3]int32{1, 2, 3}
	thousand := flatProduct(flatProduct(ten, ten), ten)
	for _, a := range thousand {
		for _, b := range thousand {
			for _, c := range ten {
				moved := [3]int32{a, b, c}
				for j, column := range columns {
					for i, x := range column {
						moved[i] += point[j] * x
					}
				}
				point = moved
			}
		}
	}
	fmt.Printf("%d\n%d\n%d\n", point[0], point[1], point[2])
}

func gram() {
	hundred := flatProduct(ten, flatProduct(ten, []int32{2}))
	var table [][]int32
	for _, k := range flatProduct(hundred, ten) {
		table = append(table, flatProduct(slices.Concat(hundred, ten), []int32{k}))
	}
	var sum int32
	for _, a := range table {
		for _, b := range table {
			sum = sum*31 + dot(a, b)
		}
	}
	fmt.Println(sum)
}

func interest() {
	deposits, rates := flatProduct(ten, []int32{1, 3, 5, 7}), flatProduct(flatProduct(ten, ten), ten)
	savings := slices.Clone(deposits)
	for range rates {
		for _, day := range rates {
			for _, hour := range []int32{1, 3, 5} {
				for i, x := range deposits {
					savings[i] = (2*day+hour)*savings[i] + x
				}
			}
		}
	}
	fmt.Println(digest(savings))
}

func horner() {
	coefficients, thousand := flatProduct(ten, flatProduct(ten, []int32{2})), flatProduct(flatProduct(ten, ten), ten)
	var total int32
	for _, a := range thousand {
		for _, b := range thousand {
			var value, slope int32
			for _, c := range coefficients {
				value, slope = value*(a+b)+c, slope*(a+b)+value
			}
			total += value + slope
		}
	}
	fmt.Println(total)
}
