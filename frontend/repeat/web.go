package repeat

import "lpgo/rt"

// A Web is the declarations of one name that some use cannot tell apart, with
// all their uses. At any moment at most one of them matters, the latest, so a
// web needs one variable: each declaration saves it and restores it at the end
// of its scope. That is shallow binding. Most webs have a single declaration,
// and are plain variables.
type Web struct {
	Name  string
	Index int // in Program.Webs
	Decls []*Decl
	Kinds Kinds // what the name can stand for

	Free   bool // a procedure uses it without declaring it
	Passed bool // it is an argument of a ref parameter

	forms    uint8 // of its declarations, one bit each
	assigned bool  // it is the target of some assignment
	wanted   Kinds // what its uses need it to be
	merged   *Web  // its parent in the union-find forest
}

// Kinds is a set of things that a name can stand for.
type Kinds uint8

// The kinds.
const (
	Variable Kinds = 1 << iota
	Array
	Procedure
	Nothing // the name is not declared
)

// kindOf leaves a ref parameter to get its kinds from its arguments.
var kindOf = [...]Kinds{IntDecl: Variable, ArrayDecl: Array, ProcDecl: Procedure, ValParam: Variable, RefParam: 0}

// Noun returns what messages call a single kind.
func (k Kinds) Noun() string {
	return map[Kinds]string{Variable: rt.AVariable, Array: rt.AnArray, Procedure: rt.AProcedure}[k]
}

// Has reports whether some declaration of the web has the form.
func (w *Web) Has(form Form) bool { return w.forms&(1<<form) != 0 }

// Mixed reports whether only the run can tell what the name stands for.
func (w *Web) Mixed() bool {
	return w.Kinds&(w.Kinds-1) != 0 || w.Kinds == Procedure && w.Has(RefParam)
}

// Static reports whether the web has one declaration, outside all procedures.
// It then has one location at a time, and nothing to save or restore.
func (w *Web) Static() bool { return len(w.Decls) == 1 && w.Decls[0].Owner == nil && !w.Mixed() }

// Misuse returns the fault of using the name as wanted, if the web is not
// Mixed and is of another kind. Otherwise it returns nil.
func (w *Web) Misuse(wanted Kinds) rt.Fault {
	switch {
	case w.Mixed() || w.Kinds&wanted != 0:
		return nil
	case w.Kinds == Nothing:
		return rt.Undeclared(w.Name)
	}
	return rt.WrongKind{Name: w.Name, Is: w.Kinds.Noun(), Wanted: wanted.Noun()}
}

func (w *Web) find() *Web {
	root := w
	for root.merged != nil {
		root = root.merged
	}
	for w != root {
		next := w.merged
		w.merged, w = root, next
	}
	return root
}

func (w *Web) merge(other *Web) {
	if a, b := w.find(), other.find(); a != b {
		a.merged = b
		b.Kinds |= a.Kinds
		b.Free = b.Free || a.Free
	}
}

// Spread calls visit on each node of work, and again on those that it returns.
func Spread[Node any](work []Node, visit func(Node) []Node) {
	for len(work) > 0 {
		work = append(work[1:], visit(work[0])...)
	}
}
