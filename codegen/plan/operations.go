package plan

import (
	"fmt"

	"lpgo/frontend/lpo"
)

// An Op is an operation. This file defines each once, as a row with no keys, so that Go
// refuses a row that leaves out a field. The passes know an operation by its row.
type Op struct {
	Name string
	// Persistent and Plain are its names in rt, for each form. They are [noName] if
	// the form lacks the operation, or if an engine needs no call for it.
	Persistent, Plain string

	failure failure
	roles   roles
}

const noName = ""

func (op *Op) String() string { return op.Name }

// The operations on values of any kind. A comment gives the operands where the name does not tell.
var (
	Constant = &Op{"Constant", noName, noName, never, roles{}}
	Read     = &Op{"Read", noName, noName, never, roles{}}
	Chain    = &Op{"Chain", noName, noName, never, roles{kept}}      // segments: see scan.Chain
	SoFar    = &Op{"SoFar", noName, noName, mayFail, roles{}}        // It stands for the segments before it, failures and all.
	Fail     = &Op{"Fail", noName, noName, mayFail, roles{seen}}     // what to evaluate first
	Expect   = &Op{"Expect", noName, noName, mayFail, roles{viewed}} // a value, which must be of one of the Kinds
	Assert   = &Op{"Assert", "Assert", noName, mayFail, roles{seen}}
	Or       = &Op{"||", noName, noName, never, roles{seen}}
	And      = &Op{"&&", noName, noName, never, roles{seen}}
	Not      = &Op{"Not", noName, noName, never, roles{seen}}
	Equal    = &Op{"==", "Equal", noName, ifNestedDeeply, roles{seen}}
	Less     = &Op{"<", noName, noName, never, roles{seen}}
	Add      = &Op{"+", noName, noName, never, roles{seen}}
	Sub      = &Op{"-", noName, noName, never, roles{seen}}
	Mul      = &Op{"*", noName, noName, never, roles{seen}}
	Div      = &Op{"/", "Div", noName, ifDivisorIsZero, roles{seen}}
	Neg      = &Op{"Neg", noName, noName, never, roles{seen}}
	PairOf   = &Op{"PairOf", "PairOf", noName, never, roles{kept}}
	Fst      = &Op{"Fst", "Fst", noName, never, roles{opened}}
	Snd      = &Op{"Snd", "Snd", noName, never, roles{opened}}
	Len      = &Op{"Len", "Len", noName, never, roles{seen}}
)

// The operations on lists. ListOf also makes a plain vector.
var (
	ListOf  = &Op{"ListOf", "ListOf", noName, never, roles{kept}}
	Push    = &Op{"Push", "Push", "Onto", ifPersistent, roles{kept, updated}}
	Append  = &Op{"Append", "Append", noName, ifPersistent, roles{updated, kept}} // list, elements
	Prepend = &Op{"Prepend", "Prepend", "Prepend", mayFail, roles{kept, updated}}
	Concat  = &Op{"Concat", "Concat", "Concat", mayFail, roles{updated, consumed}}
	Top     = &Op{"Top", "Top", "Top", mayFail, roles{opened}}
	Pop     = &Op{"Pop", "Pop", "Pop", mayFail, roles{viewed}}
)

// The operations on vectors.
var (
	Unit      = &Op{"Unit", "UnitVector", "Unit", ifNoSuchUnit, roles{seen}}          // index, dimension
	Dimension = &Op{"Dimension", "Dimension", noName, ifNoSuchUnit, roles{seen}}      // those of a Unit that is not made
	Zeros     = &Op{"Zeros", "ZeroVector", "Zeros", never, roles{seen}}               // dimension
	At        = &Op{"At", "At", "At", ifNoSuchElement, roles{seen}}                   // vector, index, dimension
	AddAt     = &Op{"AddAt", "AddAt", "AddAt", ifNoSuchElement, roles{updated, seen}} // vector, amount, index, dimension
	AddScaled = &Op{"Add", "Add", noName, unlessItFits, roles{consumed, seen}}        // v, factor, w, for v + factor*w
	Scale     = &Op{"Scale", "Scale", noName, never, roles{consumed}}                 // a factor and a vector, in either order
	Dot       = &Op{"Dot", "Dot", "Dot", unlessItFits, roles{seen}}
)

// The operations on dictionaries. Here and for sets, the plain name of an update is that of a statement.
// Inside an expression, a plain form has the persistent name too.
var (
	DictOf = &Op{"DictOf", "DictOf", "TableOf", never, roles{kept}} // key, value, key, value, …; if there are several, the keys are rising constants
	Get    = &Op{"Get", "Get", "Get", unlessItFits, roles{opened, seen}}
	Set    = &Op{"Set", "With", "Set", unlessItFits, roles{updated, seen, kept}}
	Delete = &Op{"Delete", "Without", "Delete", mayFail, roles{updated, seen}}
)

// The operations on sets. The last operand of an image is evaluated for each element of the set before it, which is Var.
var (
	SetOf       = &Op{"SetOf", "PersistentSetOf", "SetOf", ifNestedDeeply, roles{kept}} // an element or none; a plain one may have more
	Insert      = &Op{"Insert", "With", "Add", mayFail, roles{updated, kept}}
	Remove      = &Op{"Remove", "Without", "Remove", ifNestedDeeply, roles{updated, seen}}
	Has         = &Op{"Has", "Has", "Has", ifNestedDeeply, roles{seen}} // element, set
	Union       = &Op{"Union", "Union", "AddAll", mayFail, roles{updated, scattered}}
	Without     = &Op{"Without", "Minus", "RemoveAll", ifNestedDeeply, roles{updated, reread}}
	Image       = &Op{"Image", "PersistentSetOf", "SetOf", ifNestedDeeply, roles{seen, kept}}
	AddImage    = &Op{"AddImage", "With", noName, mayFail, roles{updated, seen, kept}}
	RemoveImage = &Op{"RemoveImage", "Without", noName, ifNestedDeeply, roles{updated, seen, kept}}
)

// The operations on the vectors of matrices, whose sizes have been checked.
var (
	Item     = &Op{"Item", noName, noName, never, roles{opened, seen}}          // vector, index
	Part     = &Op{"Part", noName, "Part", never, roles{viewed, seen}}          // a vector of vectors, index
	Reshape  = &Op{"Reshape", noName, noName, never, roles{viewed}}             // It takes the size of its type.
	Joined   = &Op{"Joined", noName, "Concat", never, roles{updated, consumed}} // a, b, for a @ b
	Split    = &Op{"Split", noName, "Split", never, roles{kept}}                // a vector of vectors, to have each as an element
	Join     = &Op{"Join", noName, "Join", never, roles{scattered}}             // It undoes Split.
	Zip      = &Op{"Zip", noName, "Zip", never, roles{scattered}}
	Firsts   = &Op{"Firsts", noName, "Firsts", never, roles{scattered}}
	Seconds  = &Op{"Seconds", noName, "Seconds", never, roles{scattered}}
	Outer    = &Op{"Outer", noName, "Outer", never, roles{reread}}
	AddOuter = &Op{"AddOuter", noName, "AddOuter", never, roles{seen, reread}} // to, a, b, for to + !!(a*b)
	Size     = &Op{"Size", "Size", noName, never, roles{}}                     // It prints as a vector of size Number.
)

// The operations that only the plain forms have.
var (
	Sum     = &Op{"Sum", noName, "Sum", unlessItFits, roles{seen}} // factor, vector, factor, vector, …
	Copy    = &Op{"Copy", noName, "Copy", never, roles{consumed}}
	Clone   = &Op{"Clone", noName, "CopyWith", never, roles{seen}} // a dictionary, to be copied with the dictionaries in it
	Clip    = &Op{"Clip", noName, noName, never, roles{viewed}}    // a list that is about to grow, and must move to do so
	Room    = &Op{"Room", noName, "Room", never, roles{seen}}      // how many elements an empty list or dictionary is to have room for
	Blank   = &Op{"Blank", noName, "Blank", never, roles{}}        // an empty dictionary, with an element for each key of its frame
	Front   = &Op{"Front", noName, "Front", never, roles{}}
	Sliced  = &Op{"Sliced", noName, "Sliced", never, roles{seen}} // an array, to be read as a slice
	Arrayed = &Op{"Arrayed", noName, noName, never, roles{seen}}  // It undoes Sliced.
)

// The operations on the values of an unchecked program, which only the interpreter has.
// The vectors of matrices are loose there: they are lists of any values.
var (
	DynamicAdd   = &Op{"DynamicAdd", noName, noName, mayFail, roles{consumed}} // two integers or two vectors
	DynamicMul   = &Op{"DynamicMul", noName, noName, mayFail, roles{consumed}}
	LooseAdd     = &Op{"LooseAdd", noName, noName, mayFail, roles{seen}}
	LooseMul     = &Op{"LooseMul", noName, noName, mayFail, roles{seen}}
	LooseZip     = &Op{"LooseZip", noName, noName, mayFail, roles{scattered}}
	LooseFlatten = &Op{"LooseFlatten", noName, noName, mayFail, roles{scattered}}
	LooseFst     = &Op{"LooseFst", noName, noName, mayFail, roles{scattered}}
	LooseSnd     = &Op{"LooseSnd", noName, noName, mayFail, roles{scattered}}
)

// Nothing is the type of an operation with no result.
var Nothing = &lpo.Type{Kind: lpo.BoolKind, Flat: true, Parts: 1}

// Unknown returns what an engine panics with when it has no code for an operation. That is a fault of lpgo, not of the program.
func Unknown(engine string, e *Expr) error {
	return fmt.Errorf("%s has no operation %s that gives %s", engine, e.Op, e.Type)
}

// A role is what an operation does with an operand.
type role uint8

const (
	seen      role = iota + 1 // It is only read. rt lets it be the very value that the operation writes.
	reread                    // It is only read, but again and again while the result is written.
	viewed                    // The result is the same memory, or some of it.
	opened                    // The result is a component or an element of it.
	kept                      // It becomes a component or an element of the result.
	updated                   // The result is a new version of it, made in its memory.
	consumed                  // The result holds its elements. A persistent form may reuse its memory too.
	scattered                 // The result holds its elements or their parts, at places that no pass follows.
)

// roles has one for each operand. The last stands for all further operands too.
type roles []role

func (e *Expr) roleOf(operand int) role { return e.Op.roles[min(operand, len(e.Op.roles)-1)] }

// Projects reports whether the result of op is its first operand, or a part of that.
func (op *Op) Projects() bool {
	return len(op.roles) > 0 && (op.roles[0] == viewed || op.roles[0] == opened)
}

// source returns the operand of which e is a new version, in the same memory if it is plain; or nil.
// The two are of one class, except that a Joined is longer than its source.
func (e *Expr) source() *Expr {
	if e.Op == Pop || e.Op == Reshape {
		return e.Args[0]
	}
	for i, arg := range e.Args[:min(len(e.Args), len(e.Op.roles))] {
		if e.roleOf(i) == updated {
			return arg
		}
	}
	return nil
}

// original returns what a chain of new versions starts from.
func original(e *Expr) *Expr {
	for e.source() != nil {
		e = e.source()
	}
	return e
}
