package rt

// The operations on plain vectors, of the language vectors and of matrices. A
// vector of vectors is one slice, with all the innermost elements in order.

// Ints is a plain vector that is printed or compared.
type Ints []int32

// Equal compares by structure. Vectors of different dimensions are unequal.
func (v Ints) Equal(w []int32) bool { return Slice[int32](v).Equal(w) }

func (*Ints) AreEqual(v, w Ints) bool { return v.Equal(w) }

// PrintTo writes v as [0;1].
func (v Ints) PrintTo(o *Output) { writeAll(o, v, ";", Write[int32]) }

// A Size is all that matrices prints of a vector.
type Size int32

// PrintTo writes s as VectorValue[3].
func (s Size) PrintTo(o *Output) { o.Text("VectorValue[" + decimal(int64(s)) + "]") }

// MaxArray is the largest dimension of a vector that is a Go array.
const MaxArray = 8

// ShortVector is the dimension below which a plain loop is quicker than setting up that of [Sum].
const ShortVector = 24

// Sliced returns a copy of the elements of such an array.
func Sliced(array any) []int32 {
	switch a := array.(type) {
	case [1]int32:
		return a[:]
	case [2]int32:
		return a[:]
	case [3]int32:
		return a[:]
	case [4]int32:
		return a[:]
	case [5]int32:
		return a[:]
	case [6]int32:
		return a[:]
	case [7]int32:
		return a[:]
	}
	a := array.([MaxArray]int32)
	return a[:]
}

//go:noinline
func printerOf(value any) Printer {
	if printer, ok := value.(Printer); ok {
		return printer
	}
	return Ints(Sliced(value))
}

// Dimension returns that of [index;dim], and fails if there is no such vector.
func Dimension(index, dim int32) int32 {
	if uint32(index) >= uint32(dim) || uint32(dim) > MaxElements {
		panic(badUnit{index, dim})
	}
	return dim
}

// badUnit is the fault of reaching an element through [index;dim]. If that
// vector exists, the other has a different dimension.
type badUnit struct{ index, dim int32 }

func (f badUnit) Message() string {
	switch {
	case f.dim < 0:
		return "Negative vector dimension " + decimal(int64(f.dim))
	case f.dim > MaxElements:
		return TooManyElements.Message()
	case uint32(f.index) >= uint32(f.dim):
		return BadIndex{Index: int64(f.index), Length: int64(f.dim)}.Message()
	}
	return DimensionMismatch.Message()
}

// Zeros returns 0 * [0;dim], for a dimension that has been checked.
func Zeros(into []int32, dim int32) []int32 {
	if int(dim) > cap(into) {
		return sized(into, int(dim))
	}
	clear(into[:dim])
	return into[:dim]
}

// Unit returns [index;dim], which is 1 at index and 0 elsewhere.
func Unit(into []int32, index, dim int32) []int32 {
	into = Zeros(into, Dimension(index, dim))
	into[index] = 1
	return into
}

// At returns v * [index;dim], where only the run can tell whether v has that dimension.
func At(v []int32, index, dim int32) int32 {
	i := uint(uint32(index))
	if int(dim) != len(v) || i >= uint(len(v)) {
		panic(badUnit{index, dim})
	}
	return v[i]
}

// AddAt adds amount * [index;dim] to v in place, and returns v.
func AddAt(v []int32, amount, index, dim int32) []int32 {
	v[uint32(index)] = At(v, index, dim) + amount
	return v
}

// A Term is a multiple of a vector. kernel_amd64.s knows its layout.
type Term struct {
	cells  []int32
	factor int32
}

// Times returns a term of a [Sum].
func Times(factor int32, v []int32) Term { return Term{v, factor} }

// Sum adds up multiples of vectors, in one pass. One of them may be into.
func Sum(into []int32, terms ...Term) []int32 {
	dim := len(terms[0].cells)
	for i := 1; i < len(terms); i++ {
		if len(terms[i].cells) != dim {
			panic(DimensionMismatch)
		}
	}
	into = sized(into, dim)
	sum(into, terms)
	return into
}

// Dot returns the scalar product of v and w.
func Dot(v, w []int32) int32 {
	if len(v) != len(w) {
		panic(DimensionMismatch)
	}
	if len(v) < ShortVector {
		return dotPortable(v, w)
	}
	return dot(v, w)
}

// Outer returns a * b, whose element j is a times element j of b.
func Outer(into, a, b []int32) []int32 {
	into = sized(into, len(a)*len(b))
	for j, factor := range b {
		sum(into[j*len(a):][:len(a)], []Term{{a, factor}})
	}
	return into
}

// AddOuter returns to + !!(a * b), without making the product.
func AddOuter(into, to, a, b []int32) []int32 {
	into = sized(into, len(to))
	for j, factor := range b {
		sum(into[j*len(a):][:len(a)], []Term{{to[j*len(a):], 1}, {a, factor}})
	}
	return into
}

// Tabulate returns element(0), element(1), and so on.
func Tabulate[T any](size int, element func(i int) T) []T {
	cells := allocate[T](size)
	for i := range cells {
		cells[i] = element(i)
	}
	return cells
}

// Part returns an element of a vector of vectors, given how many innermost elements it has.
func Part[T any](cells []T, index, width int32) []T { return cells[index*width:][:width:width] }

// Split returns a vector of vectors with each as an element of its own.
func Split[T any](cells []T, width int32) []Slice[T] {
	return Tabulate(len(cells)/int(width), func(i int) Slice[T] { return Part(cells, int32(i), width) })
}

// Join undoes Split.
func Join[Row ~[]T, T any](rows []Row) []T {
	cells := allocate[T](len(rows) * len(rows[0]))[:0]
	for _, row := range rows {
		cells = append(cells, row...)
	}
	return cells
}

// Zip returns a ++ b, where neither is a vector of vectors unless it is split.
func Zip[A, B any](a []A, b []B) []Pair[A, B] {
	return Tabulate(len(a), func(i int) Pair[A, B] { return Pair[A, B]{a[i], b[i]} })
}

// Firsts returns the first part of each pair.
func Firsts[A, B any](pairs []Pair[A, B]) []A {
	return Tabulate(len(pairs), func(i int) A { return pairs[i].Fst })
}

// Seconds returns the second part of each pair.
func Seconds[A, B any](pairs []Pair[A, B]) []B {
	return Tabulate(len(pairs), func(i int) B { return pairs[i].Snd })
}
