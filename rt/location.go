package rt

// The storage of Repeat, where reading a location never written is an error.
// Locations start as blank, so any other value proves a write. Only that one
// number needs the flag beside it, and other accesses touch the value alone.

// blank is a number that programs have no reason to compute.
const blank = -0x7edc_ba97

// A Var is an integer variable that may be read before it is written.
type Var struct {
	Value   int64 // read directly where it is known to have been written
	written bool
}

// NewVar returns a variable that has never been written.
func NewVar() Var { return Var{Value: blank} }

// VarOf returns a variable that holds value.
func VarOf(value int64) Var { return Var{value, true} }

// Get reads the variable, which the program calls name.
func (v Var) Get(name string) int64 {
	if v.Value == blank && !v.written {
		panic(Unwritten(name))
	}
	return v.Value
}

// Set writes the variable.
func (v *Var) Set(value int64) { *v = Var{value, true} }

// Ref returns a reference to the variable.
func (v *Var) Ref() Ref { return Ref{&v.Value, &v.written} }

// Pointer returns the address of a variable that is known to have been written.
func (v *Var) Pointer() *int64 { return v.Ref().Pointer() }

// PrintTo writes the value, or ? if there is none.
func (v Var) PrintTo(o *Output) {
	if v == NewVar() {
		o.Text("?")
	} else {
		o.integer(v.Value)
	}
}

// A Ref refers to a [Var] or to an element of an [Array].
type Ref struct {
	value   *int64
	written *bool
}

// NewRef returns a reference to a new location that starts as v.
func NewRef(v Var) Ref { return v.Ref() }

// Get reads the location, which the program calls name.
func (r Ref) Get(name string) int64 {
	if *r.value == blank && !*r.written {
		panic(Unwritten(name))
	}
	return *r.value
}

// Value reads a location that is known to have been written.
func (r Ref) Value() int64 { return *r.value }

// Pointer returns the address of a location that is known to have been written.
// It sets the flag now, since any number may be stored there.
func (r Ref) Pointer() *int64 {
	*r.written = true
	return r.value
}

// Set writes the location.
func (r Ref) Set(value int64) {
	if *r.value = value; value == blank {
		*r.written = true
	}
}

// PrintTo writes the value, or ? if there is none.
func (r Ref) PrintTo(o *Output) { Var{*r.value, *r.written}.PrintTo(o) }

// An Array is a slice of integers that knows which have been written.
type Array struct {
	*ledger
	values []int64
}

// ledger is apart from Array so that an Array fits in registers.
type ledger struct {
	name    string
	written []bool
}

const shortArray = 64

// NewArray returns an array, declared as name, with no element written. The
// size is a constant, so once this is inlined Go knows the bounds of the
// array, and keeps a short one on the stack.
func NewArray(name string, size int64) Array {
	return inlined(func() Array {
		if size > shortArray {
			values, l := newLongArray(name, size)
			return Array{l, values[:size]}
		}
		values := allocate[int64](size)
		for i := range values {
			values[i] = blank
		}
		return Array{&ledger{name, allocate[bool](size)}, values}
	})
}

// Make returns an array that the program never reads before it writes.
func Make(size int64) []int64 {
	if size > MaxElements {
		panic(TooManyElements)
	}
	return allocate[int64](size)
}

func newLongArray(name string, size int64) ([]int64, *ledger) {
	values := Make(size)
	values[0] = blank
	for filled := 1; filled < len(values); {
		filled += copy(values[filled:], values[:min(filled, 2048)])
	}
	return values, &ledger{name, allocate[bool](size)}
}

// At reads an element that is known to have been written.
func (a Array) At(index int64) int64 {
	if uint64(index) >= uint64(len(a.values)) {
		panic(BadIndex{true, index, int64(len(a.values))})
	}
	return a.values[index]
}

// Values returns the elements of an array that is known to have been written in full.
func (a Array) Values() Slice[int64] { return a.values }

// Get reads an element.
func (a Array) Get(index int64) int64 {
	if value := a.At(index); value != blank || a.written[index] {
		return value
	}
	panic(UnwrittenElement{a.name, index})
}

// Set writes an element.
func (a Array) Set(index, value int64) {
	a.At(index)
	if a.values[index] = value; value == blank {
		a.written[index] = true
	}
}

// Ref returns a reference to an element.
func (a Array) Ref(index int64) Ref {
	a.At(index)
	return Ref{&a.values[index], &a.written[index]}
}

// Pointer returns the address of an element that is known to have been written.
func (a Array) Pointer(index int64) *int64 { return a.Ref(index).Pointer() }

// PrintTo writes a as [10, ?, ?].
func (a Array) PrintTo(o *Output) {
	o.Text("[")
	for i, value := range a.values {
		if i > 0 {
			o.Text(", ")
		}
		Var{value, a.written[i]}.PrintTo(o)
	}
	o.Text("]")
}

// WriteGlobal writes a line of a Repeat program's final state.
func WriteGlobal[T any](o *Output, name string, value T) {
	o.Text(name + " = ")
	WriteLine(o, value)
}
