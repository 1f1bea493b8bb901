package rt

// block is how many elements one turn of an AVX2 loop handles. The portable
// loops take the remainder.
const block = 32

func init() {
	if hasAVX2() {
		addCells, scaleCells, addScaledCells, dotCells = addAVX2, scaleAVX2, addScaledAVX2, dotAVX2
	}
}

func addAVX2(out, a, b []int32) {
	whole := len(out) &^ (block - 1)
	addBlocks(out[:whole], a, b)
	addPortable(out[whole:], a[whole:], b[whole:])
}

func scaleAVX2(out, a []int32, factor int32) {
	whole := len(out) &^ (block - 1)
	scaleBlocks(out[:whole], a, factor)
	scalePortable(out[whole:], a[whole:], factor)
}

func addScaledAVX2(out, a, b []int32, factor int32) {
	whole := len(out) &^ (block - 1)
	addScaledBlocks(out[:whole], a, b, factor)
	addScaledPortable(out[whole:], a[whole:], b[whole:], factor)
}

func dotAVX2(a, b []int32) int32 {
	whole := len(a) &^ (block - 1)
	return dotBlocks(a[:whole], b) + dotPortable(a[whole:], b[whole:])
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
