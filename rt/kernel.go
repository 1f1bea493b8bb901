package rt

// The portable loops over whole vectors. All slices have one length, and out
// may be the same slice as an operand.

func addPortable(out, a, b []int32) {
	a, b = a[:len(out)], b[:len(out)]
	for i := range out {
		out[i] = a[i] + b[i]
	}
}

func scalePortable(out, a []int32, factor int32) {
	a = a[:len(out)]
	for i := range out {
		out[i] = a[i] * factor
	}
}

func addScaledPortable(out, a, b []int32, factor int32) {
	a, b = a[:len(out)], b[:len(out)]
	for i := range out {
		out[i] = a[i] + b[i]*factor
	}
}

func dotPortable(a, b []int32) (sum int32) {
	b = b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}
