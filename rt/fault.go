package rt

import "strconv"

const (
	// MaxElements is the size limit of one collection or array.
	MaxElements = 100_000_000
	// MaxDepth is the limit on calls in progress.
	MaxDepth = 100_000
)

// DynamicError opens the report of a fault.
const DynamicError = "Dynamic error: "

// A Fault is an error of the user's program at run time. Faults are plain
// values, so that raising one is cheap enough for Go to inline the operation.
type Fault interface {
	Message() string
}

// A Problem is a fault that its text describes in full.
type Problem string

func (p Problem) Message() string { return string(p) }

// The faults whose wording never varies.
const (
	DivisionByZero    Problem = "Division by zero"
	EmptyListAccess   Problem = "Undefined operation on the empty list"
	DimensionMismatch Problem = "Vectors must have the same dimension"
	SizeMismatch      Problem = "vectors must have the same size"
	AssertionFailed   Problem = "Assertion failed"
	StackOverflow     Problem = "Stack overflow"
	OutOfMemory       Problem = "Out of memory"
	TooManyElements   Problem = "Collection larger than the limit of 100,000,000 elements"
	ExpectingInteger  Problem = "Expecting an integer"
	ExpectingBoolean  Problem = "Expecting a boolean"
	NotAReference     Problem = "Expecting a name or an array element for a ref parameter"
)

// Undeclared is the use of a name that no declaration binds.
type Undeclared string

func (name Undeclared) Message() string { return "Undeclared variable " + string(name) }

// Redeclared is a second declaration of a name in one scope.
type Redeclared string

func (name Redeclared) Message() string { return "Variable " + string(name) + " already declared" }

// Unwritten is a read of a variable that has never been assigned.
type Unwritten string

func (name Unwritten) Message() string { return "Variable " + string(name) + " has no value" }

// UnwrittenElement is a read of an array element that has never been assigned.
type UnwrittenElement struct {
	Array string
	Index int64
}

func (f UnwrittenElement) Message() string {
	return "Element " + f.Array + "[" + decimal(f.Index) + "] has no value"
}

// BadIndex is an index outside an array or a vector.
type BadIndex struct {
	OfArray       bool
	Index, Length int64
}

func (f BadIndex) Message() string {
	return "Index " + decimal(f.Index) + " out of bounds for length " + decimal(f.Length)
}

type missingKey int32

func (key missingKey) Message() string { return "Missing key " + decimal(int64(key)) }

// Explain returns what to say of a fault under its first line, if anything.
func Explain(fault Fault) string {
	if f, ok := fault.(BadIndex); ok && f.OfArray {
		if f.Length == 0 {
			return "this array has no elements"
		}
		return "this array has the indices 0 to " + decimal(f.Length-1)
	}
	if fault == OutOfMemory {
		return "the limit is " + decimal(memoryLimit()>>20) + " MiB; " + memoryVariable + " sets it"
	}
	if fault == StackOverflow {
		return "the limit on call depth is 100,000"
	}
	return ""
}

func decimal(n int64) string { return strconv.FormatInt(n, 10) }

// Div is a / b, for where Go would refuse the operator or nothing would catch its panic.
func Div(a, b int32) int32 {
	if b == 0 {
		panic(DivisionByZero)
	}
	return a / b
}

// Assert fails unless a condition holds.
func Assert(holds bool) {
	if !holds {
		panic(AssertionFailed)
	}
}

// Depth counts the calls in progress, so that endless recursion is a clean error.
type Depth int

// FirstCall is the depth inside a call that the main program makes.
const FirstCall Depth = 1

// CheckRoom fails if one more call would pass the limit.
func (d Depth) CheckRoom() { d.Next() }

// Next returns the depth inside one more call.
func (d Depth) Next() Depth {
	if d >= MaxDepth {
		panic(StackOverflow)
	}
	return d + 1
}
