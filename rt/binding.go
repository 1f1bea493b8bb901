package rt

// A Binding is what a Repeat name stands for, where only the run can tell: a
// variable, an array, a procedure, or (the zero Binding) nothing.
type Binding struct {
	ref   Ref
	array Array
	proc  string
}

// Bind returns the binding of a variable.
func (r Ref) Bind() Binding { return Binding{ref: r} }

// Bind returns the binding of an array.
func (a Array) Bind() Binding { return Binding{array: a} }

// BindProc returns the binding of the procedure declared as name.
func BindProc(name string) Binding { return Binding{proc: name} }

// The next four methods check a binding, which the program calls name.

// Declared returns b, unless it is nothing.
func (b Binding) Declared(name string) Binding {
	if b.ref.value == nil && b.array.ledger == nil && b.proc == "" {
		panic(Undeclared(name))
	}
	return b
}

// Var returns the variable.
func (b Binding) Var(name string) Ref {
	if b.ref.value == nil {
		panic(b.misuse(name, AVariable))
	}
	return b.ref
}

// Array returns the array.
func (b Binding) Array(name string) Array {
	if b.array.ledger == nil {
		panic(b.misuse(name, AnArray))
	}
	return b.array
}

// Proc returns the declared name of the procedure.
func (b Binding) Proc(name string) string {
	if b.proc == "" {
		panic(b.misuse(name, AProcedure))
	}
	return b.proc
}

func (b Binding) misuse(name, wanted string) Fault {
	switch {
	case b.ref.value != nil:
		return WrongKind{name, AVariable, wanted}
	case b.array.ledger != nil:
		return WrongKind{name, AnArray, wanted}
	case b.proc != "":
		return WrongKind{name, AProcedure, wanted}
	}
	return Undeclared(name)
}

// What a name can stand for, as messages call it.
const (
	AVariable  = "a variable"
	AnArray    = "an array"
	AProcedure = "a procedure"
)

// WrongKind is the use of a name as something that it is not.
type WrongKind struct{ Name, Is, Wanted string }

func (f WrongKind) Message() string {
	return "Expecting " + f.Wanted + ", but " + f.Name + " is " + f.Is
}

// Repeat has no type checker, so a program may hold operations that cannot
// succeed. They compile to the functions below, and fail if the run reaches them.

// Abort stands for a command that fails with the given message.
func Abort(message Problem) { panic(message) }

// Fail stands for an expression that fails with the given message.
func Fail[T any](message Problem) T { panic(message) }

// NotAnInteger stands for a boolean where an integer is needed.
func NotAnInteger(bool) int64 { panic(ExpectingInteger) }

// NotABoolean stands for an integer where a boolean is needed.
func NotABoolean(int64) bool { panic(ExpectingBoolean) }
