package rt

// The portable loops over whole vectors. No operand is shorter than the first
// slice, and out may be the same slice as a term.

func sumPortable(out []int32, terms []Term) {
	for i := range out {
		var total int32
		for j := range terms {
			total += terms[j].factor * terms[j].cells[i]
		}
		out[i] = total
	}
}

func dotPortable(a, b []int32) (total int32) {
	b = b[:len(a)]
	for i := range a {
		total += a[i] * b[i]
	}
	return total
}
