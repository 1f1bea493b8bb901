package rt

// block is how many elements one turn of an AVX2 loop handles. The portable
// loops take the remainder.
const block = 32

var useAVX2 = hasAVX2()

// inBlocks returns how many of so many elements the AVX2 loops take.
func inBlocks(n int) int {
	if !useAVX2 {
		return 0
	}
	return n &^ (block - 1)
}

func addCells(out, a, b []int32) {
	whole := inBlocks(len(out))
	if whole > 0 {
		addBlocks(out[:whole], a, b)
	}
	addPortable(out[whole:], a[whole:], b[whole:])
}

func scaleCells(out, a []int32, factor int32) {
	whole := inBlocks(len(out))
	if whole > 0 {
		scaleBlocks(out[:whole], a, factor)
	}
	scalePortable(out[whole:], a[whole:], factor)
}

func addScaledCells(out, a, b []int32, factor int32) {
	whole := inBlocks(len(out))
	if whole > 0 {
		addScaledBlocks(out[:whole], a, b, factor)
	}
	addScaledPortable(out[whole:], a[whole:], b[whole:], factor)
}

func dotCells(a, b []int32) (sum int32) {
	whole := inBlocks(len(a))
	if whole > 0 {
		sum = dotBlocks(a[:whole], b)
	}
	return sum + dotPortable(a[whole:], b[whole:])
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
func addBlocks(out, a, b []int32)

//go:noescape
func scaleBlocks(out, a []int32, factor int32)

//go:noescape
func addScaledBlocks(out, a, b []int32, factor int32)

//go:noescape
func dotBlocks(a, b []int32) int32
