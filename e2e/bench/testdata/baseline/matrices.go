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
