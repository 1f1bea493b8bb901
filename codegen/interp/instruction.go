package interp

// An instruction names its registers directly. No language has a variable with
// two live instances: Repeat saves the outer one on a stack.
type instruction struct {
	op             opcode
	when           order // It jumps if its result stands in one of these orders to d: see canTest.
	index          int32 // in the code, and so of its place
	to, a, b, c, d *value
	target         *instruction // The machine steps on from here after a jump. One that never jumps is its own target.
	do             func()       // of perform
}

// An order is a set of outcomes of a comparison.
type order uint8

const (
	below order = 1 << iota
	level
	above
	anyOrder = below | level | above
)

// mirrored returns the order in which y stands to x, if x stands in o to y.
func (o order) mirrored() order { return o&level | o&below<<2 | o&above>>2 }

type opcode uint8

// canTest reports whether an instruction heeds its field when. These are the ones whose results are often compared.
func (op opcode) canTest() bool {
	switch op {
	case subtract, mulAdd32, divide32, remainder32, listLen, topWord, cellAt, arrayGet, arrayAt:
		return true
	}
	return false
}

// The opcodes. Those that end in 32 work on the upper halves of words.
const (
	halt    opcode = iota
	perform        // do, for the operations that cost more than a call does
	move           // to = a
	moveWord

	add      // to = a + b
	subtract // to = a - b
	mulAdd   // to = a*b + c
	mulAdd32
	divide32    // to = a / b * c
	shift32     // to = a / b, where b is 2 to the power of c
	remainder32 // to = a - a/b*b

	jump     // to target
	jumpLess // if a < b
	jumpAtMost
	jumpEqual
	jumpUnequal
	addJump // to = a + b, and jump
	// These also compare the sum with d. Every counting loop has one, so they are quicker than a test by when.
	addJumpLess
	addJumpAtMost
	addJumpGreater
	addJumpAtLeast
	addJumpEqual
	addJumpUnequal

	pack      // to = (a, b)
	upperHalf // to = fst a
	lowerHalf
	expectKind // fails by do unless a has the kind of b

	// These put the next item of the cursor a in to, and jump unless there is none.
	nextWord
	nextValue
	nextCell
	keyOfItem // to = the key in the table b of the item that the cursor a gave last

	listLen // to = length a
	topWord
	topValue
	popWord
	pushWord     // to = push(b, a)
	shorten      // pops the plain list a, into itself
	appendWord   // pushes b onto it
	tableGetWord // to = a[b+c]
	tableGetValue
	tableSetWord // a[b+c] = d
	cellAt       // to = a[b+c]
	cellAddAt    // a[b+c] += d

	arrayGet       // to = a[b+c]
	arraySet       // a[b+c] = to
	arrayGetScaled // to = a[b*d+c]
	arraySetScaled
	arrayAt // arrayGet, of an element that is sure to have been written
	arrayAtScaled
	arrayRef // to = &a[b+c]
	refGet   // to = *a, and do if that may never have been written
	refSet   // *a = to
	saveWord
	restoreWord
	call // target, with a+b in its parameter to
	// leave returns, and restores the parameter to. It skips so many
	// instructions after the call as a says.
	leave
)
