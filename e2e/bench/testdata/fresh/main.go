// Command fresh does the job of each workload that was written to try lpgo on
// something new, as a Go programmer would.
package main

import (
	"os"
)

func main() {
	map[string]func(){
		"scheduler": scheduler, "markov": markov, "sums": sums, "binomial": binomial,
		"bubble": bubble, "springs": springs, "knapsack": knapsack, "power": power,
		"stacked": stacked, "marks": marks, "transpose": transpose, "radix": radix,
		"closest": closest, "leaders": leaders, "dice": dice, "reversing": reversing,
		"sparse": sparse, "linked": linked, "sudoku": sudoku, "shell": shell,
		"fold": fold, "edit": edit, "subsets": subsets, "runs": runs,
		"gcds": gcds, "ranks": ranks, "cycles": cycles, "partitions": partitions,
		"ages": ages, "hanoi": hanoi, "search": search, "trees": trees,
	}[os.Args[1]]()
}

func digest[T int32 | int64](values []T) (sum T) {
	for _, x := range values {
		sum = sum*31 + x
	}
	return sum
}

func next(seed int32) int32 { return seed*1103515245 + 12345 }

func dot(a, b []int32) (sum int32) {
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}
