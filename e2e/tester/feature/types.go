package feature

import (
	"strings"

	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// addTypes adds what the checker knows of a program in one of Genoa's languages, as far as it got.
func (s Set) addTypes(program *lpo.Program) {
	var blocks []lpo.Stmt      // the statements with blocks, so far
	var assignment *lpo.Assign // the latest
	around := func(at source.Span) (innermost string) {
		for _, stmt := range blocks {
			if outer := stmt.Place(); outer.Start < at.Start && at.End <= outer.End {
				innermost = nameOf(stmt)
			}
		}
		return innermost
	}
	lpo.Inspect(program.Body, func(node interface{ Place() source.Span }) {
		switch n := node.(type) {
		case *lpo.If, *lpo.While, *lpo.For:
			blocks = append(blocks, n)
		case *lpo.Print:
			s.addParts("printing", n.Value.Facts().Type)
		case *lpo.Assign:
			assignment = n
			if v := n.Name.Var; v != nil && v.Type != nil {
				s.add("assigning a %s in %s", v.Type.Kind, around(n.Span))
			}
		case *lpo.Declare:
			if value, copies := n.Value.(*lpo.Ident); copies && value.Type != nil && !value.Type.Flat {
				s.add("a second name for a collection")
			}
		case *lpo.Ident:
			for _, v := range program.Vars {
				if v.Name == n.Name && v != n.Var && v.Scope.End <= n.Start {
					s.add("a name after the %s that declared it too", around(v.Declared))
				}
			}
		case *lpo.Operation:
			s.addOperation(n)
			s.addKept(n, assignment)
		}
	})
	for _, v := range program.Vars {
		if v.Replaces != nil {
			s.add("a name declared twice in a block")
		} else if v.Hidden {
			s.add("a name that is hidden")
		}
	}
}

func nameOf(stmt lpo.Stmt) string {
	switch stmt.(type) {
	case *lpo.If:
		return "If"
	case *lpo.While:
		return "While"
	}
	return "For"
}

func (s Set) addOperation(e *lpo.Operation) {
	for i, operand := range e.Operands[:min(3, len(e.Operands))] {
		if t := operand.Facts().Type; t != nil {
			s.add("a %s as part %d of %s", t.Kind, i+1, e.Op.Name)
			s.addParts("working on", t)
		}
		if inner, ok := operand.(*lpo.Operation); ok && isPrefix(e.Op) && isPrefix(inner.Op) {
			s.add("a prefix operator after another")
		}
	}
	if t := e.Operands[0].Facts().Type; e.Op == lpo.Equal {
		s.addParts("comparing", t)
	} else if t != nil && t.Kind == lpo.PairKind && t.Fst != t.Snd {
		s.add("%s of a pair of two types", e.Op.Name)
	}
}

// addKept adds that an operation derives a collection from one that stays in a
// variable. Only there does it show if the operation changes its operand.
func (s Set) addKept(e *lpo.Operation, latest *lpo.Assign) {
	for i, operand := range e.Operands {
		name, isName := operand.(*lpo.Ident)
		if !isName || name.Type == nil || name.Type.Flat || name.Type != e.Type {
			continue
		}
		if isReplaced := latest != nil && latest.Name.Var == name.Var && e.End <= latest.End; !isReplaced {
			s.add("%s from a variable that keeps operand %d", e.Op.Name, i+1)
			s.add("%s from a variable that keeps operand %d, and %s", e.Op.Name, i+1, formOf(e.Operands[len(e.Operands)-1-i]))
		}
	}
}

func formOf(e lpo.Expr) string {
	if operation, ok := e.(*lpo.Operation); ok {
		return operation.Op.Name
	}
	return "a name or a constant"
}

func isPrefix(op *lpo.Op) bool { return strings.Index(op.Spelling, "_") == len(op.Spelling)-1 }

// addParts adds what is done to a type, for it and for each part within another.
func (s Set) addParts(doing string, t *lpo.Type) {
	if t == nil {
		return
	}
	s.add("%s a %s", doing, t.Kind)
	for _, part := range []*lpo.Type{t.Fst, t.Snd, t.Elem} {
		if part != nil {
			s.add("%s a %s in a %s", doing, part.Kind, t.Kind)
			s.addParts(doing, part)
		}
	}
}
