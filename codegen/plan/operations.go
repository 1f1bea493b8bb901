package plan

import (
	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// An Op is an operation. Most are a function or a method of rt, of the same name.
type Op uint8

// The operations, with their arguments where the name does not tell.
const (
	Constant Op = iota
	Read
	Chain  // segments: see scan.Chain
	SoFar  // the previous segment
	Fail   // after evaluating any arguments
	Expect // the argument, if it is of one of the Kinds
	Assert
	Or
	And
	Not
	Equal
	Less
	Add
	Sub
	Mul
	Div
	Neg
	PairOf
	Fst
	Snd
	Len

	ListOf
	Push    // element, list
	Append  // list, elements
	Prepend // elements, list
	Concat
	Grow   // list, how many pushes to make room for
	Expose // list, how many pops to prepare for
	Top
	Pop

	Unit      // index, dimension
	Dimension // of a Unit that is not made
	Zeros     // dimension
	At        // vector, index, dimension
	AddAt     // vector, amount, index, dimension
	Sum       // v, factor, w, for v + factor*w
	Scale     // factor and vector, in either order
	Dot
	Matching // v, w: v, if w has its dimension
	Editable // vector, dimension
	Edited
	Cells      // vector, dimension
	CellAt     // cells, index
	CellAddAt  // cells, amount, index
	DynamicAdd // of two integers or two vectors
	DynamicMul

	DictOf // key, value
	Get
	Take
	Set
	Delete

	SetOf
	Insert // set, element
	Remove
	Has // element, set
	Union
	Without
	Image    // set, and the value for each element, which is Var
	AddImage // a set to add to, then as Image
	RemoveImage

	RowOf   // elements
	Item    // vector, index
	Part    // a vector of vectors, index
	Reshape // to the size of its type
	RowConcat
	Split // a vector of vectors, to have each as an element
	Join  // undoes Split
	Zip
	Firsts
	Seconds
	RowSum
	Outer
	AddOuter // to, a, b, for to + !!(a*b)
	// These work on the vectors of an unchecked program, which are lists of any values.
	LooseAdd
	LooseMul
	LooseZip
	LooseFlatten
	LooseFst
	LooseSnd

	opCount
)

type traits struct {
	fails      bool
	projects   bool // its result is a part of its first argument
	keeps      bool // its result may hold or overwrite its arguments
	keepsFirst bool // that holds for the first alone
	chooses    bool // it may overwrite one vector argument, and borrows the others
	updates    bool // it changes a part of its first argument
}

var allTraits = [opCount]traits{
	Fail: {fails: true}, Expect: {fails: true, projects: true}, Assert: {fails: true}, Div: {fails: true},
	PairOf: {keeps: true}, Fst: {projects: true}, Snd: {projects: true},

	ListOf: {keeps: true}, Push: {fails: true, keeps: true}, Append: {fails: true, keeps: true},
	Prepend: {fails: true, keeps: true}, Concat: {fails: true, keeps: true},
	Grow: {keeps: true}, Expose: {keeps: true},
	Top: {fails: true, projects: true}, Pop: {fails: true, projects: true},

	Unit: {fails: true}, Dimension: {fails: true}, At: {fails: true}, AddAt: {fails: true, keeps: true, updates: true},
	Sum: {fails: true, chooses: true}, Scale: {chooses: true}, Dot: {fails: true}, Matching: {fails: true, projects: true},
	Editable: {keeps: true}, Edited: {keeps: true}, CellAt: {fails: true}, CellAddAt: {fails: true},
	DynamicAdd: {fails: true, keeps: true}, DynamicMul: {fails: true, keeps: true},

	DictOf: {keeps: true}, Get: {fails: true, projects: true}, Take: {fails: true, projects: true},
	Set: {fails: true, keeps: true, updates: true}, Delete: {fails: true, keeps: true, updates: true},

	SetOf: {keeps: true}, Insert: {fails: true, keeps: true}, Remove: {keepsFirst: true},
	Union: {fails: true, keepsFirst: true}, Without: {keepsFirst: true}, AddImage: {fails: true},

	RowOf: {keeps: true}, Reshape: {projects: true}, RowConcat: {keepsFirst: true}, Item: {projects: true},
	RowSum: {chooses: true}, AddOuter: {chooses: true},
	LooseAdd: {fails: true}, LooseMul: {fails: true}, LooseZip: {fails: true}, LooseFlatten: {fails: true},
	LooseFst: {fails: true}, LooseSnd: {fails: true},
}

func (op Op) traits() traits { return allTraits[op] }

// Projects reports whether the result of op is a part of its first argument.
func (op Op) Projects() bool { return op.traits().projects }

// The types that only a plan has.
var (
	// CellsType is that of rt.Cells.
	CellsType = &lpo.Type{Kind: lpo.VectorKind, Flat: true, Parts: 1}
	// Nothing is that of an operation with no result.
	Nothing = &lpo.Type{Kind: lpo.BoolKind, Flat: true, Parts: 1}
)

// MayFail reports whether the operation of e itself can fail.
func (e *Expr) MayFail() bool {
	switch e.Op {
	case Div:
		return e.Args[1].Op != Constant || e.Args[1].Number == 0
	case Unit:
		index, knownIndex := constantOf(e.Args[0])
		dim, knownDim := constantOf(e.Args[1])
		return !knownIndex || !knownDim || index < 0 || index >= dim || dim > rt.MaxElements
	case Equal, SetOf, Has, Remove, Without, Image, RemoveImage: // values of dynamic types may nest beyond the limit
		return isOpen(e.Type) || isOpen(e.Args[0].Type)
	}
	return e.Op.traits().fails || e.Op == SoFar // which stands for all that came before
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

// constantOf returns the value of an integer that is the same on every run of e.
func constantOf(e *Expr) (int32, bool) {
	switch e.Op {
	case Constant:
		return e.Number, true
	case Read:
		if v := e.Var; v.writes == nil && v.value != nil && v.value.Op == Constant {
			return v.value.Number, true
		}
	case Neg:
		a, ok := constantOf(e.Args[0])
		return -a, ok
	case Add, Sub, Mul:
		if a, ok := constantOf(e.Args[0]); ok {
			if b, ok := constantOf(e.Args[1]); ok {
				return map[Op]int32{Add: a + b, Sub: a - b, Mul: a * b}[e.Op], true
			}
		}
	}
	return 0, false
}
