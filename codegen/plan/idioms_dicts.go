package plan

import "slices"

// deleteIdiom recognises [0:0][0:], which is how dicts writes an empty dictionary.
func deleteIdiom(e *Expr) *Expr {
	if from, key := e.Args[0], e.Args[1]; from.Op == DictOf && len(from.Args) == 2 && pure(from, key) && agree(from.Args[0], key) {
		return like(e, DictOf)
	}
	return e
}

// setIdiom gathers [1:a][2:b][3:c] into one literal, if its keys are constants.
func setIdiom(e *Expr) *Expr {
	literal, key := e.Args[0], e.Args[1]
	if literal.Op != DictOf || key.Op != Constant || len(literal.Args) >= 2*maxLiteral || len(literal.Args) > 0 && literal.Args[0].Op != Constant {
		return e
	}
	at := len(literal.Args)
	for at > 0 && literal.Args[at-2].Number >= key.Number {
		at -= 2
	}
	if later := literal.Args[at:]; len(later) > 0 && (later[0].Number == key.Number || !pure(e.Args[2]) && !pure(later...)) {
		return e
	}
	return like(e, DictOf, slices.Insert(literal.Args, at, e.Args[1:]...)...)
}

// loopOverEntries has a loop use its key and its value, and make no pair of them:
//
//	for pKey, pValue in d { var p = PairOf(pKey, pValue); var i = Fst(p); … Snd(p) … }
//	for i, p in d { … p … }
func (r *recogniser) loopOverEntries(loop *Stmt) {
	entry := loop.Body.Stmts[0].Var
	if entry.assignments > 0 || entry.Type.Fst != loop.Key.Type || entry.Type.Snd != loop.Var.Type {
		r.block(loop.Body)
		return
	}
	loop.Body.Stmts, r.entries[entry] = loop.Body.Stmts[1:], loop
	isKeyNamed, isValueNamed := adopt(loop, &loop.Key, Fst, entry), adopt(loop, &loop.Var, Snd, entry)
	r.block(loop.Body)
	needsKey, needsValue := !isKeyNamed && r.uses[loop.Key] > 0, !isValueNamed && r.uses[loop.Var] > 0
	switch {
	case !isKeyNamed && !isValueNamed && !needsKey && !needsValue:
		loop.Verb, loop.Key, loop.Var, loop.Value = Repeat, nil, nil, lengthOf(loop.Value)
	case needsKey == needsValue || mentionsName(loop.Value, entry.Name):
	case needsKey:
		loop.Key.Name, loop.Key.Added = entry.Name, entry.Added
	default:
		loop.Var.Name, loop.Var.Added = entry.Name, entry.Added
	}
	entry.Added = true // Its name is free now.
}

// adopt makes a variable that the body starts with, and that only names a half of the entry, the loop's own. It reports whether there was one.
func adopt(loop *Stmt, own **Var, half *Op, entry *Var) bool {
	stmts := loop.Body.Stmts
	for i := 0; i < min(len(stmts), nearby) && stmts[i].Verb == Declare; i++ {
		v, value := stmts[i].Var, stmts[i].Value
		if value.Op != half || !value.Args[0].Is(entry) || v.Type != (*own).Type || v.assignments > 0 || v.hidden || v.Added {
			continue
		}
		// Its scope grows, and must not take in another variable of its name.
		if !mentionsName(loop.Value, v.Name) && !slices.ContainsFunc(stmts[:i], func(s *Stmt) bool { return mentionsName(s.Value, v.Name) }) {
			*own, loop.Body.Stmts = v, slices.Delete(stmts, i, i+1)
			return true
		}
	}
	return false
}

func mentionsName(e *Expr, name string) bool {
	return e.Contains(func(x *Expr) bool { return x.Op == Read && x.Var.Name == name })
}

// entryOf returns the pair of a loop's key and value, in place of a read of it.
func (r *recogniser) entryOf(loop *Stmt, e *Expr) *Expr {
	r.uses[loop.Key]++
	r.uses[loop.Var]++
	return like(e, PairOf, read(e.Span, loop.Key), read(e.Span, loop.Var))
}

// halfOfEntry takes the key or the value straight from such a pair.
func (r *recogniser) halfOfEntry(e *Expr) *Expr {
	half, other := halfOfPair(e)
	if half == nil || half.Type != e.Type || other.version != nil {
		return e
	}
	r.uses[other.Var]--
	return half
}
