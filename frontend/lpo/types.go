package lpo

import "strconv"

// MaxTypeParts is the limit on the size of a type: (INT*BOOL) has three parts.
const MaxTypeParts = 1000

// A Kind is the outermost shape of a type.
type Kind uint8

// The kinds of type.
const (
	AnyKind Kind = iota // known only at run time, in an unchecked program
	IntKind
	BoolKind
	VectorKind
	PairKind
	ListKind
	DictKind
	SetKind
	RowKind // the vector of matrices
)

// String returns what messages call any type of the kind.
func (k Kind) String() string {
	return [...]string{"ANY", "INT", "BOOL", "VECT", "PAIR", "LIST", "DICT", "SET", "VectorType"}[k]
}

// A Type is a static type. Within a program, equal types are the same pointer.
type Type struct {
	Kind     Kind
	Fst, Snd *Type // of a pair
	Elem     *Type // of a collection
	Size     int64 // of a RowKind; 0 if only the run can tell
	Cells    int64 // of a RowKind: how many innermost elements it has
	// Flat says that a value of the type is made of integers and booleans only,
	// so that it can be copied freely.
	Flat  bool
	Parts int
}

// The types without components.
var (
	Any    = &Type{Kind: AnyKind, Parts: 1}
	Int    = &Type{Kind: IntKind, Parts: 1, Flat: true}
	Bool   = &Type{Kind: BoolKind, Parts: 1, Flat: true}
	Vector = &Type{Kind: VectorKind, Parts: 1}
)

func (t *Type) String() string {
	switch t.Kind {
	case PairKind:
		return "(" + t.Fst.String() + "*" + t.Snd.String() + ")"
	case ListKind, DictKind:
		return t.Elem.String() + " " + t.Kind.String()
	case SetKind:
		return t.Elem.String() + " set"
	case RowKind:
		return t.Elem.String() + "[" + strconv.FormatInt(t.Size, 10) + "]"
	}
	return t.Kind.String()
}

// Innermost returns the type of the elements of a vector of matrices, through all its levels.
func (t *Type) Innermost() *Type {
	for t.Kind == RowKind {
		t = t.Elem
	}
	return t
}

// Types makes each compound type once.
type Types map[Type]*Type

// Pair returns the type of pairs.
func (table Types) Pair(fst, snd *Type) *Type {
	return table.intern(Type{Kind: PairKind, Fst: fst, Snd: snd, Flat: fst.Flat && snd.Flat, Parts: 1 + fst.Parts + snd.Parts})
}

// Collection returns the type of collections of a kind.
func (table Types) Collection(kind Kind, elem *Type) *Type {
	return table.intern(Type{Kind: kind, Elem: elem, Parts: 1 + elem.Parts})
}

func (table Types) intern(t Type) *Type {
	if table[t] == nil {
		table[t] = new(t)
	}
	return table[t]
}

// Row returns the type of the vectors of matrices of a size.
func (table Types) Row(elem *Type, size int64) *Type {
	return table.intern(Type{Kind: RowKind, Elem: elem, Size: size, Cells: size * max(1, elem.Cells), Parts: 1 + elem.Parts})
}

// Dynamic returns the type of a value of which only the kind is known.
func (table Types) Dynamic(kind Kind) *Type {
	switch {
	case kind <= VectorKind:
		return [...]*Type{Any, Int, Bool, Vector}[kind]
	case kind == PairKind:
		return table.Pair(Any, Any)
	}
	return table.Collection(kind, Any)
}
