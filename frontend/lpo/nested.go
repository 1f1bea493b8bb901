package lpo

import "slices"

// markTaken recognises d[k: d[k][…]…], which changes a dictionary inside
// another and stores it back. The inner one can then be updated in place too.
//
// d is inconsistent from the first inner change until the store, so no later
// operand may read it. The operands of the first change may, provided that the
// new value cannot keep d. With static types it never can: its type is smaller.
func markTaken(update *Operation) {
	if update.Op != Update {
		return
	}
	dict, key, value := update.Operands[0], update.Operands[1], update.Operands[2]
	root := rootOf(dict)
	if root == nil {
		return
	}
	readsRoot := func(e Expr) bool {
		name, ok := e.(*Ident)
		return ok && name.Var == root
	}
	for {
		change, ok := value.(*Operation)
		if !ok || change.Op != Update && change.Op != Delete {
			return
		}
		value = change.Operands[0]
		if get := as(Get, value); get != nil {
			stored := change.Operands[len(change.Operands)-1]
			mayKeep := update.Type.Elem == Any && !stored.Facts().Type.Flat && contains(stored, readsRoot)
			get.Taken = !mayKeep && same(get.Operands[0], dict) && same(get.Operands[1], key)
			return
		}
		for _, operand := range change.Operands[1:] {
			if contains(operand, readsRoot) {
				return
			}
		}
	}
}

// same reports whether two expressions are written alike.
func same(a, b Expr) bool {
	switch a := a.(type) {
	case *IntLit:
		b, ok := b.(*IntLit)
		return ok && a.Value == b.Value
	case *Ident:
		b, ok := b.(*Ident)
		return ok && a.Var == b.Var
	case *Operation:
		b := as(a.Op, b)
		return b != nil && slices.EqualFunc(a.Operands, b.Operands, same)
	}
	return false
}
