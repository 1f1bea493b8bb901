package rt

// The storage of Repeat, where reading a location never written is an error.
// Locations start as zero, so any other value proves a write. Only a zero
// needs the flag beside it, and most accesses touch the value alone.

// A Var is an integer variable that may be read before it is written.
type Var struct {
	Value   int64 // read directly where it is known to have been written
	written bool
}

// VarOf returns a variable that holds value.
func VarOf(value int64) Var { return Var{value, true} }

// Get reads the variable, which the program calls name.
func (v Var) Get(name string) int64 {
	if v.Value == 0 && !v.written {
		panic(Unwritten(name))
	}
	return v.Value
}

// Set writes the variable.
func (v *Var) Set(value int64) { *v = Var{value, true} }

// Ref returns a reference to the variable.
func (v *Var) Ref() Ref { return Ref{&v.Value, &v.written} }

// PrintTo writes the value, or ? if there is none.
func (v Var) PrintTo(o *Output) {
	if v.Value == 0 && !v.written {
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
	if *r.value == 0 && !*r.written {
		panic(Unwritten(name))
	}
	return *r.value
}

// Set writes the location.
func (r Ref) Set(value int64) { *r.value, *r.written = value, true }

// PrintTo writes the value, or ? if there is none.
func (r Ref) PrintTo(o *Output) { Var{*r.value, *r.written}.PrintTo(o) }

// An Array is a slice of integers that knows which have been written.
type Array struct {
	values []int64
	*ledger
}

// ledger is apart from Array so that an Array fits in registers.
type ledger struct {
	name    string
	written []bool
}

// NewArray returns an array, declared as name, with no element written.
func NewArray(name string, size int64) Array {
	if size > MaxElements {
		panic(TooManyElements)
	}
	return Array{zeros[int64](int(size)), &ledger{name, make([]bool, size)}}
}

// Get reads an element.
func (a Array) Get(index int64) int64 {
	a.check(index)
	if a.values[index] == 0 && !a.written[index] {
		panic(UnwrittenElement{a.name, index})
	}
	return a.values[index]
}

// Set writes an element.
func (a Array) Set(index, value int64) {
	a.check(index)
	a.values[index] = value
	if value == 0 {
		a.written[index] = true
	}
}

// Ref returns a reference to an element.
func (a Array) Ref(index int64) Ref {
	a.check(index)
	return Ref{&a.values[index], &a.written[index]}
}

func (a Array) check(index int64) {
	if uint64(index) >= uint64(len(a.values)) {
		panic(BadIndex{a.name, index, int64(len(a.values))})
	}
}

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
