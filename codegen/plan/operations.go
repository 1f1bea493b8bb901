package plan

import (
	"lpgo/frontend/lpo"
)

// An Op is an operation, by name. Most are a function or a method of rt, called the same.
type Op string

// The operations, with their arguments where the name does not tell.
const (
	Constant Op = ""
	Read     Op = "Read"
	Chain    Op = "Chain"  // segments: see scan.Chain
	SoFar    Op = "SoFar"  // the previous segment
	Fail     Op = "Fail"   // after evaluating any arguments
	Expect   Op = "Expect" // the argument, if it is of one of the Kinds
	Assert   Op = "Assert"
	Or       Op = "||"
	And      Op = "&&"
	Not      Op = "Not"
	Equal    Op = "=="
	Less     Op = "<"
	Add      Op = "+"
	Sub      Op = "-"
	Mul      Op = "*"
	Div      Op = "/"
	Neg      Op = "Neg"
	PairOf   Op = "PairOf"
	Fst      Op = "Fst"
	Snd      Op = "Snd"
	Len      Op = "Len"

	ListOf  Op = "ListOf"  // elements; also of a vector that is a slice or an array
	Push    Op = "Push"    // element, list
	Append  Op = "Append"  // list, elements
	Prepend Op = "Prepend" // element, list
	Concat  Op = "Concat"
	Top     Op = "Top"
	Pop     Op = "Pop"

	Unit      Op = "Unit"      // index, dimension
	Dimension Op = "Dimension" // of a Unit that is not made
	Zeros     Op = "Zeros"     // dimension
	At        Op = "At"        // vector, index, dimension
	AddAt     Op = "AddAt"     // vector, amount, index, dimension
	AddScaled Op = "Add"       // v, factor, w, for v + factor*w
	Scale     Op = "Scale"     // factor and vector, in either order
	Dot       Op = "Dot"
	Matching  Op = "Matching" // v, w: v, if w has its dimension

	DictOf Op = "DictOf" // key and value, or none
	Get    Op = "Get"
	Take   Op = "Take"
	Entry  Op = "Entry" // a dictionary's variable, key
	Set    Op = "Set"
	Delete Op = "Delete"

	SetOf       Op = "SetOf"
	Insert      Op = "Insert" // set, element
	Remove      Op = "Remove"
	Has         Op = "Has" // element, set
	Union       Op = "Union"
	Without     Op = "Without"
	Image       Op = "Image"    // set, and the value for each element, which is Var
	AddImage    Op = "AddImage" // a set to add to, then as Image
	RemoveImage Op = "RemoveImage"

	// The vectors of matrices also take ListOf, AddScaled and Scale.
	Item     Op = "Item"    // vector, index
	Part     Op = "Part"    // a vector of vectors, index
	Reshape  Op = "Reshape" // to the size of its type
	Joined   Op = "Joined"  // a @ b
	Split    Op = "Split"   // a vector of vectors, to have each as an element
	Join     Op = "Join"    // undoes Split
	Zip      Op = "Zip"
	Firsts   Op = "Firsts"
	Seconds  Op = "Seconds"
	Outer    Op = "Outer"
	AddOuter Op = "AddOuter" // to, a, b, for to + !!(a*b)
	Size     Op = "Size"     // a value that prints as a vector of size Number

	// These work only on the plain forms.
	Sum     Op = "Sum" // factor, vector, factor, vector, …
	Copy    Op = "Copy"
	Clip    Op = "Clip" // the list, which the next append copies
	Room    Op = "Room" // an empty list, with room for so many
	Front   Op = "Front"
	Sliced  Op = "Sliced"  // an array, as a slice
	Arrayed Op = "Arrayed" // undoes Sliced

	// These work on the values of an unchecked program. Its vectors of matrices are lists of any values.
	DynamicAdd   Op = "DynamicAdd" // of two integers or two vectors
	DynamicMul   Op = "DynamicMul"
	LooseAdd     Op = "LooseAdd"
	LooseMul     Op = "LooseMul"
	LooseZip     Op = "LooseZip"
	LooseFlatten Op = "LooseFlatten"
	LooseFst     Op = "LooseFst"
	LooseSnd     Op = "LooseSnd"
)

type traits uint8

const (
	fails      traits = 1 << iota
	projects          // its result is a part of its first argument
	keeps             // its result may hold or overwrite its arguments
	keepsFirst        // that holds for the first alone
	updates           // it changes a part of its first argument
)

func (op Op) is(wanted traits) bool {
	var has traits
	switch op {
	case Fst, Snd, Reshape, Item, Part:
		has = projects
	case Expect, Top, Pop, Matching, Get, Take:
		has = fails | projects
	case PairOf, ListOf, DictOf, SetOf, Scale:
		has = keeps
	case Push, Append, Prepend, Concat, Insert, DynamicAdd, DynamicMul:
		has = fails | keeps
	case AddAt, Set, Delete:
		has = fails | keeps | updates
	case Remove, Without:
		has = keepsFirst
	case AddScaled, Union:
		has = fails | keepsFirst
	case Fail, SoFar, Assert, At, Entry, Dot, Sum, AddImage, LooseAdd, LooseMul, LooseZip, LooseFlatten, LooseFst, LooseSnd:
		has = fails // SoFar stands for all that came before
	}
	return has&wanted != 0
}

// Projects reports whether the result of op is a part of its first argument.
func (op Op) Projects() bool { return op.is(projects) }

// Nothing is the type of an operation with no result.
var Nothing = &lpo.Type{Kind: lpo.BoolKind, Flat: true, Parts: 1}

// MayFail reports whether the operation of e itself can fail.
func (e *Expr) MayFail() bool {
	switch e.Op {
	case Div:
		divisor, known := ConstantOf(e.Args[1])
		return !known || divisor == 0
	case Unit:
		return !e.Fits && !isInRange(e.Args[0], e.Args[1])
	case Dimension:
		return !isInRange(e.Args[0], e.Args[1])
	case At, AddAt:
		return !e.Fits || !isInRange(e.Args[len(e.Args)-2], e.Args[len(e.Args)-1])
	case Equal, SetOf, Has, Remove, Without, Image, RemoveImage: // values of dynamic types may nest beyond the limit
		return isOpen(e.Type) || isOpen(e.Args[0].Type)
	case Push, Append:
		return !e.Shape.IsPlain()
	}
	return e.Op.is(fails) && !e.Fits
}

// isOpen reports whether a type has a part that only the run can tell.
func isOpen(t *lpo.Type) bool {
	return t != nil && !t.Flat && (t == lpo.Any || isOpen(t.Fst) || isOpen(t.Snd) || isOpen(t.Elem))
}

// pure reports whether none of the expressions can fail, so that they may be evaluated at any point.
func pure(exprs ...*Expr) bool {
	for _, e := range exprs {
		if e.Contains((*Expr).MayFail) {
			return false
		}
	}
	return true
}

// isSimple reports whether e costs nothing to evaluate twice.
func isSimple(e *Expr) bool {
	return e.Op == Constant || e.Op == Read || (e.Op == Neg || e.Op == Fst || e.Op == Snd) && isSimple(e.Args[0])
}

// IsOne reports whether e is the constant 1.
func (e *Expr) IsOne() bool { return e.Op == Constant && e.Number == 1 }

// source returns the operand of which e is a new version, and whose memory it takes if it is plain; or nil.
func (e *Expr) source() *Expr {
	switch e.Op {
	case Append, Concat, Pop, AddAt, Set, Delete, Reshape:
		return e.Args[0]
	case Push, Prepend:
		return e.Args[len(e.Args)-1]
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
