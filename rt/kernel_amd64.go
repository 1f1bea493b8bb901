package rt

var useAVX2 = hasAVX2()

func sum(out []int32, terms []Term) {
	if useAVX2 {
		sumAVX2(out, terms)
	} else {
		sumPortable(out, terms)
	}
}

func dot(a, b []int32) int32 {
	if useAVX2 {
		return dotAVX2(a, b)
	}
	return dotPortable(a, b)
}

// hasAVX2 reports whether both the processor and the operating system support AVX2.
func hasAVX2() bool {
	const (
		osxsaveAndAVX = 1<<27 | 1<<28 // leaf 1, ECX
		avx2          = 1 << 5        // leaf 7, EBX
		xmmAndYMM     = 1<<1 | 1<<2   // register state that the system saves
	)
	highestLeaf, _, _ := cpuid(0)
	_, _, features := cpuid(1)
	if highestLeaf < 7 || features&osxsaveAndAVX != osxsaveAndAVX || savedState()&xmmAndYMM != xmmAndYMM {
		return false
	}
	_, extended, _ := cpuid(7)
	return extended&avx2 != 0
}

func cpuid(leaf uint32) (eax, ebx, ecx uint32)
func savedState() uint32

//go:noescape
func sumAVX2(out []int32, terms []Term)

//go:noescape
func dotAVX2(a, b []int32) int32
